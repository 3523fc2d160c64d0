//! Networks, and the areas, cells and radio nodes within them (clauses 4, 11 and 12).

mod area;
mod area_code;
mod bsic;
mod lsa;
mod plmn;
mod utran;

pub use area::{Cgi, Lai, Rai};
pub use area_code::{Ci, Lac, Rac};
pub use bsic::{Beacon, Bsic, NccCountry};
pub use lsa::{LsaId, LsaScope};
pub use plmn::{Mcc, Mnc, MncLength, Plmn, plmn_from_ranap};
pub use utran::{Cn, CnDomainId, CnId, GlobalId, GlobalRole, Rnc, RncId, Sai, Sna, SnaId};
