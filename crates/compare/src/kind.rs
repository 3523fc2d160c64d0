//! The kinds of identifier.

use strum::{EnumMessage, VariantArray};

/// A kind of identifier. It prints and parses as its name on the command line, such as `p-tmsi`.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    strum::Display,
    strum::EnumMessage,
    strum::EnumString,
    strum::IntoStaticStr,
    strum::VariantArray,
)]
#[strum(serialize_all = "kebab-case", ascii_case_insensitive)]
#[non_exhaustive]
pub enum Kind {
    /// International mobile subscriber identity
    #[strum(message = "IMSI")]
    Imsi,
    /// Leading digits of the IMSIs of one HLR
    #[strum(message = "HLR id")]
    HlrId,
    /// Temporary mobile subscriber identity
    #[strum(message = "TMSI")]
    Tmsi,
    /// Packet TMSI
    #[strum(message = "P-TMSI")]
    PTmsi,
    /// Signature that goes with a P-TMSI
    #[strum(message = "P-TMSI signature")]
    PTmsiSignature,
    /// Local mobile station identity
    #[strum(message = "LMSI")]
    Lmsi,
    /// Temporary logical link identity
    #[strum(message = "TLLI")]
    Tlli,
    /// Telephone number of a subscriber
    #[strum(message = "MSISDN")]
    Msisdn,
    /// ISDN sub-address
    #[strum(message = "Sub-address")]
    Subaddress,
    /// Mobile station roaming number
    #[strum(message = "MSRN")]
    Msrn,
    /// Number of a circuit between two MSCs
    #[strum(message = "Handover number")]
    HandoverNumber,
    /// X.121 number of a mobile
    #[strum(message = "Data number")]
    DataNumber,
    /// IP address of a mobile
    #[strum(message = "PDP address")]
    PdpAddress,
    /// Network: MCC and MNC
    #[strum(message = "PLMN")]
    Plmn,
    /// Location area code
    #[strum(message = "LAC")]
    Lac,
    /// Routing area code
    #[strum(message = "RAC")]
    Rac,
    /// Cell identity
    #[strum(message = "CI")]
    Ci,
    /// Location area identification
    #[strum(message = "LAI")]
    Lai,
    /// Routing area identification
    #[strum(message = "RAI")]
    Rai,
    /// Cell global identification
    #[strum(message = "CGI")]
    Cgi,
    /// Base station identity code
    #[strum(message = "BSIC")]
    Bsic,
    /// Regional subscription zone identity
    #[strum(message = "RSZI")]
    Rszi,
    /// E.164 number of a place
    #[strum(message = "Location number")]
    LocationNumber,
    /// E.164 number of a node
    #[strum(message = "Entity number")]
    EntityNumber,
    /// Signalling point code
    #[strum(message = "Point code")]
    PointCode,
    /// IP address of a GPRS support node
    #[strum(message = "GSN address")]
    GsnAddress,
    /// International mobile equipment identity
    #[strum(message = "IMEI")]
    Imei,
    /// IMEI with software version
    #[strum(message = "IMEISV")]
    Imeisv,
    /// Group of voice group call subscribers
    #[strum(message = "Group ID")]
    GroupId,
    /// Area of a voice group call
    #[strum(message = "Group call area ID")]
    GroupCallAreaId,
    /// Reference of a voice group call
    #[strum(message = "Group call reference")]
    GroupCallRef,
    /// SCCP subsystem number
    #[strum(message = "SSN")]
    Ssn,
    /// Access point name
    #[strum(message = "APN")]
    Apn,
    /// Service area identifier
    #[strum(message = "SAI")]
    Sai,
    /// Global identifier of a radio network controller
    #[strum(message = "RNC-Id")]
    RncId,
    /// Global identifier of a core network node
    #[strum(message = "CN-Id")]
    CnId,
    /// Core network domain identifier
    #[strum(message = "CN domain id")]
    CnDomainId,
    /// Shared network area identifier
    #[strum(message = "SNA-Id")]
    SnaId,
    /// Localised service area identity
    #[strum(message = "LSA ID")]
    LsaId,
    /// CTS mobile subscriber identity
    #[strum(message = "CTSMSI")]
    Ctsmsi,
    /// CTS fixed part beacon identity
    #[strum(message = "FPBI")]
    Fpbi,
    /// CTS fixed part equipment identity
    #[strum(message = "IFPEI")]
    Ifpei,
    /// CTS fixed part subscription identity
    #[strum(message = "IFPSI")]
    Ifpsi,
    /// IMS home network domain name
    #[strum(message = "IMS domain")]
    ImsDomain,
    /// IMS private user identity
    #[strum(message = "IMPI")]
    Impi,
    /// IMS public user identity
    #[strum(message = "IMPU")]
    Impu,
    /// Subscription concealed identifier
    #[strum(message = "SUCI")]
    Suci,
    /// Globally unique temporary identity of LTE
    #[strum(message = "GUTI")]
    Guti,
    /// Short form of a GUTI
    #[strum(message = "S-TMSI")]
    STmsi,
    /// Globally unique temporary identity of 5G
    #[strum(to_string = "5g-guti", message = "5G-GUTI")]
    Guti5g,
    /// Short form of a 5G-GUTI
    #[strum(to_string = "5g-s-tmsi", message = "5G-S-TMSI")]
    STmsi5g,
    /// Tracking area identity of LTE
    #[strum(message = "TAI")]
    Tai,
    /// Tracking area identity of 5G
    #[strum(to_string = "5gs-tai", message = "5GS TAI")]
    Tai5gs,
    /// Global identity of an LTE cell
    #[strum(message = "ECGI")]
    Ecgi,
    /// Global identity of an NR cell
    #[strum(message = "NCGI")]
    Ncgi,
    /// Network slice
    #[strum(message = "S-NSSAI")]
    SNssai,
    /// Globally unique identifier of an MME
    #[strum(message = "GUMMEI")]
    Gummei,
    /// Global identifier of an LTE base station
    #[strum(message = "Global eNB ID")]
    GlobalEnbId,
    /// Tracking area code of LTE
    #[strum(message = "TAC")]
    Tac,
    /// Identity of an LTE cell within its network
    #[strum(message = "ECI")]
    Eci,
    /// Closed subscriber group identity
    #[strum(message = "CSG-ID")]
    CsgId,
    /// Network access identifier, user@realm
    #[strum(message = "NAI")]
    Nai,
    /// Domain name under 3gppnetwork.org or gprs
    #[strum(message = "FQDN")]
    Fqdn,
    /// Globally unique identifier of an AMF
    #[strum(message = "GUAMI")]
    Guami,
    /// Identifier of an AMF within its network
    #[strum(message = "AMF ID")]
    AmfId,
    /// Tracking area code of 5G
    #[strum(to_string = "5gs-tac", message = "5GS TAC")]
    Tac5gs,
    /// Identity of an NR cell within its network
    #[strum(message = "NCI")]
    Nci,
    /// Identifier of a non-public network
    #[strum(message = "NID")]
    Nid,
    /// Name of a subscription towards applications
    #[strum(message = "External identifier")]
    ExternalId,
}

impl Kind {
    /// Every kind, in the order of the clauses; those of LTE and 5G come last.
    pub const ALL: &[Self] = Self::VARIANTS;

    /// The name used in prose, such as `P-TMSI`.
    pub fn title(self) -> &'static str {
        self.get_message().unwrap_or_default()
    }
}
