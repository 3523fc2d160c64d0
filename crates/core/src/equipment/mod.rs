//! Mobile equipment, and the cordless system (clauses 6 and 10).

mod cts;
mod imei;

pub use cts::{Ctsmsi, CtsmsiType, Fpbi, FpbiClass, Ifpei, Ifpsi};
pub use imei::{EquipmentId, Imei, Imeisv};
