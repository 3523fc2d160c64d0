//! How a run ends.

use std::io;

/// How a run ends. The worse of two is the greater.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exit {
    /// Nothing speaks against the values.
    #[default]
    Pass = 0,
    /// A value fails.
    Findings = 1,
    /// The call is wrong, or a file cannot be read.
    Trouble = 2,
}

impl Exit {
    pub(crate) const fn failing_if(fails: bool) -> Self {
        if fails { Self::Findings } else { Self::Pass }
    }
}

/// Whether the reader of the output has seen enough, which is no trouble.
pub fn is_closed_pipe(error: &anyhow::Error) -> bool {
    error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
}
