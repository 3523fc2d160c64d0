//! What a value looks like when no one has said what it is.

use crate::tidy::{bare_bits, is_decimal};
use crate::{Input, Kind, Options, Radix, Release};

/// Whether `text` is not only well formed as `kind`, but looks like one. Any 15 digits are a
/// group ID, and nothing suggests that they are.
pub fn suggests(text: &str, kind: Kind) -> bool {
    let explanation = Input::new(kind, text, Options::default()).explain(Release::ALL);
    let Some(value) = explanation.value() else { return false };
    let placed = || explanation.derived().any(|derived| derived.key() == "country");
    let hex = || {
        let bits = bare_bits(text);
        bits.len() == 8 && !is_decimal(&bits) || bits.len() == 10 && bits.starts_with("0x")
    };
    match kind {
        Kind::Imsi | Kind::Imei | Kind::Imeisv if text.starts_with('+') => false,
        Kind::Imsi => {
            (value.len() >= 14 || value.starts_with("001")) && placed() && !surely_an_imei(value)
        }
        Kind::Imei if suggests(text, Kind::Imsi) => false,
        Kind::Imei => from_reporting_body(value) || has_check_digit(value),
        Kind::Imeisv => from_reporting_body(value),
        Kind::Msisdn => text.contains('+') && value.len() > 7,
        Kind::Plmn | Kind::Lai | Kind::Rai | Kind::Cgi => placed(),
        Kind::Tmsi | Kind::Tlli => hex(),
        Kind::GsnAddress | Kind::Impi | Kind::Impu => true,
        Kind::ImsDomain => placed(),
        Kind::Apn => {
            let plain = |c: char| c.is_ascii_alphanumeric() || c == '.' || c == '-';
            let wordy = value.contains(|c: char| c.is_ascii_alphabetic() && !c.is_ascii_hexdigit());
            wordy && value.chars().all(plain) && !value.starts_with("0x")
        }
        _ => false,
    }
}

/// The commonest type codes start like the MCCs of some Caribbean islands.
fn surely_an_imei(digits: &str) -> bool {
    digits.starts_with("35") && digits.parse::<gsmid_rel5::Imei>().is_ok()
}

fn has_check_digit(digits: &str) -> bool {
    digits.parse::<gsmid_rel5::Imei>().is_ok_and(|imei| imei == imei.with_check_digit())
}

/// Whether digits start as the type codes of the bodies that have issued most.
fn from_reporting_body(digits: &str) -> bool {
    ["01", "33", "35", "44", "45", "49", "52", "86"].contains(&&digits[..2])
}

/// Whether a column writes its bit strings in hex or in decimal, if its cells tell.
pub fn radix_of<'a>(cells: impl IntoIterator<Item = &'a str>) -> Option<Radix> {
    let (mut hex, mut decimal) = (0_usize, 0_usize);
    for bits in cells.into_iter().map(bare_bits) {
        if is_decimal(&bits) {
            decimal += usize::from(matches!(bits.len(), 9 | 10) && bits != crate::tidy::INT_MAX);
        } else {
            hex += usize::from(!bits.is_empty() && bits.bytes().all(|c| c.is_ascii_hexdigit()));
        }
    }
    (hex + decimal > 0).then_some(if decimal > hex { Radix::Decimal } else { Radix::Hex })
}
