//! The identifiers of **GSM Release 1996**: GSM 03.03 v5.3.1.
//!
//! What it changes from Phase 2:
//!
//! | Clause | Change |
//! |---|---|
//! | 7 | adds [`GroupId`], [`GroupCallAreaId`] and [`GroupCallRef`], which has at most four octets if routed without the HLR |
//! | 8 | adds [`Ssn`], with 6 to 10, 146, 147, 253 and 254 |
//! | 8.3 | moves CAP from SSN 5 to 146: see [`CapNode`] |
//!
//! The MNC still has two digits, the [`Imei`] still has a FAC, and there is no GPRS:
//!
//! ```
//! use gsmid_r96_5x::Ssn;
//! ```
//! ```compile_fail
//! use gsmid_r96_5x::Apn;
//! ```
#![no_std]

mod cap;
mod cite;
mod requirements;
mod rules;

pub use cap::{CapNode, Date, Obligation};
#[doc(inline)]
pub use gsmid_core::{
    Beacon, Bsic, Ci, Clause, DataNumber, Digits, E164, EntityNumber, EquipmentId, Error,
    ErrorKind, Field, GroupCallAreaId, GroupId, GroupWidth, HandoverNumber, Lac, LocationNumber,
    MaybeReserved, Mcc, Msisdn, Msrn, NccCountry, Octets, PointCode, Release, Reserved, Rszi,
    SsnRange, SsnUse, Subaddress, Tmsi, UpdateStatus,
};
pub use rules::R96;

gsmid_core::aliases!(R96: Edition<FixedMnc, TacFac>);
gsmid_core::aliases!(R96: Phase2Plus);
