//! The differences between two releases, found by comparing their rules.

use crate::assessment::Depth;
use crate::definition::Statement;
use crate::rule::statements;
use crate::{Input, Kind, Options, Reading, Release, Status};

/// One difference between two releases.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Change {
    kind: Kind,
    change_type: ChangeType,
    topic: &'static str,
    texts: [Option<&'static str>; 2],
    reconstructed: bool,
    witness: Vec<String>,
}

/// What became of a kind of identifier.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, strum::Display, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum ChangeType {
    /// Only the second release has it.
    Added,
    /// Only the first release has it.
    Removed,
    /// Both have it, under different rules.
    Changed,
}

impl Change {
    /// The kind that it is about.
    pub const fn kind(&self) -> Kind {
        self.kind
    }

    /// Whether the kind came, went, or changed a rule.
    pub const fn change_type(&self) -> ChangeType {
        self.change_type
    }

    /// The topic of the rule; for a kind that came or went, that of its first rule.
    pub const fn topic(&self) -> &str {
        self.topic
    }

    /// What the first release says, if it has the kind.
    pub const fn from(&self) -> Option<&str> {
        self.texts[0]
    }

    /// What the second release says, if it has the kind.
    pub const fn to(&self) -> Option<&str> {
        self.texts[1]
    }

    /// Whether either side rests on a reconstructed clause.
    pub const fn is_reconstructed(&self) -> bool {
        self.reconstructed
    }

    /// Arguments of the `gsmid` command under which the two releases' verdicts differ.
    pub fn witness(&self) -> &[String] {
        &self.witness
    }
}

/// What changed from one release to another, in either direction.
///
/// ```
/// use gsmid_compare::{Kind, Release, diff};
///
/// let changes = diff(Release::R97, Release::Rel5);
/// let lmsi = changes.iter().find(|change| change.kind() == Kind::Lmsi).unwrap();
/// assert_eq!(lmsi.witness(), ["explain", "lmsi", "0x00000000"]);
/// ```
pub fn diff(from: Release, to: Release) -> Vec<Change> {
    let mut changes = Vec::new();
    for &kind in Kind::ALL {
        let sides = [from, to].map(|release| statements(kind, release));
        let (change_type, count) = match sides {
            [[], _] => (ChangeType::Added, 1),
            [_, []] => (ChangeType::Removed, 1),
            _ => (ChangeType::Changed, usize::MAX),
        };
        let mut topics = Vec::new();
        for statement in sides.into_iter().flatten().take(count) {
            if !topics.contains(&statement.topic.as_str()) {
                topics.push(&statement.topic);
            }
        }
        for topic in topics {
            let rules = sides.map(|side| side.iter().find(|rule| rule.topic == topic));
            let [before, after] = rules.map(|rule| rule.map(|rule| rule.text.as_str()));
            if before == after {
                continue;
            }
            let (witness, [old, new]) = witness(kind, [from, to], rules);
            let texts = [before.or_else(|| unstated(&old)), after.or_else(|| unstated(&new))];
            let reconstructed = rules.iter().flatten().any(|rule| rule.clause.is_reconstructed());
            changes.push(Change { kind, change_type, topic, texts, reconstructed, witness });
        }
    }
    changes
}

/// What a release that lacks a rule does in its place.
fn unstated(reading: &Reading) -> Option<&'static str> {
    match reading.status() {
        Status::Undefined => None,
        Status::Valid => Some("no such rule"),
        status => Some(status.into()),
    }
}

/// The probe that shows a difference best: one that a release takes, and then one that the other
/// does not.
fn witness(
    kind: Kind,
    releases: [Release; 2],
    rules: [Option<&Statement>; 2],
) -> (Vec<String>, [Reading; 2]) {
    let probes = rules.into_iter().flatten().flat_map(|rule| {
        rule.probes.iter().map(move |probe| {
            let input =
                Input::new(kind, probe, Options::default().with_nri_length(rule.nri_length));
            let mut arguments = vec!["explain".to_owned(), kind.to_string(), probe.clone()];
            if let Some(length) = rule.nri_length {
                arguments.extend(["--nri-bits".to_owned(), length.get().to_string()]);
            }
            (arguments, releases.map(|release| input.read(release, Depth::Full)))
        })
    });
    let shortcomings = |(_, [old, new]): &(_, [Reading; 2])| {
        let taken = old.status() == Status::Valid || new.status() == Status::Valid;
        (old.agrees_with(new), !taken, old.status() == new.status())
    };
    probes.min_by_key(shortcomings).expect("a rule that differs has a probe on one side")
}
