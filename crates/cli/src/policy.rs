//! Which verdicts fail a run, and which are worth printing.

use gsmid_compare::{Explanation, Kind, Level, Note, Release, Status};

use crate::args::Judging;

#[derive(Clone, Debug)]
pub struct Policy {
    /// The releases to judge under, oldest first.
    pub releases: Vec<Release>,
    /// The user named the releases, and so expects each to define the value.
    named: bool,
    strict: bool,
    /// Kinds that a release may lack without failing.
    excused: &'static [Kind],
}

impl Policy {
    pub fn new(judging: &Judging) -> Self {
        let Judging { releases, strict, .. } = judging;
        let named = !releases.named.is_empty();
        Self { releases: releases.selected(), named, strict: *strict, excused: &[] }
    }

    pub fn excusing(self, excused: &'static [Kind]) -> Self {
        Self { excused, ..self }
    }

    pub fn fails(&self, kind: Kind, status: Status, mut notes: impl Iterator<Item = Note>) -> bool {
        match status {
            Status::Undefined => self.named && self.rules_out(kind, status),
            Status::Invalid | Status::Misread => true,
            Status::Valid => self.strict && notes.any(|note| note.level() == Level::Warning),
            _ => self.strict,
        }
    }

    pub fn fails_any(&self, explanation: &Explanation) -> bool {
        explanation.readings().iter().any(|reading| {
            self.fails(explanation.kind(), reading.status(), reading.notes().map(|(note, _)| note))
        })
    }

    /// Whether a node of a release that gives this status cannot have handled the value.
    pub fn rules_out(&self, kind: Kind, status: Status) -> bool {
        match status {
            Status::Undefined => !self.excused.contains(&kind),
            _ => matches!(status, Status::Invalid | Status::Misread),
        }
    }
}
