//! The identifiers of **3GPP Release 10**: TS 23.003 v10.10.0, which an LTE node without 5G follows.
//!
//! What it changes from Rel-5:
//!
//! | Clause | Change |
//! |---|---|
//! | 2.8, 2.9 | adds the [`Guti`], the [`Gummei`] and the [`STmsi`], and maps a GUTI to and from a [`Rai`] with a [`PTmsi`] |
//! | 4.7 | adds the [`CsgId`] |
//! | 8 | [`Ssn`] 147 also serves the presence network agent |
//! | 9.1.1 | an [`Apn`] may not be `gprs` alone |
//! | 12.4, Annex C.3 | an [`RncId`] may be extended, up to 65535 |
//! | 13.2, 20.3.2 | a derived [`ImsDomain`] has the late form only, and may start with `ics` |
//! | 13.4 | a global number in an [`Impu`] follows E.164 |
//! | 14, 17.2, 19.3 | adds the [`Nai`] |
//! | 19.4, 19.6 | adds the [`Tai`], the [`Ecgi`] and the [`GlobalEnbId`] |
//! | 13 to 23 | adds the domain names that [`Fqdn`] writes and reads |
//!
//! ```
//! use gsmid_rel10::{Fqdn, Guti};
//!
//! let guti: Guti = "001-01-32769-42-0xc1234567".parse()?;
//! assert_eq!(guti.rai().to_string(), "001-01-32769-42");
//! assert_eq!(Fqdn::mme(guti).as_str(), "mmec2a.mmegi8001.mme.epc.mnc001.mcc001.3gppnetwork.org");
//! # Ok::<(), gsmid_rel10::Error>(())
//! ```
//!
//! Nothing of 5G compiles:
//!
//! ```
//! let _ = gsmid_rel10::Fqdn::epc;
//! ```
//! ```compile_fail
//! let _ = gsmid_rel10::Fqdn::core_5g;
//! ```
#![no_std]

mod cite;
mod names;
mod requirements;
mod rules;

#[doc(inline)]
pub use gsmid_core::{
    Beacon, Bsic, Ci, Clause, CtsmsiType, DataNumber, Digits, E164, EfAd, EntityNumber,
    EquipmentId, Error, ErrorKind, Field, FpbiClass, GroupCallAreaId, GroupId, GroupWidth,
    GsnAddress, HandoverNumber, ImpuScheme, ImsDomainForm, Lac, LocationNumber, LsaScope,
    MaybeReserved, Mcc, MncLength, Msisdn, Msrn, NaiForm, NccCountry, Node, Octets, PTmsi,
    PdpAddress, PointCode, Rac, Release, Reserved, Rszi, SsnRange, SsnUse, Subaddress, TlliType,
    Tmsi, UpdateStatus,
};
pub use rules::Rel10;

gsmid_core::aliases!(Rel10: Edition<OpenMnc, Tac8>);
gsmid_core::aliases!(Rel10: Phase2Plus);
gsmid_core::aliases!(Rel10: Gprs);
gsmid_core::aliases!(Rel10: Rel5Plus);
gsmid_core::aliases!(Rel10: Rel10Plus);

/// Core network domain identifier, which has the parts of a LAI or of a RAI (clause 12.2). Its
/// variants are those of [the generic type](gsmid_core::CnDomainId).
pub type CnDomainId = gsmid_core::CnDomainId<Rel10>;

/// A domain name under `3gppnetwork.org` or `gprs`. Its methods are those of
/// [the generic type](gsmid_core::Fqdn).
///
/// ```
/// use gsmid_rel10::Fqdn;
///
/// assert_eq!("epdg.epc.mnc001.mcc001.pub.3gppnetwork.org".parse::<Fqdn>()?.form(), "epdg");
/// assert!("nrf.5gc.mnc001.mcc001.3gppnetwork.org".parse::<Fqdn>().is_err());
/// # Ok::<(), gsmid_rel10::Error>(())
/// ```
pub type Fqdn = gsmid_core::Fqdn<Rel10>;
