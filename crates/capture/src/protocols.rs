//! Which of Wireshark's protocols are read, and which tshark has to print.

/// The protocols of GSM and UMTS whose fields are read.
#[rustfmt::skip]
const IN_SCOPE: &[&str] = &[
    "gsm_a.ccch", "gsm_a.dtap", "gsm_a.bssmap", "gsm_a.rp", "gsm_a.sacch", "bssap",
    "bssap_plus", "bssgp", "bsslap", "camel", "cbsp", "gsm_abis_oml", "gsm_abis_rsl",
    "gsm_bssmap_le", "gsm_map", "gsm_rlcmac", "gsm_sms", "gsup", "gtp", "gtpprime", "hnbap",
    "llcgprs", "radius", "ranap", "rnsap", "rrc", "rua", "sabp", "sccp", "sccpmg", "sua", "tcap", "uma",
];

/// The protocols of LTE and 5G.
#[rustfmt::skip]
const OUT_OF_SCOPE: &[&str] = &[
    "diameter", "e1ap", "f1ap", "gtpv2", "lcsap", "lte_rrc", "m2ap", "m3ap", "mac-lte", "mac-nr",
    "nas-5gs", "nas-eps", "ngap", "nr-rrc", "pdcp-lte", "pdcp-nr", "pfcp", "rlc-lte", "rlc-nr",
    "s1ap", "sbcap", "sgsap", "x2ap", "xnap",
];

/// Protocols whose tree may hold one that is read. tshark prints nothing within one that it was
/// not asked for.
#[rustfmt::skip]
const NESTING: &[&str] = &[
    "ansi_tcap", "bssap_le", "gprs-ns", "gsm_abis_pgsl", "gsm_cbch", "gsm_um", "inap",
    "isup", "lapd", "lapdm", "log3gpp", "mbim", "mime_multipart", "nbap", "pcap", "rlc", "sip",
    "smpp",
];

/// UMTS RRC puts its messages beside its protocol, so tshark must be told to print each.
#[rustfmt::skip]
const RRC_MESSAGES: &[&str] = &[
    "rrc.BCCH_BCH_Message_element", "rrc.BCCH_FACH_Message_element", "rrc.DL_CCCH_Message_element",
    "rrc.DL_DCCH_Message_element", "rrc.DL_SHCCH_Message_element", "rrc.HandoverToUTRANCommand",
    "rrc.MCCH_Message_element", "rrc.MasterInformationBlock_element", "rrc.PCCH_Message_element",
    "rrc.SysInfoType11_element", "rrc.SysInfoType11bis_element", "rrc.SysInfoType12_element",
    "rrc.SysInfoType18_element", "rrc.SysInfoType1_element", "rrc.SystemInformation_BCH_element",
    "rrc.TargetRNC_ToSourceRNC_Container", "rrc.ToTargetRNC_Container",
    "rrc.UL_CCCH_Message_element", "rrc.UL_DCCH_Message_element", "rrc.UL_SHCCH_Message_element",
];

/// What these carry undissected is a subscriber's speech or data, and no signalling.
pub const USER_PLANE: &[&str] = &["gtp", "iuup", "rtp", "sndcp"];

#[derive(Clone, Copy)]
pub enum Relevance {
    /// A protocol of GSM or UMTS, under this name.
    In(&'static str),
    Out,
    /// A carrier, such as IP.
    Neither,
}

pub fn scope(protocol: &str) -> Relevance {
    match IN_SCOPE.iter().find(|&&name| name == protocol) {
        Some(name) => Relevance::In(name),
        None if OUT_OF_SCOPE.contains(&protocol) => Relevance::Out,
        None => Relevance::Neither,
    }
}

/// The trees that are read.
pub fn read() -> impl Iterator<Item = &'static str> {
    IN_SCOPE.iter().chain(RRC_MESSAGES).copied()
}

/// The trees that are worth printing.
pub fn printed() -> impl Iterator<Item = &'static str> {
    read().chain(NESTING.iter().copied())
}

#[cfg(test)]
pub fn all() -> impl Iterator<Item = &'static str> {
    printed().chain(OUT_OF_SCOPE.iter().chain(USER_PLANE).copied())
}

#[cfg(test)]
mod tests {
    use std::io::Read;

    use super::*;

    #[test]
    fn each_protocol_that_is_read_has_a_recorded_frame() {
        let mut pdml = String::new();
        for entry in
            std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../cli/tests/captures"))
                .unwrap()
        {
            let path = entry.unwrap().path();
            if path.extension().is_some_and(|extension| extension == "gz") {
                let file = std::fs::File::open(path).unwrap();
                flate2::read::GzDecoder::new(file).read_to_string(&mut pdml).unwrap();
            }
        }
        let lacking =
            IN_SCOPE.iter().filter(|name| !pdml.contains(&format!("<proto name=\"{name}\"")));
        assert_eq!(lacking.collect::<Vec<_>>(), [&""; 0]);
    }
}
