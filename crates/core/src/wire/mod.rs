//! Codings that hold more than one identifier.

mod mobile_identity;
mod sim;

pub use mobile_identity::{IdentityType, MobileIdentity};
pub use sim::{EfAd, EfFplmn, EfLoci, EfLociGprs, UpdateStatus};
