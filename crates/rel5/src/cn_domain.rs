//! The CN domain identifier. It is no alias, as `use` cannot reach the variants of one.

use core::fmt;

use gsmid_core::internal::{Identifier, Part};

use crate::{Error, Lai, Rai, Rel5};

type Generic = gsmid_core::CnDomainId<Rel5>;

/// Core network domain identifier, which has the parts of a LAI or of a RAI (clause 12.2,
/// reconstructed).
///
/// ```
/// use gsmid_rel5::CnDomainId;
///
/// assert!(matches!("001-01-4660".parse()?, CnDomainId::Cs(_)));
/// assert!(matches!("001-01-4660-5".parse()?, CnDomainId::Ps(_)));
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum CnDomainId {
    /// The circuit-switched domain: PLMN and LAC.
    Cs(Lai),
    /// The packet-switched domain: PLMN, LAC and RAC.
    Ps(Rai),
}

impl From<Generic> for CnDomainId {
    fn from(id: Generic) -> Self {
        match id {
            Generic::Cs(lai) => Self::Cs(lai),
            Generic::Ps(rai) => Self::Ps(rai),
        }
    }
}

impl From<CnDomainId> for Generic {
    fn from(id: CnDomainId) -> Self {
        match id {
            CnDomainId::Cs(lai) => Self::Cs(lai),
            CnDomainId::Ps(rai) => Self::Ps(rai),
        }
    }
}

impl Identifier for CnDomainId {
    fn assemble(parts: &[Part]) -> Result<Self, Error> {
        Generic::assemble(parts).map(Self::from)
    }

    fn reservation(self) -> Option<Error> {
        Generic::from(self).reservation()
    }
}

impl fmt::Display for CnDomainId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Generic::from(*self).fmt(f)
    }
}

gsmid_core::identifier!(CnDomainId);
