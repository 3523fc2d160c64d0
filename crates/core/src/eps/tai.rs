//! The tracking areas of LTE.

use core::fmt;

use crate::kit::{Allowed, Identifier, Limit, Part, pad};
use crate::{Error, Field, Plmn, Rel10Plus};

/// Tracking area identity of LTE: a PLMN and a code of two octets, of which 0000 and FFFE are
/// reserved. It is written `001-01-4660` (clause 19.4.2.3).
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Tai<E: Rel10Plus> {
    plmn: Plmn<E>,
    tac: u16,
}

#[doc(hidden)]
impl<E: Rel10Plus> Tai<E> {
    pub const FORM: Limit =
        Limit::new(Field::Tai, Allowed::Form("MCC-MNC-TAC"), E::REL10_CLAUSES.tai);
    pub const TAC: Limit =
        Limit::new(Field::TrackingAreaCode, Allowed::Number(0xffff), Self::FORM.clause);
    pub const RESERVED: Limit =
        Limit { allowed: Allowed::Except { values: &[0, 0xfffe], width: 4 }, ..Self::TAC };
}

impl<E: Rel10Plus> Tai<E> {
    /// Joins a network and a tracking area code.
    ///
    /// # Errors
    /// If the code is reserved.
    pub fn new(plmn: Plmn<E>, tac: u16) -> Result<Self, Error> {
        Self { plmn, tac }.unreserved()
    }

    /// The network.
    pub const fn plmn(self) -> Plmn<E> {
        self.plmn
    }

    /// The tracking area code.
    pub const fn tac(self) -> u16 {
        self.tac
    }
}

impl<E: Rel10Plus> Identifier for Tai<E> {
    #[inline]
    fn assemble(parts: &[Part]) -> Result<Self, Error> {
        let [mcc, mnc, tac] = Self::FORM.parts(parts)?;
        Ok(Self { plmn: Plmn::assemble(&[mcc, mnc])?, tac: Self::TAC.number(&[tac])? })
    }

    #[inline]
    fn reservation(self) -> Option<Error> {
        Self::RESERVED.reserves(self.tac.into())
    }
}

impl<E: Rel10Plus> fmt::Display for Tai<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, format_args!("{}-{}", self.plmn, self.tac))
    }
}

crate::identifier!(Tai<E: Rel10Plus>);
