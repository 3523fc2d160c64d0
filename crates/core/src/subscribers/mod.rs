//! The identities of subscribers, lasting and temporary (clauses 2 and 13).

mod ims;
mod imsi;
mod nri;
mod signature;
mod temporary;
mod tlli;

pub use ims::{DerivedIms, Impi, Impu, ImpuScheme, ImsDomain, ImsDomainForm, check_host};
pub use imsi::{HlrId, Imsi};
pub use nri::{Nri, NriLength};
pub use signature::PTmsiSignature;
pub use temporary::{Lmsi, Node, PTmsi, Tmsi};
pub use tlli::Tlli;
