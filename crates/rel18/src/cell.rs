//! The cells of NR.

use core::fmt;

use gsmid_core::internal::{Allowed, Identifier, Limit, Part, pad};

use crate::cite::clause;
use crate::{Error, Field, Plmn};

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
