//! TOML. A number keeps its text.

use anyhow::Result;
use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::{Container, ScalarType, Tape, TreeSink};
use crate::line_error::LineError;

pub fn parse(text: &str) -> Tape {
    let line_ends: Vec<_> = memchr::memchr_iter(b'\n', text.as_bytes()).collect();
    let (document, errors) = DeTable::parse_recoverable(text);
    let start_of = |error: &toml::de::Error| error.span().map_or(0, |span| span.start);
    let error = errors.iter().min_by_key(|error| start_of(error));
    let mut walk = Walk { text, line_ends, broken_line: u64::MAX };
    walk.broken_line = error.map_or(u64::MAX, |error| walk.line(start_of(error)));
    Tape::record(|tape| {
        walk.table("", document.get_ref(), 1, tape)?;
        let fault = |error: &toml::de::Error| {
            LineError::new("the TOML is broken", walk.broken_line).with_detail(error.message())
        };
        error.map_or(Ok(()), |error| Err(fault(error).into()))
    })
}

struct Walk<'a> {
    text: &'a str,
    line_ends: Vec<usize>,
    /// From this line on, the parser has only guessed.
    broken_line: u64,
}

impl Walk<'_> {
    fn line(&self, offset: usize) -> u64 {
        1 + self.line_ends.partition_point(|&end| end < offset) as u64
    }

    fn table(&self, key: &str, table: &DeTable, line: u64, tape: &mut Tape) -> Result<()> {
        tape.enter(key, Container::Record, line)?;
        let mut members: Vec<_> = table.iter().collect();
        members.sort_by_key(|(key, _)| key.span().start);
        members.into_iter().try_for_each(|(key, value)| self.value(key.get_ref(), value, tape))?;
        tape.leave()
    }

    fn value(&self, key: &str, value: &Spanned<DeValue>, tape: &mut Tape) -> Result<()> {
        let (line, written) =
            (self.line(value.span().start), self.text.get(value.span()).unwrap_or_default());
        match value.get_ref() {
            DeValue::Table(table) => self.table(key, table, line, tape),
            DeValue::Array(items) => {
                tape.enter(key, Container::List, line)?;
                items.iter().try_for_each(|item| self.value("", item, tape))?;
                tape.leave()
            }
            _ if line >= self.broken_line => Ok(()),
            DeValue::String(text) => tape.scalar(key, text, ScalarType::String, line),
            DeValue::Integer(_) | DeValue::Float(_) => {
                tape.scalar(key, &written.replace('_', ""), ScalarType::Number, line)
            }
            _ => tape.scalar(key, written, ScalarType::Untyped, line),
        }
    }
}
