//! Cuts a stream of text into blocks of whole records, and a block into rows of cells.

use std::borrow::Cow;
use std::io::Read;

use anyhow::{Result, bail};
use memchr::{memchr, memchr_iter, memrchr2};

use super::dialect::{self, Delimiter};
use super::rows::{Row, SAMPLE_ROWS};

/// The most octets of one record.
pub const RECORD_LIMIT: usize = 1 << 20;
const BLOCK: usize = 1 << 16;
/// How much of a file decides its delimiter and columns.
const HEAD: usize = 1 << 18;

/// Whole records, not yet decoded.
pub struct Block {
    octets: Vec<u8>,
    first_line: u64,
}

pub struct Blocks<R> {
    reader: R,
    pending: Vec<u8>,
    at_end: bool,
    /// The line that `pending` starts in.
    line: u64,
    delimiter: Delimiter,
    /// The comment just above the first record, which may be a header in disguise.
    last_comment: Option<Block>,
}

impl<R: Read> Blocks<R> {
    /// Reads past the comments and the `sep=` line, and finds the delimiter.
    pub fn new(reader: R) -> Result<Self> {
        let delimiter = Delimiter::NONE;
        let mut blocks = Self {
            reader,
            pending: Vec::new(),
            at_end: false,
            line: 1,
            delimiter,
            last_comment: None,
        };
        let (mut declared, mut start) = (None, 0);
        loop {
            if blocks.pending.len() - start < BLOCK && !blocks.at_end {
                blocks.pending.drain(..std::mem::take(&mut start));
                blocks.fill(HEAD)?;
            }
            let rest = &blocks.pending[start..];
            let Some(end) = memchr::memchr2(b'\n', b'\r', rest) else { break };
            let line = &rest[..end];
            if let Some(delimiter) = dialect::declared(line) {
                declared = Some(delimiter);
            } else if let Some(comment) = dialect::comment(line) {
                blocks.last_comment =
                    Some(Block { octets: comment.to_vec(), first_line: blocks.line });
            } else if !line.trim_ascii().is_empty() {
                break;
            }
            start += end + if rest[end..].starts_with(b"\r\n") { 2 } else { 1 };
            blocks.line += 1;
        }
        blocks.pending.drain(..start);
        blocks.fill(HEAD)?;
        blocks.delimiter = declared.unwrap_or_else(|| dialect::sniff(&decode(&blocks.pending)));
        Ok(blocks)
    }

    pub fn delimiter(&self) -> Delimiter {
        self.delimiter
    }

    /// The first rows, which stay to be read again.
    pub fn sample(&mut self) -> Result<Vec<Row>> {
        let end = self.whole_records(HEAD)?;
        let head = Block { octets: self.pending[..end].to_vec(), first_line: self.line };
        let mut rows = Vec::new();
        for (block, comment) in
            self.last_comment.take().map(|block| (block, true)).into_iter().chain([(head, false)])
        {
            block.for_each_row(self.delimiter, usize::MAX, |line, cells| {
                if rows.len() < SAMPLE_ROWS {
                    let cells = cells.iter().map(|&cell| cell.to_owned()).collect();
                    rows.push(Row { line, cells, numeric: Vec::new(), comment });
                }
            });
        }
        Ok(rows)
    }

    fn fill(&mut self, length: usize) -> Result<()> {
        let (before, wanted) = (self.pending.len(), length.saturating_sub(self.pending.len()));
        if !self.at_end {
            self.pending.reserve_exact(wanted);
            self.at_end =
                self.reader.by_ref().take(wanted as u64).read_to_end(&mut self.pending)? < wanted;
        }
        if let Some(zero) = memchr(0, &self.pending[before..]) {
            let line = self.line_at(before + zero);
            bail!("this is a binary file, not text or a workbook: line {line} has a zero octet");
        }
        Ok(())
    }

    /// Reads about `length` octets, or more to end a record, and says where the last record ends.
    fn whole_records(&mut self, mut length: usize) -> Result<usize> {
        loop {
            self.fill(length)?;
            let known = &self.pending[..self.pending.len().min(length)];
            let at_end = self.at_end && known.len() == self.pending.len();
            let (end, open_quote) = boundary(known, self.delimiter.octet(), at_end);
            match open_quote {
                _ if end > 0 => return Ok(end),
                Some(quote) if at_end || quote.is_hopeless => {
                    bail!("the quote that opens on line {} is not closed", self.line_at(quote.at));
                }
                None if at_end => return Ok(0),
                None if length > RECORD_LIMIT => {
                    bail!("line {} is longer than the limit of 1 MiB for a record", self.line);
                }
                Some(quote) if length > RECORD_LIMIT => {
                    let line = self.line_at(quote.at);
                    bail!(
                        "the quote that opens on line {line} is not closed within 1 MiB, the limit for a record"
                    );
                }
                // The limit leaves room for a line end.
                _ => length = (2 * length).min(RECORD_LIMIT + 2),
            }
        }
    }

    fn line_at(&self, offset: usize) -> u64 {
        self.line + line_ends(&self.pending[..offset])
    }
}

impl<R: Read> Iterator for Blocks<R> {
    type Item = Result<Block>;

    fn next(&mut self) -> Option<Self::Item> {
        let block = self.whole_records(BLOCK).map(|end| {
            let rest = self.pending.split_off(end);
            let block =
                Block { octets: std::mem::replace(&mut self.pending, rest), first_line: self.line };
            self.line += line_ends(&block.octets);
            (end > 0).then_some(block)
        });
        block.transpose()
    }
}

/// Counts LF, CR LF and a lone CR.
fn line_ends(text: &[u8]) -> u64 {
    let lone = memchr_iter(b'\r', text).filter(|&at| text.get(at + 1) != Some(&b'\n'));
    (memchr_iter(b'\n', text).count() + lone.count()) as u64
}

#[derive(Clone, Copy)]
struct OpenQuote {
    at: usize,
    /// It ran over a line end and into the middle of another cell.
    is_hopeless: bool,
}

/// Where the last whole record of `text` ends, and the quote that is open after it, if any.
fn boundary(text: &[u8], delimiter: u8, at_end: bool) -> (usize, Option<OpenQuote>) {
    // A last CR may be half of a line end.
    let text = if at_end { text } else { text.strip_suffix(b"\r").unwrap_or(text) };
    let parts_cells = |octet: &u8| [delimiter, b'\n', b'\r'].contains(octet);
    let (mut quotes, mut open) = (memchr_iter(b'"', text), None);
    // The stretches outside quotes in which a line may end; only quoted line breaks part them.
    let mut stretches = vec![(0, text.len())];
    while let Some(at) = quotes.find(|&at| at == 0 || parts_cells(&text[at - 1])) {
        let close = loop {
            match quotes.next() {
                Some(quote) if text.get(quote + 1) == Some(&b'"') => _ = quotes.next(),
                close => break close,
            }
        };
        if close.is_some_and(|close| !text[at..close].iter().any(|&c| c == b'\n' || c == b'\r')) {
            continue;
        }
        stretches.last_mut().into_iter().for_each(|stretch| stretch.1 = at);
        match close.map(|close| (close, text.get(close + 1))) {
            Some((close, next)) if next.is_none_or(|next| parts_cells(next) || *next == b' ') => {
                stretches.push((close, text.len()));
            }
            closed => {
                open = Some(OpenQuote { at, is_hopeless: closed.is_some() });
                break;
            }
        }
    }
    let line_end = |&(start, end): &(usize, usize)| {
        Some(start + memrchr2(b'\n', b'\r', &text[start..end])? + 1)
    };
    match open {
        None if at_end => (text.len(), None),
        _ => (stretches.iter().rev().find_map(line_end).unwrap_or(0), open),
    }
}

/// Reads UTF-8, or Windows-1252 where that fails, and makes every line end an LF.
fn decode(octets: &[u8]) -> Cow<'_, str> {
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

impl Block {
    /// Calls `visit` with the line number and at least the first `width` cells of each row.
    pub fn for_each_row(
        &self,
        delimiter: Delimiter,
        width: usize,
        mut visit: impl FnMut(u64, &[&str]),
    ) {
        let text = decode(&self.octets);
        if memchr(b'"', &self.octets).is_some() {
            return quoted_rows(&text, delimiter, |line, cells| {
                visit(self.first_line + line, cells)
            });
        }
        let (mut cells, mut start) = (Vec::new(), 0);
        for (end, number) in
            memchr_iter(b'\n', text.as_bytes()).chain([text.len()]).zip(self.first_line..)
        {
            let mut line = &text[start..end];
            start = end + 1;
            if line.is_empty() {
                continue;
            }
            cells.clear();
            while delimiter != Delimiter::NONE
                && cells.len() < width
                && let Some(at) = memchr(delimiter.octet(), line.as_bytes())
            {
                cells.push(&line[..at]);
                line = &line[at + 1..];
            }
            cells.push(line);
            visit(number, &cells);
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
