//! The identifiers of LTE and of its core, the EPC (clauses 2.8, 2.9, 4.7 and 19).

mod ecgi;
mod guti;
mod tai;

pub use ecgi::Ecgi;
pub use guti::{Guti, STmsi};
pub use tai::Tai;
