//! A definition for each kind, built from the typed editions.

pub mod address;
pub mod apn;
pub mod area;
mod common;
pub mod cts;
pub mod equipment;
pub mod group;
pub mod ims;
pub mod rel18;
pub mod ssn;
pub mod subscriber;
pub mod temporary;
pub mod utran;
