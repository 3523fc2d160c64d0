//! The identifiers of **GSM Phase 2**: GSM 03.03 v4.9.0.
//!
//! This is the baseline. No identifier of a later release compiles or is accepted:
//!
//! | | Phase 2 |
//! |---|---|
//! | MNC | always two digits, so an [`Imsi`] splits without help |
//! | [`Imei`] | a 6-digit TAC and a 2-digit FAC; the 15th digit is spare |
//! | [`Lmsi`] | any value, zero too |
//! | GPRS, group calls, subsystem numbers | none |
//!
//! A few helpers go beyond the text, and change no verdict: the check digit that labels print on an
//! [`Imei`], and RANAP's coding of a [`Plmn`].
//!
//! ```
//! use gsmid_phase2_4x::Tmsi;
//! ```
//! ```compile_fail
//! use gsmid_phase2_4x::Tlli;
//! ```
#![no_std]

mod cite;
mod requirements;
mod rules;

#[doc(inline)]
pub use gsmid_core::{
    Beacon, Bsic, Ci, Clause, DataNumber, Digits, E164, EntityNumber, EquipmentId, Error,
    ErrorKind, Field, HandoverNumber, Lac, LocationNumber, MaybeReserved, Mcc, Msisdn, Msrn,
    NccCountry, Octets, PointCode, Release, Reserved, Rszi, Subaddress, Tmsi, UpdateStatus,
};
pub use rules::Phase2;

gsmid_core::aliases!(Phase2: Edition<FixedMnc, TacFac>);
