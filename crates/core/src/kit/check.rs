//! Holds parts and octets to a limit.

use super::{Allowed, Digits, Error, Found, Limit, Part};

// Parts come as slices, so that an identifier of one part can pass on all that it was given. The
// readers are inlined, which leaves only the arm of the caller's kind of part.
impl Limit {
    /// The error for what was `found`.
    #[inline]
    pub const fn refuse(&'static self, found: Found) -> Error {
        Error { limit: self, found }
    }

    /// Refuses what was `found` unless the limit `holds`.
    #[inline]
    pub const fn require(&'static self, holds: bool, found: Found) -> Result<(), Error> {
        if holds { Ok(()) } else { Err(self.refuse(found)) }
    }

    /// Refuses what was `found`, if anything was.
    #[inline]
    pub fn refuse_any(&'static self, found: Option<Found>) -> Result<(), Error> {
        found.map_or(Ok(()), |found| Err(self.refuse(found)))
    }

    /// Reads one part as decimal digits.
    #[inline(always)]
    pub fn digits(&'static self, parts: &[Part]) -> Result<Digits, Error> {
        match *parts {
            [Part::Digits(digits)] => self.count(digits),
            [Part::Text(text)] => {
                let fits = self.allowed.admits(text.len() as u64);
                match fits.then(|| Digits::pack(text.as_bytes())) {
                    Some(Some(digits)) => Ok(digits),
                    _ => Err(self.refuse_digits(text)),
                }
            }
            [Part::Number(value)] if value < 10_u64.pow(Digits::MAX as u32) => {
                self.count(Digits::from_value(value, 1))
            }
            _ => Err(self.refuse_parts(parts)),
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

    #[inline]
    fn refuse_parts(&'static self, parts: &[Part]) -> Error {
        self.refuse(match parts {
            [Part::Hex(..)] => Found::That(&"is written in hex"),
            [_] => Found::That(&"is a number"),
            _ => Found::PartCount(parts.len()),
        })
    }

    /// Checks how many digits there are.
    #[inline(always)]
    pub const fn count(&'static self, digits: Digits) -> Result<Digits, Error> {
        let (least, most) = self.allowed.bounds();
        match digits.reach(least as usize) & !digits.reach(most as usize + 1) {
            true => Ok(digits),
            false => Err(self.refuse(Found::DigitCount(digits.len()))),
        }
    }

    /// Joins `parts`, whose total length the limit must allow.
    pub fn join(&'static self, parts: &[Digits]) -> Result<Digits, Error> {
        self.length(parts.iter().map(|part| part.len()).sum())?;
        Ok(parts.iter().fold(Digits::from_word(0, 0), |left, &right| left.then(right)))
    }

    /// Checks a number of digits, or of octets that text will take.
    #[inline]
    pub const fn length(&'static self, length: usize) -> Result<(), Error> {
        let found = match self.allowed {
            Allowed::Octets(..) => Found::OctetCount(length),
            _ => Found::DigitCount(length),
        };
        self.require(self.allowed.admits(length as u64), found)
    }

    /// Reads one part as a number. Text is decimal, or hex after `0x`.
    #[inline(always)]
    pub fn number<T: TryFrom<u64>>(&'static self, parts: &[Part]) -> Result<T, Error> {
        self.fit(match *parts {
            [Part::Number(value) | Part::Hex(value, _)] => value,
            [Part::Digits(digits)] => digits.value(),
            [Part::Text(text)] => {
                let skip = hex_prefix(text);
                self.unsigned(text, skip, if skip == 0 { 10 } else { 16 })?
            }
            _ => return Err(self.refuse_parts(parts)),
        })
    }

    /// Reads one part as a bit string. Text is hex, with or without `0x`.
    #[inline(always)]
    pub fn bits(&'static self, parts: &[Part]) -> Result<u32, Error> {
        let (value, count) = match *parts {
            [Part::Number(value)] => (value, 0),
            [Part::Hex(value, count)] => (value, count.into()),
            [Part::Text(text)] => {
                let skip = hex_prefix(text);
                (self.unsigned(text, skip, 16)?, text.len() - skip)
            }
            _ => return Err(self.refuse_parts(parts)),
        };
        self.require(count <= self.allowed.hex_width(), Found::DigitCount(count))?;
        self.fit(value)
    }

    /// Takes one part as a name.
    #[inline(always)]
    pub fn text<'a>(&'static self, parts: &[Part<'a>]) -> Result<&'a str, Error> {
        match *parts {
            [Part::Text(text)] => Ok(text),
            _ => Err(self.refuse_parts(parts)),
        }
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
    pub const fn size(&'static self, value: u64) -> Result<(), Error> {
        let found = match self.allowed {
            Allowed::Bits(_) if value <= u32::MAX as u64 => {
                Found::Hex { value: value as u32, width: 0 }
            }
            _ => Found::Number(value),
        };
        self.require(self.allowed.admits(value), found)
    }

    /// Checks the size of a number, and narrows it.
    #[inline]
    pub fn fit<T: TryFrom<u64>>(&'static self, value: u64) -> Result<T, Error> {
        self.size(value)?;
        T::try_from(value).map_err(|_| self.refuse(Found::Number(value)))
    }

    /// The error for `value`, if this limit reserves it.
    #[inline]
    pub const fn reserves(&'static self, value: u32) -> Option<Error> {
        let Allowed::Except { mut values, width } = self.allowed else { return None };
        while let [reserved, rest @ ..] = values {
            if *reserved == value {
                return Some(self.refuse(Found::Hex { value, width }));
            }
            values = rest;
        }
        None
    }

    /// Takes exactly `N` parts. One text is cut into them at its hyphens.
    #[inline(always)]
    pub fn parts<'a, const N: usize>(
        &'static self,
        parts: &[Part<'a>],
    ) -> Result<[Part<'a>; N], Error> {
        let [Part::Text(text)] = *parts else {
            return parts.try_into().map_err(|_| self.refuse(Found::PartCount(parts.len())));
        };
        let count = part_count(parts);
        self.require(count == N, Found::PartCount(count))?;
        let mut pieces = text.split('-');
        Ok(core::array::from_fn(|_| Part::Text(pieces.next().unwrap_or_default())))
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

/// How many parts [`Limit::parts`] finds.
#[inline]
pub fn part_count(parts: &[Part]) -> usize {
    match parts {
        [Part::Text(text)] => text.split('-').count(),
        _ => parts.len(),
    }
}

#[cold]
fn first_non_digit(text: &str) -> Option<(usize, char)> {
    text.char_indices().find(|(_, c)| !c.is_ascii_digit())
}

/// The length of a leading `0x`.
#[inline]
pub fn hex_prefix(text: &str) -> usize {
    if text.starts_with("0x") || text.starts_with("0X") { 2 } else { 0 }
}
