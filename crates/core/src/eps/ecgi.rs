//! The cells of LTE.

use core::fmt;
use core::marker::PhantomData;

use crate::kit::{Allowed, Identifier, Limit, Part, pad};
use crate::{Error, Field, Plmn, Rel10Plus};

/// E-UTRAN cell identity: 28 bits (clause 19.6).
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Eci<E>(u32, PhantomData<E>);

#[doc(hidden)]
impl<E: Rel10Plus> Eci<E> {
    pub const RANGE: Limit =
        Limit::new(Field::Eci, Allowed::Number((1 << 28) - 1), E::REL10_CLAUSES.ecgi);
}

impl<E: Rel10Plus> Eci<E> {
    /// Makes the identity from its number.
    ///
    /// # Errors
    /// If the number has more than 28 bits.
    pub fn new(number: u32) -> Result<Self, Error> {
        Self::assemble(&[Part::Number(number.into())])
    }

    /// The number.
    pub const fn get(self) -> u32 {
        self.0
    }

    /// The upper 20 bits, which are the eNB ID if the cell belongs to a macro eNB (TS 36.413). A
    /// home eNB has all 28 bits as its ID, and the ECI does not say which type its eNB is.
    pub const fn macro_enb_id(self) -> u32 {
        self.0 >> 8
    }

    /// The lower 8 bits, which number the cell within a macro eNB.
    pub const fn local_cell(self) -> u8 {
        self.0 as u8
    }
}

impl<E: Rel10Plus> Identifier for Eci<E> {
    #[inline(always)]
    fn assemble(parts: &[Part]) -> Result<Self, Error> {
        Ok(Self(Self::RANGE.number(parts)?, PhantomData))
    }
}

crate::identifier!(Eci<E: Rel10Plus>, binary);

/// E-UTRAN cell global identification: a PLMN and an [`Eci`], written `001-01-19088743` (clause 19.6).
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Ecgi<E: Rel10Plus> {
    plmn: Plmn<E>,
    eci: Eci<E>,
}

#[doc(hidden)]
impl<E: Rel10Plus> Ecgi<E> {
    pub const FORM: Limit =
        Limit::new(Field::Ecgi, Allowed::Form("MCC-MNC-ECI"), E::REL10_CLAUSES.ecgi);
}

impl<E: Rel10Plus> Ecgi<E> {
    /// Joins a network and an E-UTRAN cell identity.
    ///
    /// # Errors
    /// If the cell identity has more than 28 bits.
    pub fn new(plmn: Plmn<E>, eci: u32) -> Result<Self, Error> {
        Ok(Self { plmn, eci: Eci::new(eci)? })
    }

    /// The network.
    pub const fn plmn(self) -> Plmn<E> {
        self.plmn
    }

    /// The E-UTRAN cell identity, as a number. `Eci::from` gives it as a type that can be split.
    pub const fn eci(self) -> u32 {
        self.eci.0
    }
}

impl<E: Rel10Plus> From<Ecgi<E>> for Eci<E> {
    fn from(ecgi: Ecgi<E>) -> Self {
        ecgi.eci
    }
}

impl<E: Rel10Plus> Identifier for Ecgi<E> {
    #[inline]
    fn assemble(parts: &[Part]) -> Result<Self, Error> {
        let [mcc, mnc, eci] = Self::FORM.parts(parts)?;
        Ok(Self { plmn: Plmn::assemble(&[mcc, mnc])?, eci: Eci::assemble(&[eci])? })
    }

    #[inline]
    fn reservation(self) -> Option<Error> {
        self.plmn.reservation()
    }
}

impl<E: Rel10Plus> fmt::Display for Ecgi<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, format_args!("{}-{}", self.plmn, self.eci))
    }
}

crate::identifier!(Ecgi<E: Rel10Plus>);
