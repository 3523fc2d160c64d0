//! The numbers, addresses and names by which subscribers, nodes and calls are reached (clauses 3, 5
//! and 7 to 9).

mod address;
mod apn;
mod e164;
mod group;
mod rszi;
mod ssn;

pub use address::{DataNumber, GsnAddress, PdpAddress, PointCode, Subaddress};
pub use apn::{Apn, ApnOperatorId};
pub use e164::{
    E164, EntityNumber, HandoverNumber, LocationNumber, Msisdn, Msrn, NumberRole, unchecked_number,
};
pub use group::{GroupCallAreaId, GroupCallRef, GroupId, GroupWidth};
pub use rszi::Rszi;
pub use ssn::{Ssn, SsnRange};
