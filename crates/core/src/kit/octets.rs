//! Codings of varying length, without allocation.

use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::ops::Deref;

/// At most `N` octets, held inline. It dereferences to a slice, and `{:x}` prints it as hex.
#[derive(Clone, Copy)]
pub struct Octets<const N: usize> {
    buffer: [u8; N],
    len: u16,
}

impl<const N: usize> Octets<N> {
    /// The first `len` octets of `buffer`.
    #[doc(hidden)]
    #[inline]
    pub const fn new(buffer: [u8; N], len: usize) -> Self {
        Self { buffer, len: len as u16 }
    }

    /// `first` and then `rest`, which the caller has checked to fit.
    #[doc(hidden)]
    #[inline]
    pub fn prefixed(first: u8, rest: &[u8]) -> Self {
        let mut buffer = [first; N];
        buffer[1..=rest.len()].copy_from_slice(rest);
        Self::new(buffer, 1 + rest.len())
    }
}

impl<const N: usize> Deref for Octets<N> {
    type Target = [u8];

    #[inline]
    fn deref(&self) -> &[u8] {
        &self.buffer[..usize::from(self.len)]
    }
}

impl<const N: usize> AsRef<[u8]> for Octets<N> {
    fn as_ref(&self) -> &[u8] {
        self
    }
}

impl<const N: usize> fmt::LowerHex for Octets<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.iter().try_for_each(|octet| write!(f, "{octet:02x}"))
    }
}

impl<const N: usize> fmt::UpperHex for Octets<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.iter().try_for_each(|octet| write!(f, "{octet:02X}"))
    }
}

impl<const N: usize> fmt::Debug for Octets<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Octets({self:x})")
    }
}

impl<const N: usize, Other: AsRef<[u8]>> PartialEq<Other> for Octets<N> {
    fn eq(&self, other: &Other) -> bool {
        **self == *other.as_ref()
    }
}

impl<const N: usize> Eq for Octets<N> {}

impl<const N: usize> Ord for Octets<N> {
    fn cmp(&self, other: &Self) -> Ordering {
        (**self).cmp(other)
    }
}

impl<const N: usize> PartialOrd for Octets<N> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<const N: usize> Hash for Octets<N> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (**self).hash(state);
    }
}
