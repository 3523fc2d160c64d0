//! What every release of GSM 03.03 / 3GPP TS 23.003 shares.
//!
//! Each edition exports these types under the rules of its release. A type with a parameter `E`
//! reads its limits from that [`Edition`]; a type without one is the same in every release that
//! exports it. Code for several releases at once finds them as `gsmid::generic`, and bounds `E` by
//! what it needs: [`Edition`], [`Phase2Plus`], [`Gprs`], [`Rel5Plus`] or [`Rel10Plus`].
//!
//! Every identifier is `Copy` and checked when it is made. It parses with `FromStr`, prints its
//! canonical text with `Display` and, with the `serde` feature, is stored as that text.
#![no_std]

mod areas;
mod eps;
mod equipment;
#[doc(hidden)]
pub mod internal;
mod kit;
mod names;
mod numbers;
mod subscribers;
mod wire;

pub use areas::{
    Beacon, Bsic, Cgi, Ci, CnDomainId, CnId, GlobalId, Lac, Lai, LsaId, LsaScope, Mcc, Mnc,
    MncLength, NccCountry, Plmn, Rac, Rai, RncId, Sai, SnaId,
};
pub use eps::{CsgId, Ecgi, Eci, GlobalEnbId, Gummei, Guti, STmsi, Tac, Tai};
pub use equipment::{Ctsmsi, CtsmsiType, EquipmentId, Fpbi, FpbiClass, Ifpei, Ifpsi, Imei, Imeisv};
pub use kit::{
    Clause, Digits, Edition, Encodable, Error, ErrorKind, Field, Gprs, MaybeReserved, Octets,
    Phase2Plus, Rel5Plus, Rel10Plus, Release, Reservable, Reserved, SsnUse, TlliType,
};
pub use names::{DnsName, Fqdn, Nai, NaiForm};
pub use numbers::{
    Apn, ApnOperatorId, DataNumber, E164, EntityNumber, GroupCallAreaId, GroupCallRef, GroupId,
    GroupWidth, GsnAddress, HandoverNumber, LocationNumber, Msisdn, Msrn, PdpAddress, PointCode,
    Rszi, Ssn, SsnRange, Subaddress,
};
pub use subscribers::{
    DerivedIms, HlrId, Impi, Impu, ImpuScheme, ImsDomain, ImsDomainForm, Imsi, Lmsi, Node, Nri,
    NriLength, PTmsi, PTmsiSignature, Tlli, Tmsi,
};
pub use wire::{
    EfAd, EfFplmn, EfLoci, EfLociGprs, EpsMobileIdentity, MobileIdentity, Uli, UpdateStatus,
};
