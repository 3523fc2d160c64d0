//! The cells of LTE and of NR.

use core::fmt;

use gsmid_core::internal::{Allowed, Identifier, Limit, Part, pad};

use crate::cite::clause;
use crate::{Error, Field, Plmn};

/// E-UTRAN cell global identification: a PLMN and 28 bits, written `001-01-19088743` (clause 19.6).
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Ecgi {
    plmn: Plmn,
    eci: u32,
}

#[doc(hidden)]
impl Ecgi {
    pub const FORM: Limit = Limit::new(Field::Ecgi, Allowed::Form("MCC-MNC-ECI"), clause("19.6"));
    pub const ECI: Limit =
        Limit::new(Field::Eci, Allowed::Number((1 << 28) - 1), Self::FORM.clause);
}

impl Ecgi {
    /// Joins a network and an E-UTRAN cell identity.
    ///
    /// # Errors
    /// If that has more than 28 bits.
    pub fn new(plmn: Plmn, eci: u32) -> Result<Self, Error> {
        Ok(Self { plmn, eci: Self::ECI.fit(eci.into())? })
    }

    /// The network.
    pub const fn plmn(self) -> Plmn {
        self.plmn
    }

    /// The E-UTRAN cell identity.
    pub const fn eci(self) -> u32 {
        self.eci
    }
}

impl Identifier for Ecgi {
    #[inline]
    fn assemble(parts: &[Part]) -> Result<Self, Error> {
        let [mcc, mnc, eci] = Self::FORM.parts(parts)?;
        Ok(Self { plmn: Plmn::assemble(&[mcc, mnc])?, eci: Self::ECI.number(&[eci])? })
    }
}

impl fmt::Display for Ecgi {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, format_args!("{}-{}", self.plmn, self.eci))
    }
}

gsmid_core::identifier!(Ecgi);

/// NR cell global identity: a PLMN and 36 bits, written `001-01-19088743` (clause 19.6A).
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Ncgi {
    plmn: Plmn,
    nci: u64,
}

#[doc(hidden)]
impl Ncgi {
    pub const FORM: Limit = Limit::new(Field::Ncgi, Allowed::Form("MCC-MNC-NCI"), clause("19.6A"));
    pub const NCI: Limit =
        Limit::new(Field::Nci, Allowed::Number((1 << 36) - 1), Self::FORM.clause);
}

impl Ncgi {
    /// Joins a network and an NR cell identity.
    ///
    /// # Errors
    /// If that has more than 36 bits.
    pub fn new(plmn: Plmn, nci: u64) -> Result<Self, Error> {
        Ok(Self { plmn, nci: Self::NCI.fit(nci)? })
    }

    /// The network.
    pub const fn plmn(self) -> Plmn {
        self.plmn
    }

    /// The NR cell identity.
    pub const fn nci(self) -> u64 {
        self.nci
    }
}

impl Identifier for Ncgi {
    #[inline]
    fn assemble(parts: &[Part]) -> Result<Self, Error> {
        let [mcc, mnc, nci] = Self::FORM.parts(parts)?;
        Ok(Self { plmn: Plmn::assemble(&[mcc, mnc])?, nci: Self::NCI.number(&[nci])? })
    }
}

impl fmt::Display for Ncgi {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, format_args!("{}-{}", self.plmn, self.nci))
    }
}

gsmid_core::identifier!(Ncgi);
