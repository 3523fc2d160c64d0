//! Telephony BCD: two digits an octet, the earlier in the low nibble, and F after an odd count.

use super::digits::{nibbles, non_decimal};
use super::{Digits, Error, Found, Limit, Octets};

/// At most eight octets as a little-endian word.
#[inline]
pub(crate) fn load(octets: &[u8]) -> u64 {
    match octets.first_chunk() {
        Some(all) => u64::from_le_bytes(*all),
        None => octets.iter().rev().fold(0, |word, &octet| word << 8 | u64::from(octet)),
    }
}

/// Takes `count` digits from `word`, whose first nibble is nibble `offset` of the element.
#[inline]
pub(crate) fn check(
    word: u64,
    count: usize,
    offset: usize,
    limit: &'static Limit,
) -> Result<Digits, Error> {
    let strays = non_decimal(word) & nibbles(count);
    if strays == 0 {
        return Ok(Digits::from_word(word, count));
    }
    let index = strays.trailing_zeros() as usize / 4;
    let value = (word >> (4 * index)) as u8 & 0xf;
    Err(limit.refuse(Found::Nibble { value, octet: (index + offset) / 2 + 1 }))
}

/// Reads one to eight octets. `limit` names the field, and says whether 16 digits may follow.
#[inline]
pub fn read(octets: &[u8], limit: &'static Limit) -> Result<Digits, Error> {
    let last = octets.last().map_or(0, |octet| octet >> 4);
    let count = 2 * octets.len() - usize::from(last == 0xf);
    let digits = check(load(octets), count, 0, limit)?;
    let fits = count as u64 <= limit.allowed.bounds().1;
    limit.require(fits, Found::Filler { value: last, octet: octets.len() }).map(|()| digits)
}

/// Writes one to eight octets.
#[inline]
pub const fn write(digits: Digits) -> Octets<8> {
    Octets::new(digits.word().to_le_bytes(), digits.len().div_ceil(2))
}

/// Whether the IMEI element of MAP ends in a software version rather than in a filler.
pub fn tbcd_holds_imeisv(octets: &[u8]) -> bool {
    octets.get(7).is_some_and(|last| last >> 4 != 0xf)
}
