//! What a value does not say about itself.

use crate::{MncLength, NriLength};

/// What the caller knows about a value that its text does not say.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Options {
    pub(crate) mnc_length: Option<MncLength>,
    pub(crate) nri_length: Option<NriLength>,
    pub(crate) radix: Option<Radix>,
    pub(crate) origin: Origin,
}

impl Options {
    /// The length of the MNC in an IMSI. Without it the network table decides.
    #[must_use]
    pub const fn with_mnc_length(self, mnc_length: Option<MncLength>) -> Self {
        Self { mnc_length, ..self }
    }

    /// The length of the NRI in a TMSI, a P-TMSI or a TLLI.
    #[must_use]
    pub const fn with_nri_length(self, nri_length: Option<NriLength>) -> Self {
        Self { nri_length, ..self }
    }

    /// How bare digits write a bit string. Without it, nine or ten are decimal and fewer are hex.
    #[must_use]
    pub const fn with_radix(self, radix: Option<Radix>) -> Self {
        Self { radix, ..self }
    }

    /// Where the text comes from.
    #[must_use]
    pub const fn with_origin(self, origin: Origin) -> Self {
        Self { origin, ..self }
    }
}

/// How bare digits write a bit string.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub enum Radix {
    /// Base 10.
    Decimal,
    /// Base 16.
    Hex,
}

/// Where a text comes from, which says what may have happened to it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Origin {
    /// Someone typed or pasted it.
    #[default]
    Typed,
    /// A cell of a table, where 2147483647 stands for "unknown".
    TextCell,
    /// A cell that a spreadsheet holds as a number, which also keeps only 15 digits.
    NumberCell,
}
