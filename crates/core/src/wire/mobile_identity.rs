//! The Mobile Identity element of GSM 04.08.

use super::identity_digits::IdentityDigits;
use crate::kit::{Allowed, Found, Limit, RADIO};
use crate::{Edition, Error, Field, Imei, Imeisv, Imsi, MaybeReserved, Octets, Tmsi};

/// The value of a Mobile Identity element of GSM 04.08, without its tag and length.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MobileIdentity<E: Edition> {
    /// Type 0: no identity.
    None,
    /// Type 1.
    Imsi(Imsi<E>),
    /// Type 2. It is sent with 0 as its 15th digit.
    Imei(Imei<E>),
    /// Type 3.
    Imeisv(MaybeReserved<Imeisv<E>>),
    /// Type 4, which also carries a P-TMSI.
    Tmsi(MaybeReserved<Tmsi>),
}

/// The low three bits of the first octet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::FromRepr)]
#[expect(missing_docs, reason = "each variant is the identity's name")]
#[repr(u8)]
pub enum IdentityType {
    None,
    Imsi,
    Imei,
    Imeisv,
    Tmsi,
}

const FILLER: u8 = 0xf0;

const fn limit(allowed: Allowed) -> Limit {
    Limit::new(Field::MobileIdentity, allowed, RADIO)
}

const ANY_OCTETS: Limit = limit(Allowed::Octets(1, 9));
const TMSI_OCTETS: Limit = limit(Allowed::Octets(5, 5));
const TYPE: Limit = limit(Allowed::Form("a type of identity from 0 to 4"));
const DIGITS: &IdentityDigits = &IdentityDigits::new(Field::MobileIdentity, RADIO);

impl IdentityType {
    /// The type of an element.
    #[inline]
    pub fn of(octets: &[u8]) -> Result<Self, Error> {
        ANY_OCTETS.octets(octets)?;
        let value = octets[0];
        Self::from_repr(value & 0b111).ok_or(TYPE.refuse(Found::Octet { value, octet: 1 }))
    }
}

impl<E: Edition> MobileIdentity<E> {
    /// Takes the identity over from another release.
    ///
    /// # Errors
    /// If this release refuses it.
    pub fn from_edition<F: Edition>(other: MobileIdentity<F>) -> Result<Self, Error> {
        match other {
            MobileIdentity::None => Ok(Self::None),
            MobileIdentity::Imsi(imsi) => Imsi::from_edition(imsi).map(Self::Imsi),
            MobileIdentity::Imei(imei) => Imei::from_edition(imei).map(Self::Imei),
            MobileIdentity::Imeisv(imeisv) => MaybeReserved::from_edition(imeisv).map(Self::Imeisv),
            MobileIdentity::Tmsi(tmsi) => Ok(Self::Tmsi(tmsi)),
        }
    }

    /// Reads the element.
    ///
    /// # Errors
    /// On an unknown type, a wrong length, a wrong odd/even flag, a missing filler, a digit that
    /// is not decimal, or an IMEI that does not end in 0. [`Error::octet`] says where.
    #[inline]
    pub fn decode(octets: &[u8]) -> Result<Self, Error> {
        match IdentityType::of(octets)? {
            IdentityType::None => Ok(Self::None),
            IdentityType::Imsi => DIGITS.imsi(octets).map(Self::Imsi),
            IdentityType::Imei => DIGITS.imei(octets).map(Self::Imei),
            IdentityType::Imeisv => DIGITS.imeisv(octets).map(Self::Imeisv),
            IdentityType::Tmsi => {
                let [first, bits @ ..]: [u8; 5] = TMSI_OCTETS.array(octets)?;
                DIGITS.no_digits(first)?;
                Ok(Self::Tmsi(MaybeReserved::classify(Tmsi::wrap(u32::from_be_bytes(bits)))))
            }
        }
    }

    /// Writes the element.
    #[inline]
    pub fn encode(self) -> Octets<9> {
        match self {
            Self::None => Octets::prefixed(FILLER, &[]),
            Self::Imsi(imsi) => IdentityDigits::write(IdentityType::Imsi as u8, imsi.digits()),
            Self::Imei(imei) => IdentityDigits::write_imei(IdentityType::Imei as u8, imei),
            Self::Imeisv(imeisv) => {
                IdentityDigits::write(IdentityType::Imeisv as u8, imeisv.unchecked().digits())
            }
            Self::Tmsi(tmsi) => Octets::prefixed(FILLER + IdentityType::Tmsi as u8, &tmsi.encode()),
        }
    }
}
