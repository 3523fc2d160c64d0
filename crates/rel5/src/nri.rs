//! The network resource identifier inside a TMSI, a P-TMSI or a TLLI built from one.

use gsmid_core::internal::{Allowed, Found, Limit};

use crate::rules::clause;
use crate::{Error, Field};

/// How many bits the NRI of a pool has: 0, for no NRI, to 10 (clause 2.4).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NriLength(u8);

impl NriLength {
    #[doc(hidden)]
    pub const RANGE: Limit = Limit::new(Field::NriLength, Allowed::Number(10), clause("2.4"));

    /// Makes the length from its number of bits.
    ///
    /// # Errors
    /// If that is over 10.
    pub fn new(bits: u8) -> Result<Self, Error> {
        Self::RANGE.fit(bits.into()).map(Self)
    }

    /// The number of bits.
    pub const fn get(self) -> u8 {
        self.0
    }

    /// The NRI always starts at bit 23, so a shorter one ends higher.
    const fn shift(self) -> u8 {
        24 - self.0
    }

    const fn mask(self) -> u32 {
        (1 << self.0) - 1
    }
}

/// Network resource identifier: the bits, from bit 23 down, that name the node of a pool which
/// allocated a TMSI or P-TMSI (clause 2.4).
///
/// ```
/// use gsmid_rel5::{Nri, NriLength, Tmsi};
///
/// let (tmsi, length) = (Tmsi::new(0x0123_4567)?, NriLength::new(8)?);
/// assert_eq!(Nri::of(tmsi, length).get(), 0x23);
/// assert_eq!(Nri::new(0xab, length)?.set_in(tmsi)?.get(), 0x01ab_4567);
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Nri {
    value: u16,
    length: NriLength,
}

impl Nri {
    /// Makes an NRI of the given length.
    ///
    /// # Errors
    /// If `value` does not fit the length.
    pub fn new(value: u16, length: NriLength) -> Result<Self, Error> {
        const FITS: Limit =
            Limit::new(Field::Nri, Allowed::Form("a value that fits its length"), clause("2.4"));
        FITS.require(u32::from(value) <= length.mask(), Found::Number(value.into()))?;
        Ok(Self { value, length })
    }

    /// Reads the NRI of a TMSI, a P-TMSI, or a local or foreign TLLI.
    pub fn of(identity: impl Into<u32>, length: NriLength) -> Self {
        Self { value: (identity.into() >> length.shift() & length.mask()) as u16, length }
    }

    /// `identity` with this NRI in place of its own.
    ///
    /// # Errors
    /// If the result is a reserved value.
    pub fn set_in<T: Into<u32> + TryFrom<u32, Error = Error>>(
        self,
        identity: T,
    ) -> Result<T, Error> {
        let others = identity.into() & !(self.length.mask() << self.length.shift());
        T::try_from(others + (u32::from(self.value) << self.length.shift()))
    }

    /// The value.
    pub const fn get(self) -> u16 {
        self.value
    }

    /// The length.
    pub const fn length(self) -> NriLength {
        self.length
    }
}
