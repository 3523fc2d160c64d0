//! Localised service areas.

use gsmid_core::internal::{Allowed, Limit};

use crate::rules::reconstructed;
use crate::{Error, Field};

/// Localised service area identity: a 23-bit number above one bit of scope (clause 11,
/// reconstructed).
///
/// ```
/// use gsmid_rel5::{LsaId, LsaScope};
///
/// let lsa = LsaId::from_parts(21, LsaScope::Universal)?;
/// assert_eq!(lsa.to_string(), "0x00002b");
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct LsaId(u32);

/// Where an [`LsaId`] has its meaning.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub enum LsaScope {
    /// In one network.
    Plmn,
    /// In all networks.
    Universal,
}

impl LsaId {
    #[doc(hidden)]
    pub const WIDTH: Limit = Limit::new(Field::LsaId, Allowed::Bits(24), reconstructed("11"));

    /// Joins a number and a scope.
    ///
    /// # Errors
    /// If the number is wider than 23 bits.
    pub fn from_parts(number: u32, scope: LsaScope) -> Result<Self, Error> {
        Self::WIDTH.fit(2 * u64::from(number) + scope as u64).map(Self)
    }

    /// The upper 23 bits.
    pub const fn number(self) -> u32 {
        self.0 >> 1
    }

    /// What the lowest bit says.
    pub const fn scope(self) -> LsaScope {
        if self.0 & 1 == 0 { LsaScope::Plmn } else { LsaScope::Universal }
    }

    const fn wrap(bits: u32) -> Self {
        Self(bits)
    }

    const fn reserved(_: u32) -> Option<Error> {
        None
    }
}

gsmid_core::bit_string!(LsaId, 3 octets);
