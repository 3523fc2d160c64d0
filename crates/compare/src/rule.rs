//! The rules of a release, and the values at their boundaries.

use crate::definition::Statement;
use crate::{Clause, Kind, Release};

/// One thing that a release says about one kind of identifier.
#[derive(Clone, Copy, Debug)]
pub struct Rule {
    kind: Kind,
    statement: &'static Statement,
}

impl Rule {
    /// The kind that it is about.
    pub const fn kind(self) -> Kind {
        self.kind
    }

    /// What it governs, such as `length`. A rule has the same topic in every release.
    pub fn topic(self) -> &'static str {
        &self.statement.topic
    }

    /// What the release says.
    pub fn text(self) -> &'static str {
        &self.statement.text
    }

    /// Where it says so.
    pub const fn clause(self) -> Clause {
        self.statement.clause
    }
}

/// The rules of a release, in the order of [`Kind::ALL`].
///
/// ```
/// use gsmid_compare::{Kind, Release, rules};
///
/// assert!(rules(Release::Phase2).all(|rule| rule.kind() != Kind::Tlli));
/// assert!(rules(Release::R97).any(|rule| rule.kind() == Kind::Tlli));
/// ```
pub fn rules(release: Release) -> impl Iterator<Item = Rule> {
    Kind::ALL.iter().flat_map(move |&kind| {
        statements(kind, release).iter().map(move |statement| Rule { kind, statement })
    })
}

pub(crate) fn statements(kind: Kind, release: Release) -> &'static [Statement] {
    kind.definition(release).map_or(&[], |definition| &definition.rules)
}

/// Values on both sides of each boundary that any release sets for `kind`.
///
/// ```
/// use gsmid_compare::{Kind, vectors};
///
/// assert_eq!(vectors(Kind::Rac), ["0", "255", "256"]);
/// ```
pub fn vectors(kind: Kind) -> Vec<&'static str> {
    let mut values = Vec::new();
    let statements = Release::ALL.iter().rev().flat_map(|&release| statements(kind, release));
    for probe in statements.flat_map(|statement| &statement.probes) {
        if !values.contains(&probe.as_str()) {
            values.push(probe.as_str());
        }
    }
    values
}
