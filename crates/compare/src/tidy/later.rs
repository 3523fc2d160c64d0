//! How the nodes of LTE and 5G write their identifiers: with one part in hex, or with all packed.

use gsmid_core::internal::{Part, digits_of, digits_within, hex_prefix};

use super::lex::{Lexed, is_bare_hex, number};
use super::remark::Remark;
use crate::{Kind, Origin, Radix};

/// Which part is a bit string, whose hex says nothing about the radix of the others.
#[inline]
pub const fn bit_string_at(kind: Kind) -> Option<usize> {
    match kind {
        Kind::STmsi | Kind::SNssai => Some(1),
        Kind::STmsi5g => Some(2),
        Kind::Guti => Some(4),
        Kind::Guti5g => Some(5),
        _ => None,
    }
}

/// Such a part. Without `0x` it is hex if it has letters, or is as wide as hex makes it.
pub fn bit_string(kind: Kind, text: &str, radix: Option<Radix>, origin: Origin) -> Option<Lexed> {
    let is_wide = text.len() == if kind == Kind::SNssai { 6 } else { 8 };
    if hex_prefix(text) == 0 && (is_wide || is_bare_hex(text)) {
        return Some((number(text, Some(Radix::Hex), origin)?.0, Some(Remark::ReadAsHex)));
    }
    number(text, radix, origin)
}

/// The parts of a value whose bits run together in hex, after the digits of any PLMN.
pub fn packed(kind: Kind, text: &str) -> Option<Vec<Part<'static>>> {
    let (has_plmn, widths): (_, &[u32]) = match kind {
        Kind::Guti => (true, &[16, 8, 32]),
        Kind::Guti5g => (true, &[8, 10, 6, 32]),
        Kind::Ecgi => (true, &[28]),
        Kind::Ncgi => (true, &[36]),
        Kind::STmsi => (false, &[8, 32]),
        Kind::STmsi5g => (false, &[10, 6, 32]),
        _ => return None,
    };
    let mut left: u32 = widths.iter().sum();
    let (lead, hex) = text.split_at_checked(text.len().checked_sub(left as usize / 4)?)?;
    let bits = u64::from_str_radix(hex, 16).ok().filter(|_| !hex.starts_with('+'))?;
    let mut parts = match (has_plmn, lead) {
        (false, "" | "0x" | "0X") => Vec::new(),
        (true, plmn) if matches!(plmn.len(), 5 | 6) => {
            let plmn = digits_of(plmn)?;
            [0, 3].map(|start| Part::Digits(digits_within(plmn, start, 3))).into()
        }
        _ => return None,
    };
    parts.extend(widths.iter().map(|width| {
        left -= width;
        Part::Number(bits >> left & ((1 << width) - 1))
    }));
    Some(parts)
}
