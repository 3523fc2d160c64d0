//! Excel's workbooks of 1995 to 2003: BIFF records in a compound file. They are read here, as
//! calamine lays out the whole span of a sheet and keeps no number formats.

use std::collections::HashMap;
use std::io::{Cursor, Read};

use anyhow::{Context, Result, bail, ensure};

use super::number_format::NumberFormat;
use super::sheet::{Merge, NO_RESULT, SheetRows};
use crate::batch::{CellType, Sink};
use crate::foreign;

const DAMAGED: &str = "the workbook is damaged";

// The types of the records that matter, as [MS-XLS] names them.
const FORMULA: u16 = 0x0006;
const EOF: u16 = 0x000a;
const FILE_PASS: u16 = 0x002f;
const CONTINUE: u16 = 0x003c;
const BOUND_SHEET: u16 = 0x0085;
const MUL_RK: u16 = 0x00bd;
const R_STRING: u16 = 0x00d6;
const XF: u16 = 0x00e0;
const MERGE_CELLS: u16 = 0x00e5;
const SST: u16 = 0x00fc;
const LABEL_SST: u16 = 0x00fd;
const NUMBER: u16 = 0x0203;
const LABEL: u16 = 0x0204;
const BOOL_ERR: u16 = 0x0205;
const STRING: u16 = 0x0207;
const RK: u16 = 0x027e;
const FORMAT: u16 = 0x041e;
const BOF: u16 = 0x0809;

pub fn read(octets: &[u8], sink: &mut Sink) -> Result<()> {
    const OTHER: &str = "this is no xls workbook, or it is damaged or encrypted";
    let mut file = cfb::CompoundFile::open(Cursor::new(octets)).context(OTHER)?;
    ensure!(!file.is_stream("/EncryptedPackage"), foreign::ENCRYPTED);
    ensure!(!file.is_stream("/WordDocument"), foreign::TEXT_DOCUMENT);
    let name =
        ["/Workbook", "/Book"].into_iter().find(|name| file.is_stream(name)).context(OTHER)?;
    let mut stream = Vec::new();
    file.open_stream(name)?.take(octets.len() as u64).read_to_end(&mut stream).context(DAMAGED)?;
    let book = Book::read(&stream)?;
    for (start, name) in &book.sheets {
        let mut sheet = SheetRows::begin(name, sink)?;
        let outcome = book.sheet(stream.get(*start..).unwrap_or_default(), &mut sheet);
        sheet.finish(outcome.with_context(|| format!("sheet {name}")))?;
    }
    Ok(())
}

/// The body of a record, and the stream after it, where records may continue it.
struct Body<'a> {
    octets: &'a [u8],
    after: &'a [u8],
}

/// Takes the next record off a stream.
fn next<'a>(stream: &mut &'a [u8]) -> Option<(u16, Body<'a>)> {
    let ([a, b, c, d], rest) = stream.split_first_chunk()?;
    let (octets, after) = rest.split_at_checked(u16::from_le_bytes([*c, *d]).into())?;
    *stream = after;
    Some((u16::from_le_bytes([*a, *b]), Body { octets, after }))
}

impl<'a> Body<'a> {
    /// Goes on to the record that continues this one.
    fn resume(&mut self) -> Option<()> {
        let (_, body) = next(&mut self.after).filter(|(kind, _)| *kind == CONTINUE)?;
        self.octets = body.octets;
        Some(())
    }

    fn take<const N: usize>(&mut self) -> Option<[u8; N]> {
        if self.octets.is_empty() {
            self.resume()?;
        }
        let (taken, rest) = self.octets.split_first_chunk()?;
        self.octets = rest;
        Some(*taken)
    }

    fn u16(&mut self) -> Option<u16> {
        self.take().map(u16::from_le_bytes)
    }

    fn u32(&mut self) -> Option<u32> {
        self.take().map(u32::from_le_bytes)
    }

    /// A string of `length` characters. In BIFF8, flags say whether they are wide, and say so again
    /// where a record continues them.
    fn string(&mut self, length: usize, has_flags: bool) -> Option<String> {
        let [flags] = if has_flags { self.take()? } else { [0] };
        let runs = if flags & 8 == 0 { 0 } else { self.u16()? };
        let extension = if flags & 4 == 0 { 0 } else { self.u32()? };
        let (mut units, mut is_wide) = (Vec::new(), flags & 1 == 1);
        while units.len() < length {
            if self.octets.is_empty() && has_flags {
                is_wide = self.take::<1>()?[0] & 1 == 1;
            }
            units.push(if is_wide { self.u16()? } else { self.take::<1>()?[0].into() });
        }
        (0..4 * u64::from(runs) + u64::from(extension))
            .try_for_each(|_| self.take::<1>().map(drop))?;
        Some(String::from_utf16_lossy(&units))
    }

    /// A string after its length in one octet, or in two if it `is_long`.
    fn counted(&mut self, is_long: bool, has_flags: bool) -> Option<String> {
        let length = if is_long { self.u16()?.into() } else { self.take::<1>()?[0].into() };
        self.string(length, has_flags)
    }
}

#[derive(Default)]
struct Book {
    is_biff8: bool,
    /// Where each worksheet starts in the stream, and its name.
    sheets: Vec<(usize, String)>,
    strings: Vec<String>,
    formats: HashMap<u16, NumberFormat>,
    /// The number of the format of each style.
    styles: Vec<u16>,
}

/// The row, column, text and cell_type of a cell.
type PlacedCell = (u16, u16, String, CellType);

impl Book {
    fn read(mut stream: &[u8]) -> Result<Self> {
        let mut book = Self::default();
        loop {
            match next(&mut stream).context(DAMAGED)? {
                (EOF, _) => return Ok(book),
                (FILE_PASS, _) => bail!(foreign::ENCRYPTED),
                (kind, body) => book.global(kind, body).context(DAMAGED)?,
            }
        }
    }

    fn global(&mut self, kind: u16, mut body: Body) -> Option<()> {
        match kind {
            BOF => self.is_biff8 = body.u16()? >= 0x0600,
            BOUND_SHEET => {
                let (start, [_, sheet_type]) = (body.u32()? as usize, body.take()?);
                let name = body.counted(false, self.is_biff8)?;
                let is_new = self.sheets.last().is_none_or(|&(last, _)| last != start);
                self.sheets.extend((sheet_type == 0 && is_new).then_some((start, name)));
            }
            FORMAT => {
                let id = body.u16()?;
                self.formats
                    .insert(id, NumberFormat::parse(&body.counted(self.is_biff8, self.is_biff8)?));
            }
            XF => self.styles.push((body.u32()? >> 16) as u16),
            SST => {
                let (_, count) = (body.u32()?, body.u32()?);
                self.strings.extend((0..count).map_while(|_| body.counted(true, true)));
            }
            _ => {}
        }
        Some(())
    }

    /// Cells may come in any order, and the merged ranges come last, so all are gathered first.
    fn sheet(&self, mut stream: &[u8], sheet: &mut SheetRows) -> Result<()> {
        let (mut cells, mut merges, mut depth) = (Vec::new(), HashMap::new(), 0_usize);
        let outcome = loop {
            let read = next(&mut stream).and_then(|(kind, mut body)| {
                match kind {
                    BOF => depth += 1,
                    EOF => depth = depth.checked_sub(1)?,
                    // A chart within the sheet has cells of its own.
                    _ if depth != 1 => {}
                    MERGE_CELLS => {
                        for _ in 0..body.u16()? {
                            let (top, bottom, left, right) =
                                (body.u16()?, body.u16()?, body.u16()?, body.u16()?);
                            merges.insert((top, left), (bottom, right));
                        }
                    }
                    _ => self.cells(kind, body, &mut cells)?,
                }
                Some(())
            });
            if read.is_none() || depth == 0 {
                break read.context(DAMAGED);
            }
        };
        cells.sort_by_key(|&(row, column, ..)| (row, column));
        for (row, column, text, cell_type) in cells {
            let merge = merges.get(&(row, column)).map(|&(bottom, right)| Merge {
                rows: row.into()..=bottom.into(),
                columns: column.into()..=right.into(),
            });
            sheet.cell((row.into(), column.into()), &text, cell_type, merge)?;
        }
        outcome
    }

    fn cells(&self, kind: u16, mut body: Body, cells: &mut Vec<PlacedCell>) -> Option<()> {
        if ![LABEL_SST, LABEL, R_STRING, NUMBER, RK, MUL_RK, BOOL_ERR, FORMULA].contains(&kind) {
            return Some(());
        }
        let (row, mut column, mut style) = (body.u16()?, body.u16()?, body.u16()?);
        let text = |text: &str| (text.to_owned(), CellType::Text);
        loop {
            let (shown, cell_type) = match kind {
                LABEL_SST => text(self.strings.get(body.u32()? as usize)?),
                LABEL | R_STRING => text(&body.counted(true, self.is_biff8)?),
                NUMBER => self.number(f64::from_le_bytes(body.take()?), style),
                RK | MUL_RK => self.number(unpacked(body.u32()?), style),
                BOOL_ERR => text(truth_or_error(body.take()?)),
                _ => match body.take::<8>()? {
                    [0, .., 0xff, 0xff] => self
                        .result(body.after)
                        .map_or((NO_RESULT.to_owned(), CellType::Uncomputed), |it| text(&it)),
                    [kind @ (1 | 2), _, value, .., 0xff, 0xff] => {
                        text(truth_or_error([value, kind - 1]))
                    }
                    // Programs that cannot compute store an empty string, and no flags or cache.
                    [.., 0xff, 0xff] if body.take()? == [0; 6] => {
                        (NO_RESULT.to_owned(), CellType::Uncomputed)
                    }
                    [.., 0xff, 0xff] => text(""),
                    number => self.number(f64::from_le_bytes(number), style),
                },
            };
            cells.push((row, column, shown, cell_type));
            if kind != MUL_RK || body.octets.len() < 8 {
                return Some(());
            }
            (column, style) = (column.checked_add(1)?, body.u16()?);
        }
    }

    /// The text that a formula gave, which is in one of the next two records.
    fn result(&self, mut after: &[u8]) -> Option<String> {
        let mut records = std::iter::from_fn(|| next(&mut after)).take(2);
        records.find(|(kind, _)| *kind == STRING)?.1.counted(true, self.is_biff8)
    }

    fn number(&self, number: f64, style: u16) -> (String, CellType) {
        let (id, mut text) =
            (self.styles.get(usize::from(style)).copied().unwrap_or(0), String::new());
        let built_in = NumberFormat::built_in(id.into());
        let cell_type = self.formats.get(&id).unwrap_or(&built_in).show(number, &mut text);
        (text, cell_type)
    }
}

/// A number in 30 bits: an integer or the top of a float, and perhaps in hundredths.
fn unpacked(rk: u32) -> f64 {
    let number = if rk & 2 == 0 {
        f64::from_bits(u64::from(rk & !3) << 32)
    } else {
        f64::from(rk.cast_signed() >> 2)
    };
    if rk & 1 == 0 { number } else { number / 100.0 }
}

const fn truth_or_error(octets: [u8; 2]) -> &'static str {
    match octets {
        [0, 0] => "FALSE",
        [_, 0] => "TRUE",
        [0x2a, _] => "#N/A",
        [0x07, _] => "#DIV/0!",
        [0x0f, _] => "#VALUE!",
        [0x17, _] => "#REF!",
        [0x1d, _] => "#NAME?",
        [0x24, _] => "#NUM!",
        _ => "#ERROR!",
    }
}
