//! The EPS mobile identity element of TS 24.301, clause 9.9.3.12.

use super::identity_digits::IdentityDigits;
use crate::kit::{Allowed, Found, Limit, NAS_EPS};
use crate::{Error, Field, Guti, Imei, Imsi, MaybeReserved, Octets, Plmn, Rel10Plus};

/// The value of an EPS mobile identity element of TS 24.301, without its tag and length.
///
/// Its types are not those of [`MobileIdentity`](crate::MobileIdentity): type 3 is an IMEI here, and
/// an IMEISV there.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum EpsMobileIdentity<E: Rel10Plus> {
    /// Type 1.
    Imsi(Imsi<E>),
    /// Type 3. It is sent with 0 as its 15th digit.
    Imei(Imei<E>),
    /// Type 6.
    Guti(MaybeReserved<Guti<E>>),
}

/// The low three bits of the first octet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::FromRepr)]
#[expect(missing_docs, reason = "each variant is the identity's name")]
#[repr(u8)]
pub enum EpsIdentityType {
    Imsi = 1,
    Imei = 3,
    Guti = 6,
}

const GUTI_OCTETS: Limit = Limit::new(Field::EpsMobileIdentity, Allowed::Octets(11, 11), NAS_EPS);
const TYPE: Limit = Limit {
    allowed: Allowed::Form("the type 1, 3 or 6, for an IMSI, an IMEI or a GUTI"),
    ..GUTI_OCTETS
};

impl EpsIdentityType {
    /// How the element codes an IMSI and an IMEI.
    pub const DIGITS: &IdentityDigits = &IdentityDigits::new(Field::EpsMobileIdentity, NAS_EPS);

    /// The type of an element.
    #[inline]
    pub fn of(octets: &[u8]) -> Result<Self, Error> {
        let &value = octets.first().ok_or(TYPE.refuse(Found::Missing { octet: 1 }))?;
        Self::from_repr(value & 0b111).ok_or(TYPE.refuse(Found::Octet { value, octet: 1 }))
    }
}

impl<E: Rel10Plus> EpsMobileIdentity<E> {
    /// Takes the identity over from another release.
    ///
    /// # Errors
    /// If this release refuses it.
    pub fn from_edition<F: Rel10Plus>(other: EpsMobileIdentity<F>) -> Result<Self, Error> {
        match other {
            EpsMobileIdentity::Imsi(imsi) => Imsi::from_edition(imsi).map(Self::Imsi),
            EpsMobileIdentity::Imei(imei) => Imei::from_edition(imei).map(Self::Imei),
            EpsMobileIdentity::Guti(guti) => MaybeReserved::from_edition(guti).map(Self::Guti),
        }
    }

    /// Reads the element.
    ///
    /// # Errors
    /// On an unknown type, a wrong length, a wrong odd/even flag, a missing filler, a digit that
    /// is not decimal, or an IMEI that does not end in 0. [`Error::octet`] says where.
    #[inline(always)]
    pub fn decode(octets: &[u8]) -> Result<Self, Error> {
        match EpsIdentityType::of(octets)? {
            EpsIdentityType::Imsi => EpsIdentityType::DIGITS.imsi(octets).map(Self::Imsi),
            EpsIdentityType::Imei => EpsIdentityType::DIGITS.imei(octets).map(Self::Imei),
            EpsIdentityType::Guti => {
                let [first, a, b, c, high, low, code, m_tmsi @ ..]: [u8; 11] =
                    GUTI_OCTETS.array(octets)?;
                EpsIdentityType::DIGITS.no_digits(first)?;
                let plmn = Plmn::within([a, b, c], 1)?;
                let guti = Guti::new(
                    plmn,
                    u16::from_be_bytes([high, low]),
                    code,
                    u32::from_be_bytes(m_tmsi),
                );
                Ok(Self::Guti(MaybeReserved::classify(guti)))
            }
        }
    }

    /// Writes the element.
    #[inline]
    pub fn encode(self) -> Octets<11> {
        match self {
            Self::Imsi(imsi) => IdentityDigits::write(EpsIdentityType::Imsi as u8, imsi.digits()),
            Self::Imei(imei) => IdentityDigits::write_imei(EpsIdentityType::Imei as u8, imei),
            Self::Guti(guti) => {
                let guti = guti.unchecked();
                let ([a, b, c], [high, low]) =
                    (guti.plmn().encode(), guti.mme_group().to_be_bytes());
                let [t0, t1, t2, t3] = guti.m_tmsi().to_be_bytes();
                Octets::prefixed(
                    0xf0 + EpsIdentityType::Guti as u8,
                    &[a, b, c, high, low, guti.mme_code(), t0, t1, t2, t3],
                )
            }
        }
    }
}
