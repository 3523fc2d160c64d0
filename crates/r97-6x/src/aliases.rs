//! The core types that read the rules of this release.

use gsmid_core::internal::{OpenMnc, Tac8};

use crate::R97;

/// Mobile network code: two digits, or three for GPRS alone (clause 2.2).
///
/// ```
/// use gsmid_r97_6x::Mnc;
///
/// assert_ne!("01".parse::<Mnc>()?, "001".parse::<Mnc>()?);
/// # Ok::<(), gsmid_r97_6x::Error>(())
/// ```
pub type Mnc = gsmid_core::Mnc<R97>;

/// A network: MCC and MNC (clause 2.2). One with a 3-digit MNC cannot be put in a [`Lai`].
///
/// ```
/// let plmn: gsmid_r97_6x::Plmn = "310-260".parse()?;
/// assert_eq!(plmn.encode(), [0x13, 0x00, 0x62]);
/// assert_eq!(plmn.encode_ranap(), [0x13, 0x20, 0x06]);
/// # Ok::<(), gsmid_r97_6x::Error>(())
/// ```
pub type Plmn = gsmid_core::Plmn<R97>;

/// International mobile subscriber identity: 6 to 15 digits (clause 2.2). The digits do not say how
/// long the MNC is, so the caller does.
///
/// ```
/// use gsmid_r97_6x::{Imsi, MncLength};
///
/// let imsi: Imsi = "310260000000042".parse()?;
/// assert_eq!(imsi.plmn(MncLength::Three)?.to_string(), "310-260");
/// assert_eq!(imsi.msin(MncLength::Three)?, "000000042");
/// # Ok::<(), gsmid_r97_6x::Error>(())
/// ```
pub type Imsi = gsmid_core::Imsi<R97, OpenMnc>;

/// The leading digits that the IMSIs of one HLR share (clause 5.2).
///
/// ```
/// let hlr: gsmid_r97_6x::HlrId = "0010100".parse()?;
/// assert!(hlr.covers("001010000000042".parse()?));
/// assert!(!hlr.covers("001011000000042".parse()?));
/// # Ok::<(), gsmid_r97_6x::Error>(())
/// ```
pub type HlrId = gsmid_core::HlrId<R97>;

/// Local mobile station identity: any 32 bits (clause 2.5).
///
/// ```
/// assert_eq!(gsmid_r97_6x::Lmsi::new(0)?.to_string(), "0x00000000");
/// # Ok::<(), gsmid_r97_6x::Error>(())
/// ```
pub type Lmsi = gsmid_core::Lmsi<R97>;

/// Temporary logical link identity: local, foreign, random or auxiliary. Everything below
/// `0x70000000` is reserved (clause 2.6).
///
/// ```
/// use gsmid_r97_6x::{Tlli, TlliType};
///
/// let tlli = Tlli::foreign("0xc0a1b2c3".parse()?);
/// assert_eq!((tlli.get(), tlli.tlli_type()), (0x80a1_b2c3, TlliType::Foreign));
/// assert!(Tlli::new(0x1000_0001).is_err());
/// # Ok::<(), gsmid_r97_6x::Error>(())
/// ```
pub type Tlli = gsmid_core::Tlli<R97>;

/// Location area identification: MCC, a 2-digit MNC and a LAC (clause 4.1). The 3-digit MNC of
/// clause 2.2 did not reach this clause.
///
/// ```
/// let lai: gsmid_r97_6x::Lai = "001-01-4660".parse()?;
/// assert_eq!(lai.encode(), [0x00, 0xf1, 0x10, 0x12, 0x34]);
/// assert!("310-260-4660".parse::<gsmid_r97_6x::Lai>().is_err());
/// # Ok::<(), gsmid_r97_6x::Error>(())
/// ```
pub type Lai = gsmid_core::Lai<R97>;

/// Routing area identification: a [`Lai`] and a [`Rac`](crate::Rac) (clause 4.2).
///
/// ```
/// let rai: gsmid_r97_6x::Rai = "001-01-4660-5".parse()?;
/// assert_eq!((rai.lai().lac().get(), rai.rac().get()), (4660, 5));
/// # Ok::<(), gsmid_r97_6x::Error>(())
/// ```
pub type Rai = gsmid_core::Rai<R97>;

/// Cell global identification: a [`Lai`] and a [`Ci`](crate::Ci) (clause 4.3.1).
///
/// ```
/// let cgi: gsmid_r97_6x::Cgi = "001-01-4660-5".parse()?;
/// assert_eq!(cgi.encode(), [0x00, 0xf1, 0x10, 0x12, 0x34, 0x00, 0x05]);
/// # Ok::<(), gsmid_r97_6x::Error>(())
/// ```
pub type Cgi = gsmid_core::Cgi<R97>;

/// International mobile equipment identity: an 8-digit TAC, a serial number and perhaps a spare
/// digit (clause 6.2.1).
///
/// ```
/// let imei: gsmid_r97_6x::Imei = "351234567890130".parse()?;
/// assert_eq!(imei.tac(), "35123456");
/// assert_eq!(imei.snr(), "789013");
/// # Ok::<(), gsmid_r97_6x::Error>(())
/// ```
pub type Imei = gsmid_core::Imei<R97, Tac8>;

/// The first 14 digits of an [`Imei`] and a software version, of which 99 is reserved (clauses
/// 6.2.2 and 6.3).
///
/// ```
/// let imeisv: gsmid_r97_6x::Imeisv = "3512345678901307".parse()?;
/// assert_eq!(imeisv.svn(), "07");
/// assert!(imeisv.same_equipment("351234567890132".parse::<gsmid_r97_6x::Imei>()?));
/// # Ok::<(), gsmid_r97_6x::Error>(())
/// ```
pub type Imeisv = gsmid_core::Imeisv<R97>;

/// One voice group call or broadcast call: an area ID above a group ID (clause 7.3).
///
/// ```
/// use gsmid_r97_6x::{GroupCallRef, GroupWidth};
///
/// let call = GroupCallRef::new("50123".parse()?, "299".parse()?, GroupWidth::Digits(3))?;
/// assert_eq!(call.to_string(), "50123299");
/// # Ok::<(), gsmid_r97_6x::Error>(())
/// ```
pub type GroupCallRef = gsmid_core::GroupCallRef<R97>;

/// SCCP subsystem number (clause 8).
///
/// ```
/// use gsmid_r97_6x::{Ssn, SsnUse};
///
/// assert_eq!(Ssn::new(149).usage(), Some(SsnUse::Sgsn));
/// assert_eq!(Ssn::new(142).usage(), None);
/// ```
pub type Ssn = gsmid_core::Ssn<R97>;

/// Access point name (clause 9). It may not start with `rac`, `lac` or `sgsn`. Letters, digits and
/// hyphens are recommended; other printable ASCII is taken.
///
/// ```
/// let apn: gsmid_r97_6x::Apn = "lab_1.mnc001.mcc001.gprs".parse()?;
/// assert_eq!(apn.network_id(), "lab_1");
/// assert!("racing.example".parse::<gsmid_r97_6x::Apn>().is_err());
/// # Ok::<(), gsmid_r97_6x::Error>(())
/// ```
pub type Apn = gsmid_core::Apn<R97>;

/// The last three labels of an [`Apn`], which name the network of its GGSN (clause 9.1.2).
///
/// ```
/// let default = gsmid_r97_6x::ApnOperatorId::default_for("001-01".parse()?);
/// assert_eq!(default.as_str(), "mnc001.mcc001.gprs");
/// # Ok::<(), gsmid_r97_6x::Error>(())
/// ```
pub type ApnOperatorId = gsmid_core::ApnOperatorId<R97>;

/// The Mobile Identity element of GSM 04.08.
///
/// ```
/// use gsmid_r97_6x::MobileIdentity;
///
/// let identity = MobileIdentity::decode(&[0x09, 0x10, 0x10, 0x00, 0x00, 0x00, 0x00, 0x24])?;
/// assert_eq!(identity, MobileIdentity::Imsi("001010000000042".parse()?));
/// # Ok::<(), gsmid_r97_6x::Error>(())
/// ```
pub type MobileIdentity = gsmid_core::MobileIdentity<R97>;

/// The SIM file EF_LOCI: the last TMSI and location area.
///
/// ```
/// let file = gsmid_r97_6x::EfLoci::decode(b"\x01\x23\x45\x67\x00\xf1\x10\xff\xfe\xff\x01")?;
/// assert_eq!(file.tmsi().usable()?.get(), 0x0123_4567);
/// assert!(file.lai()?.usable().is_err());
/// # Ok::<(), gsmid_r97_6x::Error>(())
/// ```
pub type EfLoci = gsmid_core::EfLoci<R97>;

/// The SIM file EF_LOCIGPRS: the last P-TMSI and routing area.
///
/// ```
/// let octets = b"\xc0\xa1\xb2\xc3\xff\xff\xff\x00\xf1\x10\x12\x34\x05\x00";
/// assert_eq!(gsmid_r97_6x::EfLociGprs::decode(octets)?.rai()?.to_string(), "001-01-4660-5");
/// # Ok::<(), gsmid_r97_6x::Error>(())
/// ```
pub type EfLociGprs = gsmid_core::EfLociGprs<R97>;

/// The SIM file EF_FPLMN: the forbidden networks.
///
/// ```
/// let file = gsmid_r97_6x::EfFplmn::encode([Some("001-01".parse()?), None, None, None]);
/// assert_eq!(gsmid_r97_6x::EfFplmn::decode(file.as_flattened())?.slots().flatten().count(), 1);
/// # Ok::<(), gsmid_r97_6x::Error>(())
/// ```
pub type EfFplmn<'a> = gsmid_core::EfFplmn<'a, R97>;
