//! The identifiers of an AMF (clause 2.10.1).

use core::fmt;

use gsmid_core::internal::{Allowed, Identifier, Limit, Part, pad};

use crate::cite::clause;
use crate::{Error, Field, Plmn};

/// AMF identifier: a region of 8 bits, a set of 10 and a pointer of 6, written `202-1016-0`
/// (clause 2.10.1).
///
/// The 5G core's interfaces write its 24 bits as six hex digits.
///
/// ```
/// use gsmid_rel18::AmfId;
///
/// let amf = AmfId::from_bits(0xca_fe00)?;
/// assert_eq!(amf.to_string(), "202-1016-0");
/// assert_eq!(format!("{amf:06x}"), "cafe00");
/// assert!(AmfId::new(202, 1024, 0).is_err());
/// # Ok::<(), gsmid_rel18::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct AmfId(u32);

#[doc(hidden)]
impl AmfId {
    pub const FORM: Limit =
        Limit::new(Field::AmfId, Allowed::Form("region-set-pointer"), clause("2.10.1"));
    pub const REGION: Limit =
        Limit::new(Field::AmfRegion, Allowed::Number(0xff), Self::FORM.clause);
    pub const SET: Limit = Limit::new(Field::AmfSet, Allowed::Number(0x3ff), Self::FORM.clause);
    pub const POINTER: Limit =
        Limit::new(Field::AmfPointer, Allowed::Number(0x3f), Self::FORM.clause);
    pub const WIDTH: Limit = Limit { allowed: Allowed::Bits(24), ..Self::FORM };
}

impl AmfId {
    /// Joins a region, a set and a pointer.
    ///
    /// # Errors
    /// If the set has more than 10 bits, or the pointer more than 6.
    pub fn new(region: u8, set: u16, pointer: u8) -> Result<Self, Error> {
        Ok(Self::join(region, Self::SET.fit(set.into())?, Self::POINTER.fit(pointer.into())?))
    }

    /// Makes the identifier from its 24 bits.
    ///
    /// # Errors
    /// If there are more.
    pub fn from_bits(bits: u32) -> Result<Self, Error> {
        Self::WIDTH.fit(bits.into()).map(Self)
    }

    /// Joins parts that are known to fit.
    pub(crate) const fn join(region: u8, set: u16, pointer: u8) -> Self {
        Self((region as u32 * 1024 + set as u32) * 64 + pointer as u32)
    }

    /// The 24 bits, as a number.
    pub const fn bits(self) -> u32 {
        self.0
    }

    /// The AMF region ID.
    pub const fn region(self) -> u8 {
        (self.0 >> 16) as u8
    }

    /// The AMF set ID, which names a set of AMFs within their region.
    pub const fn set(self) -> u16 {
        self.0 as u16 >> 6
    }

    /// The AMF pointer, which names an AMF within its set.
    pub const fn pointer(self) -> u8 {
        self.0 as u8 & 0x3f
    }
}

impl Identifier for AmfId {
    fn assemble(parts: &[Part]) -> Result<Self, Error> {
        let [region, set, pointer] = Self::FORM.parts(parts)?;
        Ok(Self::join(
            Self::REGION.number(&[region])?,
            Self::SET.number(&[set])?,
            Self::POINTER.number(&[pointer])?,
        ))
    }
}

impl fmt::Display for AmfId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, format_args!("{}-{}-{}", self.region(), self.set(), self.pointer()))
    }
}

gsmid_core::identifier!(AmfId);
gsmid_core::identifier!(@hex AmfId);

/// Globally unique AMF identifier: a PLMN and an [`AmfId`], written `001-01-202-1016-0`
/// (clause 2.10.1).
///
/// ```
/// let guami: gsmid_rel18::Guami = "001-01-202-1016-0".parse()?;
/// assert_eq!(guami.amf_id().bits(), 0xca_fe00);
/// # Ok::<(), gsmid_rel18::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Guami {
    plmn: Plmn,
    amf_id: AmfId,
}

#[doc(hidden)]
impl Guami {
    pub const FORM: Limit =
        Limit::new(Field::Guami, Allowed::Form("MCC-MNC-region-set-pointer"), AmfId::FORM.clause);
}

impl Guami {
    /// Joins a network and an AMF identifier.
    pub const fn new(plmn: Plmn, amf_id: AmfId) -> Self {
        Self { plmn, amf_id }
    }

    /// The network.
    pub const fn plmn(self) -> Plmn {
        self.plmn
    }

    /// The AMF within its network.
    pub const fn amf_id(self) -> AmfId {
        self.amf_id
    }
}

impl Identifier for Guami {
    fn assemble(parts: &[Part]) -> Result<Self, Error> {
        let [mcc, mnc, amf_id @ ..]: [Part; 5] = Self::FORM.parts(parts)?;
        Ok(Self::new(Plmn::assemble(&[mcc, mnc])?, AmfId::assemble(&amf_id)?))
    }
}

impl fmt::Display for Guami {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, format_args!("{}-{}", self.plmn, self.amf_id))
    }
}

gsmid_core::identifier!(Guami);
