//! The oldest release that could have handled a capture, and what rules out the others.

use std::collections::BTreeSet;
use std::io::{self, Write};

use gsmid_compare::{Kind, Release};
use serde::Serialize;

use crate::json::{self, Text};
use crate::policy::Policy;
use crate::report::Outcome;
use crate::text::{BOLD, count, hang, join, paint};

/// How many frames are kept as evidence, so that memory does not grow with the capture.
const EVIDENCE: usize = 100;
/// How many of them a table names.
const NAMED: usize = 5;

#[derive(Default)]
struct Objections {
    frames: Vec<u64>,
    frame_count: u64,
    last_frame: Option<u64>,
    kinds: BTreeSet<Kind>,
}

pub struct Oldest<'a> {
    policy: &'a Policy,
    objections: Vec<Objections>,
    values: u64,
    pub out_of_scope: u64,
}

impl<'a> Oldest<'a> {
    pub fn new(policy: &'a Policy) -> Self {
        let objections = policy.releases.iter().map(|_| Objections::default()).collect();
        Self { policy, objections, values: 0, out_of_scope: 0 }
    }

    pub fn see(&mut self, frame: u64, kind: Kind, outcome: &Outcome) {
        self.values += 1;
        for (objections, status) in self.objections.iter_mut().zip(outcome.statuses()) {
            if !self.policy.rules_out(kind, status) {
                continue;
            }
            objections.kinds.insert(kind);
            if objections.last_frame.replace(frame) != Some(frame) {
                objections.frame_count += 1;
                objections.frames.extend((objections.frames.len() < EVIDENCE).then_some(frame));
            }
        }
    }

    fn release(&self) -> Option<Release> {
        let mut releases = self.policy.releases.iter().zip(&self.objections);
        releases.find(|(_, objections)| objections.frame_count == 0).map(|(&release, _)| release)
    }

    fn ruled_out(&self) -> impl Iterator<Item = (Release, &Objections)> {
        let releases = self.policy.releases.iter().copied().zip(&self.objections);
        releases.filter(|(_, objections)| objections.frame_count > 0)
    }

    pub fn table(&self, out: &mut dyn Write) -> io::Result<()> {
        if self.out_of_scope > 0 {
            writeln!(out, "Out of scope (LTE, 5G): {}", count(self.out_of_scope, "frame"))?;
        }
        if self.values == 0 {
            return writeln!(
                out,
                "No identifier found. Traffic on an unusual port needs `-- -d ...`."
            );
        }
        let release = self.release().map_or("none", Release::title);
        writeln!(out, "Oldest release that fits: {}", paint(BOLD, release))?;
        for (release, Objections { frames, frame_count, kinds, .. }) in self.ruled_out() {
            let more = frame_count.saturating_sub(NAMED as u64);
            let text = format!(
                "frame{} {}{} ({})",
                if frames.len() > 1 { "s" } else { "" },
                join(frames.iter().take(NAMED), ", "),
                if more > 0 { format!(" and {more} more") } else { String::new() },
                join(kinds.iter().map(|kind| kind.title()), ", "),
            );
            hang(out, &format!("{} is ruled out by {text}", release.title()))?;
        }
        Ok(())
    }

    pub fn json(&self, out: &mut dyn Write, file: &str) -> io::Result<()> {
        #[derive(Serialize)]
        struct Record<'a> {
            file: &'a str,
            release: Option<Text<Release>>,
            values: u64,
            out_of_scope: u64,
            ruled_out: Vec<RuledOut<'a>>,
        }

        #[derive(Serialize)]
        struct RuledOut<'a> {
            release: Text<Release>,
            frames: &'a [u64],
            frame_count: u64,
            kinds: Vec<&'a str>,
        }

        let ruled_out = self.ruled_out().map(|(release, objections)| RuledOut {
            release: Text(release),
            frames: &objections.frames,
            frame_count: objections.frame_count,
            kinds: objections.kinds.iter().map(<&str>::from).collect(),
        });
        let (release, values, out_of_scope) =
            (self.release().map(Text), self.values, self.out_of_scope);
        json::line(
            out,
            "oldest",
            Record { file, release, values, out_of_scope, ruled_out: ruled_out.collect() },
        )
    }
}
