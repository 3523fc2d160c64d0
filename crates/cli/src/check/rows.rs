//! Judges the rows of one table.

use std::fmt;

use gsmid_compare::internal::{is_blank, whole_number};
use gsmid_compare::{Input, Kind, Options, Origin};

use super::columns::{Column, Plan};
use super::unique::Seen;
use crate::report::{Batch, Layout, Location, Place, Tally};
use crate::text::join;

/// How many rows decide what a table's columns are.
pub const SAMPLE_ROWS: usize = 2000;

#[derive(Clone, Debug, Default)]
pub struct Row {
    pub line: u64,
    pub cells: Vec<String>,
    /// Which cells a workbook holds as numbers.
    pub numeric: Vec<bool>,
    /// It is the text of a comment.
    pub comment: bool,
}

impl Row {
    pub fn texts(&self) -> Vec<&str> {
        self.cells.iter().map(String::as_str).collect()
    }

    pub fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.trim().is_empty()).count()
    }
}

#[derive(Clone, Debug)]
pub struct Table {
    pub file: String,
    pub sheet: Option<String>,
    pub plan: Plan,
}

/// Says which columns are taken, and as what.
impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (file, sheet, line) = (&self.file, self.sheet.as_deref(), self.plan.last_heading + 1);
        let columns =
            self.plan.columns.iter().filter(|column| !column.is_hidden_rnc()).map(|column| {
                let radix = column.radix.map(|radix| format!(" in {radix}")).unwrap_or_default();
                format!("column {} as {}{radix}", column.name, column.kind)
            });
        write!(f, "From {}: {}", Location { file, sheet, line }, join(columns, ", "))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Radio {
    Gsm,
    /// Its cell number is RNC-Id x 65536 + cell.
    Umts,
    /// Another specification numbers its cells.
    Other,
}

impl Radio {
    pub fn named(cell: &str) -> Option<Self> {
        const NAMES: &[(Radio, &[&str])] = &[
            (Radio::Gsm, &["gsm", "gprs", "edge", "geran", "2g"]),
            (Radio::Umts, &["umts", "wcdma", "w-cdma", "utran", "hs", "td-scdma", "tdscdma", "3g"]),
            (Radio::Other, &["lte", "nr", "cdma", "evdo", "e-utran", "eutran", "nb", "4g", "5g"]),
        ];
        let starts = |name: &&str| {
            cell.trim().get(..name.len()).is_some_and(|start| start.eq_ignore_ascii_case(name))
        };
        NAMES.iter().find(|(_, names)| names.iter().any(starts)).map(|&(radio, _)| radio)
    }
}

/// What some rows yield.
pub struct Yield {
    pub batch: Batch,
    pub tallies: Vec<Tally>,
    pub last_line: u64,
}

pub struct Judge<'a> {
    table: &'a Table,
    layout: &'a Layout,
    options: Options,
    seen: Option<&'a mut Seen>,
    yielded: Yield,
}

impl<'a> Judge<'a> {
    pub fn new(
        table: &'a Table,
        layout: &'a Layout,
        options: Options,
        batch: Batch,
        seen: Option<&'a mut Seen>,
    ) -> Self {
        let tallies = vec![Tally::default(); table.plan.columns.len()];
        Self { table, layout, options, seen, yielded: Yield { batch, tallies, last_line: 0 } }
    }

    pub fn finish(self) -> Yield {
        self.yielded
    }

    #[inline]
    pub fn row(&mut self, line: u64, cells: &[&str], numeric: &[bool]) {
        self.yielded.last_line = line;
        if line <= self.table.plan.last_heading || self.is_filler(cells) {
            return;
        }
        for (index, column) in self.table.plan.columns.iter().enumerate() {
            let (&[at], None) = (&column.cells[..], column.radio) else {
                self.spanning(index, column, cells);
                continue;
            };
            let cell = cells.get(at).copied().unwrap_or_default();
            if is_blank(cell) {
                self.yielded.tallies[index].empty += 1;
                continue;
            }
            let origin =
                if numeric.get(at) == Some(&true) { Origin::NumberCell } else { Origin::TextCell };
            let options = self.options.with_radix(column.radix).with_origin(origin);
            self.value(index, &Input::new(column.kind, cell, options), None);
        }
    }

    /// Whether the row is blank, a comment, or the header again.
    #[inline]
    fn is_filler(&self, cells: &[&str]) -> bool {
        let Some(first) =
            cells.first().filter(|first| !first.starts_with(|c: char| c.is_ascii_digit()))
        else {
            return cells.is_empty();
        };
        let Plan { header, columns, .. } = &self.table.plan;
        let mut used = columns.iter().flat_map(|column| &column.cells);
        // The last cell may hold the rest of its line, delimiters and all.
        let empty = |cell: &&str| cell.chars().all(|c| c.is_whitespace() || ",;|".contains(c));
        cells.iter().all(empty)
            || first.strip_prefix('#').is_some_and(|rest| {
                rest.starts_with([' ', '#']) || (rest.is_empty() && cells.len() == 1)
            })
            || used
                .all(|&at| header.get(at).is_some_and(|name| cells.get(at) == Some(&name.as_str())))
    }

    /// An identifier that has several cells, or whose row names a radio technology.
    fn spanning(&mut self, index: usize, column: &Column, cells: &[&str]) {
        let cell = |at: usize| cells.get(at).copied().unwrap_or_default();
        let mut parts: Vec<_> = column.cells.iter().map(|&at| cell(at)).collect();
        let radio = column.radio.and_then(|at| Radio::named(cell(at)));
        let tally = &mut self.yielded.tallies[index];
        let last = parts.len() - 1;
        let long_cell = whole_number(parts[last])
            .filter(|&number| radio == Some(Radio::Umts) && number > 0xffff);
        let blank = parts.iter().any(|part| is_blank(part));
        let piece = match (column.kind, long_cell) {
            (_, Some(number)) if column.is_hidden_rnc() && !blank => Some(number >> 16),
            _ if column.is_hidden_rnc() => return,
            _ if radio == Some(Radio::Other) => return tally.out_of_scope += 1,
            _ if blank => return tally.empty += 1,
            (Kind::Cgi | Kind::Ci, Some(number)) => Some(number & 0xffff),
            _ => None,
        };
        let piece = piece.map(|piece| piece.to_string());
        parts[last] = piece.as_deref().unwrap_or(parts[last]);
        let input = match parts[..] {
            [whole] => Input::new(column.kind, whole, self.options),
            _ => Input::from_cells(column.kind, &parts, self.options),
        };
        self.value(index, &input, long_cell.map(|number| number >> 16));
    }

    /// Counts a value and perhaps prints it. Cells of different RNCs do not repeat each other.
    #[inline]
    fn value(&mut self, index: usize, input: &Input, rnc: Option<u64>) {
        let Self { table, layout, yielded: Yield { batch, tallies, last_line }, .. } = self;
        let outcome = tallies[index].judge(input, &layout.policy);
        let (line, is_finding) = (*last_line, outcome.is_finding);
        let repeat_of = match &mut self.seen {
            Some(seen) if outcome.statuses().any(|status| status.is_well_formed()) => {
                seen.first(input, rnc, line)
            }
            _ => None,
        };
        tallies[index].repeats += u64::from(repeat_of.is_some());
        if layout.lists(is_finding || repeat_of.is_some()) {
            let location = Location { file: &table.file, sheet: table.sheet.as_deref(), line };
            batch.push(layout, input, || Place::Cell {
                location,
                column: &table.plan.columns[index].name,
                repeat_of,
            });
        }
    }
}
