//! The ways in which kinds are written.

/// How a kind is written, which says what may be dropped from its text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    /// Decimal digits, perhaps in groups.
    Digits,
    /// Decimal digits that start with an MCC, and with an MNC whose length they do not give.
    Subscriber,
    /// Decimal digits, with a prefix and brackets.
    Telephone,
    /// One binary number.
    Number,
    /// One binary number, or the three groups of a point code.
    PointCode,
    /// Binary numbers joined by hyphens.
    Codes,
    /// Two parts of decimal digits, such as an MCC and an MNC, and then binary numbers.
    Parts,
    /// A number in hex, or in decimal as tshark prints a TMSI.
    Bits,
    /// Octets in hex.
    Octets,
    /// An IP address.
    Address,
    /// A name, in which every character counts.
    Name,
}

impl Notation {
    /// How many parts of decimal digits come before the binary numbers.
    #[inline]
    pub const fn decimal_parts(self) -> usize {
        if matches!(self, Self::Parts) { 2 } else { 0 }
    }

    /// Whether hyphens separate the parts of a value.
    #[inline]
    pub const fn has_parts(self) -> bool {
        matches!(self, Self::Parts | Self::Codes)
    }
}
