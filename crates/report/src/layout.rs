//! What a report of `check` or `scan` lists, and how. The threads share it.

use gsmid_check::judge::{Listing, Policy};
use gsmid_check::redactor::Redactor;
use gsmid_compare::{Explanation, Input, Release};

use super::format::RowFormat;

/// What the report is about, which decides the columns that say where a value was.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Medium {
    Tables,
    Capture,
}

#[derive(Clone, Debug)]
pub struct Layout {
    pub policy: Policy,
    pub format: RowFormat,
    pub medium: Medium,
    pub listing: Listing,
    pub redactor: Redactor,
}

impl Layout {
    /// Whether findings are grouped by cause, and not listed one by one.
    pub(super) fn groups(&self) -> bool {
        self.format == RowFormat::Table && self.listing == Listing::Findings
    }

    /// All that may be printed of a value.
    pub(super) fn explain(&self, input: &Input) -> Explanation {
        self.redactor.explanation(input.explain(&self.policy.releases))
    }

    /// A cheaper explanation, with only the value and the clause and reason of some releases.
    pub(super) fn explain_briefly(&self, input: &Input, releases: &[Release]) -> Explanation {
        // The mask shows as much as the fields of all releases allow.
        if self.redactor.masks {
            self.explain(input)
        } else {
            self.redactor.explanation(input.explain_briefly(releases))
        }
    }
}
