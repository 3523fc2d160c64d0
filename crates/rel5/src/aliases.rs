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
