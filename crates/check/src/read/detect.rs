//! Tells the format of a file by its content, and runs its reader.

use std::path::Path;
use std::sync::Arc;

use anyhow::{Result, bail, ensure};
use gsmid_formats::aligned::{self, Columns};
use gsmid_formats::batch::{Event, Sink};
use gsmid_formats::delimited::{self, Delimiter};
use gsmid_formats::shapes::{has_word, is_fence, is_long_number, is_void, without_colour};
use gsmid_formats::source::Source;
use gsmid_formats::stream::{BLOCK, Stream, decode};
use gsmid_formats::{dialect, foreign, workbook};

use super::label_finder::Finder;
use super::vocabulary::Vocabulary;
use super::{boxed, json, log_parser, vendor, xml};

/// How many lines decide the format of a text, and how much of each is looked at.
const HEAD_LINES: usize = 200;
const HEAD_WIDTH: usize = 4096;
/// How far down a header shows a text to be a table.
const HEADER_LINES: usize = 30;

enum Format {
    Json,
    Xml,
    Vendor,
    Boxed,
    Aligned(Columns),
    Delimited(Delimiter),
    Log,
}

/// Gives `sink` the tables of a file. What comes before a fault is handed over first.
pub fn read(path: &Path, vocabulary: &Arc<dyn Vocabulary>, sink: &mut Sink) -> Result<()> {
    let source = Source::open(path)?;
    ensure!(!source.is_capture(), foreign::CAPTURE);
    if let Some(advice) = foreign::binary(source.head()) {
        bail!(advice);
    }
    if workbook::is_workbook(source.head()) {
        return workbook::read(source, sink);
    }
    let mut stream = Stream::new(source.into_text());
    let format = match declared_delimiter(&mut stream) {
        Some(delimiter) => Format::Delimited(delimiter),
        None => sniff(&decode(stream.peek(BLOCK).0.to_vec()), vocabulary)?,
    };
    sink(Event::Table(None))?;
    match format {
        Format::Json => json::read(stream, vocabulary, sink),
        Format::Xml => xml::read(stream, vocabulary, sink),
        Format::Vendor => vendor::read(stream, vocabulary, sink),
        Format::Boxed => boxed::read(stream, vocabulary, sink),
        Format::Aligned(columns) => aligned::read(stream, columns, sink),
        Format::Delimited(delimiter) => delimited::read(stream, delimiter, sink),
        Format::Log => log_parser::read(stream, vocabulary, sink),
    }
}

/// Takes a line such as `sep=;`, and the comments and blank lines before it.
fn declared_delimiter(stream: &mut Stream) -> Option<Delimiter> {
    let (mut length, (head, _)) = (0, stream.peek(BLOCK));
    let mut lines =
        head.split_inclusive(|&c| c == b'\n' || c == b'\r').inspect(|line| length += line.len());
    let first = lines.find(|line| !line.starts_with(b"#") && !line.trim_ascii().is_empty())?;
    let delimiter = dialect::declared(str::from_utf8(first).ok()?)?;
    let length = length + usize::from(head[length - 1..].starts_with(b"\r\n"));
    stream.take(length);
    Some(delimiter)
}

fn sniff(head: &str, vocabulary: &Arc<dyn Vocabulary>) -> Result<Format> {
    let root = xml::root(head);
    if let Some(advice) = foreign::markup(head, root.as_deref()) {
        bail!(advice);
    }
    if root.is_some() {
        return Ok(Format::Xml);
    }
    if json::is_json(head) {
        return Ok(Format::Json);
    }
    let start = |line| {
        let mut lengths = (0..=HEAD_WIDTH.min(str::len(line))).rev();
        lengths.find_map(|length| str::get(line, ..length)).unwrap_or(line)
    };
    let lines: Vec<_> = head
        .lines()
        .filter(|line| !line.trim().is_empty() && !is_fence(line))
        .take(HEAD_LINES)
        .map(start)
        .collect();
    if lines.iter().any(|line| vendor::column_list(line).is_some()) {
        return Ok(Format::Vendor);
    }
    let delimiter = dialect::sniff(&lines);
    let stats = LineStats::of(&lines, delimiter, vocabulary);
    // A rule in a file of delimited rows is only an ornament.
    let may_be_drawn =
        delimiter.is_none_or(|delimiter| delimiter == Delimiter(b'|')) || !stats.is_headed;
    let is_telling = |cell: &str| {
        let is_plain = !cell.contains([',', ';', '\t']) && !cell.contains(": ");
        is_plain
            && (vocabulary.is_header(cell)
                || (stats.labelled == 0 && delimiter == Some(Delimiter(b'|'))))
    };
    let has_several = delimiter == Some(Delimiter(b'|')) && boxed::has_several_tables(&lines);
    if may_be_drawn && (has_several || boxed::has_table(&lines, &is_telling)) {
        return Ok(Format::Boxed);
    }
    if !stats.is_table(delimiter, vocabulary.is_directed()) {
        return Ok(Format::Log);
    }
    let rows: Vec<_> = lines.into_iter().filter(|line| !is_void(line)).collect();
    let aligned =
        || Columns::sniff(&rows, &|name| vocabulary.is_header(name)).filter(|_| !stats.is_list());
    Ok(match delimiter {
        Some(delimiter) => Format::Delimited(delimiter),
        None => aligned().map_or(Format::Delimited(Delimiter::NONE), Format::Aligned),
    })
}

/// Counts of the first lines, by what they speak for.
#[derive(Default)]
struct LineStats {
    lines: usize,
    /// A line near the top is a header with a known name.
    is_headed: bool,
    /// Lines with a labelled value.
    labelled: usize,
    /// Those of them that are nothing but one value with the same label as the first.
    labelled_alike: usize,
    /// Lines in which a long number is a cell of its own.
    bare: usize,
    /// Lines without a label that are sentences or settings.
    prose: usize,
}

impl LineStats {
    fn of(lines: &[&str], delimiter: Option<Delimiter>, vocabulary: &Arc<dyn Vocabulary>) -> Self {
        let (mut stats, mut finder) = (Self::default(), Finder::new(Arc::clone(vocabulary)));
        let mut first_label = None;
        // How many labelled lines stand above a header that has rows.
        let mut titled = None;
        for (index, &line) in lines.iter().enumerate() {
            let plain = without_colour(line);
            let text = plain.trim_start_matches('#').trim();
            let cells: Vec<_> = match delimiter {
                Some(Delimiter(mark)) => text.split(char::from(mark)).collect(),
                None if text.contains("  ") => text.split("  ").collect(),
                None => text.split(' ').collect(),
            };
            // One name of a header may read as a labelled value.
            let is_name =
                |cell: &&str| !cell.contains(char::is_numeric) && vocabulary.is_header(cell);
            let is_top = index == 0 && delimiter.is_some() && cells.iter().any(is_name);
            let found = finder.find(text, 0);
            let found = found.filter(|_| !(is_top && is_header(&cells, delimiter, &**vocabulary)));
            let may_head = found.is_none() && index < HEADER_LINES && !stats.is_headed;
            if may_head
                && is_header(&cells, delimiter, &**vocabulary)
                && (index == 0 || !text.ends_with(':'))
            {
                stats.is_headed = stats.labelled == 0;
                let has_rows = has_rows_below(cells.len(), &lines[index + 1..], delimiter);
                titled = titled.or(has_rows.then_some(stats.labelled));
            }
            if line.starts_with('#') || is_void(line) {
                continue;
            }
            stats.lines += 1;
            let Some(found) = found.filter(|found| !found.value.is_empty()) else {
                stats.bare += usize::from(cells.iter().any(|cell| is_long_number(cell)));
                let words =
                    text.split(' ').filter(|word| word.contains(char::is_alphabetic)).count();
                stats.prose +=
                    usize::from(words > 2 || text.contains(": ") || text.contains(" = "));
                continue;
            };
            let label = text[found.label.clone()].to_lowercase();
            let is_alone =
                found.label.start < 2 && !text[found.value.end..].contains(char::is_alphanumeric);
            stats.labelled += 1;
            stats.labelled_alike += usize::from(
                is_alone
                    && *first_label.get_or_insert(label.clone()) == label
                    && is_long_number(&text[found.value.clone()]),
            );
            let is_beside =
                |cell: &&str| is_long_number(cell) && !cell.contains(&text[found.value.clone()]);
            stats.bare += usize::from(delimiter.is_some() && cells.iter().any(is_beside));
        }
        // The title of a table may name its subscriber.
        stats.is_headed |= titled == Some(stats.labelled);
        stats
    }

    /// Whether it has one value a line, each with the same label.
    fn is_list(&self) -> bool {
        self.labelled > 0 && self.labelled == self.labelled_alike && self.prose <= 1
    }

    fn is_table(&self, delimiter: Option<Delimiter>, is_directed: bool) -> bool {
        match self.labelled {
            _ if self.is_list() && delimiter.is_none() => true,
            // Without delimiters, a line of help or prose may pass for a header.
            labelled if self.is_headed && (delimiter.is_some() || labelled <= self.bare.max(1)) => {
                true
            }
            // A log may name its first subscriber further down.
            0 => {
                is_directed
                    || 2 * self.prose <= self.lines
                    || 2 * self.bare > self.lines
                    || delimiter.is_some_and(|it| it != Delimiter(b','))
            }
            labelled => self.bare >= labelled && 2 * self.bare > self.lines,
        }
    }
}

/// Whether most of the lines have as many cells as a header of several.
fn has_rows_below(width: usize, lines: &[&str], delimiter: Option<Delimiter>) -> bool {
    let Some(Delimiter(mark)) = delimiter.filter(|_| width > 1) else { return false };
    let rows = lines.iter().filter(|line| line.split(char::from(mark)).count() >= width);
    2 * rows.count() > lines.len()
}

/// Whether the cells are words, and one of them is a known name. Where only spaces part them, a
/// sentence about an IMSI must not pass.
fn is_header(cells: &[&str], delimiter: Option<Delimiter>, vocabulary: &dyn Vocabulary) -> bool {
    let filled =
        || cells.iter().map(|cell| cell.trim_matches([' ', '"'])).filter(|cell| !cell.is_empty());
    let is_short = |cell: &str| cell.split(' ').count() <= 5 && !cell.contains(['=', '<', '{']);
    let known = filled().filter(|cell| is_short(cell) && vocabulary.is_header(cell)).count();
    let wordy = filled().filter(|cell| has_word(cell)).count();
    let has_label = || cells.windows(2).any(|pair| pair[0].ends_with(':') && !has_word(pair[1]));
    let is_sentence = delimiter.is_none()
        && ((3 * known < filled().count() && !cells.contains(&"")) || has_label());
    let is_logged = |cell: &str| {
        cell.contains(": ")
            || cell.as_bytes().windows(3).any(|it| matches!(it, [b'0'..=b'9', b':', b'0'..=b'9']))
    };
    known > 0 && !filled().any(is_logged) && 2 * wordy > filled().count() && !is_sentence
}
