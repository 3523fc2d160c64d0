//! What a release makes of a value, in a few bits.

use std::fmt;

use crate::{Note, Release};

/// What a release makes of a value.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    strum::Display,
    strum::IntoStaticStr,
    strum::VariantArray,
)]
#[strum(serialize_all = "lowercase")]
#[non_exhaustive]
pub enum Status {
    /// The release takes it.
    Valid,
    /// The release takes the digits, but splits them where the issuer did not.
    Misread,
    /// It is well formed, and the release sets it aside.
    Reserved,
    /// It is well formed, and the release gives it no meaning.
    Unassigned,
    /// It is malformed, or breaks a requirement.
    Invalid,
    /// The release has no such identifier.
    Undefined,
}

impl Status {
    /// Every status.
    pub const ALL: &[Self] = <Self as strum::VariantArray>::VARIANTS;

    /// Whether the release could read the value into its fields.
    pub const fn is_well_formed(self) -> bool {
        !matches!(self, Self::Invalid | Self::Undefined)
    }
}

/// A status and the codes of its notes. [`Input::explain`](crate::Input::explain) has the words.
// The status is in the low bits, and above it is a bit for each note.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Verdict(u32);

const STATUS_BITS: u32 = 3;
const STATUS_MASK: u32 = (1 << STATUS_BITS) - 1;
const _: () = assert!(Note::ALL.len() as u32 + STATUS_BITS <= u32::BITS);

impl Verdict {
    pub(crate) const VALID: Self = Self(Status::Valid as u32);

    /// The status.
    #[inline]
    pub const fn status(self) -> Status {
        Status::ALL[(self.0 & STATUS_MASK) as usize]
    }

    /// The notes that go with it.
    pub fn notes(self) -> impl Iterator<Item = Note> {
        Note::ALL.iter().copied().filter(move |&note| self.with_note(note) == self)
    }

    #[inline]
    pub(crate) const fn with_status(self, status: Status) -> Self {
        Self(self.0 & !STATUS_MASK | status as u32)
    }

    #[inline]
    pub(crate) const fn with_note(self, note: Note) -> Self {
        Self(self.0 | 1 << (STATUS_BITS + note as u32))
    }
}

impl fmt::Debug for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}", self.status())?;
        f.debug_list().entries(self.notes()).finish()
    }
}

/// The verdict of each release, in the order of [`Release::ALL`].
#[doc(hidden)]
pub type Verdicts = [Verdict; Release::ALL.len()];
