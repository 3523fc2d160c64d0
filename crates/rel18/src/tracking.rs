//! The tracking areas of 5G.

use core::fmt;

use gsmid_core::internal::{Allowed, Identifier, Limit, Part, pad};

use crate::cite::clause;
use crate::{Error, Field, Plmn};

/// Tracking area identity of 5G: a PLMN and a code of three octets, of which 000000 and FFFFFE are
/// reserved. It is written `001-01-4660` (clause 28.6).
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Tai5gs {
    plmn: Plmn,
    tac: u32,
}

#[doc(hidden)]
impl Tai5gs {
    pub const FORM: Limit = Limit::new(Field::Tai5gs, Allowed::Form("MCC-MNC-TAC"), clause("28.6"));
    pub const TAC: Limit =
        Limit::new(Field::TrackingAreaCode, Allowed::Number(0xff_ffff), Self::FORM.clause);
    pub const RESERVED: Limit =
        Limit { allowed: Allowed::Except { values: &[0, 0xff_fffe], width: 6 }, ..Self::TAC };
}

impl Tai5gs {
    /// Joins a network and a tracking area code.
    ///
    /// # Errors
    /// If the code is reserved, or has more than 24 bits.
    pub fn new(plmn: Plmn, tac: u32) -> Result<Self, Error> {
        Self { plmn, tac: Self::TAC.fit(tac.into())? }.unreserved()
    }

    /// The network.
    pub const fn plmn(self) -> Plmn {
        self.plmn
    }

    /// The tracking area code.
    pub const fn tac(self) -> u32 {
        self.tac
    }
}

impl Identifier for Tai5gs {
    #[inline]
    fn assemble(parts: &[Part]) -> Result<Self, Error> {
        let [mcc, mnc, tac] = Self::FORM.parts(parts)?;
        Ok(Self { plmn: Plmn::assemble(&[mcc, mnc])?, tac: Self::TAC.number(&[tac])? })
    }

    #[inline]
    fn reservation(self) -> Option<Error> {
        Self::RESERVED.reserves(self.tac)
    }
}

impl fmt::Display for Tai5gs {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, format_args!("{}-{}", self.plmn, self.tac))
    }
}

gsmid_core::identifier!(Tai5gs);
