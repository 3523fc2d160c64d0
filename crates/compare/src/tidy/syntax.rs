//! How the values of one kind are written.

use gsmid_core::internal::Limit;
use gsmid_core::{Digits, Field};

use super::notation::Notation;

/// What tidying must know about a kind to cut its text into parts.
#[derive(Clone, Copy, Debug)]
pub struct Syntax {
    pub notation: Notation,
    /// The binary parts, in order. An MCC and an MNC before them are not listed.
    pub codes: &'static [Code],
    /// Whether the parts may also run together in hex, as in `00101800102c1234567`.
    pub may_be_packed: bool,
    pub lost_zeros: Option<LostZeros>,
}

/// Tells a number that a spreadsheet has stripped of its leading zeros.
#[derive(Clone, Copy, Debug)]
pub struct LostZeros {
    /// A number of this many digits has lost none.
    pub full_length: usize,
    pub is_likely: fn(Digits) -> bool,
}

/// One binary part of an identifier, such as the LAC of a LAI.
#[derive(Clone, Copy, Debug)]
pub struct Code {
    pub field: Field,
    /// Its name among the fields of a verdict, such as `mme_group`.
    pub key: &'static str,
    /// Its name in figures and notes, such as `MME group`.
    pub label: &'static str,
    pub bits: u32,
    pub spelling: Spelling,
}

/// How people write a binary part when they leave out the `0x`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spelling {
    Decimal,
    /// A bit string, such as the TMSI of a GUTI: in hex if it has letters or its full width.
    BitString,
}

impl Syntax {
    pub const fn new(notation: Notation) -> Self {
        Self { notation, codes: &[], may_be_packed: false, lost_zeros: None }
    }

    /// The binary part at `index`, counting any MCC and MNC.
    #[inline]
    pub fn code_at(&self, index: usize) -> Option<&'static Code> {
        self.codes.get(index.checked_sub(self.notation.decimal_parts())?)
    }

    /// Whether one part is a bit string, so that one value may have parts in both radixes.
    pub fn has_bit_string(&self) -> bool {
        self.codes.iter().any(Code::is_bit_string)
    }
}

impl Code {
    /// A decimal part with the width that `range` allows.
    pub const fn new(key: &'static str, label: &'static str, range: &Limit) -> Self {
        let bits = u64::BITS - range.allowed.bounds().1.leading_zeros();
        Self { field: range.field, key, label, bits, spelling: Spelling::Decimal }
    }

    pub const fn spelled(self, spelling: Spelling) -> Self {
        Self { spelling, ..self }
    }

    pub const fn hex_width(&self) -> usize {
        self.bits.div_ceil(4) as usize
    }

    pub fn is_bit_string(&self) -> bool {
        self.spelling == Spelling::BitString
    }
}
