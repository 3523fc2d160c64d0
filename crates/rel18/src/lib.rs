//! The identifiers of **3GPP Release 18**: TS 23.003 v18.8.0, which today's nodes follow.
//!
//! What it changes from Rel-10:
//!
//! | Clause | Change |
//! |---|---|
//! | 2.2 | the NMSI is gone from the text |
//! | 2.2B, 28.7.3 | adds the [`Suci`], also in the form of a NAI |
//! | 2.10, 2.11 | adds the [`Guti5g`], [`STmsi5g`], [`Guami`] and [`AmfId`], and maps a 5G-GUTI to and from a [`Guti`] |
//! | 3.3 | the [`Msisdn`] of 15 zeros is reserved as a dummy |
//! | 4.1 | the [`Plmn`] 901-08 is a network like any other |
//! | 4.3.2 | a [`Bsic`] may have nine bits |
//! | 8 | adds [`Ssn`] 248 |
//! | 9A, 12.7, 13.2 | adds the [`Nid`] of a non-public network, which an [`Apn`] and an [`ImsDomain`] may name |
//! | 19.3 | a [`Nai`] may ask for priority access, or have an emergency realm of the EPC |
//! | 19.4.2.4 | the name of an MME has its code and group at full width |
//! | 19.6A, 28 | adds [`Tai5gs`], [`Ncgi`], [`SNssai`], and the names of 5G to [`Fqdn`] |
//! | 19.7.2 | adds the [`ExternalId`] |
//!
//! ```
//! use gsmid_rel18::{Guti, Guti5g};
//!
//! let guti: Guti = "001-01-32769-42-0xc1234567".parse()?;
//! assert_eq!(guti.rai().to_string(), "001-01-32769-42");
//! assert_eq!(Guti5g::from(guti).to_string(), "001-01-128-4-42-0xc1234567");
//! # Ok::<(), gsmid_rel18::Error>(())
//! ```
#![no_std]

mod amf;
mod bsic;
mod cell;
mod cite;
mod external_id;
mod fqdn;
mod guti_5g;
mod mobile_identity;
mod msisdn;
mod nai_users;
mod names;
mod nid;
mod requirements;
mod rules;
mod slice;
mod suci;
mod suci_nai;
mod suci_octets;
mod tracking;

pub use amf::{AmfId, Guami};
pub use bsic::Bsic;
pub use cell::{GnbIdLength, Ncgi, Nci};
pub use external_id::ExternalId;
pub use fqdn::Fqdn;
#[doc(inline)]
pub use gsmid_core::{
    Beacon, Bsic as SixBitBsic, Ci, Clause, CtsmsiType, DataNumber, Digits, E164, EfAd,
    EntityNumber, EquipmentId, Error, ErrorKind, Field, FpbiClass, GroupCallAreaId, GroupId,
    GroupWidth, GsnAddress, HandoverNumber, ImpuScheme, ImsDomainForm, Lac, LocationNumber,
    LsaScope, MaybeReserved, Mcc, MncLength, Msrn, NaiForm, NccCountry, Node, Octets, PTmsi,
    PdpAddress, PointCode, Rac, Release, Reserved, Rszi, SsnRange, SsnUse, Subaddress, TlliType,
    Tmsi, UpdateStatus,
};
pub use guti_5g::{Guti5g, STmsi5g};
#[doc(hidden)]
pub use mobile_identity::IdentityType5gs;
pub use mobile_identity::MobileIdentity5gs;
pub use msisdn::Msisdn;
pub use nid::Nid;
pub use rules::Rel18;
pub use slice::SNssai;
pub use suci::Suci;
pub use tracking::{Tac5gs, Tai5gs};

gsmid_core::aliases!(Rel18: Edition<OpenMnc, Tac8>);
gsmid_core::aliases!(Rel18: Phase2Plus);
gsmid_core::aliases!(Rel18: Gprs);
gsmid_core::aliases!(Rel18: Rel5Plus);
gsmid_core::aliases!(Rel18: Rel10Plus);

/// Core network domain identifier, which has the parts of a LAI or of a RAI (clause 12.2). Its
/// variants are those of [the generic type](gsmid_core::CnDomainId).
pub type CnDomainId = gsmid_core::CnDomainId<Rel18>;
