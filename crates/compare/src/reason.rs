//! Why a release objects to a value.

use std::fmt;

/// What an invalid value may have been meant as.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Hint {
    pub text: &'static str,
    /// How to write the value instead, which follows the text.
    pub example: Option<String>,
}

impl From<&'static str> for Hint {
    fn from(text: &'static str) -> Self {
        Self { text, example: None }
    }
}

impl fmt::Display for Hint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.text)?;
        self.example.iter().try_for_each(|example| write!(f, " {example}"))
    }
}
