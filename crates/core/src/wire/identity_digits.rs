//! The digits of an IMSI, IMEI or IMEISV, which the mobile identities of every generation code alike.

use crate::kit::{Allowed, Found, Limit, tbcd};
use crate::{Clause, Digits, Edition, Error, Field, Imei, Imeisv, Imsi, MaybeReserved, Octets};

const ODD: u8 = 0b1000;
const FILLER: u8 = 0xf0;

/// The coding of digits in one kind of element. Its errors name that element and its specification.
#[derive(Debug)]
pub struct IdentityDigits {
    imsi_octets: Limit,
    imei_octets: Limit,
    imeisv_octets: Limit,
    count: Limit,
    header: Limit,
}

impl IdentityDigits {
    /// The coding for the element `field` of the specification `source`.
    pub const fn new(field: Field, source: Clause) -> Self {
        Self {
            imsi_octets: Limit::new(field, Allowed::Octets(4, 8), source),
            imei_octets: Limit::new(field, Allowed::Octets(8, 8), source),
            imeisv_octets: Limit::new(field, Allowed::Octets(9, 9), source),
            count: Limit::new(
                field,
                Allowed::Form("the odd flag, or else a filler after the last digit"),
                source,
            ),
            header: Limit::new(
                field,
                Allowed::Form("a filler and the even flag before a temporary identity"),
                source,
            ),
        }
    }

    /// Reads an element that holds an IMSI.
    #[inline(always)]
    pub fn imsi<E: Edition>(&'static self, octets: &[u8]) -> Result<Imsi<E>, Error> {
        Imsi::from_digits(self.read(octets, &self.imsi_octets, &Imsi::<E>::LENGTH)?)
    }

    /// Reads an element that holds an IMEI.
    #[inline(always)]
    pub fn imei<E: Edition>(&'static self, octets: &[u8]) -> Result<Imei<E>, Error> {
        Imei::received(self.read(octets, &self.imei_octets, &Imei::<E>::SENT_LENGTH)?)
    }

    /// Reads an element that holds an IMEISV.
    #[inline(always)]
    pub fn imeisv<E: Edition>(
        &'static self,
        octets: &[u8],
    ) -> Result<MaybeReserved<Imeisv<E>>, Error> {
        Imeisv::received(self.read(octets, &self.imeisv_octets, &Imeisv::<E>::LENGTH)?)
    }

    /// Checks the first octet of an element that holds a TMSI or a GUTI, and so no digits.
    #[inline(always)]
    pub fn no_digits(&'static self, first: u8) -> Result<(), Error> {
        self.header.require(first & ODD == 0, Found::Parity { octet: 1 })?;
        self.header.require(first >= FILLER, Found::Filler { value: first >> 4, octet: 1 })
    }

    /// Writes an element that holds an IMEI, which is sent with 0 as its 15th digit.
    #[inline]
    pub fn write_imei<E: Edition, const N: usize>(identity_type: u8, imei: Imei<E>) -> Octets<N> {
        Self::write(identity_type, imei.sent())
    }

    /// Reads the digits, which start in the high nibble of the first octet.
    #[inline(always)]
    fn read(
        &'static self,
        octets: &[u8],
        length: &'static Limit,
        digits: &'static Limit,
    ) -> Result<Digits, Error> {
        length.octets(octets)?;
        let (odd, last) = (octets[0] & ODD != 0, octets[octets.len() - 1] >> 4);
        let count = 2 * octets.len() - 2 + usize::from(odd);
        let (min, max) = digits.allowed.bounds();
        // With the length in octets right, only the flag can put the count out of bounds.
        let flag_fits = (min..=max).contains(&(count as u64)) && !(odd && last == 0xf);
        self.count.require(flag_fits, Found::Parity { octet: 1 })?;

        let ninth = octets.get(8).map_or(0, |&octet| u64::from(octet) << 60);
        let digits = tbcd::check((tbcd::load(octets) >> 4) + ninth, count, 1, digits)?;
        self.count
            .require(odd || last == 0xf, Found::Filler { value: last, octet: octets.len() })?;
        Ok(digits)
    }

    /// Writes an element that holds `digits`, into at least nine octets.
    #[inline]
    pub fn write<const N: usize>(identity_type: u8, digits: Digits) -> Octets<N> {
        let header = identity_type + ODD * (digits.len() as u8 % 2);
        let mut buffer = [FILLER + (digits.word() >> 60) as u8; N];
        buffer[..8].copy_from_slice(&((digits.word() << 4) + u64::from(header)).to_le_bytes());
        Octets::new(buffer, digits.len() / 2 + 1)
    }
}
