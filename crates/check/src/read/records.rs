//! Gathers the records of the formats that name each cell, and sorts them into grids by their names.

use std::ops::Range;
use std::sync::Arc;

use anyhow::{Result, ensure};
use foldhash::HashMap;
use gsmid_formats::batch::{Batch, CellType, Event, Grid, Mark, Sink};
use gsmid_formats::line_error::LineError;
use gsmid_formats::shapes::looks_like_value;
use gsmid_formats::stream::BLOCK;

use super::vocabulary::{Expects, Vocabulary};

/// How deep records may lie within each other.
pub const NESTING_LIMIT: usize = 256;
/// The most cells of a record. Further ones begin another.
const MOST_CELLS: usize = 1024;

/// The column of the keys that are themselves values, as in an object that is keyed by IMSI.
pub const KEY_COLUMN: &str = "(name)";

/// What a record is to the rows of the coverage.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Extent {
    /// It is one row with all that lies within it, unless it is within such a record itself.
    Row,
    /// It is part of a row around it, or else a row on its own.
    Part,
}

struct Name {
    text: String,
    is_inherited: bool,
    is_value: bool,
    is_generic: bool,
    /// The record that had it last.
    seen_in: usize,
    /// The name that came after it last, which is likely to again.
    next: usize,
}

#[derive(Clone)]
struct NamedCell {
    name: usize,
    text: Range<usize>,
    line: u64,
}

#[derive(Default)]
struct Open {
    serial: usize,
    line: u64,
    /// Where its cells start among the pending ones.
    first_cell: usize,
    /// Where the records within it start among the closed ones.
    first_within: usize,
    /// Its row in the batch, once something has needed it.
    row: Option<usize>,
}

struct Closed {
    cells: Range<usize>,
    row: usize,
    /// The inherited cell of a record around it. Where it has its own, there is none.
    heritage: Option<NamedCell>,
    has_own: bool,
}

pub struct Records {
    vocabulary: Arc<dyn Vocabulary>,
    text: String,
    lines: Vec<u64>,
    names: Vec<Name>,
    name_of: HashMap<String, usize>,
    qualified: String,
    last_name: usize,
    open: Vec<Open>,
    /// The outermost open record that is a row.
    owner: Option<usize>,
    pending: Vec<NamedCell>,
    closed: Vec<Closed>,
    cells: Vec<NamedCell>,
    declared: Vec<Vec<String>>,
    serial: usize,
    /// The least depth at which a record of this batch was closed.
    shallowest: usize,
}

impl Records {
    pub fn new(vocabulary: Arc<dyn Vocabulary>) -> Self {
        Self {
            vocabulary,
            text: String::new(),
            lines: Vec::new(),
            names: Vec::new(),
            name_of: HashMap::default(),
            qualified: String::new(),
            last_name: 0,
            open: Vec::new(),
            owner: None,
            pending: Vec::new(),
            closed: Vec::new(),
            cells: Vec::new(),
            declared: Vec::new(),
            serial: 0,
            shallowest: usize::MAX,
        }
    }

    /// Makes room for the records of so many octets of a usual file.
    pub fn reserve(&mut self, octets: usize) {
        self.text.reserve(octets);
        self.cells.reserve(octets / 16);
        self.closed.reserve(octets / 64);
    }

    /// Says that a table has these columns, though it may have no rows.
    pub fn declare(&mut self, names: &[String]) {
        if !self.declared.iter().rev().take(8).any(|known| known == names) {
            self.declared.push(names.to_vec());
        }
    }

    /// Counts a row in which the reader found nothing.
    pub fn pass_over(&mut self, line: u64) {
        self.lines.push(line);
    }

    /// Adds a row of the cells that `cut` gives. Those beyond the header are called by their numbers.
    pub fn row<'a>(
        &mut self,
        names: &[String],
        line: u64,
        cut: impl FnOnce(&mut dyn FnMut(&'a str)),
    ) {
        let mut count = 0;
        self.open(line, Extent::Row);
        cut(&mut |cell| {
            count += 1;
            match names.get(count - 1) {
                Some(name) => self.cell(name, cell, line),
                None if cell.is_empty() => {}
                None => self.cell(&count.to_string(), cell, line),
            }
        });
        names.iter().skip(count).for_each(|name| self.cell(name, "", line));
        self.close();
    }

    pub fn open(&mut self, line: u64, extent: Extent) {
        self.owner = self.owner.or((extent == Extent::Row).then_some(self.open.len()));
        self.serial += 1;
        let (first_cell, first_within) = (self.pending.len(), self.closed.len());
        self.open.push(Open { serial: self.serial, line, first_cell, first_within, row: None });
    }

    /// Adds a cell whose key lies within `parent`. A key such as `value` or `id` says nothing on its
    /// own, and is called `cell.id` where that is a known name.
    #[inline(always)]
    pub fn cell_within(&mut self, parent: &str, key: &str, text: &str, line: u64) {
        match self.guess(key).filter(|&index| !self.names[index].is_generic) {
            Some(index) => self.add(index, text, line),
            None => self.unforeseen_cell(parent, key, text, line),
        }
    }

    fn unforeseen_cell(&mut self, parent: &str, key: &str, text: &str, line: u64) {
        // A data frame is exported by columns, with the number of each row as a key.
        let is_index = key.len() < 7 && key.parse::<u32>().is_ok();
        match key.eq_ignore_ascii_case("value").then(|| self.name_given()).flatten() {
            Some(name) => self.qualified_cell(&name, key, text, line),
            None if parent.is_empty() => self.cell(key, text, line),
            None if is_index => self.cell(parent, text, line),
            None if is_generic(key) => self.qualified_cell(parent, key, text, line),
            None => self.cell(key, text, line),
        }
    }

    /// The text of the last cell, if that is the `name` or `key` of a pair that is still open.
    fn name_given(&self) -> Option<String> {
        let [cell] = &self.pending[self.open.last()?.first_cell..] else { return None };
        let is_name = |word: &&str| word.eq_ignore_ascii_case(&self.names[cell.name].text);
        let name = &self.text[cell.text.clone()];
        (["name", "key"].iter().any(is_name) && name.len() < 40).then(|| name.to_owned())
    }

    /// The name that followed the last one before, if it is this one again.
    #[inline(always)]
    fn guess(&self, name: &str) -> Option<usize> {
        Some(self.names.get(self.last_name)?.next).filter(|&guess| self.names[guess].text == name)
    }

    fn qualified_cell(&mut self, parent: &str, key: &str, text: &str, line: u64) {
        let mut name = std::mem::take(&mut self.qualified);
        name.clear();
        name.extend([parent, ".", key]);
        let index = self.name_of.get(&name).copied().unwrap_or_else(|| {
            let is_known = self.vocabulary.is_header(&name);
            let index = self.intern(if is_known { &name } else { key });
            *self.name_of.entry(name.clone()).or_insert(index)
        });
        self.qualified = name;
        self.add(index, text, line);
    }

    /// Adds a cell to the innermost open record.
    pub fn cell(&mut self, name: &str, text: &str, line: u64) {
        let index = self.guess(name).unwrap_or_else(|| {
            let index = self.intern(name);
            self.names.get_mut(self.last_name).into_iter().for_each(|last| last.next = index);
            index
        });
        self.add(index, text, line);
    }

    #[inline(always)]
    fn add(&mut self, index: usize, text: &str, line: u64) {
        self.last_name = index;
        let is_new = |open: &Open| {
            self.names[index].seen_in != open.serial
                && self.pending.len() - open.first_cell < MOST_CELLS
        };
        match self.open.last().is_some_and(is_new) && !self.names[index].is_value {
            true => self.push(index, text, line),
            false => self.add_apart(index, text, line),
        }
    }

    /// Adds a cell that does not belong in the open record as it is.
    #[inline(never)]
    fn add_apart(&mut self, index: usize, text: &str, line: u64) {
        if self.names[index].is_value {
            self.open(line, Extent::Part);
            self.cell(KEY_COLUMN, &self.names[index].text.clone(), line);
            self.cell("(value)", text, line);
            return self.close();
        }
        let Some(open) = self.open.last() else { return };
        let own = &self.pending[open.first_cell..];
        let repeats = self.names[index].seen_in == open.serial;
        if repeats && own.len() > 1 && own.last().is_some_and(|last| last.name == index) {
            // One of a list: the record around it stays whole, so that its parts can join.
            let serial = open.serial;
            self.open(line, Extent::Part);
            self.push(index, text, line);
            self.close();
            self.names[index].seen_in = serial;
            return;
        }
        if repeats || own.len() == MOST_CELLS {
            self.settle();
            self.serial += 1;
            let (serial, first_within) = (self.serial, self.closed.len());
            let is_owner = self.owner.is_some_and(|owner| owner + 1 == self.open.len());
            if let Some(open) = self.open.last_mut() {
                (open.serial, open.first_within) = (serial, first_within);
                if !is_owner {
                    (open.line, open.row) = (line, None);
                }
            }
        }
        self.push(index, text, line);
    }

    #[inline(always)]
    fn push(&mut self, name: usize, text: &str, line: u64) {
        self.names[name].seen_in = self.open.last().map_or(0, |open| open.serial);
        self.text.push_str(text);
        self.pending.push(NamedCell {
            name,
            text: self.text.len() - text.len()..self.text.len(),
            line,
        });
    }

    fn intern(&mut self, name: &str) -> usize {
        if let Some(&index) = self.name_of.get(name) {
            return index;
        }
        let is_value = looks_like_value(name);
        let is_inherited = !is_value && self.vocabulary.is_inherited(name);
        self.names.push(Name {
            text: name.to_owned(),
            is_inherited,
            is_value,
            is_generic: is_generic(name),
            seen_in: 0,
            next: 0,
        });
        self.name_of.insert(name.to_owned(), self.names.len() - 1);
        self.names.len() - 1
    }

    pub fn close(&mut self) {
        self.settle();
        self.open.pop();
        self.owner = self.owner.filter(|&owner| owner < self.open.len());
    }

    /// Makes a record of the cells that the innermost open one has so far.
    fn settle(&mut self) {
        let Some(depth) = self.open.len().checked_sub(1) else { return };
        let Open { first_cell, first_within, .. } = self.open[depth];
        if first_cell == self.pending.len() {
            return;
        }
        self.shallowest = self.shallowest.min(depth);
        let has_own = self.bequeath(first_cell..self.pending.len(), first_within);
        let owner = &mut self.open[self.owner.unwrap_or(depth)];
        let row = *owner.row.get_or_insert_with(|| {
            self.lines.push(owner.line);
            self.lines.len() - 1
        });
        let start = self.cells.len();
        self.cells.extend(self.pending.drain(first_cell..));
        self.closed.push(Closed { cells: start..self.cells.len(), row, heritage: None, has_own });
    }

    /// Hands the inherited one of some pending cells down to the records within theirs.
    fn bequeath(&mut self, cells: Range<usize>, first_within: usize) -> bool {
        let inherited = self.pending[cells].iter().find(|cell| self.names[cell.name].is_inherited);
        let Some(inherited) = inherited else { return false };
        // A key as plain as `type` names a radio only where its text is one.
        let is_radio = |cell: &&NamedCell| {
            self.vocabulary.is_radio(&self.text[cell.text.clone()])
                && self.vocabulary.label(&self.names[cell.name].text, true) == Some(Expects::Radio)
        };
        let heirs = self.closed[first_within..].iter_mut();
        for heir in heirs.filter(|heir| !heir.has_own && heir.heritage.is_none()) {
            let told = self.cells[heir.cells.clone()].iter().find(is_radio).unwrap_or(inherited);
            heir.heritage = Some(NamedCell { name: inherited.name, ..told.clone() });
        }
        true
    }

    /// Hands over a batch if there is enough for one. It waits a while for the end of an outer
    /// record, so that the rows keep their order.
    pub fn send_if_full(&mut self, sink: &mut Sink) -> Result<()> {
        let size = self.text.len() + 8 * (self.cells.len() + self.lines.len() + self.name_of.len());
        let is_full = (size >= BLOCK && self.open.len() <= self.shallowest) || size >= 4 * BLOCK;
        if !is_full || (self.closed.is_empty() && self.lines.is_empty()) {
            return self.ensure_bounded();
        }
        sink(Event::Rows(self.batch().into()))
    }

    fn ensure_bounded(&self) -> Result<()> {
        let line = self.open.last().map_or(0, |open| open.line);
        ensure!(
            self.text.len() < 64 << 20,
            LineError::new("a record is over the limit of 64 MiB", line)
        );
        Ok(())
    }

    /// Hands over all that is left, whatever the `outcome` of the reading, and then returns that.
    pub fn finish(self, outcome: Result<()>, sink: &mut Sink) -> Result<()> {
        sink(Event::Rows(self.into_batch().into()))?;
        outcome
    }

    /// All that is left. Records that a fault leaves open count as far as they came.
    pub fn into_batch(mut self) -> Batch {
        while !self.open.is_empty() {
            self.close();
        }
        self.batch()
    }

    fn batch(&mut self) -> Batch {
        let mut end = self.pending.len();
        for depth in (0..self.open.len()).rev() {
            let Open { first_cell, first_within, .. } = self.open[depth];
            self.bequeath(first_cell..end, first_within);
            end = first_cell;
        }
        let mut grids: Vec<_> = self.declared.drain(..).map(Grid::named).collect();
        let (mut grid_of, mut shape) = (HashMap::<Vec<usize>, usize>::default(), Vec::new());
        let mut index = 0;
        for record in self.closed.drain(..) {
            let cells = || self.cells[record.cells.clone()].iter().chain(&record.heritage);
            let is_as_before = cells().map(|cell| cell.name).eq(shape.iter().copied());
            if !is_as_before {
                shape.clear();
                shape.extend(cells().map(|cell| cell.name));
            }
            index = is_as_before
                .then_some(index)
                .or_else(|| grid_of.get(&shape).copied())
                .unwrap_or_else(|| {
                    grids.push(Grid::named(
                        shape.iter().map(|&name| self.names[name].text.clone()).collect(),
                    ));
                    grid_of.insert(shape.clone(), grids.len() - 1);
                    grids.len() - 1
                });
            for cell in cells() {
                let below = cell.line.saturating_sub(self.lines[record.row]).try_into();
                let mark = Mark { cell_type: CellType::Text, below: below.unwrap_or(u32::MAX) };
                grids[index].marked_cell(cell.text.clone(), mark);
            }
            grids[index].end_record(record.row);
        }
        let (text, lines) = (std::mem::take(&mut self.text), std::mem::take(&mut self.lines));
        self.carry_over(&text);
        Batch { text, lines, grids, fault: None }
    }

    /// Starts afresh with the cells of the records that are still open.
    fn carry_over(&mut self, text: &str) {
        let names = std::mem::take(&mut self.names);
        self.name_of.clear();
        self.cells.clear();
        for cell in std::mem::take(&mut self.pending) {
            let name = self.intern(&names[cell.name].text);
            self.push(name, &text[cell.text], cell.line);
            self.names[name].seen_in = names[cell.name].seen_in;
        }
        self.open.iter_mut().for_each(|open| (open.first_within, open.row) = (0, None));
        self.shallowest = usize::MAX;
    }
}

fn is_generic(key: &str) -> bool {
    ["value", "id", "name", "number"].iter().any(|word| word.eq_ignore_ascii_case(key))
        || key.starts_with('$')
}
