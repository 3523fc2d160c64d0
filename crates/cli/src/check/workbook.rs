//! Reads the sheets of an xlsx, xls or ods workbook as rows of text.

use std::io::{self, Cursor, Read};
use std::panic::{self, AssertUnwindSafe};

use anyhow::{Context, Result, anyhow, ensure};
use calamine::{Data, Reader, SheetType, Sheets};

use super::rows::Row;
use crate::source::Source;

/// The most octets of a workbook, packed or unpacked.
const LIMIT: u64 = 256 << 20;
const TOO_BIG: &str = "the workbook unpacks to more than the limit of 256 MiB; save it as CSV";
/// The most columns that any of the formats has.
const COLUMNS: usize = 1 << 14;

const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0";

pub fn is_workbook(head: &[u8]) -> bool {
    head.starts_with(ZIP) || head.starts_with(COMPOUND_FILE)
}

type Rows<'a> = dyn Iterator<Item = Result<Row>> + 'a;
/// The row and column of a cell, counted from 0, and its content.
type Cell = ((usize, usize), Data);

/// Calls `visit` with the name and the rows of each worksheet.
pub fn for_each_sheet(
    source: Source,
    mut visit: impl FnMut(&str, &mut Rows) -> Result<()>,
) -> Result<()> {
    let mut octets = Vec::new();
    source.into_reader().take(LIMIT + 1).read_to_end(&mut octets)?;
    ensure!(octets.len() as u64 <= LIMIT, TOO_BIG);
    if octets.starts_with(ZIP) {
        check_unpacked_size(&octets)?;
    }
    let mut workbook =
        guarded(|| calamine::open_workbook_auto_from_rs(Cursor::new(&octets[..])))
            .context("this is no xlsx, xls or ods workbook, or it is damaged or encrypted")?;
    for sheet in
        workbook.sheets_metadata().to_vec().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet)
    {
        let name = &sheet.name;
        if let Sheets::Xlsx(xlsx) = &mut workbook {
            // Cell by cell, as a far corner would make a dense range huge.
            let mut reader = guarded(|| xlsx.worksheet_cells_reader(name))?;
            let cells = std::iter::from_fn(|| guarded(|| reader.next_cell()).transpose());
            let cells = cells.map(|cell| {
                let cell = cell?;
                let (row, column) = cell.get_position();
                Ok(((row as usize, column as usize), cell.get_value().clone().into()))
            });
            visit(name, &mut rows(cells))
        } else {
            let range = guarded(|| workbook.worksheet_range(name))?;
            let (top, left) = range.start().unwrap_or_default();
            let cells = range.used_cells().map(|(row, column, data)| {
                Ok(((top as usize + row, left as usize + column), data.clone()))
            });
            visit(name, &mut rows(cells))
        }
        .with_context(|| format!("sheet {name}"))?;
    }
    Ok(())
}

/// An archive may lie about its sizes, so those that pass are then measured.
fn check_unpacked_size(octets: &[u8]) -> Result<()> {
    const DAMAGED: &str = "the workbook is damaged or encrypted";
    let mut archive = zip::ZipArchive::new(Cursor::new(octets)).context(DAMAGED)?;
    ensure!(archive.decompressed_size().is_none_or(|size| size <= LIMIT.into()), TOO_BIG);
    let mut total = 0;
    for index in 0..archive.len() {
        let member = archive.by_index(index).context(DAMAGED)?;
        total += io::copy(&mut member.take(LIMIT + 1 - total), &mut io::sink()).context(DAMAGED)?;
        ensure!(total <= LIMIT, TOO_BIG);
    }
    Ok(())
}

/// Turns a panic of the workbook library over a damaged file into an error.
fn guarded<T, E: Into<anyhow::Error>>(read: impl FnOnce() -> Result<T, E>) -> Result<T> {
    let hook = panic::take_hook();
    panic::set_hook(Box::new(|_| {}));
    let outcome = panic::catch_unwind(AssertUnwindSafe(read));
    panic::set_hook(hook);
    outcome.map_err(|_| anyhow!("the workbook is damaged"))?.map_err(Into::into)
}

/// Gathers cells, which come row by row.
fn rows(cells: impl Iterator<Item = Result<Cell>>) -> impl Iterator<Item = Result<Row>> {
    let mut cells = cells.filter(|cell| !matches!(cell, Ok((_, Data::Empty)))).peekable();
    std::iter::from_fn(move || {
        let mut row = Row::default();
        let same_row = |cell: &Result<Cell>, line| {
            line == 0 || matches!(cell, Ok(((at, _), _)) if *at as u64 + 1 == line)
        };
        while let Some(cell) = cells.next_if(|cell| same_row(cell, row.line)) {
            let ((at, column), data) = match cell {
                Ok(((_, COLUMNS..), _)) => {
                    return Some(Err(anyhow!("a cell lies beyond the last column")));
                }
                Ok(cell) => cell,
                Err(error) => return Some(Err(error)),
            };
            row.line = at as u64 + 1;
            row.cells.resize(row.cells.len().max(column + 1), String::new());
            row.numeric.resize(row.cells.len(), false);
            row.numeric[column] = matches!(data, Data::Float(_) | Data::Int(_));
            row.cells[column] = data.to_string();
        }
        (row.line > 0).then_some(Ok(row))
    })
}
