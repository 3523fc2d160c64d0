//! Takes the cells of one value from a record, as its column and the record's radio say.

use std::borrow::Cow;
use std::hint::select_unpredictable;

use arrayvec::ArrayVec;
use gsmid_compare::{Cell, Input, Kind, Options, Origin, Radix, Release};

use super::tally::Tally;
use crate::plan::{Column, Radio, RadioCells, Scope, Slot, is_blank};
use crate::read::{Batch, Grid, Record};

const MOST_CELLS: usize = 6;

/// The cells of one value.
pub type Cells<'a> = ArrayVec<Cell<'a>, MOST_CELLS>;

enum Gathered {
    /// With the number of the RNC, for a cell of UMTS: cells of different RNCs are not the same.
    Value {
        rnc: u16,
    },
    Empty,
    OutOfScope,
    /// The column has nothing to do with this record.
    Absent,
}

/// The greatest number of a GSM cell.
const LAST_CI: u64 = 0xffff;

#[inline(always)]
fn cell<'a>(record: Record<'a>, slot: Slot, text: &'a str) -> Cell<'a> {
    Cell::new(text, slot.radix, record.origin(slot.index))
}

/// The text of a cell, without the `#` that its row may begin with, and whether it is filled.
#[inline(always)]
fn content(record: Record<'_>, index: usize) -> (&str, bool) {
    let text = record.cell(index);
    match text.as_bytes() {
        [b'0'..=b'9', ..] => (text, true),
        [b'#', ..] if index == 0 && !is_blank(text) => {
            (text[1..].trim_start(), !is_blank(&text[1..]))
        }
        _ => (text, !is_blank(text)),
    }
}

/// Some records of a grid.
#[derive(Clone, Copy)]
pub struct Run<'a, 'r> {
    pub batch: &'a Batch,
    pub grid: &'a Grid,
    pub records: &'r [u32],
}

/// The filled cells of one column of a run. It is no chain of adaptors, which would not be inlined.
struct Filled<'a, 'r> {
    run: Run<'a, 'r>,
    slot: Slot,
    next: usize,
    skipped: &'r mut Vec<usize>,
}

impl<'a> Iterator for Filled<'a, '_> {
    type Item = Cell<'a>;

    #[inline(always)]
    fn next(&mut self) -> Option<Cell<'a>> {
        loop {
            let record =
                self.run.batch.record(self.run.grid, *self.run.records.get(self.next)? as usize);
            let (text, is_filled) = content(record, self.slot.index);
            self.next += 1;
            if is_filled {
                return Some(cell(record, self.slot, text));
            }
            self.skipped.push(self.next - 1);
        }
    }
}

/// What a name of a radio has been found to mean.
#[derive(Clone, Copy, Default)]
struct Named {
    /// Its octets and its length, if it is so short.
    word: u64,
    radio: Option<Radio>,
}

#[derive(Default)]
pub struct Gatherer {
    /// The names so far, of which a table has only a few, by a hash.
    radios: [Named; 32],
    /// Of the last run: the records without a value, and the RNC of each value that may have one.
    skipped: Vec<usize>,
    rncs: Vec<u16>,
}

impl Gatherer {
    /// The records that a column is for, where it is for those of one radio.
    pub fn concerned<'r>(&mut self, column: &Column, run: Run<'_, 'r>) -> Cow<'r, [u32]> {
        let wanted = match column.scope {
            Scope::Only(radio) => radio,
            Scope::Rnc => Radio::Umts,
            Scope::All | Scope::Earlier => return run.records.into(),
        };
        let Some(cells) = column.radio else { return Cow::default() };
        let (mut records, mut count) = (run.records.to_vec(), 0);
        for &index in run.records {
            let record = run.batch.record(run.grid, index as usize);
            records[count] = index;
            count += usize::from(self.radio(cells, column, record) == Some(wanted));
        }
        records.truncate(count);
        records.into()
    }

    /// Adds the values of some records to `values`, and counts in `tally` those that are none.
    #[inline(always)]
    pub fn fill<'a>(
        &mut self,
        column: &Column,
        run: Run<'a, '_>,
        values: &mut gsmid_compare::Column<'a>,
        tally: &mut Tally,
    ) {
        self.skipped.clear();
        self.rncs.clear();
        if let (&[slot], None) = (&column.slots[..], column.radio) {
            values.extend(Filled { run, slot, next: 0, skipped: &mut self.skipped });
            tally.empty += self.skipped.len() as u64;
            return;
        }
        match column.slots.len() {
            3 => self.fill_by::<3>(column, run, values, tally),
            4 => self.fill_by::<4>(column, run, values, tally),
            _ => self.fill_by::<0>(column, run, values, tally),
        }
    }

    /// `N` is the number of cells of a value, which lets the loop over them be unrolled, or 0.
    #[inline(never)]
    fn fill_by<'a, const N: usize>(
        &mut self,
        column: &Column,
        run: Run<'a, '_>,
        values: &mut gsmid_compare::Column<'a>,
        tally: &mut Tally,
    ) {
        let slots = &column.slots[..if N == 0 { column.slots.len().min(MOST_CELLS) } else { N }];
        for (at, &index) in run.records.iter().enumerate() {
            let record = run.batch.record(run.grid, index as usize);
            let mut cells = [Cell::from(0); MOST_CELLS];
            let cells = &mut cells[..slots.len()];
            match self.gather(column, slots, record, cells) {
                Gathered::Value { rnc } => {
                    values.push(cells);
                    self.rncs.push(rnc);
                    continue;
                }
                Gathered::Empty => tally.empty += 1,
                Gathered::OutOfScope => tally.out_of_scope += 1,
                Gathered::Absent => {}
            }
            self.skipped.push(at);
        }
    }

    /// For each value of the last run of `count` records: the index of its record, and its RNC.
    pub fn sources(&self, count: usize) -> impl Iterator<Item = (usize, u16)> {
        let mut skipped = self.skipped.iter().peekable();
        let with_values = (0..count).filter(move |at| skipped.next_if_eq(&at).is_none());
        with_values.zip(self.rncs.iter().copied().chain(std::iter::repeat(0)))
    }

    /// The cells of the value of one record, to print it by.
    pub fn cells<'a>(column: &Column, record: Record<'a>) -> Cells<'a> {
        let slots = &column.slots[..column.slots.len().min(MOST_CELLS)];
        if let (&[slot], None) = (slots, column.radio) {
            return Cells::from_iter([cell(record, slot, content(record, slot.index).0)]);
        }
        let mut cells: Cells = slots.iter().map(|_| Cell::from(0)).collect();
        Self::default().gather(column, slots, record, &mut cells);
        // A number that gathering has only read is shown as it is written.
        if let Some((last, &slot)) = cells.last_mut().zip(slots.last()) {
            let written = cell(record, slot, content(record, slot.index).0);
            *last = if written.number() == last.number() { written } else { *last };
        }
        cells
    }

    /// Fills `cells`, if a record that the column is [for](Self::concerned) has a value.
    #[inline(always)]
    fn gather<'a>(
        &mut self,
        column: &Column,
        slots: &[Slot],
        record: Record<'a>,
        cells: &mut [Cell<'a>],
    ) -> Gathered {
        let radio = match (column.scope, column.radio) {
            (Scope::Only(radio), _) => Some(radio),
            (Scope::Rnc, _) => Some(Radio::Umts),
            (_, Some(radio)) => self.radio(radio, column, record),
            (_, None) => None,
        };
        let is_own = match Radio::of(column.kind) {
            None => radio.unwrap_or(Radio::Gsm) <= Radio::Umts,
            own => radio.is_none() || radio == own,
        };
        match column.scope {
            Scope::Earlier if matches!(radio, Some(Radio::Lte | Radio::Nr)) => {
                return Gathered::Absent;
            }
            Scope::All | Scope::Earlier if !is_own => return Gathered::OutOfScope,
            _ => {}
        }
        let mut is_whole = true;
        for (&slot, place) in slots.iter().zip(&mut *cells) {
            let (text, is_filled) = content(record, slot.index);
            is_whole &= is_filled;
            *place = cell(record, slot, text);
        }
        let may_be_long =
            column.radio.is_some() && matches!(column.kind, Kind::Cgi | Kind::Ci | Kind::RncId);
        let mut rnc = 0;
        if let [.., last] = cells
            && may_be_long
            && let Some(number) = last.number()
        {
            // Without a branch, as the radios of a file follow each other in no order.
            rnc = select_unpredictable(radio == Some(Radio::Umts), number >> 16, 0);
            *last = if column.scope == Scope::Rnc { rnc } else { number - (rnc << 16) }.into();
        }
        match column.scope {
            Scope::Rnc if rnc == 0 || !is_whole => Gathered::Absent,
            _ if is_whole || has_bad_part(column, record, cells) => {
                Gathered::Value { rnc: rnc as u16 }
            }
            _ => Gathered::Empty,
        }
    }

    #[inline(always)]
    fn radio(&mut self, cells: RadioCells, column: &Column, record: Record) -> Option<Radio> {
        let named = match cells.name {
            Some(index) => self.named(record, index),
            None => None,
        };
        match (named.or(cells.otherwise), cells.tac) {
            (None, Some(tac)) => is_tracked(tac, column, record).then_some(Radio::Lte),
            (radio, _) => radio,
        }
    }

    #[inline(always)]
    fn named(&mut self, record: Record, index: usize) -> Option<Radio> {
        let name = record.octets(index);
        // These four octets are all there is of a short name.
        let (&[first, second, ..], &[.., third, last], ..=4) = (name, name, name.len()) else {
            return Radio::named(record.cell(index));
        };
        let word =
            u64::from(u32::from_le_bytes([first, second, third, last])) << 8 | name.len() as u64;
        let known = &mut self.radios[(word.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 59) as usize];
        if known.word != word {
            *known = Named { word, radio: Radio::named(record.cell(index)) };
        }
        known.radio
    }
}

/// Whether a record with both a LAC and a TAC is of a cell that has only the second.
fn is_tracked(tac: usize, column: &Column, record: Record) -> bool {
    let code = |index: usize| {
        let cell = Cell::new(record.cell(index), Some(Radix::Hex), Origin::TextCell);
        cell.number().filter(|&code| code != 0)
    };
    let Some([lac, last]) = column.place else { return code(tac).is_some() };
    let is_long =
        cell(record, last, record.cell(last.index)).number().is_some_and(|number| number > LAST_CI);
    code(tac).is_some() && (is_long || code(lac.index).is_none_or(|lac| Some(lac) == code(tac)))
}

/// Whether the parts that are there would be invalid whatever filled the blank ones.
#[cold]
fn has_bad_part(column: &Column, record: Record, cells: &[Cell]) -> bool {
    let fill = |(slot, &cell): (&Slot, _)| match content(record, slot.index).1 {
        true => cell,
        false => Cell::new("1", None, Origin::TextCell),
    };
    let filled: Cells = column.slots.iter().zip(cells).map(fill).collect();
    let is_read = || {
        let verdicts =
            Input::from_row(column.kind, &filled, Options::default()).verdicts(Release::ALL);
        verdicts.statuses().any(|(_, status)| status.is_well_formed())
    };
    cells.len() > 1 && !is_read()
}
