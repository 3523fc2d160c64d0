//! The meanings that an edition can give to the rows of its tables.

/// How a TLLI came about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, strum::Display, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
#[non_exhaustive]
pub enum TlliType {
    /// Built from a P-TMSI of the current routing area.
    Local,
    /// Built from a P-TMSI of another routing area.
    Foreign,
    /// Chosen by a mobile that has no P-TMSI.
    Random,
    /// Chosen by the SGSN for anonymous access.
    Auxiliary,
    /// Part of a G-RNTI that the network assigned (Rel-5).
    GRntiAssigned,
    /// A G-RNTI that the mobile chose (Rel-5).
    GRntiRandom,
}

crate::serde_as_text!(TlliType);

/// What a subsystem number is allocated to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, strum::Display, strum::EnumString)]
#[non_exhaustive]
pub enum SsnUse {
    /// CAP, under the number that R96 phases out.
    #[strum(to_string = "CAP (until the migration ends)")]
    CapMigration,
    /// MAP at the home location register.
    #[strum(to_string = "HLR (MAP)")]
    Hlr,
    /// MAP at the visitor location register.
    #[strum(to_string = "VLR (MAP)")]
    Vlr,
    /// MAP at the mobile switching centre.
    #[strum(to_string = "MSC (MAP)")]
    Msc,
    /// MAP at the equipment identity register.
    #[strum(to_string = "EIR (MAP)")]
    Eir,
    /// Kept for later use, perhaps by the authentication centre.
    #[strum(to_string = "evolution (perhaps the AuC)")]
    Evolution,
    /// Between an RNC and the core network.
    #[strum(to_string = "RANAP")]
    Ranap,
    /// Between RNCs.
    #[strum(to_string = "RNSAP")]
    Rnsap,
    /// MAP at the gateway mobile location centre.
    #[strum(to_string = "GMLC (MAP)")]
    Gmlc,
    /// The CAMEL application part.
    #[strum(to_string = "CAP")]
    Cap,
    /// MAP at the CAMEL service control function.
    #[strum(to_string = "gsmSCF (MAP)")]
    GsmScf,
    /// MAP at the CAMEL service control function, or at the IMS service switching function.
    #[strum(to_string = "gsmSCF or IM-SSF (MAP)")]
    GsmScfOrImSsf,
    /// MAP at the shared interworking function.
    #[strum(to_string = "SIWF (MAP)")]
    Siwf,
    /// MAP at the serving GPRS support node.
    #[strum(to_string = "SGSN (MAP)")]
    Sgsn,
    /// MAP at the gateway GPRS support node.
    #[strum(to_string = "GGSN (MAP)")]
    Ggsn,
    /// The positioning calculation application part.
    #[strum(to_string = "PCAP")]
    Pcap,
    /// Location services at the BSC.
    #[strum(to_string = "BSC (BSSAP-LE)")]
    BscBssapLe,
    /// Location services at the MSC.
    #[strum(to_string = "MSC (BSSAP-LE)")]
    MscBssapLe,
    /// Location services at the serving mobile location centre.
    #[strum(to_string = "SMLC (BSSAP-LE)")]
    SmlcBssapLe,
    /// Operation and maintenance over the A interface.
    #[strum(to_string = "BSS O&M (A interface)")]
    BssOm,
    /// The A interface itself.
    #[strum(to_string = "BSSAP (A interface)")]
    Bssap,
    /// MAP at the server of closed subscriber groups.
    #[strum(to_string = "CSS (MAP)")]
    Css,
    /// The two of [`GsmScfOrImSsf`](Self::GsmScfOrImSsf), or the presence network agent.
    #[strum(to_string = "gsmSCF or IM-SSF (MAP), or Presence Network Agent")]
    GsmScfImSsfOrPresence,
}

crate::serde_as_text!(SsnUse);
