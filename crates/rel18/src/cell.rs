//! The cells of NR.

use core::fmt;

use gsmid_core::internal::{Allowed, Found, Identifier, Limit, Part, elsewhere, pad};

use crate::cite::clause;
use crate::{Error, Field, Plmn};

const NCI_BITS: u8 = 36;

/// NR cell identity: 36 bits (clause 19.6A).
///
/// ```
/// use gsmid_rel18::{GnbIdLength, Nci};
///
/// let (nci, length) = (Nci::new(0x1_2345_4003)?, GnbIdLength::new(22)?);
/// assert_eq!((nci.gnb_id(length), nci.local_cell(length)), (298_261, 3));
/// assert!(Nci::new(1 << 36).is_err());
/// # Ok::<(), gsmid_rel18::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Nci(u64);

#[doc(hidden)]
impl Nci {
    pub const RANGE: Limit =
        Limit::new(Field::Nci, Allowed::Number((1 << NCI_BITS) - 1), clause("19.6A"));
}

impl Nci {
    /// Makes the identity from its number.
    ///
    /// # Errors
    /// If the number has more than 36 bits.
    pub fn new(number: u64) -> Result<Self, Error> {
        Self::RANGE.fit(number).map(Self)
    }

    /// The number.
    pub const fn get(self) -> u64 {
        self.0
    }

    /// The leading bits, which name the gNB. Each network chooses how many they are.
    pub const fn gnb_id(self, length: GnbIdLength) -> u32 {
        (self.0 >> (NCI_BITS - length.0)) as u32
    }

    /// The bits after the gNB ID, which number the cell within its gNB.
    pub const fn local_cell(self, length: GnbIdLength) -> u16 {
        (self.0 % (1 << (NCI_BITS - length.0))) as u16
    }
}

impl Identifier for Nci {
    #[inline(always)]
    fn assemble(parts: &[Part]) -> Result<Self, Error> {
        Self::RANGE.number(parts).map(Self)
    }
}

gsmid_core::identifier!(Nci, binary);

/// How many leading bits of an [`Nci`] name its gNB: 22 to 32 (TS 38.413).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct GnbIdLength(u8);

impl GnbIdLength {
    const RANGE: Limit =
        Limit::new(Field::GnbIdLength, Allowed::Form("22 to 32 bits"), elsewhere("TS 38.413"));

    /// Makes the length from a number of bits.
    ///
    /// # Errors
    /// If the number is below 22 or above 32.
    pub fn new(bits: u8) -> Result<Self, Error> {
        Self::RANGE
            .require((22..=32).contains(&bits), Found::Number(bits.into()))
            .map(|()| Self(bits))
    }

    /// The number of bits.
    pub const fn get(self) -> u8 {
        self.0
    }
}

/// NR cell global identity: a PLMN and an [`Nci`], written `001-01-19088743` (clause 19.6A).
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Ncgi {
    plmn: Plmn,
    nci: Nci,
}

#[doc(hidden)]
impl Ncgi {
    pub const FORM: Limit =
        Limit::new(Field::Ncgi, Allowed::Form("MCC-MNC-NCI"), Nci::RANGE.clause);
}

impl Ncgi {
    /// Joins a network and an NR cell identity.
    ///
    /// # Errors
    /// If the cell identity has more than 36 bits.
    pub fn new(plmn: Plmn, nci: u64) -> Result<Self, Error> {
        Ok(Self { plmn, nci: Nci::new(nci)? })
    }

    /// The network.
    pub const fn plmn(self) -> Plmn {
        self.plmn
    }

    /// The NR cell identity, as a number. `Nci::from` gives it as a type that can be split.
    pub const fn nci(self) -> u64 {
        self.nci.0
    }
}

impl From<Ncgi> for Nci {
    fn from(ncgi: Ncgi) -> Self {
        ncgi.nci
    }
}

impl Identifier for Ncgi {
    #[inline]
    fn assemble(parts: &[Part]) -> Result<Self, Error> {
        let [mcc, mnc, nci] = Self::FORM.parts(parts)?;
        Ok(Self { plmn: Plmn::assemble(&[mcc, mnc])?, nci: Nci::assemble(&[nci])? })
    }
}

impl fmt::Display for Ncgi {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, format_args!("{}-{}", self.plmn, self.nci))
    }
}

gsmid_core::identifier!(Ncgi);
