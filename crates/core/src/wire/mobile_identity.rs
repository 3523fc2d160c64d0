//! The Mobile Identity element of GSM 04.08.

use crate::kit::{Allowed, Found, Limit, RADIO, tbcd};
use crate::{Digits, Edition, Error, Field, Imei, Imeisv, Imsi, MaybeReserved, Octets, Tmsi};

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

const ODD: u8 = 0b1000;
const FILLER: u8 = 0xf0;

const fn limit(allowed: Allowed) -> Limit {
    Limit::new(Field::MobileIdentity, allowed, RADIO)
}

const ANY_OCTETS: Limit = limit(Allowed::Octets(1, 9));
const IMSI_OCTETS: Limit = limit(Allowed::Octets(4, 8));
const IMEI_OCTETS: Limit = limit(Allowed::Octets(8, 8));
const IMEISV_OCTETS: Limit = limit(Allowed::Octets(9, 9));
const TMSI_OCTETS: Limit = limit(Allowed::Octets(5, 5));
const TYPE: Limit = limit(Allowed::Form("a type of identity from 0 to 4"));
const COUNT: Limit = limit(Allowed::Form("the odd flag, or else a filler after the last digit"));
const TMSI_HEADER: Limit = limit(Allowed::Form("0xf4 before a TMSI"));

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
            IdentityType::Imsi => {
                Imsi::from_digits(read(octets, &IMSI_OCTETS, &Imsi::<E>::LENGTH)?).map(Self::Imsi)
            }
            IdentityType::Imei => {
                Imei::received(read(octets, &IMEI_OCTETS, &Imei::<E>::SENT_LENGTH)?).map(Self::Imei)
            }
            IdentityType::Imeisv => {
                Imeisv::received(read(octets, &IMEISV_OCTETS, &Imeisv::<E>::LENGTH)?)
                    .map(Self::Imeisv)
            }
            IdentityType::Tmsi => {
                let [first, bits @ ..]: [u8; 5] = TMSI_OCTETS.array(octets)?;
                TMSI_HEADER.require(first & ODD == 0, Found::Parity { octet: 1 })?;
                TMSI_HEADER
                    .require(first >= FILLER, Found::Filler { value: first >> 4, octet: 1 })?;
                Ok(Self::Tmsi(MaybeReserved::classify(Tmsi::wrap(u32::from_be_bytes(bits)))))
            }
        }
    }

    /// Writes the element.
    #[inline]
    pub fn encode(self) -> Octets<9> {
        match self {
            Self::None => Octets::prefixed(FILLER, &[]),
            Self::Imsi(imsi) => write(IdentityType::Imsi, imsi.digits()),
            Self::Imei(imei) => write(IdentityType::Imei, imei.sent()),
            Self::Imeisv(imeisv) => write(IdentityType::Imeisv, imeisv.unchecked().digits()),
            Self::Tmsi(tmsi) => Octets::prefixed(FILLER + IdentityType::Tmsi as u8, &tmsi.encode()),
        }
    }
}

/// Reads the digits, which start in the high nibble of the first octet.
#[inline(always)]
fn read(octets: &[u8], length: &'static Limit, digits: &'static Limit) -> Result<Digits, Error> {
    length.octets(octets)?;
    let (odd, last) = (octets[0] & ODD != 0, octets[octets.len() - 1] >> 4);
    let count = 2 * octets.len() - 2 + usize::from(odd);
    let (min, max) = digits.allowed.bounds();
    // With the length in octets right, only the flag can put the count out of bounds.
    let flag_fits = (min..=max).contains(&(count as u64)) && !(odd && last == 0xf);
    COUNT.require(flag_fits, Found::Parity { octet: 1 })?;

    let ninth = octets.get(8).map_or(0, |&octet| u64::from(octet) << 60);
    let digits = tbcd::check((tbcd::load(octets) >> 4) + ninth, count, 1, digits)?;
    COUNT.require(odd || last == 0xf, Found::Filler { value: last, octet: octets.len() })?;
    Ok(digits)
}

#[inline]
fn write(identity_type: IdentityType, digits: Digits) -> Octets<9> {
    let header = identity_type as u8 + ODD * (digits.len() as u8 % 2);
    let mut buffer = [FILLER + (digits.word() >> 60) as u8; 9];
    buffer[..8].copy_from_slice(&((digits.word() << 4) + u64::from(header)).to_le_bytes());
    Octets::new(buffer, digits.len() / 2 + 1)
}
