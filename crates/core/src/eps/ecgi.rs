//! The cells of LTE.

use core::fmt;

use crate::kit::{Allowed, Identifier, Limit, Part, pad};
use crate::{Error, Field, Plmn, Rel10Plus};

/// E-UTRAN cell global identification: a PLMN and 28 bits, written `001-01-19088743` (clause 19.6).
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Ecgi<E: Rel10Plus> {
    plmn: Plmn<E>,
    eci: u32,
}

#[doc(hidden)]
impl<E: Rel10Plus> Ecgi<E> {
    pub const FORM: Limit =
        Limit::new(Field::Ecgi, Allowed::Form("MCC-MNC-ECI"), E::REL10_CLAUSES.ecgi);
    pub const ECI: Limit =
        Limit::new(Field::Eci, Allowed::Number((1 << 28) - 1), Self::FORM.clause);
}

impl<E: Rel10Plus> Ecgi<E> {
    /// Joins a network and an E-UTRAN cell identity.
    ///
    /// # Errors
    /// If that has more than 28 bits.
    pub fn new(plmn: Plmn<E>, eci: u32) -> Result<Self, Error> {
        Ok(Self { plmn, eci: Self::ECI.fit(eci.into())? })
    }

    /// The network.
    pub const fn plmn(self) -> Plmn<E> {
        self.plmn
    }

    /// The E-UTRAN cell identity.
    pub const fn eci(self) -> u32 {
        self.eci
    }
}

impl<E: Rel10Plus> Identifier for Ecgi<E> {
    #[inline]
    fn assemble(parts: &[Part]) -> Result<Self, Error> {
        let [mcc, mnc, eci] = Self::FORM.parts(parts)?;
        Ok(Self { plmn: Plmn::assemble(&[mcc, mnc])?, eci: Self::ECI.number(&[eci])? })
    }
}

impl<E: Rel10Plus> fmt::Display for Ecgi<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, format_args!("{}-{}", self.plmn, self.eci))
    }
}

crate::identifier!(Ecgi<E: Rel10Plus>);
