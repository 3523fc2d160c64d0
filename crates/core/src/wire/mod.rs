//! Codings that hold more than one identifier, or that several share.

mod mobile_identity;
mod sim;
pub(crate) mod tbcd;

pub use mobile_identity::{IdentityType, MobileIdentity};
pub use sim::{EfAd, EfFplmn, EfLoci, EfLociGprs, UpdateStatus};
pub use tbcd::tbcd_holds_imeisv;

use crate::Clause;

pub(crate) const RADIO: Clause = Clause::shared("GSM 04.08");
pub(crate) const MAP: Clause = Clause::shared("GSM 09.02");
const SIM: Clause = Clause::shared("GSM 11.11");
