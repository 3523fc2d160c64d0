//! What parts the cells of a text file, and which of its lines are no records.

use std::collections::BTreeMap;

use super::content::is_void;
use super::records::quoted_rows;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Delimiter(u8);

impl Delimiter {
    /// One value a line. A file with a zero octet is refused, so this one never occurs.
    pub const NONE: Self = Self(0);
    /// The usual ones, those that text is likeliest to hold by chance first.
    const USUAL: [Self; 4] = [Self(b','), Self(b'|'), Self(b';'), Self(b'\t')];

    pub const fn octet(self) -> u8 {
        self.0
    }
}

/// The delimiter that a line such as `sep=;` declares.
pub fn declared(line: &[u8]) -> Option<Delimiter> {
    let (word, rest) = line.strip_prefix(b"\"").unwrap_or(line).split_at_checked(4)?;
    let delimiter = rest.first().copied().filter(|c| c.is_ascii() && *c != b'"');
    delimiter.filter(|_| word.eq_ignore_ascii_case(b"sep=")).map(Delimiter)
}

/// The text of a `#` comment. A first column that is headed `#`, or counts `#1`, makes no comment.
pub fn comment(line: &[u8]) -> Option<&[u8]> {
    let text = line.strip_prefix(b"#")?;
    let next = text.iter().find(|c| !c.is_ascii_digit());
    next.is_none_or(|&c| !Delimiter::USUAL.contains(&Delimiter(c))).then_some(text)
}

/// The delimiter that cuts the most of the first records into equally many cells.
pub fn sniff(head: &str) -> Delimiter {
    let lines = head.lines().filter(|line| !is_void(line) && !has_decimal_comma(line));
    let sample: String = lines.take(200).flat_map(|line| [line, "\n"]).collect();
    let score = |&delimiter: &Delimiter| {
        let mut widths = Vec::new();
        quoted_rows(&sample, delimiter, |_, cells| widths.push(cells.len()));
        let mut rows_by_width = BTreeMap::new();
        for &width in widths.iter().filter(|&&width| width > 1) {
            *rows_by_width.entry(width).or_insert(0) += 1;
        }
        let cut: usize = rows_by_width.values().sum();
        // A header has every cell, however ragged the rows below it are.
        let plausible = 2 * cut > widths.len() || widths.first().is_some_and(|&width| width > 1);
        rows_by_width.into_values().max().filter(|_| plausible)
    };
    let best = Delimiter::USUAL.into_iter().max_by_key(score);
    // Spaces part cells only beside a whole IMSI or IMEI; elsewhere they group its digits.
    let is_whole = |word: &str| word.len() >= 14 && word.bytes().all(|c| c.is_ascii_digit());
    let spaced =
        sample.lines().filter(|line| line.trim().contains(' ') && line.split(' ').any(is_whole));
    let fallback = if 2 * spaced.count() >= sample.lines().count().max(1) {
        Delimiter(b' ')
    } else {
        Delimiter::NONE
    };
    best.filter(|best| score(best).is_some()).unwrap_or(fallback)
}

/// Whether the line is one number such as `3,51235E+14`.
fn has_decimal_comma(line: &str) -> bool {
    line.contains("E+") && line.replacen(',', ".", 1).trim().parse::<f64>().is_ok()
}
