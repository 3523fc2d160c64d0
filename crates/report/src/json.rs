//! The JSON records that more than one command prints.

use std::io::{self, Write};

use gsmid_check::judge::TableName;
use gsmid_compare::Explanation;
use serde::{Serialize, Serializer};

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
pub struct TableKeys<'a> {
    file: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    sheet: Option<&'a str>,
}

impl<'a> From<&'a TableName> for TableKeys<'a> {
    fn from(name: &'a TableName) -> Self {
        Self { file: &name.file, sheet: name.sheet.as_deref() }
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
        #[serde(flatten)]
        explanation: &'a Explanation,
        #[serde(flatten)]
        extra: T,
    }

    line(out, "identifier", Identifier { explanation, extra })
}
