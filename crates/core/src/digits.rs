//! Decimal digit strings, packed into one word.

use core::cmp::Ordering;
use core::fmt;

use crate::identifier::Identifier;
use crate::limit::{Allowed, Limit};
use crate::{Clause, Error, Field};

/// One to sixteen decimal digits, leading zeros included.
///
/// The parts of decimal identifiers are given and returned in this form. It orders as its text
/// does.
///
/// ```
/// use gsmid_core::Digits;
///
/// let msin: Digits = "0000000042".parse()?;
/// assert_eq!((msin.len(), msin.value()), (10, 42));
/// assert_eq!(msin, "0000000042");
/// # Ok::<(), gsmid_core::Error>(())
/// ```
// The first digit is the lowest nibble and unused nibbles are F, so the word's little-endian
// octets are the digits' TBCD coding.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Digits(u64);

/// The low `count` nibbles.
#[inline]
pub(crate) const fn nibbles(count: usize) -> u64 {
    if count >= Digits::MAX { u64::MAX } else { (1 << (4 * count)) - 1 }
}

/// The top bit of every nibble that is over 9.
#[inline]
pub(crate) const fn non_decimal(word: u64) -> u64 {
    word & (word << 1 | word << 2) & 0x8888_8888_8888_8888
}

/// Packs eight ASCII digits into the low half of a word; the second word is not 0 if one is no digit.
#[inline]
const fn pack_eight(ascii: [u8; 8]) -> (u64, u64) {
    let octets = u64::from_le_bytes(ascii) ^ 0x3030_3030_3030_3030;
    let strays = (octets | octets.wrapping_add(0x7676_7676_7676_7676)) & 0x8080_8080_8080_8080;
    let pairs = (octets | octets >> 4) & 0x00ff_00ff_00ff_00ff;
    let quads = (pairs | pairs >> 8) & 0x0000_ffff_0000_ffff;
    ((quads | quads >> 16) & 0xffff_ffff, strays)
}

#[expect(clippy::len_without_is_empty, reason = "there is always a digit")]
impl Digits {
    pub(crate) const MAX: usize = 16;
    const LENGTH: Limit =
        Limit::new(Field::Digits, Allowed::Digits(1, Self::MAX), Clause::shared("1"));

    /// How many digits there are.
    #[inline]
    pub const fn len(self) -> usize {
        non_decimal(self.0).trailing_zeros() as usize / 4
    }

    /// The digits as a number, which forgets leading zeros.
    #[inline]
    pub fn value(self) -> u64 {
        self.iter().fold(0, |value, digit| value * 10 + u64::from(digit))
    }

    /// The value of each digit, from the left.
    #[inline]
    pub fn iter(self) -> impl Iterator<Item = u8> {
        (0..self.len()).map(move |index| self.at(index))
    }

    /// Whether the leading digits are `prefix`.
    #[inline]
    pub const fn starts_with(self, prefix: Self) -> bool {
        (self.0 ^ prefix.0) & nibbles(prefix.len()) == 0
    }

    /// Packs at most [`Self::MAX`] ASCII digits.
    #[inline(always)]
    pub(crate) fn pack(ascii: &[u8]) -> Option<Self> {
        let word = if let (Some(head), Some(tail)) = (ascii.first_chunk(), ascii.last_chunk()) {
            // The halves overlap below 16 digits, where they agree.
            let ((head, head_strays), (tail, tail_strays)) = (pack_eight(*head), pack_eight(*tail));
            (head_strays | tail_strays == 0).then_some(head | tail << (4 * (ascii.len() - 8)))?
        } else {
            let push = |word, c: &u8| c.is_ascii_digit().then(|| word << 4 | u64::from(c & 0xf));
            ascii.iter().rev().try_fold(0, push)?
        };
        Some(Self::from_word(word, ascii.len()))
    }

    /// The low `len` nibbles of `word`.
    #[inline]
    pub(crate) const fn from_word(word: u64, len: usize) -> Self {
        Self(word | !nibbles(len))
    }

    #[inline]
    pub(crate) const fn word(self) -> u64 {
        self.0
    }

    /// The last [`Self::MAX`] digits of `value`, padded with zeros to at least `width`.
    pub(crate) fn from_value(mut value: u64, width: usize) -> Self {
        let (mut word, mut len) = (0, 0);
        while len < width.max(1) || value > 0 {
            (word, value, len) = (word << 4 | (value % 10), value / 10, len + 1);
        }
        Self::from_word(word, len)
    }

    #[inline]
    pub(crate) const fn at(self, index: usize) -> u8 {
        (self.0 >> (4 * index)) as u8 & 0xf
    }
}

#[doc(hidden)]
impl Digits {
    /// The first `len` digits, or all if there are fewer.
    #[inline]
    pub const fn head(self, len: usize) -> Self {
        Self::from_word(self.0, len)
    }

    /// The digits from `start` on, where `start` is below 16.
    #[inline]
    pub const fn tail(self, start: usize) -> Self {
        Self(!(!self.0 >> (4 * start)))
    }

    /// Joins `parts`, whose total length `limit` must allow.
    pub fn join(limit: &'static Limit, parts: &[Self]) -> Result<Self, Error> {
        limit.length(parts.iter().map(|part| part.len()).sum())?;
        Ok(parts.iter().fold(Self(u64::MAX), |left, &right| left.then(right)))
    }

    /// These digits and then `right`, where both together have at most 16.
    #[inline]
    pub const fn then(self, right: Self) -> Self {
        Self(self.0 & !(!right.0 << (4 * self.len())))
    }
}

impl Identifier for Digits {
    #[inline]
    fn parse(text: &str) -> Result<Self, Error> {
        Self::LENGTH.digits(text)
    }
}

crate::identifier!(Digits);

impl fmt::Display for Digits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ascii: [u8; Self::MAX] = core::array::from_fn(|index| b'0' + self.at(index));
        f.pad(str::from_utf8(&ascii[..self.len()]).map_err(|_| fmt::Error)?)
    }
}

impl Ord for Digits {
    fn cmp(&self, other: &Self) -> Ordering {
        self.iter().cmp(other.iter())
    }
}

impl PartialOrd for Digits {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq<&str> for Digits {
    fn eq(&self, text: &&str) -> bool {
        self.iter().map(|digit| b'0' + digit).eq(text.bytes())
    }
}
