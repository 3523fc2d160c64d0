//! Excel's zipped workbooks, which calamine reads cell by cell.

use std::collections::{HashMap, HashSet};
use std::io::Cursor;
use std::panic::{self, AssertUnwindSafe};

use anyhow::{Context, Result, anyhow};
use calamine::{DataRef, Reader, SheetType, Xlsb, Xlsx};

use super::number_format::NumberFormat;
use super::sheet::{Merge, NO_RESULT, SheetRows};
use crate::batch::{CellType, Sink};

const DAMAGED: &str = "this is no workbook, or it is damaged or encrypted";

pub fn read(octets: &[u8], sink: &mut Sink) -> Result<()> {
    let mut workbook = guarded(|| Xlsx::new(Cursor::new(octets))).context(DAMAGED)?;
    for name in worksheets(&workbook) {
        let mut sheet = SheetRows::begin(&name, sink)?;
        let outcome = cells(&mut workbook, &name, &mut sheet);
        sheet.finish(outcome.with_context(|| format!("sheet {name}")))?;
    }
    Ok(())
}

fn cells(workbook: &mut Xlsx<Cursor<&[u8]>>, name: &str, sheet: &mut SheetRows) -> Result<()> {
    let merges = guarded(|| workbook.merge_cells_by_sheet_name(name)).unwrap_or_default();
    let merges: HashMap<_, _> = merges.iter().map(|merge| (merge.start, merge.end)).collect();
    // calamine gives a cell with its formula or with its style, so the sheet is read for each. What
    // is wrong with it shows in the second pass.
    let mut uncomputed = HashSet::new();
    let _ = guarded(|| {
        let mut reader = workbook.worksheet_cells_reader(name)?;
        while let Some(cell) = reader.next_cell_with_formula_metadata()? {
            uncomputed.extend(
                (cell.formula.is_some() && cell.value == DataRef::Empty).then_some(cell.pos),
            );
        }
        anyhow::Ok(())
    });

    let mut reader = guarded(|| workbook.worksheet_cells_reader(name))?;
    let format_of = |style: &calamine::Style| {
        style
            .number_format
            .as_ref()
            .map(|format| NumberFormat::parse(&format.format_code))
            .unwrap_or_default()
    };
    let formats: Vec<_> = reader.styles().iter().map(format_of).collect();
    let mut text = String::new();
    while let Some((cell, style)) = guarded(|| reader.next_cell_with_style_id())? {
        let (row, column) = cell.get_position();
        let cell_type = match uncomputed.contains(&(row, column)) {
            true => {
                NO_RESULT.clone_into(&mut text);
                CellType::Uncomputed
            }
            false => show(
                cell.get_value(),
                formats.get(style).unwrap_or(&NumberFormat::Plain),
                &mut text,
            ),
        };
        let merge = merges.get(&(row, column)).map(|&(bottom, right)| Merge {
            rows: row.into()..=bottom.into(),
            columns: column as usize..=right as usize,
        });
        sheet.cell((row.into(), column as usize), &text, cell_type, merge)?;
    }
    Ok(())
}

/// The binary variant, xlsb, of which calamine gives no formats or merged cells.
pub fn read_binary(octets: &[u8], sink: &mut Sink) -> Result<()> {
    let mut workbook = guarded(|| Xlsb::new(Cursor::new(octets))).context(DAMAGED)?;
    for name in worksheets(&workbook) {
        let (mut sheet, mut text) = (SheetRows::begin(&name, sink)?, String::new());
        let outcome = guarded(|| workbook.worksheet_cells_reader(&name)).and_then(|mut reader| {
            while let Some(cell) = guarded(|| reader.next_cell())? {
                let ((row, column), value) = (cell.get_position(), cell.get_value());
                let cell_type = show(value, &NumberFormat::Plain, &mut text);
                sheet.cell((row.into(), column as usize), &text, cell_type, None)?;
            }
            Ok(())
        });
        sheet.finish(outcome.with_context(|| format!("sheet {name}")))?;
    }
    Ok(())
}

fn worksheets<'a>(workbook: &impl Reader<Cursor<&'a [u8]>>) -> Vec<String> {
    let sheets =
        workbook.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    sheets.map(|sheet| sheet.name.clone()).collect()
}

fn show(value: &DataRef, format: &NumberFormat, text: &mut String) -> CellType {
    text.clear();
    match value {
        DataRef::Empty => {}
        DataRef::Int(number) => return format.show(*number as f64, text),
        DataRef::Float(number) => return format.show(*number, text),
        DataRef::DateTime(date) => return NumberFormat::Date.show(date.as_f64(), text),
        DataRef::DateTimeIso(date) | DataRef::DurationIso(date) => {
            text.push_str(date);
            return CellType::Date;
        }
        DataRef::String(own) => text.push_str(own),
        DataRef::SharedString(shared) => text.push_str(shared),
        DataRef::Bool(truth) => text.push_str(if *truth { "TRUE" } else { "FALSE" }),
        DataRef::Error(error) => text.push_str(&error.to_string()),
    }
    CellType::Text
}

/// Turns a panic of calamine over a damaged file into an error.
fn guarded<T, E: Into<anyhow::Error>>(read: impl FnOnce() -> Result<T, E>) -> Result<T> {
    let outcome = panic::catch_unwind(AssertUnwindSafe(read));
    outcome.map_err(|_| anyhow!("the workbook is damaged"))?.map_err(Into::into)
}
