//! Workbooks: each sheet is a table, and each cell is what the sheet shows.

mod number_format;
mod ods;
mod sheet;
mod xls;
mod xlsx;

use std::io::{self, Cursor, Read};

use anyhow::{Context, Result, bail, ensure};

use super::batch::Sink;
use super::foreign;
use super::source::Source;

/// The most octets of a workbook, packed or unpacked.
const LIMIT: u64 = 256 << 20;
const TOO_BIG: &str = "the workbook unpacks to more than the limit of 256 MiB; save it as CSV";
const DAMAGED: &str = "the workbook or zip archive is damaged or encrypted";

const ZIP: &[u8] = b"PK\x03\x04";
pub fn read(source: Source, sink: &mut Sink) -> Result<()> {
    let mut octets = Vec::new();
    source.into_reader().take(LIMIT + 1).read_to_end(&mut octets)?;
    ensure!(octets.len() as u64 <= LIMIT, TOO_BIG);
    if !octets.starts_with(ZIP) {
        return xls::read(&octets, sink);
    }
    let mut archive = zip::ZipArchive::new(Cursor::new(&octets[..])).context(DAMAGED)?;
    let has = |name: &str| archive.index_for_name(name).is_some();
    let (is_ods, is_binary) = (has("content.xml"), has("xl/workbook.bin"));
    ensure!(!has("word/document.xml"), foreign::TEXT_DOCUMENT);
    ensure!(!has("ppt/presentation.xml"), foreign::OTHER_DOCUMENT);
    ensure!(!has("encrypted-package"), foreign::ENCRYPTED);
    if !is_ods && !has("[Content_Types].xml") && !has("xl/workbook.xml") {
        bail!(foreign::ZIP_ARCHIVE);
    }
    if is_ods {
        let mut start_of = |name| {
            let mut text = Vec::new();
            let _ = archive.by_name(name).map(|member| member.take(1 << 16).read_to_end(&mut text));
            String::from_utf8_lossy(&text).into_owned()
        };
        let media_type = start_of("mimetype");
        ensure!(!media_type.contains("opendocument.text"), foreign::TEXT_DOCUMENT);
        ensure!(
            media_type.is_empty() || media_type.contains("spreadsheet"),
            foreign::OTHER_DOCUMENT
        );
        ensure!(!start_of("META-INF/manifest.xml").contains("encryption-data"), foreign::ENCRYPTED);
    }
    // An archive may lie about its sizes, so those that pass are then measured.
    ensure!(archive.decompressed_size().is_none_or(|size| size <= LIMIT.into()), TOO_BIG);
    let mut total = 0;
    for index in 0..archive.len() {
        let member = archive.by_index(index).context(DAMAGED)?;
        total += io::copy(&mut member.take(LIMIT + 1 - total), &mut io::sink()).context(DAMAGED)?;
        ensure!(total <= LIMIT, TOO_BIG);
    }
    match (is_ods, is_binary) {
        (true, _) => ods::read(archive.by_name("content.xml").context(DAMAGED)?, sink),
        (_, true) => xlsx::read_binary(&octets, sink),
        _ => xlsx::read(&octets, sink),
    }
}
