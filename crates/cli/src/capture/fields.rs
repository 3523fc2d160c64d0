//! Which of Wireshark's protocols and fields hold which identifiers.

use std::collections::HashMap;
use std::sync::LazyLock;

use gsmid_compare::{Form, Kind};

/// What a field is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Its octets are an identifier in a wire form.
    Coded(Kind, Form),
    /// Its octets are an IMEI or an IMEISV in TBCD.
    Equipment,
    /// The first octet of a Mobile Identity, whose rest its parent holds.
    IdentityType,
    /// An IMSI in TBCD, in a Mobile Identity, or in ASCII.
    Imsi,
    /// The tunnel identifier of GTPv0: an IMSI and, in the last nibble, an NSAPI.
    Tid,
    /// A bit string of so many octets, which need not lie on octet boundaries.
    Bits(Kind, usize),
    /// Its descendants are the digits.
    DigitList(Kind),
    /// The first octet of an AddressString.
    NumberType,
    /// The TBCD digits of an international number.
    Number,
    /// The digits of a global title, which is a node's number if the two fields before say so.
    GlobalTitle,
    NumberingPlan,
    NatureOfAddress,
    /// A bare IP address of a GSN.
    GsnAddress,

    Ssn,
    /// A GMM message, in which a temporary identity is a P-TMSI.
    Gmm,
    /// A cell of MAP: a LAI and a CI or SAC, or a LAI alone.
    CellOrArea,
    /// The parts of a place, in the order that they come.
    Mcc,
    Mnc,
    RanapPlmn,
    Lac,
    Rac,
    Ci,
    Sac,
}

const IMSI: Role = Role::Coded(Kind::Imsi, Form::MapImsi);
const MSISDN: Role = Role::Coded(Kind::Msisdn, Form::AddressString);
const ENTITY: Role = Role::Coded(Kind::EntityNumber, Form::AddressString);

#[rustfmt::skip]
const FIELDS: &[(Role, &[&str])] = &[
    (Role::IdentityType, &["gsm_a.ie.mobileid.type"]),
    (Role::Imsi, &["e212.imsi"]),
    (IMSI, &["hnbap.iMSI", "rnsap.IMSI", "rnsap.imsi"]),
    (Role::Tid, &["gtp.tid"]),
    (Role::DigitList(Kind::Imsi), &["rrc.imsi", "rrc.imsi_GSM_MAP"]),
    (Role::DigitList(Kind::Imei), &["rrc.imei"]),
    (Role::Equipment, &[
        "bssap.imei", "bssap.imeisv", "camel.iMEI", "gsm_map.lcs.imei", "gsm_map.ms.imei",
        "gsm_map.ms.imeisv", "gtp.ext_imeisv", "hnbap.iMEI", "ranap.IMEI", "ranap.IMEISV",
        "ranap.iMEI", "ranap.iMEISV", "ranap.imei", "ranap.imeisv",
    ]),
    (Role::Bits(Kind::Tmsi, 4), &[
        "3gpp.tmsi", "bssap.tmsi", "gsm_a.tmsi", "gsm_map.gr.tmsi", "gsm_map.ms.tmsi", "gsm_map.tmsi",
        "gsm_rlcmac.dl.ppr_conn_tmsi", "hnbap.tMSI", "ranap.tMSI", "rrc.tmsi", "rrc.tmsi_GSM_MAP",
    ]),
    (Role::Bits(Kind::PTmsi, 4), &[
        "bssap.ptmsi", "gsm_rlcmac.dl.page_request_ptmsi", "gtp.ptmsi", "hnbap.pTMSI", "ranap.P_TMSI",
        "ranap.p_TMSI", "rrc.p_TMSI", "rrc.p_TMSI_GSM_MAP",
    ]),
    (Role::Bits(Kind::PTmsiSignature, 3), &[
        "gsm_a.gm.gmm.ptmsi_sig", "gsm_a.gm.gmm.ptmsi_sig2", "gtp.ptmsi_sig",
    ]),
    (Role::Bits(Kind::Lmsi, 4), &[
        "gsm_map.ch.lmsi", "gsm_map.lcs.lmsi", "gsm_map.lmsi", "gsm_map.ms.lmsi",
        "gsm_map.ms.new_lmsi", "gsm_map.sm.lmsi", "gsm_old.lmsi",
    ]),
    (Role::Bits(Kind::Tlli, 4), &["gsm_a.rr.tlli", "gsm_rlcmac.tlli", "gtp.tlli"]),
    (Role::Gmm, &["gsm_a.dtap.msg_gmm_type"]),

    (Role::Number, &["e164.msisdn"]),
    (Role::NumberType, &["gsm_map.nature_of_number"]),
    (MSISDN, &[
        "camel.mSISDN", "gsm_map.ch.msisdn", "gsm_map.lcs.msisdn", "gsm_map.ms.msisdn",
        "gsm_map.msisdn", "gsm_map.sm.msisdn", "gsm_map.ss.msisdn", "gsm_old.msisdn",
    ]),
    (Role::Coded(Kind::Msrn, Form::AddressString), &["gsm_map.ch.roamingNumber", "gsm_old.roamingNumber"]),
    (Role::Coded(Kind::HandoverNumber, Form::AddressString), &[
        "gsm_map.ms.handoverNumber", "gsm_old.handoverNumber",
    ]),
    (ENTITY, &[
        "bssap.sgsn_number", "bssap.vlr_number", "camel.gmscAddress", "camel.gsmSCFAddress",
        "camel.mscAddress", "camel.sgsn_Number", "gsm_map.ch.gmsc_Address", "gsm_map.ch.msc_Number",
        "gsm_map.ch.vmsc_Address", "gsm_map.lcs.msc_Number", "gsm_map.lcs.networkNode_Number",
        "gsm_map.lcs.sgsn_Number", "gsm_map.ms.ggsn_Number", "gsm_map.ms.gsmSCF_Address",
        "gsm_map.ms.hlr_Number", "gsm_map.ms.msc_Number", "gsm_map.ms.sgsn_Number",
        "gsm_map.ms.targetMSC_Number", "gsm_map.ms.vlr_Number", "gsm_map.ms.vlr_number",
        "gsm_map.sm.msc_Number", "gsm_map.sm.networkNode_Number", "gsm_map.sm.sgsn_Number",
        "gsm_map.ch.gmsc_OrGsmSCF_Address", "gsm_map.sm.serviceCentreAddress",
        "gsm_map.sm.serviceCentreAddressDA", "gsm_map.sm.serviceCentreAddressOA",
        "gsm_old.hlr_Number", "gsm_old.msc_Number", "gsm_old.vlr_Number",
    ]),
    (Role::NumberingPlan, &[
        "sccp.called.np", "sccp.calling.np", "sua.destination.global_title_numbering_plan",
        "sua.source.global_title_numbering_plan",
    ]),
    (Role::NatureOfAddress, &[
        "sccp.called.nai", "sccp.calling.nai", "sua.destination.global_title_nature_of_address",
        "sua.source.global_title_nature_of_address",
    ]),
    (Role::GlobalTitle, &[
        "sccp.called.digits", "sccp.calling.digits", "sua.destination.global_title_digits",
        "sua.source.global_title_digits",
    ]),
    (Role::Ssn, &[
        "sccp.called.ssn", "sccp.calling.ssn", "sccpmg.ssn", "sua.destination.ssn", "sua.source.ssn",
    ]),

    (Role::Mcc, &["e212.cgi.mcc", "e212.lai.mcc", "e212.mcc", "e212.rai.mcc", "e212.sai.mcc"]),
    (Role::Mnc, &["e212.cgi.mnc", "e212.lai.mnc", "e212.mnc", "e212.rai.mnc", "e212.sai.mnc"]),
    (Role::RanapPlmn, &[
        "hnbap.PLMNidentity", "hnbap.pLMNID", "hnbap.pLMNidentity", "ranap.PLMNidentity",
        "ranap.pLMNidentity", "rnsap.PLMN_Identity", "rnsap.pLMN_Identity", "sabp.pLMNidentity",
    ]),
    (Role::Lac, &[
        "gsm_a.bssmap.cell_lac", "gsm_a.lac", "gtp.lac", "gtp.source_lac", "gtp.target_lac",
        "hnbap.LAC", "hnbap.lAC", "ranap.lAC", "rnsap.lAC", "rrc.lac", "sabp.lac",
    ]),
    (Role::Rac, &[
        "gsm_a.gm.gmm.rac", "gtp.rai_rac", "gtp.source_rac", "gtp.target_rac", "hnbap.rAC",
        "ranap.rAC", "rnsap.rAC", "rrc.rac",
    ]),
    (Role::Ci, &["bssgp.ci", "gsm_a.bssmap.cell_ci", "gtp.cgi_ci", "gtp.source_ci", "gtp.target_ci", "ranap.cI"]),
    (Role::Sac, &["gsm_a.bssmap.sac", "gtp.sai_sac", "ranap.sAC", "rnsap.sAC", "sabp.sac"]),
    (Role::CellOrArea, &[
        "camel.CellGlobalIdOrServiceAreaIdFixedLength", "camel.cellGlobalId",
        "camel.cellGlobalIdOrServiceAreaIdOrLAI", "gsm_map.cellGlobalIdOrServiceAreaIdFixedLength",
        "gsm_map.ms.targetCellId", "gsm_old.targetCellId",
    ]),
    (Role::Coded(Kind::Lai, Form::Lai), &[
        "camel.locationAreaId", "gsm_map.laiFixedLength", "gsm_map.ms.laiFixedLength",
        "gsm_map.ms.previous_LAI",
    ]),
    (Role::Coded(Kind::Rai, Form::Rai), &["camel.routeingAreaIdentity", "gsm_map.ms.routeingAreaIdentity"]),

    (Role::Coded(Kind::Apn, Form::Apn), &[
        "camel.accessPointName", "gsm_a.gm.sm.apn", "gsm_map.ms.apn", "gsm_map.ms.apn_InUse",
        "gsm_map.ms.apn_Subscribed", "gsup.apn", "gtp.apn", "ranap.APN", "ranap.aPN",
    ]),
    (Role::Coded(Kind::GsnAddress, Form::GsnAddress), &[
        "camel.gGSNAddress", "gsm_map.ms.ggsn_Address", "gsm_map.ms.sgsn_Address",
    ]),
    
    (Role::GsnAddress, &[
        "gtp.ggsn_address_for_control_plane.ipv4", "gtp.ggsn_address_for_control_plane.ipv6",
        "gtp.ggsn_address_for_user_traffic.ipv4", "gtp.ggsn_address_for_user_traffic.ipv6",
        "gtp.gsn_ipv4", "gtp.gsn_ipv6", "gtp.sgsn_address_for_control_plane.ipv4",
        "gtp.sgsn_address_for_control_plane.ipv6", "gtp.sgsn_address_for_user_traffic.ipv4",
        "gtp.sgsn_address_for_user_traffic.ipv6",
    ]),
];

/// The flags that make a cell of MAP or CAMEL a service area.
pub const SAI_PRESENT: &[&str] = &[
    "camel.sai_Present_element",
    "gsm_map.lcs.sai_Present_element",
    "gsm_map.ms.sai_Present_element",
];

/// The protocols of GSM and UMTS whose fields are read.
#[rustfmt::skip]
const IN_SCOPE: &[&str] = &[
    "bssap", "bssap_plus", "bssgp", "bsslap", "camel", "gsm_a.bssmap", "gsm_a.ccch", "gsm_a.dtap",
    "gsm_a.rp", "gsm_a.rr", "gsm_a.sacch", "gsm_abis_rsl", "gsm_bssmap_le", "gsm_map", "gsm_rlcmac",
    "gsm_sms", "gsup", "gtp", "hnbap", "llcgprs", "ranap", "rnsap", "rrc", "rua", "sabp", "sccp",
    "sccpmg", "sua", "tcap",
];

/// The protocols of LTE and 5G.
#[rustfmt::skip]
const OUT_OF_SCOPE: &[&str] = &[
    "f1ap", "gtpv2", "lte_rrc", "mac-lte", "mac-nr", "nas-5gs", "nas-eps", "ngap", "nr-rrc", "pfcp",
    "s1ap", "sgsap", "x2ap", "xnap",
];

/// UMTS RRC puts its messages beside its protocol, so tshark must be told to print each.
#[rustfmt::skip]
const RRC_MESSAGES: &[&str] = &[
    "rrc.BCCH_BCH_Message_element", "rrc.BCCH_FACH_Message_element", "rrc.DL_CCCH_Message_element",
    "rrc.DL_DCCH_Message_element", "rrc.DL_SHCCH_Message_element",
    "rrc.HandoverToUTRANCommand", "rrc.MCCH_Message_element", "rrc.MasterInformationBlock_element",
    "rrc.PCCH_Message_element", "rrc.SysInfoType18_element", "rrc.SysInfoType1_element",
    "rrc.SystemInformation_BCH_element", 
    "rrc.TargetRNC_ToSourceRNC_Container", "rrc.ToTargetRNC_Container",
    "rrc.UL_CCCH_Message_element", "rrc.UL_DCCH_Message_element", "rrc.UL_SHCCH_Message_element",
];

pub enum Scope {
    /// A protocol of GSM or UMTS, under this name.
    In(&'static str),
    Out,
    /// A carrier, such as IP.
    Neither,
}

pub fn scope(protocol: &str) -> Scope {
    match IN_SCOPE.iter().find(|&&name| name == protocol) {
        Some(name) => Scope::In(name),
        None if OUT_OF_SCOPE.contains(&protocol) => Scope::Out,
        None => Scope::Neither,
    }
}

pub fn role(field: &str) -> Option<Role> {
    static ROLES: LazyLock<HashMap<&str, Role>> = LazyLock::new(|| each_field().collect());
    ROLES.get(field).copied()
}

fn each_field() -> impl Iterator<Item = (&'static str, Role)> {
    FIELDS.iter().flat_map(|&(role, names)| names.iter().map(move |&name| (name, role)))
}

/// What a frame must hold one of to be worth printing.
pub fn filter_names() -> impl Iterator<Item = &'static str> {
    let tells = |role: Role| {
        !matches!(role, Role::Gmm | Role::Mnc | Role::NumberingPlan | Role::NatureOfAddress)
    };
    let fields = each_field().filter(move |&(_, role)| tells(role)).map(|(name, _)| name);
    fields.chain(OUT_OF_SCOPE.iter().copied())
}

/// A display filter that passes the frames with any of `names`.
pub fn filter(names: &[&str]) -> String {
    // Most paging messages are fillers, of the type "no identity".
    let term = |name: &&str| match role(name) {
        Some(Role::IdentityType) => format!("{name} > 0"),
        _ => (*name).to_owned(),
    };
    names.iter().map(term).collect::<Vec<_>>().join(" || ")
}

/// The trees that are worth printing of such a frame.
pub fn printed_names() -> impl Iterator<Item = &'static str> {
    IN_SCOPE.iter().chain(RRC_MESSAGES).copied()
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;
    use std::process::Command;

    use super::*;

    #[test]
    fn no_field_has_two_roles() {
        let mut names = HashSet::new();
        let twice: Vec<_> = each_field().filter(|(name, _)| !names.insert(*name)).collect();
        assert_eq!(twice, []);
    }

    #[test]
    #[ignore = "needs tshark"]
    fn tshark_knows_every_name() {
        let listing = Command::new("tshark").args(["-G", "fields"]).output().unwrap().stdout;
        let listing = String::from_utf8_lossy(&listing);
        let known: HashSet<_> =
            listing.lines().filter_map(|line| line.split('\t').nth(2)).collect();
        let others = [SAI_PRESENT, IN_SCOPE, OUT_OF_SCOPE, RRC_MESSAGES].concat();
        let names = each_field().map(|(name, _)| name).chain(others);
        assert_eq!(names.filter(|name| !known.contains(name)).collect::<Vec<_>>(), [""; 0]);
    }
}
