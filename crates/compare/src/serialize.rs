//! The results in serde, with the keys of the command line's JSON. The enums also read back.

use serde::{Serialize, Serializer};

use crate::{
    Aspect, Change, ChangeType, Clause, Derived, Explanation, FieldValue, Form, Kind, Level, Note,
    Reading, Release, Rule, Status, Verdict,
};

gsmid_core::serde_as_text!(Aspect);
gsmid_core::serde_as_text!(ChangeType);
gsmid_core::serde_as_text!(Form);
gsmid_core::serde_as_text!(Kind);
gsmid_core::serde_as_text!(Level);
gsmid_core::serde_as_text!(Note);
gsmid_core::serde_as_text!(Status);

/// An object whose keys keep their order.
struct Object<'a, V>(Vec<(&'a str, V)>);

impl<V: Serialize> Serialize for Object<'_, V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(key, value)| (key, value)))
    }
}

impl Serialize for Rule {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Rule<'a> {
            release: Release,
            kind: Kind,
            topic: &'a str,
            text: &'a str,
            clause: Clause,
            reconstructed: bool,
        }

        Rule {
            release: self.release(),
            kind: self.kind(),
            topic: self.topic(),
            text: self.text(),
            clause: self.clause(),
            reconstructed: self.clause().is_reconstructed(),
        }
        .serialize(serializer)
    }
}

impl Serialize for Change {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Change<'a> {
            kind: Kind,
            change: ChangeType,
            topic: &'a str,
            from: Option<&'a str>,
            to: Option<&'a str>,
            from_clause: Option<Clause>,
            to_clause: Option<Clause>,
            reconstructed: bool,
            #[serde(skip_serializing_if = "<[_]>::is_empty")]
            witness: &'a [String],
            #[serde(skip_serializing_if = "<[_]>::is_empty")]
            rules: &'a [Rule],
        }

        Change {
            kind: self.kind(),
            change: self.change_type(),
            topic: self.topic(),
            from: self.from(),
            to: self.to(),
            from_clause: self.from_clause(),
            to_clause: self.to_clause(),
            reconstructed: self.is_reconstructed(),
            witness: self.witness(),
            rules: self.rules(),
        }
        .serialize(serializer)
    }
}

impl Serialize for Explanation {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Explanation<'a> {
            kind: Kind,
            input: &'a str,
            value: Option<&'a str>,
            differs: bool,
            differs_in: Vec<Aspect>,
            verdicts: &'a [Reading],
            derived: Object<'a, &'a str>,
            reconstructed_derived: Vec<&'a str>,
        }

        let reconstructed = self.derived().filter(|derived| derived.is_reconstructed());
        Explanation {
            kind: self.kind(),
            input: self.input(),
            value: self.value(),
            differs: self.differs(),
            differs_in: self.differs_in().collect(),
            verdicts: self.readings(),
            derived: Object(self.derived().map(|it| (it.key(), it.value())).collect()),
            reconstructed_derived: reconstructed.map(Derived::key).collect(),
        }
        .serialize(serializer)
    }
}

impl Serialize for Reading {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Reading<'a> {
            release: Release,
            status: Status,
            fields: Object<'a, &'a FieldValue>,
            clause: Option<Clause>,
            reconstructed: bool,
            reason: Option<&'a str>,
            notes: Vec<Worded<'a>>,
        }

        #[derive(Serialize)]
        struct Worded<'a> {
            code: Note,
            level: Level,
            text: &'a str,
        }

        Reading {
            release: self.release(),
            status: self.status(),
            fields: Object(self.fields().collect()),
            clause: self.clause(),
            reconstructed: self.clause().is_some_and(Clause::is_reconstructed),
            reason: self.reason(),
            notes: self
                .notes()
                .map(|(code, text)| Worded { code, level: code.level(), text })
                .collect(),
        }
        .serialize(serializer)
    }
}

impl Serialize for Verdict {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Verdict {
            status: Status,
            notes: Vec<Note>,
        }

        Verdict { status: self.status(), notes: self.notes().collect() }.serialize(serializer)
    }
}

impl Serialize for Derived {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Derived<'a> {
            key: &'a str,
            value: &'a str,
            reconstructed: bool,
        }

        Derived { key: self.key(), value: self.value(), reconstructed: self.is_reconstructed() }
            .serialize(serializer)
    }
}

impl Serialize for FieldValue {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Text(text) => text.serialize(serializer),
            Self::Number(number) => number.serialize(serializer),
        }
    }
}
