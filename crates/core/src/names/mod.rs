//! Domain names, and the network access identifiers that are built on them.

mod annex_c;
mod fqdn;
mod nai;
mod numbers;

pub use annex_c::DnsName;
pub use fqdn::Fqdn;
pub use nai::{Nai, NaiForm};
