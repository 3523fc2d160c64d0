//! Network slices.

use core::fmt;

use gsmid_core::internal::{Allowed, Identifier, Limit, Part, pad, part_count};

use crate::cite::clause;
use crate::{Error, Field};

/// A network slice: its type and perhaps a differentiator, written `1` or `1-0x00002a`
/// (clause 28.4.2). A differentiator of FFFFFF says that there is none.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SNssai {
    sst: u8,
    sd: Option<u32>,
}

#[doc(hidden)]
impl SNssai {
    pub const FORM: Limit =
        Limit::new(Field::SNssai, Allowed::Form("SST, or SST-SD"), clause("28.4.2"));
    pub const SST: Limit = Limit::new(Field::Sst, Allowed::Number(0xff), Self::FORM.clause);
    pub const SD: Limit = Limit::new(Field::Sd, Allowed::Bits(24), Self::FORM.clause);
    const NO_SD: u32 = 0xff_ffff;
}

impl SNssai {
    /// Joins a type and a differentiator.
    ///
    /// # Errors
    /// If that has more than 24 bits.
    pub fn new(sst: u8, sd: Option<u32>) -> Result<Self, Error> {
        sd.map_or(Ok(()), |sd| Self::SD.size(sd.into()))?;
        Ok(Self { sst, sd: sd.filter(|&sd| sd != Self::NO_SD) })
    }

    /// The slice or service type.
    pub const fn sst(self) -> u8 {
        self.sst
    }

    /// The slice differentiator.
    pub const fn sd(self) -> Option<u32> {
        self.sd
    }

    /// Whether the type is one of the 128 that are standardised, and not an operator's own.
    pub const fn is_standardised(self) -> bool {
        self.sst < 128
    }
}

impl Identifier for SNssai {
    fn assemble(parts: &[Part]) -> Result<Self, Error> {
        if part_count(parts) == 1 {
            return Self::new(Self::SST.number(parts)?, None);
        }
        let [sst, sd] = Self::FORM.parts(parts)?;
        Self::new(Self::SST.number(&[sst])?, Some(Self::SD.number(&[sd])?))
    }
}

impl fmt::Display for SNssai {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.sd {
            Some(sd) => pad(f, format_args!("{}-{sd:#08x}", self.sst)),
            None => pad(f, format_args!("{}", self.sst)),
        }
    }
}

gsmid_core::identifier!(SNssai);
