//! The JSON records that more than one command prints.

use std::io::{self, Write};

use gsmid_compare::Explanation;
use serde::Serialize;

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
