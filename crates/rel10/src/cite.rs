//! References into the text of this release.

use gsmid_core::internal::clause_in;
use gsmid_core::{Clause, Release};

pub const fn clause(number: &'static str) -> Clause {
    clause_in(Release::Rel10, number)
}
