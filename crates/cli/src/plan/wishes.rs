//! What the user has said about the columns.

use gsmid_compare::{Kind, Radix};

#[derive(Clone, Debug, Default)]
pub struct Wishes {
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

impl Wishes {
    /// Whether the user has said what to look for.
    pub fn are_directed(&self) -> bool {
        self.kind.is_some() || !self.columns.is_empty()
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
