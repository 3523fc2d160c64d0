//! What a release makes of a value, in a few bits.

use crate::Note;
use crate::note::Notes;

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
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Verdict {
    pub(crate) status: Status,
    pub(crate) notes: Notes,
}

impl Verdict {
    /// The status.
    #[inline]
    pub const fn status(self) -> Status {
        self.status
    }

    /// The notes that go with it.
    pub fn notes(self) -> impl Iterator<Item = Note> {
        self.notes.iter()
    }
}
