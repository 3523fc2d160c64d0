//! The core types that read the rules of this release.

use gsmid_core::internal::{FixedMnc, TacFac};

use crate::R96;

/// Mobile network code: two digits (clause 2.2).
///
/// ```
/// assert!("01".parse::<gsmid_r96_5x::Mnc>().is_ok());
/// assert!("001".parse::<gsmid_r96_5x::Mnc>().is_err());
/// ```
pub type Mnc = gsmid_core::Mnc<R96>;

/// A network: MCC and a 2-digit MNC (clause 2.2).
///
/// ```
/// let plmn: gsmid_r96_5x::Plmn = "001-01".parse()?;
/// assert_eq!(plmn.encode(), [0x00, 0xf1, 0x10]);
/// assert!("001-001".parse::<gsmid_r96_5x::Plmn>().is_err());
/// # Ok::<(), gsmid_r96_5x::Error>(())
/// ```
pub type Plmn = gsmid_core::Plmn<R96>;

/// International mobile subscriber identity: 6 to 15 digits, of which the fourth and fifth are
/// always the MNC (clause 2.2).
///
/// ```
/// let imsi: gsmid_r96_5x::Imsi = "310260000000042".parse()?;
/// assert_eq!(imsi.plmn().to_string(), "310-26");
/// assert_eq!(imsi.msin(), "0000000042");
/// # Ok::<(), gsmid_r96_5x::Error>(())
/// ```
pub type Imsi = gsmid_core::Imsi<R96, FixedMnc>;

/// The leading digits that the IMSIs of one HLR share (clause 5.2).
///
/// ```
/// let hlr: gsmid_r96_5x::HlrId = "0010100".parse()?;
/// assert!(hlr.covers("001010000000042".parse()?));
/// assert!(!hlr.covers("001011000000042".parse()?));
/// # Ok::<(), gsmid_r96_5x::Error>(())
/// ```
pub type HlrId = gsmid_core::HlrId<R96>;

/// Local mobile station identity: any 32 bits (clause 2.5).
///
/// ```
/// assert_eq!(gsmid_r96_5x::Lmsi::new(0)?.to_string(), "0x00000000");
/// # Ok::<(), gsmid_r96_5x::Error>(())
/// ```
pub type Lmsi = gsmid_core::Lmsi<R96>;

/// Location area identification: MCC, a 2-digit MNC and a LAC (clause 4.1).
///
/// ```
/// let lai: gsmid_r96_5x::Lai = "001-01-4660".parse()?;
/// assert_eq!(lai.encode(), [0x00, 0xf1, 0x10, 0x12, 0x34]);
/// assert!("310-260-4660".parse::<gsmid_r96_5x::Lai>().is_err());
/// # Ok::<(), gsmid_r96_5x::Error>(())
/// ```
pub type Lai = gsmid_core::Lai<R96>;

/// Cell global identification: a [`Lai`] and a [`Ci`](crate::Ci) (clause 4.2.1).
///
/// ```
/// let cgi: gsmid_r96_5x::Cgi = "001-01-4660-5".parse()?;
/// assert_eq!(cgi.encode(), [0x00, 0xf1, 0x10, 0x12, 0x34, 0x00, 0x05]);
/// # Ok::<(), gsmid_r96_5x::Error>(())
/// ```
pub type Cgi = gsmid_core::Cgi<R96>;

/// International mobile equipment identity: a 6-digit TAC, a 2-digit FAC, a serial number and
/// perhaps a spare digit (clause 6.2.1).
///
/// ```
/// let imei: gsmid_r96_5x::Imei = "351234567890130".parse()?;
/// assert_eq!(imei.tac(), "351234");
/// assert_eq!(imei.fac(), "56");
/// # Ok::<(), gsmid_r96_5x::Error>(())
/// ```
pub type Imei = gsmid_core::Imei<R96, TacFac>;

/// The first 14 digits of an [`Imei`] and a software version, of which 99 is reserved (clauses
/// 6.2.2 and 6.3).
///
/// ```
/// let imeisv: gsmid_r96_5x::Imeisv = "3512345678901307".parse()?;
/// assert_eq!(imeisv.svn(), "07");
/// assert!(imeisv.same_equipment("351234567890132".parse::<gsmid_r96_5x::Imei>()?));
/// # Ok::<(), gsmid_r96_5x::Error>(())
/// ```
pub type Imeisv = gsmid_core::Imeisv<R96>;

/// One voice group call or broadcast call: an area ID above a group ID, in at most four octets if
/// it is routed without the HLR (clause 7.3).
///
/// ```
/// use gsmid_r96_5x::{GroupCallRef, GroupWidth};
///
/// let call = GroupCallRef::new("1".parse()?, "2".parse()?, GroupWidth::Bits(32))?;
/// assert_eq!(call.digits().value(), 0x1_0000_0002);
/// assert!(!call.routable_without_hlr());
/// # Ok::<(), gsmid_r96_5x::Error>(())
/// ```
pub type GroupCallRef = gsmid_core::GroupCallRef<R96>;

/// SCCP subsystem number (clause 8).
///
/// ```
/// use gsmid_r96_5x::{Ssn, SsnUse};
///
/// assert_eq!(Ssn::new(146).usage(), Some(SsnUse::Cap));
/// assert_eq!(Ssn::new(149).usage(), None);
/// ```
pub type Ssn = gsmid_core::Ssn<R96>;

/// The Mobile Identity element of GSM 04.08.
///
/// ```
/// use gsmid_r96_5x::MobileIdentity;
///
/// let identity = MobileIdentity::decode(&[0x09, 0x10, 0x10, 0x00, 0x00, 0x00, 0x00, 0x24])?;
/// assert_eq!(identity, MobileIdentity::Imsi("001010000000042".parse()?));
/// # Ok::<(), gsmid_r96_5x::Error>(())
/// ```
pub type MobileIdentity = gsmid_core::MobileIdentity<R96>;

/// The SIM file EF_LOCI: the last TMSI and location area.
///
/// ```
/// let file = gsmid_r96_5x::EfLoci::decode(b"\x01\x23\x45\x67\x00\xf1\x10\xff\xfe\xff\x01")?;
/// assert_eq!(file.tmsi().usable()?.get(), 0x0123_4567);
/// assert!(file.lai()?.usable().is_err());
/// # Ok::<(), gsmid_r96_5x::Error>(())
/// ```
pub type EfLoci = gsmid_core::EfLoci<R96>;

/// The SIM file EF_FPLMN: the forbidden networks.
///
/// ```
/// let file = gsmid_r96_5x::EfFplmn::encode([Some("001-01".parse()?), None, None, None]);
/// assert_eq!(gsmid_r96_5x::EfFplmn::decode(file.as_flattened())?.slots().flatten().count(), 1);
/// # Ok::<(), gsmid_r96_5x::Error>(())
/// ```
pub type EfFplmn<'a> = gsmid_core::EfFplmn<'a, R96>;
