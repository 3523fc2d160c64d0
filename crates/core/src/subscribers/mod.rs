//! The identities of subscribers, lasting and temporary (clauses 2 and 13).

mod impu;
mod ims;
mod imsi;
mod nri;
mod signature;
mod temporary;
mod tlli;

pub use impu::{Impu, ImpuScheme};
pub use ims::{DerivedIms, Impi, ImsDomain, ImsDomainForm};
pub use imsi::{HlrId, Imsi};
pub use nri::{Nri, NriLength};
pub use signature::PTmsiSignature;
pub use temporary::{Lmsi, Node, PTmsi, Tmsi};
pub use tlli::Tlli;
