//! SCCP subsystem numbers.

use core::marker::PhantomData;

use crate::kit::{Allowed, Identifier, Limit, Part};
use crate::{Error, Field, Phase2Plus, SsnUse};

/// SCCP subsystem number: one octet that names an application within a node (clause 8).
///
/// Networks use numbers that the specification does not list, so every octet is an `Ssn`;
/// [`usage`](Self::usage) says whether the release allocates it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Ssn<E>(u8, PhantomData<E>);

/// The part of the number space that a subsystem number lies in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, strum::Display, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
#[non_exhaustive]
pub enum SsnRange {
    /// 1 to 31: standardised worldwide.
    Global,
    /// 129 to 150: national, and set aside for use between networks.
    BetweenNetworks,
    /// 32 to 128 and 151 to 254: national, for use within one network.
    WithinNetwork,
}

crate::serde_as_text!(SsnRange);

#[doc(hidden)]
impl<E: Phase2Plus> Ssn<E> {
    pub const RANGE: Limit = Limit::new(Field::Ssn, Allowed::Number(0xff), E::SSN_RANGES);
}

impl<E: Phase2Plus> Ssn<E> {
    /// Makes the number from its octet.
    pub const fn new(number: u8) -> Self {
        Self(number, PhantomData)
    }

    /// The number.
    pub const fn get(self) -> u8 {
        self.0
    }

    /// What the release allocates the number to, if anything.
    pub fn usage(self) -> Option<SsnUse> {
        E::SSNS.iter().find(|entry| entry.value.0 == self.0).map(|entry| entry.value.1)
    }

    /// The range that the number lies in; 0 and 255 lie in none.
    pub const fn range(self) -> Option<SsnRange> {
        match self.0 {
            0 | 255 => None,
            1..=31 => Some(SsnRange::Global),
            129..=150 => Some(SsnRange::BetweenNetworks),
            32..=128 | 151..=254 => Some(SsnRange::WithinNetwork),
        }
    }
}

impl<E: Phase2Plus> Identifier for Ssn<E> {
    #[inline(always)]
    fn assemble(parts: &[Part]) -> Result<Self, Error> {
        Self::RANGE.number(parts).map(Self::new)
    }
}

crate::identifier!(Ssn<E: Phase2Plus>, binary);
