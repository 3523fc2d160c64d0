//! What tidying found out about a value, beside its parts.

use std::ops::Range;

use super::network::Issuer;
use super::remark::Remark;
use crate::{Note, Radix, Verdict};

#[derive(Clone, Copy, Debug, Default)]
pub struct Noticed {
    /// The gravest remark that is not about a radix.
    pub remark: Option<Remark>,
    pub issuer: Option<Issuer>,
    /// One bit for each part that was guessed to be hex, and for each that was guessed to be decimal.
    hex: u8,
    decimal: u8,
}

impl Noticed {
    /// Adds a remark on the part at `index`.
    #[inline(always)]
    pub fn with(self, index: usize, remark: Option<Remark>) -> Self {
        match remark {
            None => self,
            Some(Remark::ReadAsHex) => Self { hex: self.hex | 1 << index, ..self },
            Some(Remark::ReadAsDecimal) => Self { decimal: self.decimal | 1 << index, ..self },
            _ => Self { remark: Remark::graver(self.remark, remark), ..self },
        }
    }

    /// Adds a remark on several parts.
    pub fn with_each(self, indexes: Range<usize>, remark: Option<Remark>) -> Self {
        indexes.fold(self, |noticed, index| noticed.with(index, remark))
    }

    /// Adds what was noticed when the part at `index` was tidied alone.
    pub fn with_part(self, index: usize, part: Self) -> Self {
        let (hex, decimal) = (self.hex | part.hex << index, self.decimal | part.decimal << index);
        Self { hex, decimal, ..self.with(index, part.remark) }
    }

    pub fn with_issuer(self, issuer: Option<Issuer>) -> Self {
        Self { issuer, ..self }
    }

    /// The indexes of the parts that were guessed to be in `radix`.
    pub fn guessed(self, radix: Radix) -> impl Iterator<Item = usize> {
        let parts = if radix == Radix::Hex { self.hex } else { self.decimal };
        (0..u8::BITS as usize).filter(move |index| parts >> index & 1 == 1)
    }

    /// The verdict that every release starts from.
    #[inline(always)]
    pub fn verdict(self) -> Verdict {
        let mut verdict = Remark::verdict(self.remark);
        if self.hex | self.decimal != 0 {
            for (parts, note) in [(self.hex, Note::ReadAsHex), (self.decimal, Note::ReadAsDecimal)]
            {
                verdict = if parts == 0 { verdict } else { verdict.with_note(note) };
            }
        }
        verdict
    }
}

impl From<Option<Remark>> for Noticed {
    #[inline(always)]
    fn from(remark: Option<Remark>) -> Self {
        Self::default().with(0, remark)
    }
}
