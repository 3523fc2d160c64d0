//! Network slices.

use core::fmt;

use gsmid_core::internal::{Allowed, Found, Identifier, Limit, Part, pad, part_count};

use crate::cite::{NAS_5GS, clause};
use crate::{Error, Field, Octets};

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
    const OCTETS: Limit =
        Limit::new(Field::SNssai, Allowed::Form("1, 2, 4, 5 or 8 octets"), NAS_5GS);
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

    /// Reads the S-NSSAI element of TS 24.501: the slice, and any slice of the home network that it
    /// maps to.
    ///
    /// ```
    /// use gsmid_rel18::SNssai;
    ///
    /// assert_eq!(SNssai::decode(&[1, 0, 0, 42])?, ("1-0x00002a".parse()?, None));
    /// assert_eq!(SNssai::decode(&[1, 2])?, ("1".parse()?, Some("2".parse()?)));
    /// # Ok::<(), gsmid_rel18::Error>(())
    /// ```
    ///
    /// # Errors
    /// Unless there are 1, 2, 4, 5 or 8 octets.
    pub fn decode(octets: &[u8]) -> Result<(Self, Option<Self>), Error> {
        let alone = |sst| Self { sst, sd: None };
        let with_sd =
            |sst, [a, b, c]: [u8; 3]| Self::new(sst, Some(u32::from_be_bytes([0, a, b, c])));
        Ok(match *octets {
            [sst] => (alone(sst), None),
            [sst, mapped] => (alone(sst), Some(alone(mapped))),
            [sst, a, b, c] => (with_sd(sst, [a, b, c])?, None),
            [sst, a, b, c, mapped] => (with_sd(sst, [a, b, c])?, Some(alone(mapped))),
            [sst, a, b, c, mapped, d, e, f] => {
                (with_sd(sst, [a, b, c])?, Some(with_sd(mapped, [d, e, f])?))
            }
            _ if octets.len() > 8 => return Err(Self::OCTETS.refuse(Found::Surplus { octet: 9 })),
            _ => return Err(Self::OCTETS.refuse(Found::Missing { octet: octets.len() + 1 })),
        })
    }

    /// Writes the S-NSSAI element of TS 24.501, with the slice of the home network that it is
    /// `mapped` to, if any.
    pub fn encode(self, mapped: Option<Self>) -> Octets<8> {
        // A mapped SD can only follow an SD, so the one that stands for none fills its place.
        let sd = self.sd.or(mapped.and_then(Self::sd).map(|_| Self::NO_SD));
        let (mut buffer, mut len) = ([0; 8], 0);
        for slice in [Some(Self { sd, ..self }), mapped].into_iter().flatten() {
            buffer[len] = slice.sst;
            len += 1;
            if let Some(sd) = slice.sd {
                buffer[len..][..3].copy_from_slice(&sd.to_be_bytes()[1..]);
                len += 3;
            }
        }
        Octets::new(buffer, len)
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
