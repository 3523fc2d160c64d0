//! What an edition is written with, and its rules are listed with. It is outside the stable
//! interface.

pub use arrayvec::ArrayString;
#[cfg(feature = "serde")]
pub use serde;

pub use crate::areas::{Cn, GlobalRole, Rnc, Sna, plmn_from_ranap};
pub use crate::kit::tbcd::tbcd_holds_imeisv;
pub use crate::kit::*;
pub use crate::numbers::{NumberRole, unchecked_number};
pub use crate::wire::{EpsIdentityType, IdentityDigits, IdentityType};
