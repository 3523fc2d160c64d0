//! One value under several releases.

use crate::{Derived, Kind, Reading, Status};

/// A value, and what each of some releases makes of it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Explanation {
    pub(crate) kind: Kind,
    pub(crate) input: String,
    pub(crate) from_octets: bool,
    pub(crate) readings: Vec<Reading>,
}

impl Explanation {
    /// The kind that the value was read as.
    pub const fn kind(&self) -> Kind {
        self.kind
    }

    /// The text as it was given, or the octets in hex.
    pub fn input(&self) -> &str {
        &self.input
    }

    /// The canonical text, if any of the releases can read the input.
    pub fn value(&self) -> Option<&str> {
        self.readings.iter().rev().find_map(|reading| reading.value.as_deref())
    }

    /// One reading for each release, in the order that they were asked for.
    pub fn readings(&self) -> &[Reading] {
        &self.readings
    }

    /// Whether the releases that define the kind give more than one status.
    pub fn differs(&self) -> bool {
        let statuses = self.readings.iter().map(Reading::status);
        let mut statuses = statuses.filter(|&status| status != Status::Undefined);
        statuses.next().is_some_and(|first| statuses.any(|status| status != first))
    }

    /// What follows from the value in any of the releases, each thing once.
    pub fn derived(&self) -> impl Iterator<Item = &Derived> {
        let mut all: Vec<&Derived> = Vec::new();
        for derived in self.readings.iter().flat_map(|reading| &reading.derived) {
            match all.iter_mut().find(|known| known.key == derived.key) {
                // The oldest release to give a value has the surest clause for it.
                Some(known) if known.value == derived.value => {}
                Some(known) => *known = derived,
                None => all.push(derived),
            }
        }
        all.into_iter()
    }
}
