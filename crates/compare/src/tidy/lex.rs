//! Reads clean text as a part. Each reader gives up on anything that needs tidying.

use gsmid_core::Digits;
use gsmid_core::internal::{Part, decimal_of, digits_of, hex_prefix};

use super::remark::Remark;
use super::syntax::LostZeros;
use crate::country_code::Dialled;
use crate::{CountryCode, Origin, Radix};

/// A part, and what was noticed about it.
pub type Lexed = (Part<'static>, Option<Remark>);

/// What Java programs, Android above all, store for an unknown number.
const INT_MAX: &str = "2147483647";

#[inline(always)]
fn placeholder(text: &str, origin: Origin) -> Option<Remark> {
    let remark = if origin == Origin::Typed { Remark::PerhapsIntMax } else { Remark::IntMax };
    (text == INT_MAX).then_some(remark)
}

#[inline(always)]
pub fn digits(
    text: &str,
    origin: Origin,
    lost_zeros: Option<LostZeros>,
) -> Option<(Digits, Option<Remark>)> {
    let digits = digits_of(text)?;
    let has_lost = |test: LostZeros| {
        text.len() < test.full_length && !text.starts_with('0') && (test.is_likely)(digits)
    };
    let remark = match text.len() {
        16 => (origin == Origin::NumberCell).then_some(Remark::LostPrecision),
        _ => placeholder(text, origin)
            .or(lost_zeros.is_some_and(has_lost).then_some(Remark::LostZeros)),
    };
    Some((digits, remark))
}

#[inline(always)]
pub fn telephone(text: &str, origin: Origin, home: Option<CountryCode>) -> Option<Lexed> {
    /// The dummy MSISDN, whose first zeros are no prefix.
    const DUMMY: &str = "000000000000000";
    let dialled = || text.strip_prefix("00").map(|bare| if text == DUMMY { text } else { bare });
    if let Some(bare) = text.strip_prefix('+').or_else(dialled) {
        return Some((Part::Digits(digits_of(bare)?), None));
    }
    let remark = placeholder(text, origin);
    Some(
        match home
            .map_or_else(|| digits_of(text).map(Dialled::International), |cc| cc.dialled(text))?
        {
            Dialled::International(digits) => (Part::Digits(digits), remark),
            Dialled::Completed(digits) => (Part::Digits(digits), Some(Remark::CountryCodeAdded)),
        },
    )
}

/// A binary number: hex after `0x` or if `radix` says so, else decimal.
#[inline(always)]
pub fn number(text: &str, radix: Option<Radix>, origin: Origin) -> Option<Lexed> {
    let skip = hex_prefix(text);
    let part = if skip > 0 || radix == Some(Radix::Hex) {
        hex(&text[skip..])?
    } else {
        Part::Number(decimal_of(text)?)
    };
    Some((part, placeholder(text, origin)))
}

/// A bit string, whose bare digits may be hex or decimal.
#[inline(always)]
pub fn bits(text: &str, radix: Option<Radix>, origin: Origin) -> Option<Lexed> {
    let decimal = || text.bytes().all(|c| c.is_ascii_digit());
    let (radix, assumed) = match (radix, text.len()) {
        (None, 9 | 10) if decimal() => (Radix::Decimal, Some(Remark::ReadAsDecimal)),
        (None, ..9) if decimal() => (Radix::Hex, Some(Remark::ReadAsHex)),
        _ => (radix.unwrap_or(Radix::Hex), None),
    };
    let (part, remark) = number(text, Some(radix), origin)?;
    Some((part, remark.or(assumed)))
}

/// A point code in three groups: ITU's 3-8-3 if they fit, else ANSI's 8-8-8.
pub fn point_code_groups(text: &str) -> Option<Lexed> {
    let mut groups = text.split(['.', '-']).map(|group| unsigned(group, 10, 3));
    let (high, middle, low) = (groups.next()??, groups.next()??, groups.next()??);
    let (code, remark) = match (high, middle, low, groups.next()) {
        (..8, ..256, ..8, None) => (high << 11 | middle << 3 | low, Remark::ReadAsItu),
        (..256, ..256, ..256, None) => (high << 16 | middle << 8 | low, Remark::ReadAsAnsi),
        _ => return None,
    };
    Some((Part::Number(code), Some(remark)))
}

/// Whether it is hex without `0x`, and cannot be decimal.
pub fn is_bare_hex(text: &str) -> bool {
    text.bytes().all(|c| c.is_ascii_hexdigit()) && text.bytes().any(|c| c.is_ascii_alphabetic())
}

#[inline(always)]
fn hex(digits: &str) -> Option<Part<'static>> {
    Some(Part::Hex(unsigned(digits, 16, 16)?, digits.len() as u8))
}

/// One to `most` digits, which is as many as cannot overflow.
#[inline(always)]
fn unsigned(digits: &str, radix: u32, most: usize) -> Option<u64> {
    let push = |value: u64, c: u8| {
        Some(value * u64::from(radix) + u64::from(char::from(c).to_digit(radix)?))
    };
    (1..=most).contains(&digits.len()).then(|| digits.bytes().try_fold(0, push))?
}
