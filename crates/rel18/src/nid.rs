//! The identifier of a stand-alone non-public network (SNPN).

use core::fmt;

use gsmid_core::internal::{Allowed, Found, Identifier, Limit, Part, hex_prefix, pad};

use crate::cite::clause;
use crate::{Error, Field};

const DIGITS: usize = 11;
const VALUE_BITS: u32 = 40;

/// Network identifier: 11 hex digits that name a non-public network together with a PLMN, written
/// `1000000002a` (clause 12.7.1).
///
/// The first digit is the assignment mode. Modes above 2 are spare, and so unassigned.
///
/// ```
/// let nid: gsmid_rel18::Nid = "1000000002a".parse()?;
/// assert_eq!((nid.mode(), nid.value()), (1, 42));
/// assert!("3000000002a".parse::<gsmid_rel18::Nid>().is_err());
/// # Ok::<(), gsmid_rel18::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Nid(u64);

#[doc(hidden)]
impl Nid {
    pub const FORM: Limit =
        Limit::new(Field::Nid, Allowed::Form("11 hex digits"), clause("12.7.1"));
    pub const MODE: Limit =
        Limit::new(Field::AssignmentMode, Allowed::Assigned("0 to 2"), Self::FORM.clause);
    pub const WIDTH: Limit = Limit { allowed: Allowed::Bits(4 * DIGITS as u32), ..Self::FORM };
}

impl Nid {
    /// Makes the identifier from its 44 bits.
    ///
    /// # Errors
    /// If there are more, or the assignment mode is spare.
    pub fn new(bits: u64) -> Result<Self, Error> {
        Self(Self::WIDTH.fit(bits)?).unreserved()
    }

    /// The 44 bits, as a number.
    pub const fn get(self) -> u64 {
        self.0
    }

    /// The assignment mode: 0 if the NID is unique by itself, 1 if the network chose it, and 2 if it
    /// is unique together with its PLMN.
    pub const fn mode(self) -> u8 {
        (self.0 >> VALUE_BITS) as u8
    }

    /// The 40 bits after the assignment mode.
    pub const fn value(self) -> u64 {
        self.0 % (1 << VALUE_BITS)
    }
}

impl Identifier for Nid {
    fn assemble(parts: &[Part]) -> Result<Self, Error> {
        let text = Self::FORM.text(parts)?;
        let skip = hex_prefix(text);
        Self::FORM.refuse_any(Found::stray(text, skip, |c| c.is_ascii_hexdigit()))?;
        let digits = &text[skip..];
        let bits = u64::from_str_radix(digits, 16).ok().filter(|_| digits.len() == DIGITS);
        bits.map(Self).ok_or(Self::FORM.refuse(Found::DigitCount(digits.len())))
    }

    fn reservation(self) -> Option<Error> {
        (self.mode() > 2).then(|| Self::MODE.refuse(Found::Number(self.mode().into())))
    }
}

impl fmt::Display for Nid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, format_args!("{:0DIGITS$x}", self.0))
    }
}

gsmid_core::identifier!(Nid);
