//! The tracking areas of 5G.

use core::fmt;

use gsmid_core::internal::{Allowed, Coded, Identifier, Limit, Part, classified, pad};

use crate::cite::{NAS_5GS, clause};
use crate::{Error, Field, MaybeReserved, Plmn};

/// Tracking area code of 5G: 24 bits, of which 000000 and FFFFFE are reserved (clause 28.6).
///
/// ```
/// use gsmid_rel18::Tac5gs;
///
/// assert_eq!(Tac5gs::new(0xfffe)?.get(), 65_534);
/// assert!(Tac5gs::new(0xff_fffe).is_err());
/// # Ok::<(), gsmid_rel18::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Tac5gs(u32);

#[doc(hidden)]
impl Tac5gs {
    pub const RANGE: Limit =
        Limit::new(Field::TrackingAreaCode, Allowed::Number(0xff_ffff), clause("28.6"));
    pub const RESERVED: Limit =
        Limit { allowed: Allowed::Except { values: &[0, 0xff_fffe], width: 6 }, ..Self::RANGE };
}

impl Tac5gs {
    /// Makes the code from its number.
    ///
    /// # Errors
    /// If the number is reserved, or has more than 24 bits.
    pub fn new(code: u32) -> Result<Self, Error> {
        Self(Self::RANGE.fit(code.into())?).unreserved()
    }

    /// The number.
    pub const fn get(self) -> u32 {
        self.0
    }
}

impl Identifier for Tac5gs {
    #[inline(always)]
    fn assemble(parts: &[Part]) -> Result<Self, Error> {
        Self::RANGE.number(parts).map(Self)
    }

    #[inline]
    fn reservation(self) -> Option<Error> {
        Self::RESERVED.reserves(self.0)
    }
}

gsmid_core::identifier!(Tac5gs, binary);

/// Tracking area identity of 5G: a PLMN and a [`Tac5gs`], written `001-01-4660` (clause 28.6).
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Tai5gs {
    plmn: Plmn,
    tac: Tac5gs,
}

#[doc(hidden)]
impl Tai5gs {
    pub const FORM: Limit =
        Limit::new(Field::Tai5gs, Allowed::Form("MCC-MNC-TAC"), Tac5gs::RANGE.clause);
    const OCTETS: Limit = Limit::new(Field::Tai5gs, Allowed::Octets(6, 6), NAS_5GS);
}

impl Tai5gs {
    /// Joins a network and a tracking area code.
    ///
    /// # Errors
    /// If the code is reserved, or has more than 24 bits.
    pub fn new(plmn: Plmn, tac: u32) -> Result<Self, Error> {
        Ok(Self { plmn, tac: Tac5gs::new(tac)? })
    }

    /// The network.
    pub const fn plmn(self) -> Plmn {
        self.plmn
    }

    /// The tracking area code.
    pub const fn tac(self) -> u32 {
        self.tac.0
    }

    /// Reads the six octets of NAS. NGAP orders a 3-digit MNC as RANAP does.
    ///
    /// # Errors
    /// On a wrong length, or a digit that is not decimal.
    #[inline]
    pub fn decode(octets: &[u8]) -> Result<MaybeReserved<Self>, Error> {
        let [plmn @ .., high, middle, low]: [u8; 6] = Self::OCTETS.array(octets)?;
        let tac = Tac5gs(u32::from_be_bytes([0, high, middle, low]));
        Ok(classified(Self { plmn: Plmn::within(plmn, 0)?, tac }))
    }

    /// The six octets of NAS.
    #[inline]
    pub const fn encode(self) -> [u8; 6] {
        let ([a, b, c], [_, high, middle, low]) = (self.plmn.encode(), self.tac.0.to_be_bytes());
        [a, b, c, high, middle, low]
    }
}

impl Coded for Tai5gs {
    type Octets = [u8; 6];
    type Parts = (Plmn, u32);

    fn octets(self) -> [u8; 6] {
        self.encode()
    }

    fn parts(self) -> Self::Parts {
        (self.plmn, self.tac())
    }
}

impl Identifier for Tai5gs {
    #[inline]
    fn assemble(parts: &[Part]) -> Result<Self, Error> {
        let [mcc, mnc, tac] = Self::FORM.parts(parts)?;
        Ok(Self { plmn: Plmn::assemble(&[mcc, mnc])?, tac: Tac5gs::assemble(&[tac])? })
    }

    #[inline]
    fn reservation(self) -> Option<Error> {
        self.tac.reservation()
    }
}

impl fmt::Display for Tai5gs {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, format_args!("{}-{}", self.plmn, self.tac))
    }
}

gsmid_core::identifier!(Tai5gs);
