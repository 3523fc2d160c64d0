//! The identifiers of **GSM Release 1997**: TS 03.03 v6.8.0.
//!
//! What it changes from R96:
//!
//! | Clause | Change |
//! |---|---|
//! | 2.2 | the MNC of an [`Imsi`] may have three digits, for GPRS alone; in a [`Lai`] it keeps two |
//! | 2.4 | adds the [`PTmsi`]; the top bits of a TMSI tell its [`Node`] |
//! | 2.6 | adds the [`Tlli`] |
//! | 3.7, 3.8, 5.1 | adds the [`PdpAddress`] and the [`GsnAddress`] |
//! | 4.2 | adds the [`Rai`] |
//! | 6.2 | TAC and FAC of an [`Imei`] merge into an 8-digit TAC |
//! | 7.3 | a [`GroupCallRef`] loses its 4-octet limit |
//! | 8 | [`Ssn`] 148, 149 and 150 come, and 5 goes |
//! | 9 | adds the [`Apn`] |
//!
//! ```
//! let _ = gsmid_r97_6x::Imei::tac;
//! ```
//! ```compile_fail
//! let _ = gsmid_r97_6x::Imei::fac;
//! ```
#![no_std]

mod cite;
mod requirements;
mod rules;

#[doc(inline)]
pub use gsmid_core::{
    Beacon, Bsic, Ci, Clause, DataNumber, Digits, E164, EfAd, EntityNumber, EquipmentId, Error,
    ErrorKind, Field, GroupCallAreaId, GroupId, GroupWidth, GsnAddress, HandoverNumber, Lac,
    LocationNumber, MaybeReserved, Mcc, MncLength, Msisdn, Msrn, NccCountry, Node, Octets, PTmsi,
    PdpAddress, PointCode, Rac, Release, Reserved, Rszi, SsnRange, SsnUse, Subaddress, TlliType,
    Tmsi, UpdateStatus,
};
pub use rules::R97;

gsmid_core::aliases!(R97: Edition<OpenMnc, Tac8>);
gsmid_core::aliases!(R97: Phase2Plus);
gsmid_core::aliases!(R97: Gprs);
