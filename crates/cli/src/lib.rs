//! The `gsmid` command. This library is there for its fuzz targets, and is no stable interface.
//!
//! Data goes through `read`, `plan`, `capture`, `judge`, `report` and `commands`. Each imports only
//! from those before it.

mod capture;
mod commands;
mod judge;
mod plan;
mod read;
mod report;

pub use commands::{Exit, main, run};
