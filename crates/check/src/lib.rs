//! Finds the identifiers in tables, configurations, logs and captures, and judges them.

#[doc(hidden)]
#[allow(missing_debug_implementations, reason = "only the gsmid crates use it")]
pub mod judge;
#[doc(hidden)]
#[allow(missing_debug_implementations, reason = "only the gsmid crates use it")]
pub mod plan;
#[doc(hidden)]
#[allow(missing_debug_implementations, reason = "only the gsmid crates use it")]
pub mod read;
