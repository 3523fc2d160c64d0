//! One cell of a table, with how it is written.

use std::fmt;

use crate::{Options, Origin, Radix};

/// A value, or one part of a value, as a table holds it.
///
/// The cells of one value may differ in radix and in origin, which one [`Options`] cannot say.
#[derive(Clone, Copy, Debug)]
pub struct Cell<'a>(pub(super) Content<'a>);

#[derive(Clone, Copy, Debug)]
pub(super) enum Content<'a> {
    Written(Written<'a>),
    Number(u64),
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Written<'a> {
    pub text: &'a str,
    pub radix: Option<Radix>,
    pub origin: Origin,
}

impl<'a> Cell<'a> {
    /// Text, with the meanings of [`Options::with_radix`] and [`Options::with_origin`].
    #[inline]
    pub const fn new(text: &'a str, radix: Option<Radix>, origin: Origin) -> Self {
        Self(Content::Written(Written { text, radix, origin }))
    }

    #[inline]
    pub(crate) const fn under(text: &'a str, options: Options) -> Self {
        Self::new(text, options.radix, options.origin)
    }
}

/// A binary number that needs no reading.
impl From<u64> for Cell<'_> {
    #[inline]
    fn from(number: u64) -> Self {
        Self(Content::Number(number))
    }
}

impl fmt::Display for Cell<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Content::Written(written) => written.text.fmt(f),
            Content::Number(number) => number.fmt(f),
        }
    }
}
