//! What Rel-18 alone has.

mod area;
mod changed;
mod stated;
mod suci;
mod temporary;

pub use area::{ecgi, ncgi, s_nssai, tai, tai_5gs};
pub use changed::{bsic, msisdn, with_domains_of_imsi, with_domains_of_plmn, with_fqdn};
pub use suci::suci;
pub use temporary::{guti, guti_5g, s_tmsi, s_tmsi_5g};
