//! The MSISDN, of which this release sets one aside.

use gsmid_core::Msisdn as Number;
use gsmid_core::internal::{
    Allowed, Coded, Found, Identifier, Limit, Part, classified, unchecked_number,
};

use crate::cite::clause;
use crate::{Digits, Error, Field, MaybeReserved, Octets};

/// A subscriber's telephone number (clause 3.3). Fifteen zeros are reserved: they stand in where a
/// message must have a number and none is known.
///
/// ```
/// use gsmid_rel18::{MaybeReserved, Msisdn};
///
/// assert_eq!("+447700900123".parse::<Msisdn>()?.cc(), "44");
/// assert!("+000000000000000".parse::<MaybeReserved<Msisdn>>()?.is_reserved());
/// # Ok::<(), gsmid_rel18::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Msisdn(Number);

#[doc(hidden)]
impl Msisdn {
    const ZEROS: Digits = Digits::constant("000000000000000");
    const DUMMY: Self = Self(unchecked_number(Self::ZEROS));
    pub const RESERVED: Limit =
        Limit::new(Field::Msisdn, Allowed::Unreserved("any number but 15 zeros"), clause("3.3"));
}

impl Msisdn {
    /// Joins a country code, a national destination code and a subscriber number.
    ///
    /// # Errors
    /// If `cc` is not one whole country code, or there are more than 15 digits in all.
    pub fn new(cc: Digits, ndc: Digits, sn: Digits) -> Result<Self, Error> {
        Number::new(cc, ndc, sn).map(Self)
    }

    /// Makes a constant from its digits, after a `+` or bare.
    ///
    /// # Panics
    /// If they are no number, which in a `const` stops the build.
    pub const fn constant(text: &str) -> Self {
        Self(Number::constant(text))
    }

    /// All the digits, without a prefix.
    pub const fn digits(self) -> Digits {
        self.0.digits()
    }

    /// The country code.
    pub const fn cc(self) -> Digits {
        self.0.cc()
    }

    /// All that follows the country code.
    pub const fn national(self) -> Digits {
        self.0.national()
    }

    /// The national destination code, given its length, and the subscriber number after it.
    ///
    /// # Errors
    /// If that leaves either part empty.
    pub fn split(self, ndc_digits: usize) -> Result<(Digits, Digits), Error> {
        self.0.split(ndc_digits)
    }

    /// Reads an AddressString of MAP or GTP. The dummy comes back as reserved.
    ///
    /// # Errors
    /// If it does not hold an international E.164 number.
    pub fn decode(octets: &[u8]) -> Result<MaybeReserved<Self>, Error> {
        let is_dummy = Self::DUMMY.encode() == octets;
        Ok(classified(if is_dummy { Self::DUMMY } else { Self(Number::decode(octets)?) }))
    }

    /// The AddressString of MAP and GTP.
    pub fn encode(self) -> Octets<9> {
        self.0.encode()
    }
}

/// Takes the number over from an earlier release.
impl From<Number> for Msisdn {
    fn from(number: Number) -> Self {
        Self(number)
    }
}

/// Hands the number to an earlier release.
impl From<Msisdn> for Number {
    fn from(msisdn: Msisdn) -> Self {
        msisdn.0
    }
}

impl Identifier for Msisdn {
    #[inline]
    fn assemble(parts: &[Part]) -> Result<Self, Error> {
        match *parts {
            [Part::Digits(Self::ZEROS)] => Ok(Self::DUMMY),
            [Part::Text(text)] if Self::ZEROS == text.strip_prefix('+').unwrap_or(text) => {
                Ok(Self::DUMMY)
            }
            _ => Number::assemble(parts).map(Self),
        }
    }

    #[inline]
    fn reservation(self) -> Option<Error> {
        (self == Self::DUMMY).then(|| Self::RESERVED.refuse(Found::That(&"is the dummy")))
    }
}

impl Coded for Msisdn {
    type Octets = Octets<9>;
    type Parts = Digits;

    fn octets(self) -> Octets<9> {
        self.encode()
    }

    fn parts(self) -> Digits {
        self.digits()
    }
}

gsmid_core::identifier!(Msisdn, transparent);
