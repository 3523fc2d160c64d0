//! Which verdicts fail a run, and which are worth printing.

use gsmid_compare::{Kind, Level, Release, Status, Verdicts};

#[derive(Clone, Debug)]
pub struct Policy {
    /// The releases to judge under, oldest first.
    pub releases: Vec<Release>,
    /// The releases that the user named, and so expects to define each value.
    pub named: Vec<Release>,
    pub is_strict: bool,
    /// Kinds that a release may lack without failing.
    pub excused: &'static [Kind],
}

impl Policy {
    pub fn defines(&self, kind: Kind) -> bool {
        self.releases.iter().any(|&release| kind.is_in(release))
    }

    pub fn fails(&self, kind: Kind, verdicts: Verdicts) -> bool {
        let warns = verdicts.notes().any(|note| note.level() == Level::Warning);
        (self.is_strict && warns)
            || verdicts.statuses().any(|(release, status)| self.fails_in(release, kind, status))
    }

    pub fn fails_in(&self, release: Release, kind: Kind, status: Status) -> bool {
        match status {
            Status::Undefined => self.named.contains(&release) && self.rules_out(kind, status),
            Status::Invalid | Status::Misread => true,
            Status::Valid => false,
            _ => self.is_strict,
        }
    }

    /// Whether some release objects, or the run fails for it.
    pub fn is_finding(&self, kind: Kind, verdicts: Verdicts) -> bool {
        let objects = |(_, status)| !matches!(status, Status::Valid | Status::Undefined);
        verdicts.statuses().any(objects) || self.fails(kind, verdicts)
    }

    /// Whether a node of a release that gives this status cannot have handled the value.
    pub fn rules_out(&self, kind: Kind, status: Status) -> bool {
        match status {
            Status::Undefined => !self.excused.contains(&kind),
            _ => matches!(status, Status::Invalid | Status::Misread),
        }
    }
}
