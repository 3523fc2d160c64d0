//! The JSON records that more than one command prints.

use std::fmt::Display;
use std::io::{self, Write};

use gsmid_compare::{Explanation, FieldValue, Reading};
use serde::{Serialize, Serializer};

use crate::judge::TableName;

/// Writes a record as one line, with its `type` first.
pub fn line(out: &mut dyn Write, record_type: &str, record: impl Serialize) -> io::Result<()> {
    #[derive(Serialize)]
    struct Typed<'a, T> {
        r#type: &'a str,
        #[serde(flatten)]
        record: T,
    }

    let mut text = serde_json::to_vec(&Typed { r#type: record_type, record })?;
    text.push(b'\n');
    out.write_all(&text)
}

/// The keys that name a file or a sheet.
#[derive(Serialize)]
pub struct Table<'a> {
    file: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    sheet: Option<&'a str>,
}

impl<'a> From<&'a TableName> for Table<'a> {
    fn from(name: &'a TableName) -> Self {
        Self { file: &name.file, sheet: name.sheet.as_deref() }
    }
}

/// A value that is written as its text.
pub struct Text<T>(pub T);

impl<T: Display> Serialize for Text<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&self.0)
    }
}

/// An object whose keys keep their order.
pub struct Object<K, V>(Vec<(K, V)>);

impl<K, V> FromIterator<(K, V)> for Object<K, V> {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(pairs: I) -> Self {
        Self(pairs.into_iter().collect())
    }
}

impl<K: Serialize, V: Serialize> Serialize for Object<K, V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(key, value)| (key, value)))
    }
}

/// Writes a record of type `identifier`, with the keys of `extra` after its own.
pub fn identifier(
    out: &mut dyn Write,
    explanation: &Explanation,
    extra: impl Serialize,
) -> io::Result<()> {
    #[derive(Serialize)]
    struct Identifier<'a, T> {
        kind: &'a str,
        input: &'a str,
        value: Option<&'a str>,
        differs: bool,
        verdicts: Vec<Verdict<'a>>,
        derived: Object<&'a str, &'a str>,
        reconstructed_derived: Vec<&'a str>,
        #[serde(flatten)]
        extra: T,
    }

    let reconstructed = explanation.derived().filter(|derived| derived.is_reconstructed());
    let record = Identifier {
        kind: explanation.kind().into(),
        input: explanation.input(),
        value: explanation.value(),
        differs: explanation.differs(),
        verdicts: explanation.readings().iter().map(Verdict::new).collect(),
        derived: explanation.derived().map(|derived| (derived.key(), derived.value())).collect(),
        reconstructed_derived: reconstructed.map(|derived| derived.key()).collect(),
        extra,
    };
    line(out, "identifier", record)
}

#[derive(Serialize)]
struct Verdict<'a> {
    release: &'a str,
    status: &'a str,
    fields: Object<&'a str, Field<'a>>,
    clause: Option<&'a str>,
    reconstructed: bool,
    reason: Option<&'a str>,
    notes: Vec<Note<'a>>,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Field<'a> {
    Text(&'a str),
    Number(u32),
}

#[derive(Serialize)]
struct Note<'a> {
    code: &'a str,
    level: &'a str,
    text: &'a str,
}

impl<'a> Verdict<'a> {
    fn new(reading: &'a Reading) -> Self {
        let fields = reading.fields().map(|(key, value)| match value {
            FieldValue::Text(text) => (key, Field::Text(text)),
            FieldValue::Number(number) => (key, Field::Number(*number)),
        });
        let notes = reading.notes();
        Self {
            release: reading.release().into(),
            status: reading.status().into(),
            fields: fields.collect(),
            clause: reading.clause().map(|clause| clause.number()),
            reconstructed: reading.clause().is_some_and(|clause| clause.is_reconstructed()),
            reason: reading.reason(),
            notes: notes
                .map(|(note, text)| Note { code: note.into(), level: note.level().into(), text })
                .collect(),
        }
    }
}
