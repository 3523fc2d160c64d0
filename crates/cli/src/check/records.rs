//! Finds the records and the cells in a piece of text.

use std::borrow::Cow;

use memchr::{memchr, memchr_iter, memrchr2};

use super::dialect::Delimiter;

/// Whole records, not yet decoded.
pub struct Block {
    pub octets: Vec<u8>,
    pub first_line: u64,
}

impl Block {
    /// Calls `visit` with the line number and the cells of each row.
    ///
    /// Cells that are bare, or simply enclosed in quotes, are cut out in place. From the first row
    /// with another, the CSV reader takes over.
    pub fn for_each_row(&self, delimiter: Delimiter, mut visit: impl FnMut(u64, &[&str])) {
        let text = decode(&self.octets);
        let (mut cells, mut line) = (Vec::new(), self.first_line);
        let (mut row_start, mut start) = (0, 0);
        let mut end_cell = |end: usize| {
            let cell = &text[start..end];
            cells.push(match cell.strip_prefix('"') {
                Some(rest) => rest.strip_suffix('"').filter(|inner| !inner.ends_with('"'))?,
                None => cell,
            });
            start = end + 1;
            if text.as_bytes().get(end).is_none_or(|&c| c == b'\n') {
                visit(line, &cells);
                cells.clear();
                (row_start, line) = (start, line + 1);
            }
            Some(())
        };
        let simple = for_each_of(text.as_bytes(), [b'\n', delimiter.octet()], &mut end_cell)
            .and_then(|()| if text.ends_with('\n') { Some(()) } else { end_cell(text.len()) });
        if simple.is_none() {
            quoted_rows(&text[row_start..], delimiter, |before, cells| visit(line + before, cells));
        }
    }
}

/// Calls `visit` with the cells of each record and the number of lines before it.
pub fn quoted_rows(text: &str, delimiter: Delimiter, mut visit: impl FnMut(u64, &[&str])) {
    let mut builder = csv::ReaderBuilder::new();
    builder.has_headers(false).flexible(true).delimiter(delimiter.octet());
    let (mut reader, mut record) = (builder.from_reader(text.as_bytes()), csv::StringRecord::new());
    // Text in memory, cut at ASCII marks, leaves the reader nothing to fail on.
    while let Ok(true) = reader.read_record(&mut record)
        && let Some(position) = record.position()
    {
        let blank = text.as_bytes()[position.byte() as usize..].iter().take_while(|&&c| c == b'\n');
        visit(position.line() - 1 + blank.count() as u64, &record.iter().collect::<Vec<_>>());
    }
}

/// Calls `visit` with the position of each wanted octet, until it returns `None`. They come every
/// few octets, which is too often to call `memchr` for each; this takes eight at a time, inline.
#[inline(always)]
fn for_each_of<const N: usize>(
    text: &[u8],
    wanted: [u8; N],
    mut visit: impl FnMut(usize) -> Option<()>,
) -> Option<()> {
    const LOW: u64 = u64::from_le_bytes([0x7f; 8]);
    let nonzero = |word: u64| ((word & LOW) + LOW) | word;
    let wanted = wanted.map(|octet| u64::from_le_bytes([octet; 8]));
    let (words, rest) = text.as_chunks();
    // No wanted octet is 0xff.
    let last = std::array::from_fn(|index| rest.get(index).copied().unwrap_or(0xff));
    for (index, word) in words.iter().chain([&last]).enumerate() {
        let word = u64::from_le_bytes(*word);
        let mut found =
            !(wanted.iter().fold(u64::MAX, |none, each| none & nonzero(word ^ each)) | LOW);
        while found != 0 {
            visit(8 * index + found.trailing_zeros() as usize / 8)?;
            found &= found - 1;
        }
    }
    Some(())
}

/// Counts LF, CR LF and a lone CR.
pub fn line_ends(text: &[u8]) -> u64 {
    let lone = memchr_iter(b'\r', text).filter(|&at| text.get(at + 1) != Some(&b'\n'));
    (memchr_iter(b'\n', text).count() + lone.count()) as u64
}

#[derive(Clone, Copy)]
pub struct OpenQuote {
    pub at: usize,
    /// It ran over a line end and into the middle of another cell.
    pub is_hopeless: bool,
}

/// Where the last whole record of `text` ends, and the quote that is open after it, if any.
pub fn boundary(text: &[u8], delimiter: u8, at_end: bool) -> (usize, Option<OpenQuote>) {
    // A last CR may be half of a line end.
    let text = if at_end { text } else { text.strip_suffix(b"\r").unwrap_or(text) };
    let parts_cells = |octet: u8| octet == delimiter || octet == b'\n' || octet == b'\r';
    let (mut end, mut open, mut doubled) = (0, None, false);
    let mut last_line_end = 0;
    let step = |at: usize| {
        let next = text.get(at + 1).copied();
        match (text[at], open) {
            (b'"', None) => open = (at == 0 || parts_cells(text[at - 1])).then_some(at),
            (b'"', Some(_)) if doubled || next == Some(b'"') => doubled = !doubled,
            (b'"', Some(start))
                if start < last_line_end && next.is_some_and(|c| !parts_cells(c) && c != b' ') =>
            {
                return None;
            }
            (b'"', Some(_)) => open = None,
            (_, Some(_)) => last_line_end = at,
            (_, None) => end = at + 1,
        }
        Some(())
    };
    let is_hopeless = match memchr(b'"', text) {
        Some(_) => for_each_of(text, *b"\"\n\r", step).is_none(),
        None => {
            end = memrchr2(b'\n', b'\r', text).map_or(0, |at| at + 1);
            false
        }
    };
    match open {
        None if at_end => (text.len(), None),
        _ => (end, open.map(|at| OpenQuote { at, is_hopeless })),
    }
}

/// Reads UTF-8, or Windows-1252 where that fails, and makes every line end an LF.
pub fn decode(octets: &[u8]) -> Cow<'_, str> {
    // DOS ends a file with this mark.
    let octets = octets.strip_suffix(b"\x1a").unwrap_or(octets);
    let text = str::from_utf8(octets).map(Cow::from).unwrap_or_else(|_| {
        let legacy = |octets| encoding_rs::WINDOWS_1252.decode_without_bom_handling(octets).0;
        octets
            .utf8_chunks()
            .flat_map(|chunk| [chunk.valid().into(), legacy(chunk.invalid())])
            .collect::<String>()
            .into()
    });
    if memchr(b'\r', octets).is_none() {
        return text;
    }
    let (mut even, mut start) = (String::with_capacity(text.len()), 0);
    for at in memchr_iter(b'\r', text.as_bytes()) {
        even.push_str(&text[start..at]);
        start = at + 1;
        if !text[start..].starts_with('\n') {
            even.push('\n');
        }
    }
    (even + &text[start..]).into()
}
