//! What the user has said about the columns.

use gsmid_compare::{DEFAULT_RELEASES, Kind, Radix, Release};
use gsmid_formats::shapes::looks_like_value;

use super::lexicon::{Content, Meaning};

#[derive(Clone, Debug, Default)]
pub struct PlanOptions {
    /// The releases to judge under.
    pub releases: Vec<Release>,
    pub kind: Option<Kind>,
    pub columns: Vec<ColumnChoice>,
    pub radix: Option<Radix>,
    /// The country of national numbers is known.
    pub has_country: bool,
}

/// A column by its name or number, or several joined by `+`, and what it holds.
#[derive(Clone, Debug)]
pub struct ColumnChoice {
    pub name: String,
    pub kind: Kind,
}

impl PlanOptions {
    /// Whether the user has said what to look for.
    pub fn are_directed(&self) -> bool {
        self.kind.is_some() || !self.columns.is_empty()
    }

    /// Whether a kind is looked for: if it was asked for, or the default or a selected release has it.
    pub fn include(&self, kind: Kind) -> bool {
        let mut releases = DEFAULT_RELEASES.iter().chain(&self.releases);
        releases.any(|&release| kind.is_in(release)) || self.kinds().any(|asked| asked == kind)
    }

    /// Whether a column of this name would hold an identifier or a part of one.
    pub fn is_header(&self, name: &str) -> bool {
        let is_telling = |(content, _)| {
            !matches!(content, Content::Radio | Content::Part(_) | Content::MncLength)
        };
        let is_named =
            || Meaning::of(name).alone.is_some_and(is_telling) || self.naming(name).is_some();
        name.contains(char::is_alphabetic) && !looks_like_value(name) && is_named()
    }

    pub fn kinds(&self) -> impl Iterator<Item = Kind> {
        self.columns.iter().map(|choice| choice.kind).chain(self.kind)
    }

    /// The choice that names a column, alone or as one of several.
    pub fn naming(&self, name: &str) -> Option<&ColumnChoice> {
        let names = |choice: &&ColumnChoice| {
            choice.name.split('+').chain([&*choice.name]).any(|wanted| same_name(name, wanted))
        };
        self.columns.iter().find(names)
    }
}

pub fn same_name(name: &str, wanted: &str) -> bool {
    let folded = |name: &str| name.trim().to_lowercase();
    folded(name) == folded(wanted)
}
