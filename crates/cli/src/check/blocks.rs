//! Cuts a stream of text into blocks of whole records.

use std::io::Read;

use anyhow::{Result, bail};
use memchr::memchr;

use super::dialect::{self, Delimiter};
use super::records::{Block, boundary, decode, line_ends};
use super::rows::{Row, SAMPLE_ROWS};

/// The most octets of one record.
const RECORD_LIMIT: usize = 1 << 20;
const BLOCK: usize = 1 << 16;
/// How much of a file decides its delimiter and columns.
const HEAD: usize = 1 << 18;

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
            block.for_each_row(self.delimiter, |line, cells| {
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
