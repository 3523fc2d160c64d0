//! Tells the titles and the header of a table from its data.

use std::cmp::Reverse;

use gsmid_compare::Kind;
use gsmid_compare::internal::is_blank;

use super::content::{Cells, has_word, is_identifier, is_well_formed};
use super::header::{self, Confidence};
use super::rows::Row;
use crate::args::Check;

/// How far down a header may stand.
const HEADER_ROWS: usize = 30;

/// The first rows of a table, parted.
pub struct Sample<'a> {
    /// The names of the columns, or nothing.
    pub header: &'a [String],
    /// The line of the header or title that ends the preamble, or 0.
    pub last_heading: u64,
    pub data: &'a [Row],
    pub width: usize,
}

impl<'a> Sample<'a> {
    /// Takes rows that are not blank.
    pub fn new(rows: &'a [Row], args: &Check) -> Self {
        let records = || rows.iter().filter(|row| !row.comment);
        let width = records().map(|row| row.cells.len()).max().unwrap_or(0);
        let used = |&index: &usize| {
            records().any(|row| row.cells.get(index).is_some_and(|cell| !is_blank(cell)))
        };
        let search = Search { rows, args, width, wide: (0..width).filter(used).nth(1).is_some() };

        let named = search.named_header();
        let last = named.or_else(|| search.headings().checked_sub(1));
        let is_header = |row: &&Row| named.is_some() || (!row.comment && row.filled() > 1);
        Self {
            header: last.map(|last| &rows[last]).filter(is_header).map_or(&[], |row| &row.cells),
            last_heading: last.map_or(0, |last| rows[last].line),
            data: &rows[last.map_or(0, |last| last + 1)..],
            width,
        }
    }

    pub fn cells(&self, index: usize) -> Cells<'a> {
        Cells::of(self.data, index)
    }

    /// The header of a column, or else its number.
    pub fn name(&self, index: usize) -> String {
        let name = self.header.get(index).map(|name| name.trim()).filter(|name| !name.is_empty());
        name.map_or_else(|| (index + 1).to_string(), str::to_owned)
    }

    /// The column, if only one has anything in it.
    pub fn only_column(&self) -> Option<usize> {
        let mut filled = (0..self.width).filter(|&index| !self.cells(index).0.is_empty());
        let first = filled.next().or((self.width <= 1).then_some(0));
        first.filter(|_| filled.next().is_none())
    }
}

pub fn same_name(name: &str, wanted: &str) -> bool {
    name.trim().to_lowercase() == wanted.trim().to_lowercase()
}

struct Search<'a> {
    rows: &'a [Row],
    args: &'a Check,
    width: usize,
    /// More than one column is in use.
    wide: bool,
}

impl Search<'_> {
    /// The rows above the first that is plainly data.
    fn top(&self) -> &[Row] {
        let plainly_data =
            |row: &Row| !row.comment && row.cells.iter().any(|cell| is_identifier(cell));
        &self.rows
            [..self.rows.iter().take(HEADER_ROWS).take_while(|row| !plainly_data(row)).count()]
    }

    /// In a list of names, any single word may be a value.
    fn lists_names(&self) -> bool {
        let mut kinds = self.args.columns.iter().map(|choice| choice.kind).chain(self.args.kind);
        !self.wide && kinds.any(|kind| is_well_formed("word", kind))
    }

    /// The row that names the most identifiers, or the columns that the user asked for.
    fn named_header(&self) -> Option<usize> {
        let mut candidates = self.top().len();
        if self.lists_names() {
            candidates =
                candidates.min(1 + self.top().iter().take_while(|row| is_title(row)).count());
        }
        (0..candidates)
            .filter_map(|index| Some((self.merit(index)?, Reverse(index))))
            .max()
            .map(|(_, index)| index.0)
    }

    /// A title or a comment may name an identifier too, but has fewer cells and other words.
    fn merit(&self, index: usize) -> Option<(bool, usize, usize)> {
        let row = &self.rows[index];
        let wanted = self
            .args
            .columns
            .iter()
            .flat_map(|choice| choice.name.split('+').chain([&*choice.name]));
        let asked_for = wanted
            .filter(|name| has_word(name) && row.cells.iter().any(|cell| same_name(cell, name)));
        let roles = header::roles(&row.cells).into_iter().flatten();
        let sure = roles.clone().filter(|(_, confidence)| *confidence == Confidence::Sure).count();
        let score = 9 * asked_for.count() + sure + roles.count();
        let fits = match row.filled() {
            _ if row.comment => sure > 0 && row.cells.len() == self.width,
            1 if self.wide => sure > 0 && !self.rows.get(index + 1).is_some_and(is_wordy),
            _ => true,
        };
        (score > 0 && fits && (is_wordy(row) || sure > 0)).then_some((
            is_wordy(row),
            score,
            row.filled(),
        ))
    }

    /// How many rows are titles or a header that names nothing known: words above numbers.
    fn headings(&self) -> usize {
        let comments = self.rows.iter().take_while(|row| row.comment).count();
        let wordy = self.top().iter().take_while(|row| row.comment || is_wordy(row)).count();
        if wordy == self.rows.len() || wordy == HEADER_ROWS {
            // With words all the way down, only the place of a header speaks for it.
            return self.rows.len().min(comments + usize::from(self.wide));
        }
        if self.wide {
            return wordy;
        }
        // One word may head a list. Several, such as a run of "ERROR", are values gone wrong.
        let titles = self.rows[..wordy].iter().take_while(|row| is_title(row)).count();
        let lists_names =
            self.lists_names() || Cells::of(self.rows, 0).kind(true) == Some(Kind::Apn);
        titles + usize::from(wordy == titles + 1 && !lists_names)
    }
}

fn is_wordy(row: &Row) -> bool {
    row.cells.iter().all(|cell| has_word(cell))
}

/// Whether a row of a list has several words, as no identifier does.
fn is_title(row: &Row) -> bool {
    row.comment || row.cells.iter().any(|cell| cell.trim().contains(' '))
}
