//! `scan`: judges the identifiers in a capture.

use std::collections::{BTreeMap, HashSet};
use std::io::{BufReader, Read, Write};

use anyhow::{Context, Result};
use gsmid_compare::{Kind, Release};

use super::args::Scan;
use super::exit::{Exit, is_closed_pipe};
use crate::capture::{self, Tshark};
use crate::judge::{Finding, Oldest, Place, Policy, TableName, Tally};
use crate::read::Source;
use crate::report::{Medium, Page, Printer};

/// These were on the wire before the specification listed them.
const EXCUSED: &[Kind] = &[Kind::Ssn, Kind::PTmsiSignature];

pub fn scan(args: &Scan, out: &mut dyn Write) -> Result<Exit> {
    let policy = Policy { excused: EXCUSED, ..args.report.judging.policy() };
    let (layout, options) =
        (args.report.layout(policy, Medium::Capture), args.report.judging.options());
    let name = layout.veil.table(&TableName { file: args.file.display().to_string(), sheet: None });
    let source = Source::open(&args.file).with_context(|| name.file.clone())?;
    let (mut printer, mut oldest) = (Printer::new(&layout, out), Oldest::new(&layout.policy));
    let (mut tallies, mut frames) = (BTreeMap::<Kind, Tally>::new(), 0);
    let mut read = |pdml: &mut dyn Read| {
        capture::for_each_packet(BufReader::with_capacity(1 << 16, pdml), |packet| {
            frames += 1;
            let (frame, mut page, mut known) =
                (packet.number().unwrap_or(frames), Page::default(), HashSet::new());
            let sightings = capture::sightings(packet);
            oldest.out_of_scope += u64::from(sightings.is_none());
            for sighting in sightings.iter().flatten() {
                let Some(input) = sighting.input(options) else { continue };
                let (kind, brief) = (input.kind(), input.explain_briefly(Release::ALL));
                if known.insert((kind, brief.value().unwrap_or(brief.input()).to_owned())) {
                    let verdicts = input.verdicts(&layout.policy.releases);
                    tallies.entry(kind).or_default().count(verdicts);
                    oldest.see(frame, kind, verdicts);
                    if layout.listing.includes(layout.policy.is_finding(kind, verdicts)) {
                        let place = Place::Frame { frame, protocol: sighting.protocol };
                        page.add(
                            &layout,
                            &Finding { kind, verdicts, place, input: &|| input.clone() },
                        );
                    }
                }
            }
            printer.page(page)?;
            Ok(printer.progress(|| format!("frame {frame}"))?)
        })
    };
    let tshark = Tshark {
        program: args.tshark.clone(),
        file: args.file.clone(),
        arguments: args.tshark_args.clone(),
    };
    let outcome = match capture::is_xml(source.head()) {
        true => read(&mut source.into_text()),
        false => capture::dissect(&tshark, source, read),
    };
    // What was found before a failure still counts.
    if outcome.is_ok() || frames > 0 {
        printer.capture(&name, &tallies, &oldest)?;
    }
    match outcome {
        Ok(()) => Ok(Exit::failing_if(
            tallies.iter().any(|(&kind, tally)| tally.fails(kind, &layout.policy)),
        )),
        Err(error) if is_closed_pipe(&error) => Err(error),
        Err(fault) => Ok(printer.fault(&name, &fault).map(|()| Exit::Trouble)?),
    }
}
