//! The core types that read the rules of this release.

use gsmid_core::internal::{OpenMnc, Tac8};

use crate::Rel5;

/// Mobile network code: two digits, or three where the MCC calls for it (clause 2.2).
///
/// ```
/// use gsmid_rel5::Mnc;
///
/// assert_ne!("01".parse::<Mnc>()?, "001".parse::<Mnc>()?);
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
pub type Mnc = gsmid_core::Mnc<Rel5>;

/// A network: MCC and MNC (clause 2.2). The escape code 901-08 is reserved (clause 4.1).
///
/// ```
/// use gsmid_rel5::{ErrorKind, Plmn};
///
/// assert_eq!("310-260".parse::<Plmn>()?.encode_ranap(), [0x13, 0x20, 0x06]);
/// assert_eq!("901-08".parse::<Plmn>().unwrap_err().kind(), ErrorKind::Reserved);
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
pub type Plmn = gsmid_core::Plmn<Rel5>;

/// International mobile subscriber identity: 6 to 15 digits (clause 2.2). The digits do not say how
/// long the MNC is, so the caller does.
///
/// ```
/// use gsmid_rel5::{Imsi, MncLength};
///
/// let imsi: Imsi = "310260000000042".parse()?;
/// assert_eq!(imsi.plmn(MncLength::Three)?.to_string(), "310-260");
/// assert_eq!(imsi.msin(MncLength::Three)?, "000000042");
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
pub type Imsi = gsmid_core::Imsi<Rel5, OpenMnc>;

/// The leading digits that the IMSIs of one HLR share (clause 5.2, reconstructed).
///
/// ```
/// let hlr: gsmid_rel5::HlrId = "0010100".parse()?;
/// assert!(hlr.covers("001010000000042".parse()?));
/// assert!(!hlr.covers("001011000000042".parse()?));
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
pub type HlrId = gsmid_core::HlrId<Rel5>;

/// Local mobile station identity: 32 bits, of which zero is reserved (clause 2.5).
///
/// ```
/// use gsmid_rel5::{ErrorKind, Lmsi};
///
/// assert!(Lmsi::new(1).is_ok());
/// assert_eq!(Lmsi::new(0).unwrap_err().kind(), ErrorKind::Reserved);
/// ```
pub type Lmsi = gsmid_core::Lmsi<Rel5>;

/// Temporary logical link identity: local, foreign, random, auxiliary, or below `0x20000000` a
/// G-RNTI (clause 2.6).
///
/// ```
/// use gsmid_rel5::{ErrorKind, Tlli, TlliType};
///
/// assert_eq!(Tlli::new(0x1000_0001)?.tlli_type(), TlliType::GRntiRandom);
/// assert_eq!(Tlli::new(0x2000_0000).unwrap_err().kind(), ErrorKind::Unassigned);
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
pub type Tlli = gsmid_core::Tlli<Rel5>;

/// Location area identification: MCC, an MNC of two or three digits and a LAC (clause 4.1).
///
/// ```
/// let lai: gsmid_rel5::Lai = "310-260-4660".parse()?;
/// assert_eq!(lai.encode(), [0x13, 0x00, 0x62, 0x12, 0x34]);
/// assert!("310-260-0".parse::<gsmid_rel5::Lai>().is_err());
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
pub type Lai = gsmid_core::Lai<Rel5>;

/// Routing area identification: a [`Lai`] and a [`Rac`](crate::Rac) (clause 4.2).
///
/// ```
/// let rai: gsmid_rel5::Rai = "001-01-4660-5".parse()?;
/// assert_eq!((rai.lai().lac().get(), rai.rac().get()), (4660, 5));
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
pub type Rai = gsmid_core::Rai<Rel5>;

/// Cell global identification: a [`Lai`] and a [`Ci`](crate::Ci) (clause 4.3.1, reconstructed).
///
/// ```
/// let cgi: gsmid_rel5::Cgi = "001-01-4660-5".parse()?;
/// assert_eq!(cgi.encode(), [0x00, 0xf1, 0x10, 0x12, 0x34, 0x00, 0x05]);
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
pub type Cgi = gsmid_core::Cgi<Rel5>;

/// International mobile equipment identity: an 8-digit TAC, a serial number and perhaps a 15th
/// digit, which is the check digit or 0 (clause 6.2.1 and Annex B, reconstructed).
///
/// ```
/// let imei: gsmid_rel5::Imei = "35123456789013".parse()?;
/// assert_eq!(imei.with_check_digit().to_string(), "351234567890132");
/// assert!("351234567890139".parse::<gsmid_rel5::Imei>().is_err());
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
pub type Imei = gsmid_core::Imei<Rel5, Tac8>;

/// The first 14 digits of an [`Imei`] and a software version, of which 99 is reserved (clauses
/// 6.2.2 and 6.3, reconstructed).
///
/// ```
/// let imeisv: gsmid_rel5::Imeisv = "3512345678901307".parse()?;
/// assert_eq!(imeisv.svn(), "07");
/// assert!(imeisv.same_equipment("351234567890132".parse::<gsmid_rel5::Imei>()?));
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
pub type Imeisv = gsmid_core::Imeisv<Rel5>;

/// One voice group call or broadcast call: an area ID above a group ID (clause 7.3, reconstructed).
///
/// ```
/// use gsmid_rel5::{GroupCallRef, GroupWidth};
///
/// let call = GroupCallRef::new("50123".parse()?, "299".parse()?, GroupWidth::Digits(3))?;
/// assert_eq!(call.to_string(), "50123299");
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
pub type GroupCallRef = gsmid_core::GroupCallRef<Rel5>;

/// SCCP subsystem number (clause 8, reconstructed).
///
/// ```
/// use gsmid_rel5::{Ssn, SsnUse};
///
/// assert_eq!(Ssn::new(142).usage(), Some(SsnUse::Ranap));
/// assert_eq!(Ssn::new(144).usage(), None);
/// ```
pub type Ssn = gsmid_core::Ssn<Rel5>;

/// Access point name: labels of letters, digits and inner hyphens. It may not start with `rac`,
/// `lac`, `sgsn` or `rnc` (clause 9, reconstructed).
///
/// ```
/// let apn: gsmid_rel5::Apn = "lab.m2m".parse()?;
/// assert_eq!(apn.encode(), b"\x03lab\x03m2m");
/// assert!("rnc1.example".parse::<gsmid_rel5::Apn>().is_err());
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
pub type Apn = gsmid_core::Apn<Rel5>;

/// The last three labels of an [`Apn`], which name the network of its GGSN (clause 9.1.2,
/// reconstructed).
///
/// ```
/// let default = gsmid_rel5::ApnOperatorId::default_for("001-01".parse()?);
/// assert_eq!(default.as_str(), "mnc001.mcc001.gprs");
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
pub type ApnOperatorId = gsmid_core::ApnOperatorId<Rel5>;

/// The Mobile Identity element of GSM 04.08.
///
/// ```
/// use gsmid_rel5::MobileIdentity;
///
/// let identity = MobileIdentity::decode(&[0x09, 0x10, 0x10, 0x00, 0x00, 0x00, 0x00, 0x24])?;
/// assert_eq!(identity, MobileIdentity::Imsi("001010000000042".parse()?));
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
pub type MobileIdentity = gsmid_core::MobileIdentity<Rel5>;

/// The SIM file EF_LOCI: the last TMSI and location area.
///
/// ```
/// let file = gsmid_rel5::EfLoci::decode(b"\x01\x23\x45\x67\x00\xf1\x10\xff\xfe\xff\x01")?;
/// assert_eq!(file.tmsi().usable()?.get(), 0x0123_4567);
/// assert!(file.lai()?.usable().is_err());
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
pub type EfLoci = gsmid_core::EfLoci<Rel5>;

/// The SIM file EF_LOCIGPRS: the last P-TMSI and routing area.
///
/// ```
/// let octets = b"\xc0\xa1\xb2\xc3\xff\xff\xff\x00\xf1\x10\x12\x34\x05\x00";
/// assert_eq!(gsmid_rel5::EfLociGprs::decode(octets)?.rai()?.to_string(), "001-01-4660-5");
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
pub type EfLociGprs = gsmid_core::EfLociGprs<Rel5>;

/// The SIM file EF_FPLMN: the forbidden networks.
///
/// ```
/// let file = gsmid_rel5::EfFplmn::encode([Some("001-01".parse()?), None, None, None]);
/// assert_eq!(gsmid_rel5::EfFplmn::decode(file.as_flattened())?.slots().flatten().count(), 1);
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
pub type EfFplmn<'a> = gsmid_core::EfFplmn<'a, Rel5>;

/// Three octets with which an SGSN checks a P-TMSI; all ones means that there is none (clause 2.7).
///
/// ```
/// use gsmid_rel5::PTmsiSignature;
///
/// assert_eq!(PTmsiSignature::new(0x2a)?.encode(), [0, 0, 0x2a]);
/// assert!(PTmsiSignature::new(0xff_ffff).is_err());
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
pub type PTmsiSignature = gsmid_core::PTmsiSignature<Rel5>;

/// How many bits the NRI of a pool has: 0, for no NRI, to 10 (clause 2.4).
pub type NriLength = gsmid_core::NriLength<Rel5>;

/// Network resource identifier: the bits, from bit 23 down, that name the node of a pool which
/// allocated a TMSI or P-TMSI (clause 2.4).
///
/// ```
/// use gsmid_rel5::{Nri, NriLength, Tmsi};
///
/// let (tmsi, length) = (Tmsi::new(0x0123_4567)?, NriLength::new(8)?);
/// assert_eq!(Nri::of(tmsi, length).get(), 0x23);
/// assert_eq!(Nri::new(0xab, length)?.set_in(tmsi)?.get(), 0x01ab_4567);
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
pub type Nri = gsmid_core::Nri<Rel5>;

/// CTS mobile subscriber identity: a 2-bit type above a 20-bit significant part (clause 10,
/// reconstructed).
///
/// Type 01 is reserved, as are the assigned identities 00000 and FFFFF. The exception is type 11
/// with FFFFF, which addresses a broadcast.
///
/// ```
/// use gsmid_rel5::{Ctsmsi, CtsmsiType};
///
/// let ctsmsi = Ctsmsi::from_parts(CtsmsiType::AssignedIndividual, 0x2a)?;
/// assert_eq!(ctsmsi.to_string(), "0x20002a");
/// assert!(Ctsmsi::new(0x10_002a).is_err());
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
pub type Ctsmsi = gsmid_core::Ctsmsi<Rel5>;

/// Fixed part beacon identity: a 2-bit type above a 17-bit significant part (clause 10,
/// reconstructed). Types 10 and 11 are reserved.
///
/// ```
/// use gsmid_rel5::{Fpbi, FpbiClass};
///
/// let fpbi = Fpbi::from_parts(FpbiClass::B, 0x2a)?;
/// assert_eq!((fpbi.get(), fpbi.training_sequence()), (0x2_002a, 2));
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
pub type Fpbi = gsmid_core::Fpbi<Rel5>;

/// International fixed part equipment identity: TAC, FAC, serial number and software version in
/// 6, 2, 6 and 2 digits. Version 99 is reserved (clause 10, reconstructed).
///
/// ```
/// let ifpei: gsmid_rel5::Ifpei = "3512345678901307".parse()?;
/// assert_eq!(ifpei.fac(), "56");
/// assert!("3512345678901399".parse::<gsmid_rel5::Ifpei>().is_err());
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
pub type Ifpei = gsmid_core::Ifpei<Rel5>;

/// International fixed part subscription identity: MCC, a 3-digit CTS operator number and the
/// fixed part's own number, in at most 15 digits (clause 10, reconstructed).
///
/// ```
/// let ifpsi: gsmid_rel5::Ifpsi = "001002000000042".parse()?;
/// assert_eq!((ifpsi.con(), ifpsi.fpin().value()), ("002".parse()?, 42));
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
pub type Ifpsi = gsmid_core::Ifpsi<Rel5>;

/// Localised service area identity: a 23-bit number above one bit of scope (clause 11,
/// reconstructed).
///
/// ```
/// use gsmid_rel5::{LsaId, LsaScope};
///
/// let lsa = LsaId::from_parts(21, LsaScope::Universal)?;
/// assert_eq!(lsa.to_string(), "0x00002b");
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
pub type LsaId = gsmid_core::LsaId<Rel5>;

/// Service area identifier: a LAI and a 16-bit service area code, written `001-01-4660-5`
/// (clause 12.5, reconstructed).
///
/// ```
/// let sai: gsmid_rel5::Sai = "001-01-4660-5".parse()?;
/// assert_eq!(sai.encode(), [0x00, 0xf1, 0x10, 0x12, 0x34, 0x00, 0x05]);
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
pub type Sai = gsmid_core::Sai<Rel5>;

/// Global RNC-Id: a PLMN and a number from 0 to 4095 (clause 12.4, reconstructed).
///
/// ```
/// assert_eq!("001-01-4095".parse::<gsmid_rel5::RncId>()?.code(), 4095);
/// assert!("001-01-4096".parse::<gsmid_rel5::RncId>().is_err());
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
pub type RncId = gsmid_core::RncId<Rel5>;

/// Global CN-Id: a PLMN and a number from 0 to 4095 (clause 12.3, reconstructed).
///
/// ```
/// assert_eq!(gsmid_rel5::CnId::new("001-01".parse()?, 7)?.to_string(), "001-01-7");
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
pub type CnId = gsmid_core::CnId<Rel5>;

/// Shared network area identifier: a PLMN and a 16-bit code (clause 12.6, reconstructed).
///
/// ```
/// assert_eq!("001-01-65535".parse::<gsmid_rel5::SnaId>()?.code(), 65_535);
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
pub type SnaId = gsmid_core::SnaId<Rel5>;

/// The domain name of an IMS home network (clause 13, reconstructed).
///
/// Any host name will do, but one under `3gppnetwork.org` must have an [`ImsDomainForm`](crate::ImsDomainForm). Case is
/// kept for display and ignored in comparing.
///
/// ```
/// use gsmid_rel5::{ImsDomain, ImsDomainForm};
///
/// let (form, mcc, mnc) = ImsDomain::parse("01.001.IMSI.3gppnetwork.org")?.derivation().unwrap();
/// assert_eq!((form, mcc, mnc), (ImsDomainForm::Early, "001".parse()?, "01".parse()?));
/// assert_eq!(ImsDomain::parse("ims.example")?.derivation(), None);
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
pub type ImsDomain<'a> = gsmid_core::ImsDomain<'a, Rel5>;

/// Private user identity: a network access identifier, `user@realm` (clause 13, reconstructed).
///
/// ```
/// let impi = gsmid_rel5::Impi::parse("alice@ims.example")?;
/// assert_eq!((impi.user(), impi.realm().as_str()), ("alice", "ims.example"));
/// assert!(gsmid_rel5::Impi::parse("alice").is_err());
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
pub type Impi<'a> = gsmid_core::Impi<'a, Rel5>;

/// Public user identity: a SIP URI or a tel URL (clause 13, reconstructed).
///
/// The scheme, the user or number and the host are checked; parameters after `;` need only be
/// printable. Values compare as written.
///
/// ```
/// use gsmid_rel5::{Impu, ImpuScheme};
///
/// let impu = Impu::parse("sip:alice@ims.example")?;
/// assert_eq!((impu.scheme(), impu.user(), impu.host()), (ImpuScheme::Sip, "alice", Some("ims.example")));
/// assert!(Impu::parse("mailto:alice@ims.example").is_err());
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
pub type Impu<'a> = gsmid_core::Impu<'a, Rel5>;

/// The IMS identities that a mobile without an ISIM derives from its IMSI (clause 13,
/// reconstructed).
///
/// ```
/// use gsmid_rel5::{DerivedIms, ImsDomainForm, MncLength};
///
/// let ims = DerivedIms::new("001010000000042".parse()?, MncLength::Two, ImsDomainForm::Late)?;
/// assert_eq!(ims.impu().as_str(), "sip:001010000000042@ims.mnc001.mcc001.3gppnetwork.org");
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
pub type DerivedIms = gsmid_core::DerivedIms<Rel5>;

/// The DNS name of a routing area, an SGSN or an RNC (Annex C, reconstructed).
///
/// The formats are those of late Rel-5; versions before 5.9.0 may have given MNC and MCC four
/// digits. A name does not say whether its MNC has two digits or three, so it is only derived,
/// never parsed.
///
/// ```
/// let name = gsmid_rel5::DnsName::routing_area("001-01-4660-171".parse()?);
/// assert_eq!(name.as_str(), "rac00AB.lac1234.mnc001.mcc001.gprs");
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
pub type DnsName = gsmid_core::DnsName<Rel5>;

/// A PLMN and a number that is unique within it. Use it through [`RncId`], [`CnId`] or [`SnaId`].
pub type GlobalId<R> = gsmid_core::GlobalId<Rel5, R>;
