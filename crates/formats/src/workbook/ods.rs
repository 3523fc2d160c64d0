//! OpenDocument spreadsheets. They are streamed here, as calamine lays out the whole span of a sheet.

use std::io::{BufRead, BufReader, Read};

use anyhow::{Context, Result, bail, ensure};
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use super::sheet::{COLUMNS, Merge, NO_RESULT, SheetRows};
use crate::batch::{CellType, Sink};
use crate::stream::RECORD_LIMIT;
use crate::tree::xml::push_reference;

/// The most rows that a spreadsheet has.
const ROWS: u64 = 1 << 24;
/// The most filled cells of a sheet, where a few octets can repeat one without end.
const MOST_CELLS: u64 = 100_000_000;
const DAMAGED: &str = "the workbook is damaged";

pub fn read(content: impl Read, sink: &mut Sink) -> Result<()> {
    let (mut reader, mut buffer) = (Reader::from_reader(BufReader::new(content)), Vec::new());
    reader.config_mut().expand_empty_elements = true;
    loop {
        buffer.clear();
        match reader.read_event_into(&mut buffer).context(DAMAGED)? {
            Event::Start(tag) if tag.name().0 == "table:table" => {
                let name = attribute(&tag, "table:name").unwrap_or_default();
                let mut sheet = SheetRows::begin(&name, sink)?;
                let outcome = rows(&mut reader, &mut sheet);
                sheet.finish(outcome.with_context(|| format!("sheet {name}")))?;
            }
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}

/// A filled cell, which stands in `repeats` columns.
struct RepeatedCell {
    column: usize,
    repeats: usize,
    /// How many rows and columns it is merged over.
    span: (u64, usize),
    text: String,
    cell_type: CellType,
}

fn rows(reader: &mut Reader<impl BufRead>, sheet: &mut SheetRows) -> Result<()> {
    let (mut buffer, mut cells) = (Vec::new(), Vec::new());
    let (mut row, mut repeats, mut column, mut total) = (0_u64, 1, 0_usize, 0_u64);
    loop {
        buffer.clear();
        match reader.read_event_into(&mut buffer).context(DAMAGED)? {
            Event::Start(tag) if tag.name().0 == "table:table-row" => {
                (repeats, column) = (count(&tag, "table:number-rows-repeated"), 0);
            }
            Event::Start(tag) if tag.name().0.ends_with("table-cell") => {
                let cell = cell(reader, &tag, column)?;
                column = column.saturating_add(cell.repeats);
                // What a merged cell covers is not shown.
                if !cell.text.is_empty() && tag.name().0 == "table:table-cell" {
                    ensure!(
                        column <= COLUMNS,
                        "a cell of row {} lies beyond the last column",
                        row + 1
                    );
                    total += cell.repeats as u64 * repeats;
                    ensure!(
                        total <= MOST_CELLS,
                        "it has more than the limit of 100 million filled cells"
                    );
                    cells.push(cell);
                }
            }
            Event::End(tag) if tag.name().0 == "table:table-row" => {
                for row in (row..row + repeats).take_while(|_| !cells.is_empty()) {
                    cells.iter().try_for_each(|cell| put(cell, row, sheet))?;
                }
                row += repeats;
                cells.clear();
            }
            Event::End(tag) if tag.name().0 == "table:table" => return Ok(()),
            Event::Eof => bail!(DAMAGED),
            _ => {}
        }
    }
}

fn put(cell: &RepeatedCell, row: u64, sheet: &mut SheetRows) -> Result<()> {
    (cell.column..cell.column + cell.repeats).try_for_each(|column| {
        let (rows, columns) = (row..=row + cell.span.0 - 1, column..=column + cell.span.1 - 1);
        let merge = (cell.span != (1, 1)).then_some(Merge { rows, columns });
        sheet.cell((row, column), &cell.text, cell.cell_type, merge)
    })
}

fn cell(
    reader: &mut Reader<impl BufRead>,
    tag: &BytesStart,
    column: usize,
) -> Result<RepeatedCell> {
    let result = paragraphs(reader)?;
    let (has_result, shown) = (result.is_some(), result.unwrap_or_default());
    let value_type = attribute(tag, "office:value-type");
    let number = attribute(tag, "office:value").and_then(|value| value.parse::<f64>().ok());
    let (text, cell_type) = match (value_type.as_deref(), number) {
        // A cell with an error has the value 0.
        _ if shown.starts_with("Err:") => ("#ERROR!".to_owned(), CellType::Text),
        _ if shown.starts_with('#') && shown.contains(char::is_alphabetic) => {
            (shown, CellType::Text)
        }
        (Some("date" | "time"), _) if shown.is_empty() => ("(date)".to_owned(), CellType::Date),
        (Some("date" | "time"), _) => (shown, CellType::Date),
        (_, Some(number)) => (with_every_digit(shown, number), CellType::Number),
        (None, _) if !has_result && attribute(tag, "table:formula").is_some() => {
            (NO_RESULT.to_owned(), CellType::Uncomputed)
        }
        _ if shown.is_empty() => {
            (attribute(tag, "office:string-value").unwrap_or(shown), CellType::Text)
        }
        _ => (shown, CellType::Text),
    };
    let span = (
        count(tag, "table:number-rows-spanned"),
        count(tag, "table:number-columns-spanned") as usize,
    );
    Ok(RepeatedCell {
        column,
        repeats: count(tag, "table:number-columns-repeated") as usize,
        span,
        text,
        cell_type,
    })
}

/// What a cell shows of its number, if that has every digit. Else the number itself.
fn with_every_digit(shown: String, number: f64) -> String {
    let exact = number.to_string();
    let digits: String = shown.chars().filter(char::is_ascii_digit).collect();
    // The format may add digits of its own, such as a country code.
    let is_whole = digits.contains(&exact);
    if is_whole && !shown.contains([',', '.', 'E']) { shown } else { exact }
}

/// The text up to the end of the cell that has just begun, without its comment. `None` if it has
/// no paragraph, not even an empty one.
fn paragraphs(reader: &mut Reader<impl BufRead>) -> Result<Option<String>> {
    let (mut buffer, mut text) = (Vec::new(), String::new());
    let (mut depth, mut paragraph, mut has_paragraph) = (1, false, false);
    while depth > 0 {
        buffer.clear();
        match reader.read_event_into(&mut buffer).context(DAMAGED)? {
            Event::Start(tag) => {
                depth += 1;
                match tag.name().0 {
                    "text:p" if depth == 2 => {
                        text.extend((!text.is_empty()).then_some('\n'));
                        (paragraph, has_paragraph) = (true, true);
                    }
                    "text:s" if paragraph => {
                        text.push_str(&" ".repeat(count(&tag, "text:c").min(256) as usize))
                    }
                    _ => {}
                }
            }
            Event::End(_) => {
                depth -= 1;
                paragraph &= depth > 1;
            }
            Event::Text(piece) if paragraph => text.push_str(&piece),
            Event::GeneralRef(reference) if paragraph => push_reference(&mut text, &reference),
            Event::Eof => bail!(DAMAGED),
            _ => {}
        }
        ensure!(text.len() <= RECORD_LIMIT, "a cell is longer than the limit of 1 MiB");
    }
    Ok(has_paragraph.then_some(text))
}

fn attribute(tag: &BytesStart, key: &str) -> Option<String> {
    let attribute = tag.try_get_attribute(key).ok()??;
    Some(attribute.normalized_value(XmlVersion::Implicit1_0).ok()?.into_owned())
}

fn count(tag: &BytesStart, key: &str) -> u64 {
    attribute(tag, key).and_then(|count| count.parse().ok()).unwrap_or(1).clamp(1, ROWS)
}
