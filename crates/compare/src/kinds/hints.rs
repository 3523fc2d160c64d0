//! What invalid numbers are often meant as.

use crate::reason::Hint;
use crate::tidy::is_decimal;

/// The letters and digits of a text.
pub fn bare(text: &str) -> String {
    text.chars().filter(char::is_ascii_alphanumeric).collect()
}

pub fn iccid(text: &str) -> Option<Hint> {
    let bare = bare(text);
    // A card fills an ICCID of 19 digits with an F.
    let is_iccid = bare.starts_with("89") && is_decimal(bare.trim_end_matches(['f', 'F']));
    (is_iccid && matches!(bare.len(), 18..=20))
        .then(|| "it looks like an ICCID, the number of a card".into())
}

/// For a text whose last number is far beyond a CI, and within the 28 bits of later radios.
pub fn long_cell(text: &str) -> Option<Hint> {
    let last: u32 = text.rsplit('-').next()?.trim().parse().ok()?;
    let hint =
        "it looks like a cell of UMTS or LTE; a table tells by a column that names the radio";
    (100_000..1 << 28).contains(&last).then(|| hint.into())
}
