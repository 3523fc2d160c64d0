//! The events of a configuration file, kept in memory. They can be looked at before the format is
//! chosen, and YAML's aliases copy them.

use std::ops::Range;

use anyhow::Result;

use super::{Container, ScalarType, TreeSink, ensure_room};

#[derive(Default)]
pub struct Tape {
    /// All keys and scalars, end to end.
    text: String,
    entries: Vec<Entry>,
    depth: usize,
    /// Why the parser stopped before the end of the file.
    pub fault: Option<anyhow::Error>,
}

#[derive(Clone)]
pub struct Entry {
    pub step: Step,
    /// How many containers are around it.
    pub depth: usize,
    key: Range<usize>,
    text: Range<usize>,
    line: u64,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Step {
    Enter(Container),
    Scalar(ScalarType),
    Leave,
}

impl Tape {
    /// Keeps what `parse` gives, up to any fault.
    pub fn record(parse: impl FnOnce(&mut Self) -> Result<()>) -> Self {
        let mut tape = Self::default();
        tape.fault = parse(&mut tape).err();
        tape
    }

    /// Gives `sink` the events, and then returns the fault.
    pub fn replay(self, sink: &mut impl TreeSink) -> Result<()> {
        for entry in &self.entries {
            let key = self.key(entry);
            match entry.step {
                Step::Enter(container) => sink.enter(key, container, entry.line)?,
                Step::Scalar(scalar_type) => {
                    sink.scalar(key, self.text(entry), scalar_type, entry.line)?
                }
                Step::Leave => sink.leave()?,
            }
        }
        self.fault.map_or(Ok(()), Err)
    }

    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    pub fn key(&self, entry: &Entry) -> &str {
        &self.text[entry.key.clone()]
    }

    pub fn text(&self, entry: &Entry) -> &str {
        &self.text[entry.text.clone()]
    }

    /// The entries of each member of the container that has the entries `node`.
    pub(super) fn members(&self, node: Range<usize>) -> Vec<Range<usize>> {
        let depth = self.entries[node.start].depth + 1;
        let (mut members, mut start) = (Vec::new(), node.start + 1);
        for index in node.start + 1..node.end {
            let entry = &self.entries[index];
            if entry.depth == depth && !matches!(entry.step, Step::Enter(_)) {
                members.push(std::mem::replace(&mut start, index + 1)..index + 1);
            }
        }
        members
    }

    /// Adds the entries `node` again, under `key`. They keep their lines.
    pub(super) fn repeat(&mut self, node: Range<usize>, key: &str, line: u64) -> Result<()> {
        let (first, key) = (self.entries.len(), self.store(key));
        let old_depth = self.entries[node.start].depth;
        for index in node {
            let mut entry = self.entries[index].clone();
            entry.depth = entry.depth - old_depth + self.depth;
            if entry.step != Step::Leave {
                ensure_room(entry.depth, line)?;
            }
            self.entries.push(entry);
        }
        self.entries[first].key = key;
        Ok(())
    }

    fn store(&mut self, text: &str) -> Range<usize> {
        self.text.push_str(text);
        self.text.len() - text.len()..self.text.len()
    }

    fn push(&mut self, step: Step, key: &str, text: &str, line: u64) {
        let (key, text) = (self.store(key), self.store(text));
        self.entries.push(Entry { step, depth: self.depth, key, text, line });
    }
}

impl TreeSink for Tape {
    fn enter(&mut self, key: &str, container: Container, line: u64) -> Result<()> {
        ensure_room(self.depth, line)?;
        self.push(Step::Enter(container), key, "", line);
        self.depth += 1;
        Ok(())
    }

    fn scalar(&mut self, key: &str, text: &str, scalar_type: ScalarType, line: u64) -> Result<()> {
        self.push(Step::Scalar(scalar_type), key, text, line);
        Ok(())
    }

    fn leave(&mut self) -> Result<()> {
        self.depth -= 1;
        self.push(Step::Leave, "", "", 0);
        Ok(())
    }
}
