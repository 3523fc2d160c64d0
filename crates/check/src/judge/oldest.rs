//! The oldest release that could have handled a capture, and what rules out the others.

use std::collections::BTreeSet;

use gsmid_compare::{Kind, Release, Verdicts};

use super::policy::Policy;

/// How many frames are kept as evidence, so that memory does not grow with the capture.
const EVIDENCE: usize = 100;

#[derive(Default, PartialEq, Eq)]
pub struct Objections {
    pub frames: Vec<u64>,
    pub frame_count: u64,
    last_frame: Option<u64>,
    pub kinds: BTreeSet<Kind>,
}

pub struct Oldest<'a> {
    policy: &'a Policy,
    objections: Vec<Objections>,
    pub values: u64,
}

impl<'a> Oldest<'a> {
    pub fn new(policy: &'a Policy) -> Self {
        let objections = policy.releases.iter().map(|_| Objections::default()).collect();
        Self { policy, objections, values: 0 }
    }

    pub fn see(&mut self, frame: u64, kind: Kind, verdicts: Verdicts) {
        self.values += 1;
        for (objections, (_, status)) in self.objections.iter_mut().zip(verdicts.statuses()) {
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

    /// `None` also without a value, which proves nothing.
    pub fn release(&self) -> Option<Release> {
        let mut releases =
            self.policy.releases.iter().zip(&self.objections).filter(|_| self.values > 0);
        releases.find(|(_, objections)| objections.frame_count == 0).map(|(&release, _)| release)
    }

    pub fn ruled_out(&self) -> impl Iterator<Item = (Release, &Objections)> {
        let releases = self.policy.releases.iter().copied().zip(&self.objections);
        releases.filter(|(_, objections)| objections.frame_count > 0)
    }
}
