//! Counts of the verdicts on one column or kind.

use std::collections::{BTreeMap, BTreeSet};

use gsmid_compare::{Input, Kind, Note, Release, Status, Verdict};

use crate::policy::Policy;

type Verdicts = [Option<Verdict>; Release::ALL.len()];

/// The verdicts of the selected releases on a value. Millions of values have only a few of these,
/// so what follows from one is worked out once.
#[derive(Clone, Debug)]
pub struct Outcome {
    verdicts: Verdicts,
    count: u64,
    fails: bool,
    /// Some release objects, or the run fails for it.
    pub is_finding: bool,
}

impl Outcome {
    fn new(verdicts: Verdicts, kind: Kind, policy: &Policy) -> Self {
        let mut each = verdicts.iter().flatten();
        let fails =
            each.clone().any(|verdict| policy.fails(kind, verdict.status(), verdict.notes()));
        let objects =
            |verdict: &Verdict| !matches!(verdict.status(), Status::Valid | Status::Undefined);
        Self { verdicts, count: 0, fails, is_finding: fails || each.any(objects) }
    }

    /// The status under each selected release.
    pub fn statuses(&self) -> impl Iterator<Item = Status> {
        self.verdicts.iter().flatten().map(|verdict| verdict.status())
    }
}

#[derive(Clone, Debug, Default)]
pub struct Tally {
    outcomes: Vec<Outcome>,
    pub empty: u64,
    pub out_of_scope: u64,
    pub repeats: u64,
}

impl Tally {
    /// Judges a value and counts it.
    #[inline]
    pub fn judge(&mut self, input: &Input, policy: &Policy) -> &Outcome {
        let mut verdicts = [None; Release::ALL.len()];
        for (verdict, &release) in verdicts.iter_mut().zip(&policy.releases) {
            *verdict = Some(input.judge(release));
        }
        let outcome = self.find(&verdicts, || Outcome::new(verdicts, input.kind(), policy));
        outcome.count += 1;
        outcome
    }

    #[inline]
    fn find(&mut self, verdicts: &Verdicts, new: impl FnOnce() -> Outcome) -> &mut Outcome {
        let known = self.outcomes.iter().position(|outcome| outcome.verdicts == *verdicts);
        let index = known.unwrap_or_else(|| {
            self.outcomes.push(new());
            self.outcomes.len() - 1
        });
        &mut self.outcomes[index]
    }

    pub fn absorb(&mut self, other: &Self) {
        for outcome in &other.outcomes {
            self.find(&outcome.verdicts, || Outcome { count: 0, ..*outcome }).count +=
                outcome.count;
        }
        self.empty += other.empty;
        self.out_of_scope += other.out_of_scope;
        self.repeats += other.repeats;
    }

    pub fn values(&self) -> u64 {
        self.outcomes.iter().map(|outcome| outcome.count).sum()
    }

    pub fn fails(&self) -> bool {
        self.repeats > 0 || self.outcomes.iter().any(|outcome| outcome.fails)
    }

    /// How many values have each status under the selected release with this index.
    pub fn statuses(&self, release: usize) -> BTreeMap<Status, u64> {
        self.count_by(|outcome| outcome.statuses().nth(release))
    }

    /// How many values have each note, under any release.
    pub fn notes(&self) -> BTreeMap<Note, u64> {
        self.count_by(|outcome| {
            outcome
                .verdicts
                .iter()
                .flatten()
                .flat_map(|verdict| verdict.notes())
                .collect::<BTreeSet<_>>()
        })
    }

    fn count_by<K: Ord, I: IntoIterator<Item = K>>(
        &self,
        keys: impl Fn(&Outcome) -> I,
    ) -> BTreeMap<K, u64> {
        let mut counts = BTreeMap::new();
        for outcome in &self.outcomes {
            keys(outcome)
                .into_iter()
                .for_each(|key| *counts.entry(key).or_default() += outcome.count);
        }
        counts
    }
}
