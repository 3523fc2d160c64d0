//! Closed subscriber groups.

use core::marker::PhantomData;

use crate::kit::{Allowed, Identifier, Limit, Part};
use crate::{Error, Field, Rel10Plus};

/// Closed subscriber group identity: 27 bits that name the cells which only some subscribers may
/// use (clause 4.7).
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CsgId<E>(u32, PhantomData<E>);

#[doc(hidden)]
impl<E: Rel10Plus> CsgId<E> {
    pub const RANGE: Limit =
        Limit::new(Field::CsgId, Allowed::Number((1 << 27) - 1), E::REL10_CLAUSES.csg_id);
}

impl<E: Rel10Plus> CsgId<E> {
    /// Makes the identity from its number.
    ///
    /// # Errors
    /// If the number has more than 27 bits.
    pub fn new(number: u32) -> Result<Self, Error> {
        Self::assemble(&[Part::Number(number.into())])
    }

    /// The number.
    pub const fn get(self) -> u32 {
        self.0
    }
}

impl<E: Rel10Plus> Identifier for CsgId<E> {
    fn assemble(parts: &[Part]) -> Result<Self, Error> {
        Ok(Self(Self::RANGE.number(parts)?, PhantomData))
    }
}

crate::identifier!(CsgId<E: Rel10Plus>, binary);
