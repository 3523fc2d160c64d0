//! What a value looks like when no one has said what it is.

use gsmid_core::internal::strip_prefix;

use crate::descriptor::Candidate;
use crate::{Input, Kind, Options, Release};

impl Kind {
    /// Whether `text` is not only well formed as this kind, but looks like one. Any 15 digits are
    /// a group ID, and nothing suggests that they are.
    ///
    /// ```
    /// use gsmid_compare::Kind;
    ///
    /// let likely = Kind::ALL.iter().filter(|kind| kind.is_likely("351234567890132"));
    /// assert!(likely.eq(&[Kind::Imei]));
    /// ```
    pub fn is_likely(self, text: &str) -> bool {
        if let Some(announced) = Self::announced_by(text) {
            return self == announced;
        }
        let Some(is_likely) = self.descriptor().is_likely else { return false };
        let input = Input::new(self, text, Options::default());
        let Some(release) = input.verdicts(Release::ALL).reader() else { return false };
        let explanation = input.explain_briefly(&[release]);
        is_likely(Candidate { text, value: explanation.value().unwrap_or_default() })
    }

    /// The kind that a text names by its prefix, as `suci-0-…` does, even if it is malformed.
    #[doc(hidden)]
    pub fn announced_by(text: &str) -> Option<Self> {
        let text = text.trim_start_matches(|c: char| !c.is_alphanumeric());
        // An APN may start with the same letters, but hardly goes on with a digit.
        let starts_with = |prefix: &&str| {
            strip_prefix(text, prefix)
                .is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))
        };
        let mut kinds = Self::ALL.iter().copied();
        let prefixed =
            kinds.clone().find(|kind| kind.descriptor().prefixes.iter().any(starts_with));
        prefixed.or_else(|| kinds.find(|kind| (kind.descriptor().has_shape)(text.trim_end())))
    }
}
