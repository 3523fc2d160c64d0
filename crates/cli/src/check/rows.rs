//! Judges the rows of one table.

use std::borrow::Cow;
use std::fmt;

use gsmid_compare::internal::{IMSI_CLASSES, imsi_class, is_blank, whole_number};
use gsmid_compare::{Input, Kind, Options, Origin, Status};

use super::columns::{Column, Plan};
use super::content::is_void;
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
        self.cells.iter().filter(|cell| !is_void(cell)).count()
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
        write!(f, "From {}: {}", Location { file, sheet, line }, join(columns, ", "))?;
        let mut passed_over = self.plan.passed_over.iter();
        passed_over.try_for_each(|name| write!(f, "; not {name}, as its cells do not fit"))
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

/// What became of a value, for others that must fare the same.
#[derive(Clone, Copy)]
struct Shortcut {
    outcome: usize,
    is_listed: bool,
}

pub struct Judge<'a> {
    table: &'a Table,
    layout: &'a Layout,
    options: Options,
    seen: Option<&'a mut Seen>,
    /// For each column and each class of IMSI.
    shortcuts: Vec<[Option<Shortcut>; IMSI_CLASSES]>,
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
        let shortcuts = vec![[None; IMSI_CLASSES]; tallies.len()];
        Self {
            table,
            layout,
            options,
            seen,
            shortcuts,
            yielded: Yield { batch, tallies, last_line: 0 },
        }
    }

    pub fn finish(self) -> Yield {
        self.yielded
    }

    #[inline(always)]
    pub fn row(&mut self, line: u64, cells: &[&str], numeric: &[bool]) {
        self.yielded.last_line = line;
        let starts_with_digit = cells
            .first()
            .and_then(|first| first.bytes().next())
            .is_some_and(|c| c.is_ascii_digit());
        if line <= self.table.plan.last_heading || (!starts_with_digit && self.is_filler(cells)) {
            return;
        }
        for (index, column) in self.table.plan.columns.iter().enumerate() {
            let (&[at], [], None) = (&column.cells[..], &column.hex[..], column.radio) else {
                self.spanning(index, column, cells);
                continue;
            };
            let cell = cells.get(at).copied().unwrap_or_default();
            let class =
                (column.kind == Kind::Imsi).then(|| imsi_class(cell, self.options)).flatten();
            match class.and_then(|class| self.shortcuts[index][class]) {
                Some(Shortcut { outcome, is_listed })
                    if !is_listed | self.yielded.batch.leaves_out() =>
                {
                    self.yielded.tallies[index].again(outcome);
                    self.yielded.batch.left_out += u64::from(is_listed);
                }
                _ => self.single(index, cell, numeric.get(at) == Some(&true), class),
            }
        }
    }

    /// An identifier in one cell.
    fn single(&mut self, index: usize, cell: &str, numeric: bool, class: Option<usize>) {
        if is_blank(cell) {
            return self.yielded.tallies[index].empty += 1;
        }
        let Column { kind, radix, .. } = self.table.plan.columns[index];
        let origin = if numeric { Origin::NumberCell } else { Origin::TextCell };
        let input = Input::new(kind, cell, self.options.with_radix(radix).with_origin(origin));
        let shortcut = self.value(index, &input, None);
        if let Some(class) = class.filter(|_| self.seen.is_none()) {
            self.shortcuts[index][class] = Some(shortcut);
        }
    }

    /// Whether the row is blank, a comment, or the header again.
    fn is_filler(&self, cells: &[&str]) -> bool {
        let first = cells.first().copied().unwrap_or_default();
        let Plan { header, columns, .. } = &self.table.plan;
        let mut used = columns.iter().flat_map(|column| &column.cells);
        cells.iter().all(|cell| is_void(cell))
            || first.strip_prefix('#').is_some_and(|rest| {
                rest.starts_with([' ', '#']) || (rest.is_empty() && cells.len() == 1)
            })
            || used
                .all(|&at| header.get(at).is_some_and(|name| cells.get(at) == Some(&name.as_str())))
    }

    /// An identifier that has several cells, or whose header or row says how to read them.
    fn spanning(&mut self, index: usize, column: &Column, cells: &[&str]) {
        let cell = |at: usize| cells.get(at).copied().unwrap_or_default();
        let part = |at: &usize| match cell(*at).trim() {
            bare if column.hex.contains(at) && !is_blank(bare) && !bare.contains(['x', 'X']) => {
                format!("0x{bare}").into()
            }
            _ => Cow::from(cell(*at)),
        };
        let mut parts: Vec<_> = column.cells.iter().map(part).collect();
        let (last, radio) = (parts.len() - 1, column.radio.and_then(|at| Radio::named(cell(at))));
        let long_cell =
            radio.filter(|&radio| radio == Radio::Umts).and_then(|_| whole_number(&parts[last]));
        let long_cell = long_cell.filter(|&number| number > 0xffff);
        let blank = parts.iter().any(|part| is_blank(part));
        match (column.kind, long_cell) {
            (_, Some(number)) if column.is_hidden_rnc() && !blank => {
                parts[last] = (number >> 16).to_string().into()
            }
            _ if column.is_hidden_rnc() => return,
            _ if radio == Some(Radio::Other) => {
                return self.yielded.tallies[index].out_of_scope += 1;
            }
            (Kind::Cgi | Kind::Ci, Some(number)) => {
                parts[last] = (number & 0xffff).to_string().into()
            }
            _ => {}
        }
        let parts: Vec<&str> = parts.iter().map(Cow::as_ref).collect();
        if blank && !self.has_bad_part(column.kind, &parts) {
            return self.yielded.tallies[index].empty += 1;
        }
        let input = match parts[..] {
            [whole] => Input::new(column.kind, whole, self.options),
            _ => Input::from_cells(column.kind, &parts, self.options),
        };
        self.value(index, &input, long_cell.map(|number| number >> 16));
    }

    /// Whether the parts that are there would be invalid whatever filled the blank ones.
    fn has_bad_part(&self, kind: Kind, parts: &[&str]) -> bool {
        let filled: Vec<_> =
            parts.iter().map(|&part| if is_blank(part) { "1" } else { part }).collect();
        let verdicts = Input::from_cells(kind, &filled, self.options).judge_all();
        parts.len() > 1 && !verdicts.iter().any(|verdict| verdict.status().is_well_formed())
    }

    /// Counts a value and perhaps prints it. Cells of different RNCs do not repeat each other.
    fn value(&mut self, index: usize, input: &Input, rnc: Option<u64>) -> Shortcut {
        let Self { table, layout, seen, yielded: Yield { batch, tallies, last_line }, .. } = self;
        let (outcome_index, outcome) = tallies[index].judge(input, &layout.policy);
        let seen = seen.as_mut().filter(|_| outcome.statuses().any(Status::is_well_formed));
        let repeat_of = seen.and_then(|seen| seen.first(input, rnc, *last_line));
        let is_listed = layout.lists(outcome.is_finding || repeat_of.is_some());
        tallies[index].repeats += u64::from(repeat_of.is_some());
        if is_listed {
            let location =
                Location { file: &table.file, sheet: table.sheet.as_deref(), line: *last_line };
            let column = &table.plan.columns[index].name;
            batch.push(layout, input, || Place::Cell { location, column, repeat_of });
        }
        Shortcut { outcome: outcome_index, is_listed }
    }
}
