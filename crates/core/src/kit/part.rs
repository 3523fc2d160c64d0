//! The raw parts of a value: what is left of text once no release is needed to read it.

use super::Digits;

/// One part of an identifier, not yet held to any limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part<'a> {
    /// A name, or text that is still to be read.
    Text(&'a str),
    /// Decimal digits, whose leading zeros count.
    Digits(Digits),
    /// A binary number.
    Number(u64),
    /// A binary number that was written in so many hex digits.
    Hex(u64, u8),
}
