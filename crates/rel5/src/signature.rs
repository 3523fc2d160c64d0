//! The P-TMSI signature.

use gsmid_core::internal::{Allowed, Limit};

use crate::rules::clause;
use crate::{Error, Field};

/// Three octets with which an SGSN checks a P-TMSI; all ones means that there is none (clause 2.7).
///
/// ```
/// use gsmid_rel5::PTmsiSignature;
///
/// assert_eq!(PTmsiSignature::new(0x2a)?.encode(), [0, 0, 0x2a]);
/// assert!(PTmsiSignature::new(0xff_ffff).is_err());
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PTmsiSignature(u32);

#[doc(hidden)]
impl PTmsiSignature {
    pub const WIDTH: Limit = Limit::new(Field::PTmsiSignature, Allowed::Bits(24), clause("2.7"));
    pub const RESERVED: Limit =
        Limit { allowed: Allowed::Except { values: &[0xff_ffff], width: 6 }, ..Self::WIDTH };

    const fn wrap(bits: u32) -> Self {
        Self(bits)
    }

    fn reserved(bits: u32) -> Option<Error> {
        Self::RESERVED.reserves(bits)
    }
}

gsmid_core::bit_string!(PTmsiSignature, 3 octets);
