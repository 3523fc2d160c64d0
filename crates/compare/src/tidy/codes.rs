//! Reads the binary parts of a value: one at a time, or all packed together in hex.

use gsmid_core::internal::{Part, digits_of, digits_within, hex_prefix};

use super::lex::{Lexed, is_bare_hex, number};
use super::remark::Remark;
use super::syntax::{Code, Syntax};
use crate::{Origin, Radix};

/// Reads one binary part, in the way that `code` is usually written.
#[inline(always)]
pub fn code(code: &Code, text: &str, radix: Option<Radix>, origin: Origin) -> Option<Lexed> {
    let looks_hex = || text.len() == code.hex_width() || is_bare_hex(text);
    if code.is_bit_string() && hex_prefix(text) == 0 && looks_hex() {
        return Some((number(text, Some(Radix::Hex), origin)?.0, Some(Remark::ReadAsHex)));
    }
    number(text, radix, origin)
}

/// The parts of a value whose bits run together in hex, after the digits of any PLMN.
pub fn packed(syntax: &Syntax, text: &str) -> Option<Vec<Part<'static>>> {
    let mut left: u32 = syntax.codes.iter().map(|code| code.bits).sum();
    let (lead, hex) = text.split_at_checked(text.len().checked_sub(left as usize / 4)?)?;
    let bits = u64::from_str_radix(hex, 16).ok().filter(|_| !hex.starts_with('+'))?;
    let mut parts = match (syntax.notation.decimal_parts(), lead) {
        (0, "" | "0x" | "0X") => Vec::new(),
        (2, plmn) if matches!(plmn.len(), 5 | 6) => {
            let plmn = digits_of(plmn)?;
            [0, 3].map(|start| Part::Digits(digits_within(plmn, start, 3))).into()
        }
        _ => return None,
    };
    parts.extend(syntax.codes.iter().map(|code| {
        left -= code.bits;
        Part::Number(bits >> left & ((1 << code.bits) - 1))
    }));
    Some(parts)
}
