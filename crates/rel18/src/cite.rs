//! References into the text of this release.

use gsmid_core::internal::{clause_in, elsewhere};
use gsmid_core::{Clause, Release};

pub const fn clause(number: &'static str) -> Clause {
    clause_in(Release::Rel18, number)
}

/// The specification of the NAS codings of 5G.
pub const NAS_5GS: Clause = elsewhere("TS 24.501");
