//! What an invalid value may have been meant as.

use super::clean::is_decimal;
use crate::Kind;

/// Names the other kind of number, or the other notation, that `text` looks like.
pub fn lookalike(kind: Kind, text: &str) -> Option<String> {
    let bare: String = text.chars().filter(char::is_ascii_alphanumeric).collect();
    let is_hex = bare.bytes().all(|c| c.is_ascii_hexdigit());
    // A card fills an ICCID of 19 digits with an F.
    let is_iccid = bare.starts_with("89") && is_decimal(bare.trim_end_matches(['f', 'F']));
    let other = match (kind, bare.len()) {
        (Kind::Imsi | Kind::Imei | Kind::Imeisv | Kind::Msisdn, 18..=20) if is_iccid => {
            "an ICCID, the number of a card"
        }
        (Kind::Imei | Kind::Imeisv, 14 | 15) if is_hex && bare.starts_with(char::is_alphabetic) => {
            "an MEID, the number of a CDMA device"
        }
        (Kind::Imei, 18) if is_decimal(&bare) => "an MEID in its decimal form",
        (Kind::Imei, 16) if is_decimal(&bare) => "an IMEISV, which ends in a software version",
        (Kind::Imeisv, 14 | 15) if is_decimal(&bare) => "an IMEI, which has no software version",
        (Kind::Ci | Kind::Cgi, _) if is_long_cell(text) => {
            "a cell of UMTS or LTE; a table tells by a column that names the radio"
        }
        (Kind::Suci, _) if text.starts_with("type") => "the NAI form of a SUCI, which is not read",
        (Kind::Plmn, 6) if is_hex && bare[2..].starts_with(['f', 'F']) => {
            "the octets of a PLMN, for `decode plmn`"
        }
        (Kind::Bsic, 2) => {
            let &[ncc @ b'6'..=b'7', bcc @ b'0'..=b'7'] = text.trim().as_bytes() else {
                return None;
            };
            let (ncc, bcc) = (char::from(ncc), char::from(bcc));
            return Some(format!("it may be octal: if so, write NCC and BCC as {ncc}-{bcc}"));
        }
        _ => return None,
    };
    Some(format!("it looks like {other}"))
}

/// Whether the last number of a text is far beyond a CI, and within the 28 bits of later radios.
fn is_long_cell(text: &str) -> bool {
    let last = text.rsplit('-').next().and_then(|last| last.trim().parse::<u32>().ok());
    last.is_some_and(|number| (100_000..1 << 28).contains(&number))
}
