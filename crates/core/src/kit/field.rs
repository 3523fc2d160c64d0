//! The names by which errors point at a part of a value.

/// The identifier, or the part of one, that an [`Error`](crate::Error) is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, strum::Display)]
#[non_exhaustive]
pub enum Field {
    /// A string of digits.
    #[strum(to_string = "number")]
    Digits,
    /// Mobile country code.
    #[strum(to_string = "MCC")]
    Mcc,
    /// Mobile network code.
    #[strum(to_string = "MNC")]
    Mnc,
    /// MCC and MNC together.
    #[strum(to_string = "PLMN")]
    Plmn,
    /// International mobile subscriber identity.
    #[strum(to_string = "IMSI")]
    Imsi,
    /// The part of an IMSI after the MNC.
    #[strum(to_string = "MSIN")]
    Msin,
    /// Leading digits of the IMSIs of one HLR.
    #[strum(to_string = "HLR id")]
    HlrId,
    /// Temporary mobile subscriber identity.
    #[strum(to_string = "TMSI")]
    Tmsi,
    /// Packet TMSI.
    #[strum(to_string = "P-TMSI")]
    PTmsi,
    /// Signature that goes with a P-TMSI.
    #[strum(to_string = "P-TMSI signature")]
    PTmsiSignature,
    /// Network resource identifier.
    #[strum(to_string = "NRI")]
    Nri,
    /// Width of the NRI, in bits.
    #[strum(to_string = "NRI length")]
    NriLength,
    /// Local mobile station identity.
    #[strum(to_string = "LMSI")]
    Lmsi,
    /// Temporary logical link identity.
    #[strum(to_string = "TLLI")]
    Tlli,
    /// A subscriber's telephone number.
    #[strum(to_string = "MSISDN")]
    Msisdn,
    /// ISDN sub-address.
    #[strum(to_string = "sub-address")]
    Subaddress,
    /// Mobile station roaming number.
    #[strum(to_string = "MSRN")]
    Msrn,
    /// Number of a circuit between MSCs.
    #[strum(to_string = "handover number")]
    HandoverNumber,
    /// X.121 number.
    #[strum(to_string = "data number")]
    DataNumber,
    /// IP address of a mobile.
    #[strum(to_string = "PDP address")]
    PdpAddress,
    /// E.164 country code.
    #[strum(to_string = "country code")]
    Cc,
    /// National destination code.
    #[strum(to_string = "NDC")]
    Ndc,
    /// Country code and NDC together.
    #[strum(to_string = "CC with NDC")]
    CcAndNdc,
    /// Location area code.
    #[strum(to_string = "LAC")]
    Lac,
    /// Routing area code.
    #[strum(to_string = "RAC")]
    Rac,
    /// Cell identity.
    #[strum(to_string = "CI")]
    Ci,
    /// Location area identification.
    #[strum(to_string = "LAI")]
    Lai,
    /// Routing area identification.
    #[strum(to_string = "RAI")]
    Rai,
    /// Cell global identification.
    #[strum(to_string = "CGI")]
    Cgi,
    /// Base station identity code.
    #[strum(to_string = "BSIC")]
    Bsic,
    /// Network colour code.
    #[strum(to_string = "NCC")]
    Ncc,
    /// Base station colour code.
    #[strum(to_string = "BCC")]
    Bcc,
    /// Regional subscription zone identity.
    #[strum(to_string = "RSZI")]
    Rszi,
    /// Zone code of an RSZI.
    #[strum(to_string = "zone code")]
    Zc,
    /// E.164 number of a place.
    #[strum(to_string = "location number")]
    LocationNumber,
    /// E.164 number of a node.
    #[strum(to_string = "entity number")]
    EntityNumber,
    /// Signalling point code.
    #[strum(to_string = "point code")]
    PointCode,
    /// IP address of a GPRS support node.
    #[strum(to_string = "GSN address")]
    GsnAddress,
    /// International mobile equipment identity.
    #[strum(to_string = "IMEI")]
    Imei,
    /// IMEI with software version.
    #[strum(to_string = "IMEISV")]
    Imeisv,
    /// Type approval or type allocation code.
    #[strum(to_string = "TAC")]
    Tac,
    /// Final assembly code.
    #[strum(to_string = "FAC")]
    Fac,
    /// Serial number.
    #[strum(to_string = "SNR")]
    Snr,
    /// Software version number.
    #[strum(to_string = "SVN")]
    Svn,
    /// Spare or check digit of an IMEI.
    #[strum(to_string = "15th digit")]
    LastDigit,
    /// Group of voice group call subscribers.
    #[strum(to_string = "group ID")]
    GroupId,
    /// Area of a voice group call.
    #[strum(to_string = "group call area ID")]
    GroupCallAreaId,
    /// Area ID and group ID together.
    #[strum(to_string = "group call reference")]
    GroupCallRef,
    /// SCCP subsystem number.
    #[strum(to_string = "SSN")]
    Ssn,
    /// A calendar day.
    #[strum(to_string = "date")]
    Date,
    /// Access point name.
    #[strum(to_string = "APN")]
    Apn,
    /// First part of an APN.
    #[strum(to_string = "network identifier")]
    NetworkId,
    /// Last part of an APN.
    #[strum(to_string = "operator identifier")]
    OperatorId,
    /// Service area identifier.
    #[strum(to_string = "SAI")]
    Sai,
    /// Service area code.
    #[strum(to_string = "SAC")]
    Sac,
    /// Radio network controller identifier.
    #[strum(to_string = "RNC-Id")]
    RncId,
    /// Core network node identifier.
    #[strum(to_string = "CN-Id")]
    CnId,
    /// Core network domain identifier.
    #[strum(to_string = "CN domain id")]
    CnDomainId,
    /// Shared network area identifier.
    #[strum(to_string = "SNA-Id")]
    SnaId,
    /// Localised service area identity.
    #[strum(to_string = "LSA ID")]
    LsaId,
    /// CTS mobile subscriber identity.
    #[strum(to_string = "CTSMSI")]
    Ctsmsi,
    /// CTS fixed part beacon identity.
    #[strum(to_string = "FPBI")]
    Fpbi,
    /// CTS fixed part equipment identity.
    #[strum(to_string = "IFPEI")]
    Ifpei,
    /// CTS fixed part subscription identity.
    #[strum(to_string = "IFPSI")]
    Ifpsi,
    /// CTS operator number.
    #[strum(to_string = "CON")]
    Con,
    /// IMS home network domain name.
    #[strum(to_string = "IMS domain")]
    ImsDomain,
    /// IMS private user identity.
    #[strum(to_string = "private identity")]
    Impi,
    /// IMS public user identity.
    #[strum(to_string = "public identity")]
    Impu,
    /// The element that carries an identity on the radio.
    #[strum(to_string = "Mobile Identity")]
    MobileIdentity,
    /// The element that carries a number in MAP.
    #[strum(to_string = "AddressString")]
    AddressString,
    /// An elementary file of a SIM.
    #[strum(to_string = "SIM file")]
    SimFile,
    /// Radio frequency colour code.
    #[strum(to_string = "RCC")]
    Rcc,
    /// Subscription concealed identifier.
    #[strum(to_string = "SUCI")]
    Suci,
    /// What a SUCI conceals.
    #[strum(to_string = "SUPI type")]
    SupiType,
    /// The domain name in a SUCI.
    #[strum(to_string = "home network")]
    HomeNetwork,
    /// What leads a SUCI to its UDM.
    #[strum(to_string = "routing indicator")]
    RoutingIndicator,
    /// How a SUCI is concealed.
    #[strum(to_string = "protection scheme")]
    Scheme,
    /// Which of the home network's keys a SUCI uses.
    #[strum(to_string = "key ID")]
    KeyId,
    /// The concealed part of a SUCI.
    #[strum(to_string = "scheme output")]
    SchemeOutput,
    /// Globally unique temporary identity.
    #[strum(to_string = "GUTI")]
    Guti,
    /// The short form of a GUTI.
    #[strum(to_string = "S-TMSI")]
    STmsi,
    /// A pool of MMEs.
    #[strum(to_string = "MME group ID")]
    MmeGroup,
    /// An MME within its pool.
    #[strum(to_string = "MME code")]
    MmeCode,
    /// The TMSI that an MME allocates.
    #[strum(to_string = "M-TMSI")]
    MTmsi,
    /// The GUTI of 5G.
    #[strum(to_string = "5G-GUTI")]
    Guti5g,
    /// The short form of a 5G-GUTI.
    #[strum(to_string = "5G-S-TMSI")]
    STmsi5g,
    /// A region of AMFs.
    #[strum(to_string = "AMF region ID")]
    AmfRegion,
    /// A set of AMFs within their region.
    #[strum(to_string = "AMF set ID")]
    AmfSet,
    /// An AMF within its set.
    #[strum(to_string = "AMF pointer")]
    AmfPointer,
    /// The TMSI that an AMF allocates.
    #[strum(to_string = "5G-TMSI")]
    Tmsi5g,
    /// Tracking area identity.
    #[strum(to_string = "TAI")]
    Tai,
    /// The tracking area identity of 5G.
    #[strum(to_string = "5GS TAI")]
    Tai5gs,
    /// A tracking area within its PLMN.
    #[strum(to_string = "tracking area code")]
    TrackingAreaCode,
    /// E-UTRAN cell global identification.
    #[strum(to_string = "ECGI")]
    Ecgi,
    /// E-UTRAN cell identity.
    #[strum(to_string = "ECI")]
    Eci,
    /// NR cell global identity.
    #[strum(to_string = "NCGI")]
    Ncgi,
    /// NR cell identity.
    #[strum(to_string = "NCI")]
    Nci,
    /// A network slice.
    #[strum(to_string = "S-NSSAI")]
    SNssai,
    /// Slice or service type.
    #[strum(to_string = "SST")]
    Sst,
    /// Slice differentiator.
    #[strum(to_string = "SD")]
    Sd,
    /// Globally unique MME identifier.
    #[strum(to_string = "GUMMEI")]
    Gummei,
    /// An eNB with its PLMN.
    #[strum(to_string = "global eNB ID")]
    GlobalEnbId,
    /// An eNB within its PLMN.
    #[strum(to_string = "eNB ID")]
    EnbId,
    /// Closed subscriber group identity.
    #[strum(to_string = "CSG-ID")]
    CsgId,
    /// Globally unique AMF identifier.
    #[strum(to_string = "GUAMI")]
    Guami,
    /// An AMF within its PLMN: region, set and pointer.
    #[strum(to_string = "AMF ID")]
    AmfId,
    /// How many bits of an NCI name the gNB.
    #[strum(to_string = "gNB ID length")]
    GnbIdLength,
    /// The identifier of a stand-alone non-public network.
    #[strum(to_string = "NID")]
    Nid,
    /// How a NID was assigned.
    #[strum(to_string = "assignment mode")]
    AssignmentMode,
    /// A domain name under `3gppnetwork.org` or `gprs`.
    #[strum(to_string = "domain name")]
    Fqdn,
    /// The number of an SGSN in its DNS name.
    #[strum(to_string = "SGSN ID")]
    SgsnId,
    /// Network access identifier.
    #[strum(to_string = "NAI")]
    Nai,
    /// The part of a NAI before the `@`.
    #[strum(to_string = "user name")]
    UserName,
    /// The part of a NAI after the `@`.
    #[strum(to_string = "realm")]
    Realm,
    /// The name of a subscription towards applications.
    #[strum(to_string = "external identifier")]
    ExternalId,
    /// The element that carries an IMSI, IMEI or GUTI in LTE.
    #[strum(to_string = "EPS mobile identity")]
    EpsMobileIdentity,
    /// The element that carries a mobile's identity in 5G.
    #[strum(to_string = "5GS mobile identity")]
    MobileIdentity5gs,
    /// User location information, the element that says where a mobile is in GTPv2.
    #[strum(to_string = "ULI")]
    Uli,
}
