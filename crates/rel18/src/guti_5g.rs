//! The temporary identities of 5G, and their mapping to and from the GUTI (clauses 2.10, 2.11).

use core::fmt;

use gsmid_core::internal::{Allowed, Identifier, Limit, Part, pad};

use crate::cite::clause;
use crate::{AmfId, Clause, Error, Field, Guami, Guti, Plmn};

/// The GUTI of 5G: a PLMN, the region, set and pointer of an AMF, and its 5G-STmsi5g::TMSI, written
/// `001-01-72-1-18-0xc1234567` (clause 2.10).
///
/// `From` maps it to a [`Guti`] and back: the 24 bits that name the AMF name the MME (clause 2.10.2).
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Guti5g {
    plmn: Plmn,
    amf_region: u8,
    s_tmsi: STmsi5g,
}

#[doc(hidden)]
impl Guti5g {
    pub const MAPPING: Clause = clause("2.10.2");
    pub const FORM: Limit =
        Limit::new(Field::Guti5g, Allowed::Form("MCC-MNC-region-set-pointer-TMSI"), clause("2.10"));
}

impl Guti5g {
    /// Joins a network, an AMF region and the short form.
    pub const fn new(plmn: Plmn, amf_region: u8, s_tmsi: STmsi5g) -> Self {
        Self { plmn, amf_region, s_tmsi }
    }

    /// The network.
    pub const fn plmn(self) -> Plmn {
        self.plmn
    }

    /// The AMF region ID.
    pub const fn amf_region(self) -> u8 {
        self.amf_region
    }

    /// The AMF set ID: 10 bits.
    pub const fn amf_set(self) -> u16 {
        self.s_tmsi.amf_set
    }

    /// The AMF pointer: 6 bits.
    pub const fn amf_pointer(self) -> u8 {
        self.s_tmsi.amf_pointer
    }

    /// The 5G-STmsi5g::TMSI.
    pub const fn tmsi(self) -> u32 {
        self.s_tmsi.tmsi
    }

    /// The AMF that allocated the 5G-GUTI.
    pub const fn guami(self) -> Guami {
        Guami::new(self.plmn, AmfId::join(self.amf_region, self.amf_set(), self.amf_pointer()))
    }

    /// The short form, with which the mobile is paged.
    pub const fn s_tmsi(self) -> STmsi5g {
        self.s_tmsi
    }
}

impl From<Guti5g> for Guti {
    fn from(guti: Guti5g) -> Self {
        let [high, code, ..] = guti.s_tmsi.octets();
        Self::new(guti.plmn, u16::from_be_bytes([guti.amf_region, high]), code, guti.tmsi())
    }
}

impl From<Guti> for Guti5g {
    fn from(guti: Guti) -> Self {
        let ([region, high], code) = (guti.mme_group().to_be_bytes(), guti.mme_code());
        let amf_set = u16::from_be_bytes([high, code]) / 64;
        Self::new(
            guti.plmn(),
            region,
            STmsi5g { amf_set, amf_pointer: code % 64, tmsi: guti.m_tmsi() },
        )
    }
}

impl Identifier for Guti5g {
    fn assemble(parts: &[Part]) -> Result<Self, Error> {
        let [mcc, mnc, region, short @ ..]: [Part; 6] = Self::FORM.parts(parts)?;
        Ok(Self::new(
            Plmn::assemble(&[mcc, mnc])?,
            AmfId::REGION.number(&[region])?,
            STmsi5g::assemble(&short)?,
        ))
    }
}

impl fmt::Display for Guti5g {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, format_args!("{}-{}-{}", self.plmn, self.amf_region, self.s_tmsi))
    }
}

gsmid_core::identifier!(Guti5g);

/// The short form of a [`Guti5g`]: AMF set, AMF pointer and 5G-STmsi5g::TMSI, written `1-18-0xc1234567`
/// (clause 2.11).
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct STmsi5g {
    amf_set: u16,
    amf_pointer: u8,
    tmsi: u32,
}

#[doc(hidden)]
impl STmsi5g {
    pub const TMSI: Limit = Limit::new(Field::Tmsi5g, Allowed::Bits(32), clause("2.10.1"));
    pub const FORM: Limit =
        Limit::new(Field::STmsi5g, Allowed::Form("set-pointer-TMSI"), clause("2.11"));
}

impl STmsi5g {
    /// Joins the parts.
    ///
    /// # Errors
    /// If the set has more than 10 bits, or the pointer more than 6.
    pub fn new(amf_set: u16, amf_pointer: u8, tmsi: u32) -> Result<Self, Error> {
        Ok(Self {
            amf_set: AmfId::SET.fit(amf_set.into())?,
            amf_pointer: AmfId::POINTER.fit(amf_pointer.into())?,
            tmsi,
        })
    }

    /// The AMF set ID: 10 bits.
    pub const fn amf_set(self) -> u16 {
        self.amf_set
    }

    /// The AMF pointer: 6 bits.
    pub const fn amf_pointer(self) -> u8 {
        self.amf_pointer
    }

    /// The 5G-STmsi5g::TMSI.
    pub const fn tmsi(self) -> u32 {
        self.tmsi
    }

    /// Reads the 48 bits, most significant first.
    #[inline]
    pub(crate) const fn from_octets([high, low, tmsi @ ..]: [u8; 6]) -> Self {
        let amf = u16::from_be_bytes([high, low]);
        Self { amf_set: amf / 64, amf_pointer: low % 64, tmsi: u32::from_be_bytes(tmsi) }
    }

    /// The 48 bits, most significant first.
    pub(crate) const fn octets(self) -> [u8; 6] {
        let [high, low] = (self.amf_set * 64 + self.amf_pointer as u16).to_be_bytes();
        let [a, b, c, d] = self.tmsi.to_be_bytes();
        [high, low, a, b, c, d]
    }
}

impl Identifier for STmsi5g {
    fn assemble(parts: &[Part]) -> Result<Self, Error> {
        let [set, pointer, tmsi] = Self::FORM.parts(parts)?;
        Self::new(
            AmfId::SET.number(&[set])?,
            AmfId::POINTER.number(&[pointer])?,
            STmsi5g::TMSI.number(&[tmsi])?,
        )
    }
}

impl fmt::Display for STmsi5g {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, format_args!("{}-{}-{:#010x}", self.amf_set, self.amf_pointer, self.tmsi))
    }
}

gsmid_core::identifier!(STmsi5g);
