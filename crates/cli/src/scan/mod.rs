//! `scan`: judges the identifiers in a capture. Wireshark dissects; the octets are ours to read.

mod extract;
mod fields;
mod oldest;
mod pdml;
mod tshark;

use std::collections::{BTreeMap, HashMap, HashSet};
use std::io::{BufReader, Read, Write};

use anyhow::{Context, Result};
use gsmid_compare::{Kind, Options};

use self::extract::Sighting;
use self::oldest::Oldest;
use crate::Exit;
use crate::args::{RowFormat, Scan};
use crate::json::Text;
use crate::policy::Policy;
use crate::report::{Layout, Medium, Place, Report, Subject, Tally};
use crate::source::Source;

/// These were on the wire before the specification listed them.
const EXCUSED: &[Kind] = &[Kind::Ssn, Kind::PTmsiSignature];

pub fn scan(args: &Scan, out: &mut dyn Write) -> Result<Exit> {
    let file = args.file.display().to_string();
    let source = Source::open(&args.file).with_context(|| file.clone())?;
    let policy = Policy::new(&args.report.judging).excusing(EXCUSED);
    let layout = Layout::new(&args.report, policy, Medium::Capture);
    let mut run = Run {
        options: args.report.judging.options(),
        report: Report::new(&layout, out),
        tallies: BTreeMap::new(),
        groups: Vec::new(),
        group_of: HashMap::new(),
        oldest: Oldest::new(&layout.policy),
        frames: 0,
    };
    let outcome = match pdml::is_xml(source.head()) {
        true => run.read(&mut source.into_text()),
        false => tshark::dissect(args, source, |pdml| run.read(pdml)),
    };
    // What was found before a failure still counts.
    if outcome.is_ok() || run.frames > 0 {
        run.finish(&file)?;
    }
    run.report.survive(outcome.context(file))?;
    Ok(run.report.exit())
}

/// A value that a table shows once, however often it is seen.
struct Group {
    first: Sighting,
    frame: u64,
    frames: u64,
}

struct Run<'a> {
    options: Options,
    report: Report<'a>,
    tallies: BTreeMap<Kind, Tally>,
    groups: Vec<Group>,
    group_of: HashMap<(Kind, String), usize>,
    oldest: Oldest<'a>,
    frames: u64,
}

impl Run<'_> {
    fn read(&mut self, pdml: &mut dyn Read) -> Result<()> {
        pdml::for_each_packet(BufReader::with_capacity(1 << 16, pdml), |packet| {
            self.frames += 1;
            let frame = packet.number().unwrap_or(self.frames);
            match extract::sightings(packet) {
                Some(sightings) => self.frame(frame, &sightings)?,
                None => self.oldest.out_of_scope += 1,
            }
            Ok(self.report.progress(|| format!("frame {frame}"))?)
        })
    }

    fn frame(&mut self, frame: u64, sightings: &[Sighting]) -> Result<()> {
        let layout = self.report.layout;
        let (mut batch, mut known) = (layout.batch(), HashSet::new());
        for sighting in sightings {
            let Some(input) = sighting.input(self.options) else { continue };
            let key = (input.kind(), input.plain_text().into_owned());
            if !known.insert(key.clone()) {
                continue;
            }
            let (_, outcome) =
                self.tallies.entry(input.kind()).or_default().judge(&input, &layout.policy);
            self.oldest.see(frame, input.kind(), outcome);
            if !layout.lists(outcome.is_finding) {
                continue;
            }
            if layout.format == RowFormat::Table {
                let index = *self.group_of.entry(key).or_insert_with(|| {
                    self.groups.push(Group { first: sighting.clone(), frame, frames: 0 });
                    self.groups.len() - 1
                });
                self.groups[index].frames += 1;
            } else {
                batch.push(layout, &input, || Place::Frame {
                    frame,
                    protocol: sighting.protocol,
                    frames: 1,
                });
            }
        }
        Ok(self.report.print(&batch)?)
    }

    fn finish(&mut self, file: &str) -> Result<()> {
        let layout = self.report.layout;
        for &Group { ref first, frame, frames } in &self.groups {
            let Some(input) = first.input(self.options) else { continue };
            let mut batch =
                if self.report.is_full() { layout.batch().without_room() } else { layout.batch() };
            batch.push(layout, &input, || Place::Frame { frame, protocol: first.protocol, frames });
            self.report.print(&batch)?;
        }
        self.report.end_findings()?;
        for (&kind, tally) in &self.tallies {
            self.report
                .summarize(&Subject { file, sheet: None, column: None, kind: Text(kind) }, tally)?;
        }
        match layout.format {
            RowFormat::Table => self.oldest.table(self.report.next()?)?,
            RowFormat::Json => self.oldest.json(self.report.next()?, file)?,
            RowFormat::Csv => {}
        }
        Ok(())
    }
}
