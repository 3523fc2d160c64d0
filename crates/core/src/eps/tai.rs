//! The tracking areas of LTE.

use core::fmt;
use core::marker::PhantomData;

use crate::kit::{Allowed, Coded, Identifier, Limit, NAS_EPS, Part, allocatable, pad};
use crate::{Error, Field, MaybeReserved, Plmn, Rel10Plus};

/// Tracking area code of LTE: 16 bits, of which 0000 and FFFE are reserved (clause 19.4.2.3).
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Tac<E>(u16, PhantomData<E>);

#[doc(hidden)]
impl<E: Rel10Plus> Tac<E> {
    pub const RANGE: Limit =
        Limit::new(Field::TrackingAreaCode, Allowed::Number(0xffff), E::REL10_CLAUSES.tai);
    pub const RESERVED: Limit =
        Limit { allowed: Allowed::Except { values: &[0, 0xfffe], width: 4 }, ..Self::RANGE };
}

impl<E: Rel10Plus> Tac<E> {
    /// Makes the code from its number.
    ///
    /// # Errors
    /// If the number is reserved.
    pub const fn new(code: u16) -> Result<Self, Error> {
        allocatable(Self(code, PhantomData), Self::RESERVED.reserves(code as u32))
    }

    /// The number.
    pub const fn get(self) -> u16 {
        self.0
    }
}

impl<E: Rel10Plus> Identifier for Tac<E> {
    #[inline(always)]
    fn assemble(parts: &[Part]) -> Result<Self, Error> {
        Ok(Self(Self::RANGE.number(parts)?, PhantomData))
    }

    #[inline]
    fn reservation(self) -> Option<Error> {
        Self::RESERVED.reserves(self.0.into())
    }
}

crate::identifier!(Tac<E: Rel10Plus>, binary);

/// Tracking area identity of LTE: a PLMN and a [`Tac`], written `001-01-4660` (clause 19.4.2.3).
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Tai<E: Rel10Plus> {
    plmn: Plmn<E>,
    tac: Tac<E>,
}

#[doc(hidden)]
impl<E: Rel10Plus> Tai<E> {
    pub const FORM: Limit =
        Limit::new(Field::Tai, Allowed::Form("MCC-MNC-TAC"), E::REL10_CLAUSES.tai);
    const OCTETS: Limit = Limit::new(Field::Tai, Allowed::Octets(5, 5), NAS_EPS);
}

impl<E: Rel10Plus> Tai<E> {
    /// Joins a network and a tracking area code.
    ///
    /// # Errors
    /// If the code is reserved.
    pub fn new(plmn: Plmn<E>, tac: u16) -> Result<Self, Error> {
        Ok(Self { plmn, tac: Tac::new(tac)? })
    }

    /// The network.
    pub const fn plmn(self) -> Plmn<E> {
        self.plmn
    }

    /// The tracking area code.
    pub const fn tac(self) -> u16 {
        self.tac.0
    }

    /// Reads the five octets of NAS, GTP and Diameter. S1AP orders a 3-digit MNC as
    /// [RANAP](Plmn::decode_ranap) does.
    ///
    /// # Errors
    /// On a wrong length, or a digit that is not decimal.
    #[inline]
    pub fn decode(octets: &[u8]) -> Result<MaybeReserved<Self>, Error> {
        let [plmn @ .., high, low]: [u8; 5] = Self::OCTETS.array(octets)?;
        let tac = Tac(u16::from_be_bytes([high, low]), PhantomData);
        Ok(MaybeReserved::classify(Self { plmn: Plmn::within(plmn, 0)?, tac }))
    }

    /// The five octets of NAS, GTP and Diameter.
    #[inline]
    pub const fn encode(self) -> [u8; 5] {
        let ([a, b, c], [high, low]) = (self.plmn.encode(), self.tac.0.to_be_bytes());
        [a, b, c, high, low]
    }
}

impl<E: Rel10Plus> Coded for Tai<E> {
    type Octets = [u8; 5];
    type Parts = (MaybeReserved<Plmn<E>>, u16);

    fn octets(self) -> [u8; 5] {
        self.encode()
    }

    fn parts(self) -> Self::Parts {
        (MaybeReserved::classify(self.plmn), self.tac())
    }
}

impl<E: Rel10Plus> Identifier for Tai<E> {
    #[inline]
    fn assemble(parts: &[Part]) -> Result<Self, Error> {
        let [mcc, mnc, tac] = Self::FORM.parts(parts)?;
        Ok(Self { plmn: Plmn::assemble(&[mcc, mnc])?, tac: Tac::assemble(&[tac])? })
    }

    #[inline]
    fn reservation(self) -> Option<Error> {
        self.tac.reservation().or_else(|| self.plmn.reservation())
    }
}

impl<E: Rel10Plus> fmt::Display for Tai<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, format_args!("{}-{}", self.plmn, self.tac))
    }
}

crate::identifier!(Tai<E: Rel10Plus>);
