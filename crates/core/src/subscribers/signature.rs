//! The P-TMSI signature.

use core::marker::PhantomData;

use crate::kit::{Allowed, Limit, bit_string};
use crate::{Error, Field, Rel5Plus};

/// Three octets with which an SGSN checks a P-TMSI; all ones means that there is none (clause 2.7).
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PTmsiSignature<E>(u32, PhantomData<E>);

#[doc(hidden)]
impl<E: Rel5Plus> PTmsiSignature<E> {
    pub const WIDTH: Limit =
        Limit::new(Field::PTmsiSignature, Allowed::Bits(24), E::REL5_CLAUSES.signature);
    pub const RESERVED: Limit =
        Limit { allowed: Allowed::Except { values: &[0xff_ffff], width: 6 }, ..Self::WIDTH };
}

impl<E: Rel5Plus> PTmsiSignature<E> {
    const fn wrap(bits: u32) -> Self {
        Self(bits, PhantomData)
    }

    const fn reserved(bits: u32) -> Option<Error> {
        Self::RESERVED.reserves(bits)
    }
}

bit_string!(PTmsiSignature<E: Rel5Plus>, 3 octets);
