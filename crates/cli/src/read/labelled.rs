//! Logs, status pages, YAML and other text, in which values are found by their labels.

use std::io::BufRead;
use std::sync::Arc;

use anyhow::Result;

use super::batch::Sink;
use super::labels::{Finder, Labelled, REACH};
use super::records::{Extent, Records};
use super::shapes::is_void;
use super::stream::{Line, Stream, Text};
use super::vocabulary::{Expects, Vocabulary};

pub fn read(stream: Stream, vocabulary: &Arc<dyn Vocabulary>, sink: &mut Sink) -> Result<()> {
    let (mut records, mut prose) = (Records::new(Arc::clone(vocabulary)), Prose::new(vocabulary));
    let mut text = Text::new(stream);
    let mut read = || {
        while let Some(line) = text.peek_line()? {
            let consumed = prose.line(&line, &mut records);
            text.consume(consumed);
            records.send_if_full(sink)?;
        }
        Ok(())
    };
    let outcome = read();
    records.finish(outcome, sink)
}

/// Turns lines of text into records.
pub struct Prose {
    finder: Finder,
    name: String,
    /// The label that the last lines are a list under.
    list: Option<String>,
    /// A record is open: that of a line so long that it comes in pieces, or of a lone MCC.
    open: Option<Waiting>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Waiting {
    ForTheRest { has_cells: bool },
    ForAnMnc,
}

impl Prose {
    pub fn new(vocabulary: &Arc<dyn Vocabulary>) -> Self {
        let finder = Finder::new(Arc::clone(vocabulary));
        Self { finder, name: String::new(), list: None, open: None }
    }

    /// Takes a line, or the start of one, and says how many octets that consumes.
    pub fn line(&mut self, line: &Line, records: &mut Records) -> usize {
        let Line { number, text, is_whole } = *line;
        let item = text.trim_start().strip_prefix("- ").filter(|item| !item.contains(':'));
        if let Some((label, item)) = self.list.as_ref().zip(item).filter(|_| is_whole) {
            records.open(number, Extent::Row);
            records.cell(label, item.split(" #").next().unwrap_or(item).trim(), number);
            records.close();
            return text.len() + 1;
        }
        self.list = None;
        // A value near the end of a piece may be cut, so it waits for the next.
        let sure = if is_whole { text.len() } else { text.len() - 4 * REACH };
        let (mut at, mut count, mut last) = (0, 0, None);
        while let Some(found) = self.finder.find(text, at).filter(|found| found.label.start < sure)
        {
            let Labelled { label, value, expects } = found;
            self.name.clear();
            self.name.push_str(&text[label]);
            self.name.make_ascii_lowercase();
            at = value.end;
            if value.is_empty() {
                self.list = Some(self.name.clone());
                continue;
            }
            if count == 0 {
                self.begin(number, expects, records);
            }
            records.cell(&self.name, &text[value], number);
            at += self.further_items(&text[at..], number, records);
            (count, last) = (count + 1, Some(expects));
        }
        let had_cells = self.open == Some(Waiting::ForTheRest { has_cells: true });
        let has_cells = count > 0 || had_cells;
        if !is_whole {
            if !has_cells {
                self.end(records);
            }
            self.open = Some(Waiting::ForTheRest { has_cells });
            let word_start = |&index: &usize| !text.as_bytes()[index - 1].is_ascii_alphanumeric();
            let mut cuts = (at.max(sure - REACH).max(1)..text.len())
                .filter(|&index| text.is_char_boundary(index));
            return cuts.clone().take(REACH).find(word_start).or(cuts.next()).unwrap_or(text.len());
        }
        if count > 0 {
            self.open = Some(Waiting::ForAnMnc);
        }
        if (count, last) != (1, Some(Expects::Country)) && (has_cells || !is_comment(text)) {
            self.end(records);
        }
        if !has_cells && !is_void(text) {
            records.pass_over(number);
        }
        text.len() + 1
    }

    /// Opens the record of a line, unless the line goes on with the one before.
    fn begin(&mut self, number: u64, first: Expects, records: &mut Records) {
        let goes_on = match self.open {
            Some(Waiting::ForTheRest { has_cells }) => has_cells,
            Some(Waiting::ForAnMnc) => {
                first == Expects::Number
                    && (self.name.contains("mnc") || self.name.contains("network"))
            }
            None => false,
        };
        if !goes_on {
            self.end(records);
            records.open(number, Extent::Row);
        }
    }

    /// Closes the record that is open, if any.
    pub fn end(&mut self, records: &mut Records) {
        if self.open.take().is_some_and(|open| open != Waiting::ForTheRest { has_cells: false }) {
            records.close();
        }
    }

    /// Takes the rest of a list such as `["0010…", "0010…"]`, and says how long that is.
    fn further_items(&self, rest: &str, number: u64, records: &mut Records) -> usize {
        let in_list = |c: char| c.is_ascii_digit() || "+\"', ".contains(c);
        let items = &rest[..rest.find(|c| !in_list(c)).unwrap_or(rest.len())];
        if !rest[items.len()..].starts_with(']')
            || !items.trim_start_matches(['"', '\'']).starts_with(',')
        {
            return 0;
        }
        let items_alone = items.split(',').map(|item| item.trim_matches(['"', '\'', ' ']));
        items_alone
            .filter(|item| !item.is_empty())
            .for_each(|item| records.cell(&self.name, item, number));
        items.len()
    }
}

/// Whether a line may stand between an MCC and its MNC in a configuration file.
fn is_comment(line: &str) -> bool {
    line.trim_start().starts_with('#')
}
