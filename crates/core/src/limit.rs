//! Limits as data: one constant checks a value, words the error and feeds the rule listings.

use core::fmt;

use crate::error::Found;
use crate::{Clause, Digits, Error, Field};

/// What a field may hold, and the clause that says so.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limit {
    pub field: Field,
    pub allowed: Allowed,
    pub clause: Clause,
}

/// The values that pass a [`Limit`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Allowed {
    /// From so many to so many decimal digits.
    Digits(usize, usize),
    /// From so many to so many octets.
    Octets(usize, usize),
    /// A number from 0 to this one.
    Number(u32),
    /// A string of so many bits, written in hex.
    Bits(u32),
    /// Anything but these reserved values, which print as `width` hex digits.
    Except { values: &'static [u32], width: u8 },
    /// What the text describes; anything else is malformed.
    Form(&'static str),
    /// What the text describes; anything else is reserved.
    Unreserved(&'static str),
    /// What the text describes; anything else is unassigned.
    Assigned(&'static str),
}

impl Allowed {
    /// The least and the greatest count or value.
    #[inline]
    pub const fn bounds(self) -> (u64, u64) {
        match self {
            Self::Digits(min, max) | Self::Octets(min, max) => (min as u64, max as u64),
            Self::Number(max) => (0, max as u64),
            Self::Bits(bits) => (0, (1 << bits) - 1),
            _ => (0, u64::MAX),
        }
    }

    /// How many hex digits the greatest value takes.
    pub const fn hex_width(self) -> usize {
        (u64::BITS - self.bounds().1.leading_zeros()).div_ceil(4) as usize
    }

    #[inline]
    const fn admits(self, value: u64) -> bool {
        let (min, max) = self.bounds();
        min <= value && value <= max
    }
}

impl fmt::Display for Allowed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut span = |min: usize, max: usize, unit| match max - min {
            0 => write!(f, "{min} {unit}"),
            1 => write!(f, "{min} or {max} {unit}"),
            _ => write!(f, "{min} to {max} {unit}"),
        };
        match *self {
            Self::Digits(min, max) => span(min, max, "decimal digits"),
            Self::Octets(min, max) => span(min, max, "octets"),
            Self::Number(max) => write!(f, "a number from 0 to {max}"),
            Self::Bits(bits) => {
                write!(f, "{bits} bits, in at most {} hex digits", self.hex_width())
            }
            Self::Except { values, width } => {
                f.write_str("any value")?;
                values.iter().enumerate().try_for_each(|(index, value)| {
                    let joint = if index == 0 { "but" } else { "and" };
                    write!(f, " {joint} 0x{value:00$x}", usize::from(width))
                })
            }
            Self::Form(text) | Self::Unreserved(text) | Self::Assigned(text) => f.write_str(text),
        }
    }
}

impl Limit {
    pub const fn new(field: Field, allowed: Allowed, clause: Clause) -> Self {
        Self { field, allowed, clause }
    }

    /// The same limit, as another clause states it.
    pub const fn cited(self, clause: Clause) -> Self {
        Self { clause, ..self }
    }

    #[inline]
    pub const fn refuse(&'static self, found: Found) -> Error {
        Error { limit: self, found }
    }

    /// Refuses what was `found` unless the limit `holds`.
    #[inline]
    pub const fn require(&'static self, holds: bool, found: Found) -> Result<(), Error> {
        if holds { Ok(()) } else { Err(self.refuse(found)) }
    }

    /// Reads decimal digits.
    #[inline(always)]
    pub fn digits(&'static self, text: &str) -> Result<Digits, Error> {
        match self.allowed.admits(text.len() as u64).then(|| Digits::pack(text.as_bytes())) {
            Some(Some(digits)) => Ok(digits),
            _ => Err(self.refuse_digits(text)),
        }
    }

    // Inline, as a call that returns an error would send the good result through memory too.
    #[inline]
    fn refuse_digits(&'static self, text: &str) -> Error {
        self.refuse(match first_non_digit(text) {
            Some((index, value)) => Found::Character { value, position: index + 1 },
            None => Found::DigitCount(text.len()),
        })
    }

    /// Checks how many digits there are.
    #[inline]
    pub fn count(&'static self, digits: Digits) -> Result<Digits, Error> {
        self.length(digits.len()).map(|()| digits)
    }

    /// Checks a number of digits, or of octets that text will take.
    #[inline]
    pub fn length(&'static self, length: usize) -> Result<(), Error> {
        let found = match self.allowed {
            Allowed::Octets(..) => Found::OctetCount(length),
            _ => Found::DigitCount(length),
        };
        self.require(self.allowed.admits(length as u64), found)
    }

    /// Reads a number: decimal, or hex after `0x`.
    pub fn number<T: TryFrom<u64>>(&'static self, text: &str) -> Result<T, Error> {
        let skip = hex_prefix(text);
        self.fit(self.unsigned(text, skip, if skip == 0 { 10 } else { 16 })?)
    }

    /// Reads a bit string: hex, with or without `0x`.
    pub fn bits(&'static self, text: &str) -> Result<u32, Error> {
        let skip = hex_prefix(text);
        let value = self.unsigned(text, skip, 16)?;
        let count = text.len() - skip;
        self.require(count <= self.allowed.hex_width(), Found::DigitCount(count))?;
        self.fit(value)
    }

    fn unsigned(&'static self, text: &str, skip: usize, radix: u32) -> Result<u64, Error> {
        if let Some(stray) = Found::stray(text, skip, |c| c.is_digit(radix)) {
            return Err(self.refuse(stray));
        }
        let digits = &text[skip..];
        u64::from_str_radix(digits, radix).map_err(|_| self.refuse(Found::DigitCount(digits.len())))
    }

    /// Checks the size of a number.
    #[inline]
    pub fn fit<T: TryFrom<u64>>(&'static self, value: u64) -> Result<T, Error> {
        let fitting = T::try_from(value).ok().filter(|_| self.allowed.admits(value));
        fitting.ok_or_else(|| match (self.allowed, u32::try_from(value)) {
            (Allowed::Bits(_), Ok(value)) => self.refuse(Found::Hex { value, width: 0 }),
            _ => self.refuse(Found::Number(value)),
        })
    }

    /// The error for `value`, if this limit reserves it.
    #[inline]
    pub fn reserves(&'static self, value: u32) -> Option<Error> {
        let Allowed::Except { values, width } = self.allowed else { return None };
        values.contains(&value).then(|| self.refuse(Found::Hex { value, width }))
    }

    /// Cuts text at its hyphens into exactly `N` parts.
    pub fn parts<'a, const N: usize>(&'static self, text: &'a str) -> Result<[&'a str; N], Error> {
        let count = text.split('-').count();
        self.require(count == N, Found::PartCount(count))?;
        let mut parts = text.split('-');
        Ok(core::array::from_fn(|_| parts.next().unwrap_or_default()))
    }

    /// Checks the length of an element.
    #[inline]
    pub fn octets(&'static self, octets: &[u8]) -> Result<(), Error> {
        self.require(self.allowed.admits(octets.len() as u64), self.misfit(octets))
    }

    /// Takes an element of fixed length.
    #[inline]
    pub fn array<const N: usize>(&'static self, octets: &[u8]) -> Result<[u8; N], Error> {
        octets.try_into().map_err(|_| self.refuse(self.misfit(octets)))
    }

    #[inline]
    fn misfit(&self, octets: &[u8]) -> Found {
        let max = self.allowed.bounds().1 as usize;
        if octets.len() > max {
            Found::Surplus { octet: max + 1 }
        } else {
            Found::Missing { octet: octets.len() + 1 }
        }
    }
}

#[cold]
fn first_non_digit(text: &str) -> Option<(usize, char)> {
    text.char_indices().find(|(_, c)| !c.is_ascii_digit())
}

/// The length of a leading `0x`.
pub(crate) fn hex_prefix(text: &str) -> usize {
    if text.starts_with("0x") || text.starts_with("0X") { 2 } else { 0 }
}
