//! What parts the cells of a text table.

use std::collections::BTreeMap;

use super::delimited::{Delimiter, cut};
use super::shapes::is_void;
use super::stream::Block;

/// The usual ones, those that text is likeliest to hold by chance first.
pub const USUAL: [Delimiter; 4] =
    [Delimiter(b','), Delimiter(b'|'), Delimiter(b';'), Delimiter(b'\t')];

/// The delimiter that a line such as `sep=;` declares.
pub fn declared(line: &str) -> Option<Delimiter> {
    let (word, rest) = line.strip_prefix('"').unwrap_or(line).split_at_checked(4)?;
    let delimiter = rest.bytes().next().filter(|c| c.is_ascii() && *c != b'"');
    delimiter.filter(|_| word.eq_ignore_ascii_case("sep=")).map(Delimiter)
}

/// The delimiter that cuts the most of `lines` into equally many cells, if any is plausible.
pub fn sniff(lines: &[&str]) -> Option<Delimiter> {
    let telling = || lines.iter().filter(|line| !is_void(line) && !has_decimal_comma(line));
    // Comments count only where the data may be behind a hash too.
    let plain = telling().filter(|line| !line.starts_with('#')).count();
    let lines = telling().filter(|line| plain == 0 || !line.starts_with('#'));
    let sample: String = lines.flat_map(|&line| [line, "\n"]).collect();
    let score = |delimiter: Delimiter| {
        memchr::memchr(delimiter.0, sample.as_bytes())?;
        let batch = cut(Block { octets: sample.clone().into(), first_line: 1 }, delimiter);
        let widths: Vec<_> = batch.records(&batch.grids[0]).map(|record| record.len()).collect();
        let mut rows_by_width = BTreeMap::new();
        for &width in widths.iter().filter(|&&width| width > 1) {
            *rows_by_width.entry(width).or_insert(0) += 1;
        }
        let cut: usize = rows_by_width.values().sum();
        // A header has every cell, however ragged the rows below it are.
        let plausible = 2 * cut > widths.len() || widths.first().is_some_and(|&width| width > 1);
        rows_by_width.into_values().max().filter(|_| plausible)
    };
    let scores = USUAL.into_iter().filter_map(|delimiter| Some((score(delimiter)?, delimiter)));
    scores.max_by_key(|&(score, _)| score).map(|(_, delimiter)| delimiter)
}

/// Whether the line is one number such as `3,51235E+14`.
fn has_decimal_comma(line: &str) -> bool {
    line.contains("E+") && line.replacen(',', ".", 1).trim().parse::<f64>().is_ok()
}
