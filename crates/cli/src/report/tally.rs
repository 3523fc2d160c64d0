//! Counts of the verdicts on one column or kind.

use std::collections::{BTreeMap, BTreeSet};

use gsmid_compare::internal::Verdicts;
use gsmid_compare::{Input, Kind, Note, Release, Status, Verdict};

use crate::policy::Policy;

/// The verdicts on a value. Millions of values have only a few of these, so what follows from one
/// is worked out once.
#[derive(Clone, Debug)]
pub struct Outcome {
    all: Verdicts,
    /// Those of the selected releases.
    selected: Vec<Verdict>,
    count: u64,
    fails: bool,
    /// Some release objects, or the run fails for it.
    pub is_finding: bool,
}

impl Outcome {
    fn new(all: Verdicts, kind: Kind, policy: &Policy) -> Self {
        let pairs =
            Release::ALL.iter().zip(all).filter(|(release, _)| policy.releases.contains(release));
        let selected: Vec<_> = pairs.map(|(_, verdict)| verdict).collect();
        let fails =
            selected.iter().any(|verdict| policy.fails(kind, verdict.status(), verdict.notes()));
        let objects =
            |verdict: &Verdict| !matches!(verdict.status(), Status::Valid | Status::Undefined);
        let is_finding = fails || selected.iter().any(objects);
        Self { all, selected, count: 0, fails, is_finding }
    }

    /// The status under each selected release.
    pub fn statuses(&self) -> impl Iterator<Item = Status> {
        self.selected.iter().map(|verdict| verdict.status())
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
    /// Judges a value and counts it. The number finds its outcome again.
    pub fn judge(&mut self, input: &Input, policy: &Policy) -> (usize, &Outcome) {
        let verdicts = input.judge_all();
        let index = self.find(verdicts, || Outcome::new(verdicts, input.kind(), policy));
        (index, self.again(index))
    }

    /// Counts a value that is known to have an earlier one's outcome.
    #[inline]
    pub fn again(&mut self, index: usize) -> &Outcome {
        let outcome = &mut self.outcomes[index];
        outcome.count += 1;
        outcome
    }

    fn find(&mut self, verdicts: Verdicts, new: impl FnOnce() -> Outcome) -> usize {
        self.outcomes.iter().position(|outcome| outcome.all == verdicts).unwrap_or_else(|| {
            self.outcomes.push(new());
            self.outcomes.len() - 1
        })
    }

    pub fn absorb(&mut self, other: &Self) {
        for outcome in &other.outcomes {
            let index = self.find(outcome.all, || Outcome { count: 0, ..outcome.clone() });
            self.outcomes[index].count += outcome.count;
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
            outcome.selected.iter().flat_map(|verdict| verdict.notes()).collect::<BTreeSet<_>>()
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
