//! The identities that a VLR or SGSN hands out for a while.

use core::marker::PhantomData;

use crate::kit::{Allowed, Limit, bit_string};
use crate::{Clause, Edition, Error, Field, MaybeReserved};

/// Temporary mobile subscriber identity: 32 bits, not all ones (clause 2.4).
///
/// ```
/// use gsmid_core::Tmsi;
///
/// assert_eq!(Tmsi::new(0x2a)?.to_string(), "0x0000002a");
/// assert!(Tmsi::new(0xffff_ffff).is_err());
/// # Ok::<(), gsmid_core::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Tmsi(u32);

#[doc(hidden)]
impl Tmsi {
    pub const WIDTH: Limit = Limit::new(Field::Tmsi, Allowed::Bits(32), Clause::shared("2.4"));
    pub const RESERVED: Limit =
        Limit { allowed: Allowed::Except { values: &[u32::MAX], width: 8 }, ..Self::WIDTH };
}

impl Tmsi {
    #[inline]
    pub(crate) const fn wrap(bits: u32) -> Self {
        Self(bits)
    }

    #[inline]
    const fn reserved(bits: u32) -> Option<Error> {
        Self::RESERVED.reserves(bits)
    }
}

bit_string!(Tmsi, 4 octets);

/// Packet TMSI: the TMSI that an SGSN allocates (clauses 2.1 and 2.4, from R97).
///
/// An SGSN sets the top two bits where it shares an area with an MSC, but a mobile must take any
/// value, and so does this type.
///
/// ```
/// use gsmid_core::{Node, PTmsi};
///
/// let p_tmsi: PTmsi = "0xc0a1b2c3".parse()?;
/// assert_eq!(Node::of(p_tmsi), Node::Sgsn);
/// assert!("0xffffffff".parse::<PTmsi>().is_err());
/// # Ok::<(), gsmid_core::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PTmsi(u32);

#[doc(hidden)]
impl PTmsi {
    pub const WIDTH: Limit = Limit { field: Field::PTmsi, ..Tmsi::WIDTH };
    pub const RESERVED: Limit = Limit { field: Field::PTmsi, ..Tmsi::RESERVED };
}

impl PTmsi {
    pub(crate) const fn wrap(bits: u32) -> Self {
        Self(bits)
    }

    const fn reserved(bits: u32) -> Option<Error> {
        Self::RESERVED.reserves(bits)
    }
}

bit_string!(PTmsi, 4 octets);

/// A Mobile Identity carries both under one type.
impl From<PTmsi> for Tmsi {
    fn from(p_tmsi: PTmsi) -> Self {
        Self(p_tmsi.0)
    }
}

/// A Mobile Identity carries both under one type.
impl From<Tmsi> for PTmsi {
    fn from(tmsi: Tmsi) -> Self {
        Self(tmsi.0)
    }
}

impl From<MaybeReserved<PTmsi>> for MaybeReserved<Tmsi> {
    fn from(p_tmsi: MaybeReserved<PTmsi>) -> Self {
        Self::classify(p_tmsi.unchecked().into())
    }
}

/// The node that a TMSI belongs to, where an MSC and an SGSN serve one area (clause 2.4, from R97).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, strum::Display, strum::EnumString)]
#[strum(serialize_all = "lowercase")]
pub enum Node {
    /// The top two bits are 00, 01 or 10.
    Vlr,
    /// The top two bits are 11.
    Sgsn,
}

crate::serde_as_text!(Node);

impl Node {
    /// Reads the top two bits of a TMSI or P-TMSI.
    pub fn of(tmsi: impl Into<Tmsi>) -> Self {
        if tmsi.into().0 >> 30 == 0b11 { Self::Sgsn } else { Self::Vlr }
    }
}

/// Local mobile station identity: 32 bits that a VLR may hand to the HLR (clause 2.5).
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Lmsi<E>(u32, PhantomData<E>);

#[doc(hidden)]
impl<E: Edition> Lmsi<E> {
    pub const WIDTH: Limit = Limit::new(Field::Lmsi, Allowed::Bits(32), E::RESERVED_LMSIS.clause);
    pub const RESERVED: Limit = Limit {
        allowed: Allowed::Except { values: E::RESERVED_LMSIS.value, width: 8 },
        ..Self::WIDTH
    };
}

impl<E: Edition> Lmsi<E> {
    const fn wrap(bits: u32) -> Self {
        Self(bits, PhantomData)
    }

    const fn reserved(bits: u32) -> Option<Error> {
        Self::RESERVED.reserves(bits)
    }
}

bit_string!(Lmsi<E: Edition>, 4 octets);
