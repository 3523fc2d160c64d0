//! The identifiers of LTE and of its core, the EPC (clauses 2.8, 2.9, 4.7 and 19).

mod csg;
mod ecgi;
mod guti;
mod node;
mod tai;

pub use csg::CsgId;
pub use ecgi::{Ecgi, Eci};
pub use guti::{Guti, STmsi};
pub use node::{GlobalEnbId, Gummei};
pub use tai::{Tac, Tai};
