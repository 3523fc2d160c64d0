//! What every release of GSM 03.03 / 3GPP TS 23.003 shares.
//!
//! Programs depend on `gsmid` or on one edition crate, which export these types under the rules of
//! one release. A type with a parameter `E` reads its limits from that release's [`Edition`]; a
//! type without one is the same in every release that has it.
//!
//! Every identifier is `Copy` and checked when it is made. It parses with `FromStr`, prints its
//! canonical text with `Display` and, with the `serde` feature, is stored as that text.
#![no_std]

mod address;
mod apn;
mod area;
mod area_code;
mod bit_string;
mod bsic;
mod digits;
mod e164;
#[expect(missing_docs, reason = "only the three documented traits are public interface")]
mod edition;
mod equipment;
mod error;
mod field;
mod group;
mod identifier;
mod imsi;
mod label;
#[doc(hidden)]
mod limit;
mod octets;
mod plmn;
mod release;
mod reserved;
mod rszi;
mod ssn;
mod temporary;
mod tlli;
mod wire;

pub use address::{DataNumber, GsnAddress, PdpAddress, PointCode, Subaddress};
pub use apn::{Apn, ApnOperatorId};
pub use area::{Cgi, Lai, Rai};
pub use area_code::{Ci, Lac, Rac};
pub use bsic::{Beacon, Bsic, NccCountry};
pub use digits::Digits;
pub use e164::{E164, EntityNumber, HandoverNumber, LocationNumber, Msisdn, Msrn};
pub use edition::{Edition, Gprs, Phase2Plus};
pub use equipment::{Imei, Imeisv};
pub use error::{Error, ErrorKind};
pub use field::Field;
pub use group::{GroupCallAreaId, GroupCallRef, GroupId, GroupWidth};
pub use imsi::{HlrId, Imsi};
pub use octets::Octets;
pub use plmn::{Mcc, Mnc, MncLength, Plmn};
pub use release::{Clause, Release};
pub use reserved::{MaybeReserved, Reserved};
pub use rszi::Rszi;
pub use ssn::{Ssn, SsnRange, SsnUse};
pub use temporary::{Lmsi, Node, PTmsi, Tmsi};
pub use tlli::{Tlli, TlliType};
pub use wire::{EfAd, EfFplmn, EfLoci, EfLociGprs, MobileIdentity, UpdateStatus};

/// What the other gsmid crates build on. It is outside the stable interface.
#[doc(hidden)]
pub mod internal {
    pub use crate::area::{decode_in_area, encode_in_area, parse_in_area};
    pub use crate::e164::Role;
    pub use crate::edition::{
        ApnCharacters, Clauses, FixedMnc, GprsClauses, GprsRules, LastDigit, Marker, MncRule,
        OpenMnc, Phase2PlusRules, Rule, Rules, Tac8, TacFac, TlliRow,
    };
    pub use crate::error::Found;
    #[cfg(feature = "serde")]
    pub use crate::identifier::deserialize;
    pub use crate::identifier::{Coded, Identifier, reread};
    pub use crate::label::{Caseless, host_name_fault, strip_prefix, strip_suffix};
    pub use crate::limit::{Allowed, Limit};
    pub use crate::plmn::{parse_in_plmn, plmn_from_ranap};
    pub use crate::wire::{IdentityType, tbcd_holds_imeisv};
    pub use arrayvec::ArrayString;
    #[cfg(feature = "serde")]
    pub use serde;
}
