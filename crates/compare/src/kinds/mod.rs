//! The descriptor of each kind, and its definitions, which are built from the typed editions.

pub mod address;
pub mod apn;
pub mod area;
pub mod bsic;
mod common;
pub mod cts;
pub mod equipment;
pub mod eutran;
pub mod fqdn;
pub mod group;
pub mod guti;
pub mod guti_5g;
mod hints;
pub mod ims;
pub mod nai;
pub mod nr;
mod parts;
pub mod plmn;
pub mod slice;
pub mod ssn;
pub mod subscriber;
pub mod suci;
pub mod telephone;
pub mod temporary;
pub mod utran;
