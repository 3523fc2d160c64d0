//! JSON and JSON lines: each object is a record, and its keys are the headers.

use std::io::BufRead;
use std::sync::Arc;

use anyhow::{Result, anyhow, bail, ensure};
use gsmid_formats::batch::{Batch, Chunk, Event, Sink};
use gsmid_formats::line_error::LineError;
use gsmid_formats::shapes::{has_long_number, is_fence, looks_like_value};
use gsmid_formats::stream::{BLOCK, Block, RECORD_LIMIT, Stream, Text, decode};
use jiter::{Jiter, JiterError, JiterErrorType, JsonErrorType, Peek};

use super::records::{Extent, KEY_COLUMN, NESTING_LIMIT, Records};
use super::vocabulary::Vocabulary;

/// Whether a text is JSON, perhaps below comments or in a fence. With more of those, it is left to
/// be read by its labels.
pub fn is_json(head: &str) -> bool {
    let above = head.split_inclusive('\n').take_while(|it| it.trim().is_empty() || is_aside(it));
    let (above, rest) = head.split_at(above.map(str::len).sum());
    let mut lines = rest.trim_end().trim_end_matches('`').lines();
    starts_as_json(rest)
        && (above.trim().is_empty() || !lines.any(|line| is_aside(line) || line.contains(" //")))
}

/// Whether a line is a comment, or a fence of Markdown.
fn is_aside(line: &str) -> bool {
    let line = line.trim_start();
    line.starts_with("//") || line.starts_with('#') || is_fence(line)
}

/// Whether a text starts as JSON does, and not as a line of a log such as `[12] attach`.
fn starts_as_json(head: &str) -> bool {
    let inner = head.trim_start_matches(|c: char| c == '[' || c.is_whitespace());
    match inner.strip_prefix('{') {
        Some(members) => members.trim_start().starts_with(['"', '}']),
        None if !head.trim_start().starts_with('[') => false,
        None => {
            let (numbers, after) = inner.split_once(']').unwrap_or((inner, ""));
            let is_plain = |c: char| c.is_ascii_digit() || c == ',' || c.is_whitespace();
            inner.starts_with('"') || (numbers.chars().all(is_plain) && after.trim().is_empty())
        }
    }
}

pub fn read(mut stream: Stream, vocabulary: &Arc<dyn Vocabulary>, sink: &mut Sink) -> Result<()> {
    let mut extent = Extent::Part;
    while let Some(block) = whole_objects(&mut stream) {
        extent = Extent::Row;
        let vocabulary = Arc::clone(vocabulary);
        sink(Event::Rows(Chunk::later(move || cut(block, vocabulary))))?;
    }
    let mut walk = Walk::new(Arc::clone(vocabulary), extent);
    let outcome = walk.stream(Text::new(stream), sink);
    walk.records.finish(outcome, sink)
}

/// The next lines that are whole objects, if there are such. No valid document has a line end with
/// `}` before it and `{` after, so other threads can read the block without knowing more.
fn whole_objects(stream: &mut Stream) -> Option<Block> {
    let end = [BLOCK, RECORD_LIMIT].into_iter().find_map(|length| {
        let (known, _) = stream.peek(length);
        let mut starts = memchr::memmem::rfind_iter(known, "\n{");
        starts.find(|&at| known[..at].trim_ascii_end().ends_with(b"}"))
    });
    Some(stream.take(end? + 1))
}

fn cut(block: Block, vocabulary: Arc<dyn Vocabulary>) -> Batch {
    let (text, mut walk) = (decode(block.octets), Walk::new(vocabulary, Extent::Row));
    walk.records.reserve(text.len());
    let fault = walk.run(&text, block.first_line, true, &mut |_| Ok(())).err();
    Batch { fault, ..walk.records.into_batch() }
}

/// What comes next in the text.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Next {
    Value,
    /// A comma or the end of the object or array, or at the top another document.
    Further,
}

/// Why a walk stops.
enum Stop {
    Parser(JiterError),
    /// The text ends within a number or a comment, which may go on.
    Unfinished,
    /// So far there is only what stands between documents.
    Between(usize),
    Fault(anyhow::Error),
}

impl From<JiterError> for Stop {
    fn from(error: JiterError) -> Self {
        Self::Parser(error)
    }
}

/// Counts the lines of a text as a walk goes through it.
struct Lines<'a> {
    text: &'a [u8],
    line: u64,
    /// Where that line ends.
    end: usize,
}

impl<'a> Lines<'a> {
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

struct Level {
    is_array: bool,
    has_record: bool,
    /// Where the key that it stands under starts in the path.
    key: usize,
}

struct Walk {
    records: Records,
    levels: Vec<Level>,
    /// The keys that the levels stand under, end to end, and then the latest key.
    path: String,
    key: usize,
    /// What an object at the top is.
    top: Extent,
    next: Next,
}

impl Walk {
    fn new(vocabulary: Arc<dyn Vocabulary>, top: Extent) -> Self {
        let (records, (levels, path)) = (Records::new(vocabulary), Default::default());
        Self { records, levels, path, key: 0, top, next: Next::Further }
    }

    fn stream(&mut self, mut text: Text, sink: &mut Sink) -> Result<()> {
        loop {
            let (at_end, line) = (!text.extend()?, text.line());
            let consumed =
                self.run(text.rest(), line, at_end, &mut |records| records.send_if_full(sink))?;
            if at_end {
                return Ok(());
            }
            let spaces =
                text.rest()[consumed..].bytes().take_while(u8::is_ascii_whitespace).count();
            text.consume(consumed + spaces);
            let (line, length) = (text.line(), text.rest().len());
            ensure!(
                length <= RECORD_LIMIT,
                LineError::new("a value is longer than the limit of 1 MiB", line)
            );
            self.records.send_if_full(sink)?;
        }
    }

    /// Walks as far into `text` as it is whole, and says how far that is. `after` sees the records
    /// at the end of each object.
    fn run(
        &mut self,
        text: &str,
        line: u64,
        at_end: bool,
        after: &mut dyn FnMut(&mut Records) -> Result<()>,
    ) -> Result<usize> {
        let (mut lines, mut start) = (Lines::new(text, line), 0);
        loop {
            // Python writes NaN for an empty cell.
            let mut parser = Jiter::new(&text.as_bytes()[start..]).with_allow_inf_nan();
            let (stop, done) = loop {
                let (done, depth) = (start + parser.current_index(), self.levels.len());
                if let Err(stop) =
                    self.step(&mut parser, &text[start..], at_end, |index| lines.at(start + index))
                {
                    break (stop, done);
                }
                if self.levels.len() < depth {
                    after(&mut self.records)?;
                }
            };
            let (error, line) = match stop {
                Stop::Between(index) if start + index == text.len() => return Ok(text.len()),
                Stop::Between(index) => {
                    start += index;
                    continue;
                }
                Stop::Unfinished => return Ok(done),
                Stop::Fault(fault) => return Err(fault),
                Stop::Parser(error) => {
                    let line = lines.at((start + error.index).min(text.trim_end().len()));
                    (error.error_type, line)
                }
            };
            use JsonErrorType::{
                EofWhileParsingList, EofWhileParsingObject, EofWhileParsingString,
                EofWhileParsingValue,
            };
            return match error {
                JiterErrorType::JsonError(
                    EofWhileParsingList
                    | EofWhileParsingObject
                    | EofWhileParsingString
                    | EofWhileParsingValue,
                ) if at_end => bail!(LineError::new("the JSON is cut short", line)),
                JiterErrorType::JsonError(
                    EofWhileParsingList
                    | EofWhileParsingObject
                    | EofWhileParsingString
                    | EofWhileParsingValue,
                ) => Ok(done),
                error => bail!(LineError::new("the JSON is broken", line).with_detail(error)),
            };
        }
    }

    /// Passes over the rest of a line on which no document starts, if it is a comment.
    #[cold]
    fn aside(&mut self, text: &str, start: usize, at_end: bool, line: u64) -> Stop {
        let rest = &text[start..];
        match rest.split_once('\n').map(|(first, _)| first).or(at_end.then_some(rest)) {
            None => Stop::Unfinished,
            Some(aside) if is_aside(aside) => {
                if has_long_number(aside) {
                    self.records.pass_over(line);
                }
                Stop::Between(start + aside.len())
            }
            Some(_) => Stop::Fault(anyhow!(
                LineError::new("the JSON is broken", line)
                    .with_detail("no object or array starts here")
            )),
        }
    }

    /// Takes one value with its key, or a bracket. One that fails can be tried again.
    #[inline(always)]
    fn step(
        &mut self,
        parser: &mut Jiter,
        text: &str,
        at_end: bool,
        mut line_at: impl FnMut(usize) -> u64,
    ) -> Result<(), Stop> {
        match (self.next, self.levels.last().map(|level| level.is_array)) {
            (Next::Value, _) => {}
            (Next::Further, Some(true)) if parser.array_step()?.is_none() => {
                self.leave();
                return Ok(());
            }
            (Next::Further, Some(true)) => {}
            (Next::Further, Some(false)) => {
                let Some(key) = parser.next_key()? else {
                    self.leave();
                    return Ok(());
                };
                self.key(key);
            }
            (Next::Further, None) => match parser.peek().map(Peek::into_inner) {
                Ok(b'{' | b'[') => {}
                // Some exports put a comma or a record separator between their documents.
                Ok(b',' | 0x1e) => return Err(Stop::Between(parser.current_index() + 1)),
                Err(_) => return Err(Stop::Between(text.len())),
                Ok(_) => {
                    let start = parser.current_index();
                    return Err(self.aside(text, start, at_end, line_at(start)));
                }
            },
        }
        let peek = parser.peek()?;
        let start = parser.current_index();
        let line = line_at(start);
        match peek {
            Peek::String => self.cell(parser.known_str()?, line),
            Peek::Object => {
                let key = parser.known_object()?;
                self.enter(false, line).map_err(Stop::Fault)?;
                self.next = Next::Value;
                match key {
                    Some(key) => self.key(key),
                    None => self.leave(),
                }
                return Ok(());
            }
            Peek::Array => {
                let is_empty = parser.known_array()?.is_none();
                self.enter(true, line).map_err(Stop::Fault)?;
                self.next = Next::Value;
                if is_empty {
                    self.leave();
                }
                return Ok(());
            }
            _ => {
                match peek.is_num() {
                    true => _ = parser.known_number_bytes(peek)?,
                    false => parser.known_skip(peek)?,
                }
                match parser.current_index() {
                    end if end == text.len() && !at_end => return Err(Stop::Unfinished),
                    // The last number of a file that breaks off may have lost digits.
                    end if end == text.len() => {}
                    end => self.cell(&text[start..end], line),
                }
            }
        }
        self.next = Next::Further;
        Ok(())
    }

    #[inline(always)]
    fn key(&mut self, key: &str) {
        self.path.truncate(self.key);
        self.path.push_str(key);
    }

    fn leave(&mut self) {
        let Some(level) = self.levels.pop() else { return };
        if level.has_record {
            self.records.close();
        }
        self.path.truncate(self.key);
        if !self.is_in_array() {
            self.key = level.key;
        }
        self.next = Next::Further;
    }

    fn is_in_array(&self) -> bool {
        self.levels.last().is_some_and(|level| level.is_array)
    }

    fn enter(&mut self, is_array: bool, line: u64) -> Result<()> {
        ensure!(
            self.levels.len() < NESTING_LIMIT,
            LineError::new(
                format!("the JSON is nested deeper than the limit of {NESTING_LIMIT} levels"),
                line
            )
        );
        // The elements of an array stand under the array's own key.
        let (key, is_keyed) = match self.levels.last() {
            Some(level) if level.is_array => (level.key, false),
            _ => (self.key, looks_like_value(&self.path[self.key..])),
        };
        let extent = match (self.levels.last(), is_array) {
            (None, false) => Some(self.top),
            (None, true) => Some(Extent::Part),
            (Some(level), false) if level.is_array || is_keyed => Some(Extent::Row),
            (Some(_), false) if is_network(&self.path[key..]) => None,
            (Some(_), false) => Some(Extent::Part),
            (Some(_), true) => None,
        };
        if let Some(extent) = extent {
            self.records.open(line, extent);
        }
        if is_keyed && !is_array {
            self.records.cell(KEY_COLUMN, &self.path[key..], line);
        }
        self.levels.push(Level { is_array, has_record: extent.is_some(), key });
        self.key = self.path.len();
        Ok(())
    }

    #[inline(always)]
    fn cell(&mut self, text: &str, line: u64) {
        let Some(level) = self.levels.last() else { return };
        let (parent, key) = (&self.path[level.key..self.key], &self.path[self.key..]);
        match level.is_array {
            true => self.records.cell(parent, text, line),
            false => self.records.cell_within(parent, key, text, line),
        }
    }
}

/// Whether a key is that of an MCC and an MNC which belong to the area or cell beside them.
fn is_network(key: &str) -> bool {
    ["plmn", "plmnId", "plmn_id"].iter().any(|name| name.eq_ignore_ascii_case(key))
}
