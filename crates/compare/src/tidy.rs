//! The one place that forgives what people and spreadsheets do to identifiers.

use std::borrow::Cow;

use gsmid_core::{Digits, Mcc};

use crate::definition::Definition;
use crate::sheet::Sheet;
use crate::{Error, Kind, MncLength, Note, Options, Origin, Radix, Status};

/// How a kind is written, which says what may be dropped from its text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Notation {
    /// Decimal digits, perhaps in groups.
    Digits,
    /// The same, with a prefix and brackets.
    Telephone,
    /// One number.
    Number,
    /// Numbers joined by hyphens.
    Parts,
    /// A number in hex, or in decimal as tshark prints a TMSI.
    Bits,
    /// Octets in hex.
    Octets,
    /// An IP address.
    Address,
    /// A name, in which every character counts.
    Name,
}

/// What Java programs, Android above all, store for an unknown number.
pub(crate) const INT_MAX: &str = "2147483647";

/// Text that an edition can parse, and what was noticed on the way to it.
#[derive(Clone, Debug)]
pub(crate) struct Tidied<'a> {
    pub text: Cow<'a, str>,
    remark: Option<Remark>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Remark {
    DigitsLost,
    MinusOne,
    IntMax,
    HexInDecimalColumn,
    /// A typed 2147483647, which may be meant.
    PerhapsIntMax,
    WhiteSpace,
    LostZeros,
    LostPrecision,
    Padded,
    ReadAsHex,
    ReadAsDecimal,
}

impl Remark {
    /// The note and its text; without a note, the reason why the value is invalid.
    fn meaning(self) -> (Option<Note>, &'static str) {
        const UNKNOWN: &str = "2147483647 is a placeholder: Android stores it for \"unknown\"";
        match self {
            Self::DigitsLost => (None, "digits lost: a spreadsheet rounded the number"),
            Self::MinusOne => (None, "-1 is a placeholder for \"unknown\""),
            Self::IntMax => (None, UNKNOWN),
            Self::HexInDecimalColumn => (None, "it has hex digits, and its column is decimal"),
            Self::PerhapsIntMax => (Some(Note::Placeholder), UNKNOWN),
            Self::WhiteSpace => (Some(Note::WhiteSpace), "white space around it was dropped"),
            Self::LostZeros => (Some(Note::LostZeros), "it seems to have lost leading zeros"),
            Self::LostPrecision => (
                Some(Note::LostPrecision),
                "a spreadsheet keeps 15 digits of a number, so the last digit may be gone",
            ),
            Self::Padded => (Some(Note::Padded), "the MCC or MNC was padded with leading zeros"),
            Self::ReadAsHex => (Some(Note::ReadAsHex), "the bare digits were read as hex"),
            Self::ReadAsDecimal => {
                (Some(Note::ReadAsDecimal), "the bare digits were read as a decimal number")
            }
        }
    }
}

impl<'a> Tidied<'a> {
    #[inline]
    fn new(text: impl Into<Cow<'a, str>>, remark: Option<Remark>) -> Self {
        Self { text: text.into(), remark }
    }

    #[inline]
    pub fn is_plain(&self) -> bool {
        self.remark.is_none()
    }

    /// Judges the text, unless what was noticed settles the matter.
    pub fn judge(&self, definition: &Definition, sheet: &mut Sheet) -> Result<(), Error> {
        let Some(remark) = self.remark else { return (definition.judge)(&self.text, sheet) };
        let (note, text) = remark.meaning();
        let unremarked =
            || Sheet::verdict_of(sheet.options, |sheet| (definition.judge)(&self.text, sheet));
        match note {
            Some(note)
                if remark != Remark::PerhapsIntMax || unremarked().status().is_well_formed() =>
            {
                sheet.note(note, || text.to_owned());
                (definition.judge)(&self.text, sheet)
            }
            _ => {
                sheet.object(Status::Invalid, || text.to_owned());
                Ok(())
            }
        }
    }
}

/// Tidies the text of a whole identifier.
#[inline]
pub(crate) fn whole(kind: Kind, notation: Notation, text: &str, options: Options) -> Tidied<'_> {
    // Most cells of most tables are 15 plain digits, about which there is nothing to say.
    let plain = |text: &str| text.len() == 15 && text.parse::<Digits>().is_ok();
    if notation == Notation::Digits && kind != Kind::Imeisv && plain(text) {
        return Tidied::new(text, None);
    }
    untidy(kind, notation, text, options)
}

fn untidy(kind: Kind, notation: Notation, given: &str, options: Options) -> Tidied<'_> {
    let text = unwrap(given);
    match notation {
        Notation::Address => return Tidied::new(narrow(text), None),
        Notation::Name => {
            let padded = given.starts_with(is_space) || given.ends_with(is_space);
            return Tidied::new(text, padded.then_some(Remark::WhiteSpace));
        }
        _ => {}
    }
    let text = narrow(text);
    let hex = matches!(notation, Notation::Bits | Notation::Octets);
    let (text, numeric) = match spreadsheet_number(&text, hex) {
        Some(Ok(digits)) => (digits.into(), true),
        Some(Err(remark)) => return Tidied::new("", Some(remark)),
        None => (ungroup(text, notation), options.origin == Origin::NumberCell),
    };
    let placeholder = placeholder(&text, notation, options.origin);
    let tidied = match notation {
        Notation::Bits => bits(text, options.radix),
        _ if numeric && text.len() == 16 => Tidied::new(text, Some(Remark::LostPrecision)),
        _ if lost_zeros(kind, &text) => Tidied::new(text, Some(Remark::LostZeros)),
        _ => Tidied::new(text, None),
    };
    Tidied { remark: placeholder.or(tidied.remark), ..tidied }
}

/// Joins the cells of an identifier that starts with an MCC and an MNC.
pub(crate) fn cells(cells: &[&str], options: Options) -> Tidied<'static> {
    let (mut text, mut remark) = (String::with_capacity(24), None);
    for (index, cell) in cells.iter().enumerate() {
        let part = untidy(Kind::Ci, Notation::Number, cell, options.with_origin(Origin::TextCell));
        if !part.is_plain() {
            return Tidied::new("", part.remark);
        }
        let width = match index {
            _ if !is_decimal(&part.text) => 0,
            0 => 3,
            1 => mnc_width(&text, &part.text, options.mnc_length),
            _ => 0,
        };
        let zeros = width.saturating_sub(part.text.len());
        remark = remark.or((zeros > 0).then_some(Remark::Padded));
        text.extend([if index == 0 { "" } else { "-" }, &"000"[..zeros], &part.text]);
    }
    Tidied::new(text, remark)
}

/// Two digits, unless the MNC may have lost zeros and is a known network only with three.
fn mnc_width(mcc: &str, mnc: &str, given: Option<MncLength>) -> usize {
    if mnc.len() > 2 || (mnc.len() == 2 && mnc.starts_with('0')) {
        return 2;
    }
    let country = mcc.parse().ok().and_then(gsmid_networks::country);
    let known = |width: usize| {
        let operator = || country?.operator(format!("{mnc:0>width$}").parse().ok()?);
        operator().is_some()
    };
    given.map_or_else(|| if known(3) && !known(2) { 3 } else { 2 }, |length| length as usize)
}

/// Whether a cell is empty, or says that it is.
#[inline]
pub fn is_blank(cell: &str) -> bool {
    const WORDS: &[&str] = &["", "null", "n/a", "#n/a", "nan", "none", "\\n", "-"];
    !cell.starts_with(|c: char| c.is_ascii_digit())
        && WORDS.iter().any(|word| word.eq_ignore_ascii_case(unwrap(cell)))
}

/// The number in a cell, unless it is damaged or a placeholder.
pub fn whole_number(cell: &str) -> Option<u64> {
    let options = Options::default().with_origin(Origin::TextCell);
    let tidied = untidy(Kind::Ci, Notation::Number, cell, options);
    let number = tidied
        .text
        .strip_prefix("0x")
        .map_or_else(|| tidied.text.parse(), |hex| u64::from_str_radix(hex, 16));
    number.ok().filter(|_| tidied.is_plain())
}

/// A bit string without its wrapping and grouping, and not yet read in any radix.
pub(crate) fn bare_bits(cell: &str) -> Cow<'_, str> {
    let text = narrow(unwrap(cell));
    spreadsheet_number(&text, true).and_then(Result::ok).map_or(text, Cow::from)
}

/// White space, and the invisible marks that come along when text is copied from a page.
fn is_space(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{feff}')
}

pub(crate) fn is_decimal(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|c| c.is_ascii_digit())
}

/// Drops outer white space, and the marks that tell a spreadsheet to keep a number as text.
fn unwrap(text: &str) -> &str {
    let text = text.trim_matches(is_space);
    let formula = text.strip_prefix("=\"").or_else(|| text.strip_prefix('"'));
    let formula = formula.and_then(|rest| rest.strip_suffix('"'));
    let quoted = text.strip_prefix(['\'', '‘', '’']);
    let quoted = quoted.map(|rest| rest.strip_suffix(['\'', '’']).unwrap_or(rest));
    formula.or(quoted).map_or(text, |inner| inner.trim_matches(is_space))
}

/// Turns full-width characters, typographic dashes and odd spaces into ASCII.
fn narrow(text: &str) -> Cow<'_, str> {
    let ascii = |c: char| match c {
        '\u{ff01}'..='\u{ff5e}' => char::from_u32(u32::from(c) - 0xfee0).unwrap_or(c),
        '\u{2010}'..='\u{2015}' | '\u{2212}' => '-',
        _ if is_space(c) => ' ',
        _ => c,
    };
    if text.is_ascii() { text.into() } else { text.chars().map(ascii).collect() }
}

/// The digits of `42.0`, `4.2E+1` or `1,234,567`. In `hex`, `42e1` is no such number.
fn spreadsheet_number(text: &str, hex: bool) -> Option<Result<String, Remark>> {
    if !text.contains(['.', ',', '+']) && (hex || !text.contains(['e', 'E'])) {
        return None;
    }
    if let Some(digits) = [',', '.'].into_iter().find_map(|mark| in_thousands(text, mark)) {
        return Some(Ok(digits));
    }
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once(['.', ',']).unwrap_or((mantissa, ""));
    let exponent: usize = exponent.parse().ok()?;
    let unsigned = whole.strip_prefix('-').filter(|&one| one == "1").unwrap_or(whole);
    if !is_decimal(unsigned) || !(fraction.is_empty() || is_decimal(fraction)) {
        return None;
    }
    let Some((moved, rest)) = fraction.split_at_checked(exponent) else {
        return Some(Err(Remark::DigitsLost));
    };
    // Three zeros after a bare point or comma may as well be a group of thousands.
    let thousands = mantissa == text && rest.len() == 3;
    (!thousands && rest.bytes().all(|c| c == b'0')).then(|| Ok([whole, moved].concat()))
}

/// The digits of `1,234,567`. One mark alone may as well be a decimal point.
fn in_thousands(text: &str, mark: char) -> Option<String> {
    let (first, rest) = text.split_once(mark)?;
    let grouped =
        first.len() <= 3 && rest.contains(mark) && rest.split(mark).all(|group| group.len() == 3);
    Some(text.replace(mark, "")).filter(|digits| grouped && is_decimal(first) && is_decimal(digits))
}

/// Drops the spaces and hyphens between groups of digits, or evens out those between parts.
fn ungroup(text: Cow<'_, str>, notation: Notation) -> Cow<'_, str> {
    let marks: &[char] = match notation {
        Notation::Telephone => &[' ', '\t', '-', '(', ')'],
        Notation::Digits => &[' ', '\t', '-'],
        Notation::Bits | Notation::Octets => &[' ', '\t', '-', ':'],
        _ => &[' ', '\t'],
    };
    if !text.contains(marks) || text.starts_with('-') || text.ends_with('-') {
        text
    } else if notation == Notation::Parts {
        let parts =
            text.split('-').map(|part| part.split_whitespace().collect::<Vec<_>>().join("-"));
        parts.collect::<Vec<_>>().join("-").into()
    } else {
        // The trunk prefix in "+44 (0)7700" is not dialled from abroad.
        let trunk =
            if notation == Notation::Telephone && text.starts_with('+') { "(0)" } else { " " };
        text.replace(trunk, "").replace(marks, "").into()
    }
}

fn placeholder(text: &str, notation: Notation, origin: Origin) -> Option<Remark> {
    let parts = notation == Notation::Parts;
    if text == "-1" || (parts && (text.ends_with("--1") || text.contains("--1-"))) {
        Some(Remark::MinusOne)
    } else if text == INT_MAX || (parts && text.split('-').any(|part| part == INT_MAX)) {
        Some(if origin == Origin::Typed { Remark::PerhapsIntMax } else { Remark::IntMax })
    } else {
        None
    }
}

/// Settles whether bare digits are hex or decimal.
fn bits(text: Cow<'_, str>, radix: Option<Radix>) -> Tidied<'_> {
    let decimal = |remark| match text.parse::<u64>() {
        Ok(number) => Tidied::new(format!("{number:#x}"), remark),
        Err(_) => Tidied::new(text.clone(), remark),
    };
    match (is_decimal(&text), radix) {
        (true, Some(Radix::Decimal)) => decimal(None),
        (true, None) if matches!(text.len(), 9 | 10) => decimal(Some(Remark::ReadAsDecimal)),
        (true, None) if text.len() < 9 => Tidied::new(text, Some(Remark::ReadAsHex)),
        (false, Some(Radix::Decimal)) if text.bytes().all(|c| c.is_ascii_hexdigit()) => {
            Tidied::new(text, Some(Remark::HexInDecimalColumn))
        }
        _ => Tidied::new(text, None),
    }
}

/// Whether short digits make more sense with zeros before them. Test IMSIs start with 001, and
/// the IMEIs of the American and test ranges with 01 and 00.
fn lost_zeros(kind: Kind, text: &str) -> bool {
    let Ok(digits) = text.parse::<Digits>() else { return false };
    let checks_out = || {
        let padded = format!("0{text}").parse::<gsmid_rel5::Imei>();
        text.starts_with('1') && padded.is_ok()
    };
    !text.starts_with('0')
        && match (kind, text.len()) {
            (Kind::Imsi, 6..15) => gsmid_networks::country(Mcc::leading(digits)).is_none(),
            (Kind::Imei, 12 | 13) => true,
            (Kind::Imei, 14) => checks_out(),
            (Kind::Imeisv, 15) => text.starts_with('1'),
            _ => false,
        }
}
