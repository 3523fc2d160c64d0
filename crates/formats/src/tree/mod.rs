//! The nested formats. Each gives the same events: enter, scalar and leave.

pub mod ini;
pub mod json;
pub mod libconfig;
pub mod osmocom;
mod tape;
pub mod toml;
pub mod xml;
pub mod yaml;

use anyhow::{Result, ensure};
pub use tape::{Entry, Step, Tape};

use crate::line_error::LineError;

/// How deep records and lists may lie within each other.
pub const NESTING_LIMIT: usize = 256;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Container {
    /// An object, element, mapping or section, whose members have keys.
    Record,
    List,
}

/// What a format says about a scalar, beside its text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ScalarType {
    /// The format has no types, or leaves this one to the program that reads the file.
    Untyped,
    String,
    Number,
}

/// Takes the events of a tree. The key is empty for an item of a list, for a whole document, and
/// for the text of an XML element that also has attributes or children.
pub trait TreeSink {
    fn enter(&mut self, key: &str, container: Container, line: u64) -> Result<()>;

    fn scalar(&mut self, key: &str, text: &str, scalar_type: ScalarType, line: u64) -> Result<()>;

    fn leave(&mut self) -> Result<()>;

    /// Takes text that stands outside the tree and is no comment.
    fn stray_text(&mut self, _text: &str, _line: u64) {}

    /// Takes a comment between two documents.
    fn comment(&mut self, _text: &str, _line: u64) {}
}

/// Fails if a container is entered within `depth` others, and those are too many.
pub fn ensure_room(depth: usize, line: u64) -> Result<()> {
    let problem = || format!("the file is nested deeper than the limit of {NESTING_LIMIT} levels");
    ensure!(depth < NESTING_LIMIT, LineError::new(problem(), line));
    Ok(())
}

/// Counts the lines of a text while a parser goes through it from start to end.
struct LineCounter<'a> {
    text: &'a [u8],
    line: u64,
    /// Where that line ends.
    end: usize,
}

impl<'a> LineCounter<'a> {
    fn new(text: &'a str, line: u64) -> Self {
        let end = memchr::memchr(b'\n', text.as_bytes()).unwrap_or(usize::MAX);
        Self { text: text.as_bytes(), line, end }
    }

    #[inline(always)]
    fn at(&mut self, index: usize) -> u64 {
        while self.end < index {
            let next = memchr::memchr(b'\n', &self.text[self.end + 1..]);
            (self.line, self.end) =
                (self.line + 1, next.map_or(usize::MAX, |next| self.end + 1 + next));
        }
        self.line
    }
}
