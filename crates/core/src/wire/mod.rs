//! Codings that hold more than one identifier.

mod eps_mobile_identity;
mod identity_digits;
mod mobile_identity;
mod sim;
mod uli;

pub use eps_mobile_identity::{EpsIdentityType, EpsMobileIdentity};
pub use identity_digits::IdentityDigits;
pub use mobile_identity::{IdentityType, MobileIdentity};
pub use sim::{EfAd, EfFplmn, EfLoci, EfLociGprs, UpdateStatus};
pub use uli::Uli;
