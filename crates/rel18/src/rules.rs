//! What 3GPP Release 18 (TS 23.003 v18.8.0) says, each value beside its clause.

use gsmid_core::internal::{
    ApnCharacters, Cited, Clauses, GprsClauses, GprsRules, ImsDomains, LastDigit, MncRule,
    NaiRealm, NaiUserRule, OpenMnc, Pattern, Phase2PlusRules, Rel5Clauses, Rel5PlusRules,
    Rel10Clauses, Rel10PlusRules, Requirement, Rules, Tac8, TlliRow, elsewhere,
};
use gsmid_core::{Clause, Release, SsnUse, TlliType};

use crate::cite::clause;
use crate::nai_users::NAI_USER_RULES;
use crate::names::{DOMAIN_NAMES, NAI_REALMS};
use crate::requirements::REQUIREMENTS;

/// Marks a core type as following 3GPP Release 18 (TS 23.003 v18.8.0).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Rel18 {}

impl Rules for Rel18 {
    type ImsiShape = OpenMnc;
    type ImeiShape = Tac8;

    const TEXT: Release = Release::Rel18;
    const REQUIREMENTS: &[Cited<Requirement>] = REQUIREMENTS;
    const MNC: Cited<MncRule> = Cited::new(MncRule::ByMcc, clause("2.2"));
    const LAI_MNC_DIGITS: Cited<usize> = Cited::new(3, clause("4.1"));
    const ESCAPE_PLMN_RESERVED: Cited<bool> = Cited::new(false, clause("4.1"));
    const NMSI: Option<Clause> = None;
    const RESERVED_LMSIS: Cited<&[u32]> = Cited::new(&[0], clause("2.5"));
    const IMEI_LAST_DIGIT: Cited<LastDigit> = Cited::new(LastDigit::CheckDigit, clause("Annex B"));
    const CLAUSES: Clauses = Clauses {
        imsi: clause("2.2"),
        imsi_digits: clause("2.3"),
        tmsi: clause("2.4"),
        msisdn: clause("3.3"),
        msrn: clause("3.4"),
        data_number: clause("3.5"),
        handover_number: clause("3.6"),
        lai: clause("4.1"),
        cgi: clause("4.3.1"),
        bsic: clause("4.3.2"),
        rszi: clause("4.4"),
        location_number: clause("4.5"),
        entity_number: clause("5.1"),
        hlr_id: clause("5.2"),
        imei: clause("6.2.1"),
        imeisv: clause("6.2.2"),
        svn: clause("6.3"),
    };
}

impl Phase2PlusRules for Rel18 {
    const BINARY_GROUP_NUMBERS: bool = false;
    const GROUP_ID: Clause = clause("7.1");
    const GROUP_CALL_AREA_ID: Clause = clause("7.2");
    const GROUP_CALL_REF_OCTETS: Cited<Option<u32>> = Cited::new(None, clause("7.3"));
    const SSN_RANGES: Clause = clause("8");
    const SSNS: &[Cited<(u8, SsnUse)>] = &[
        Cited::new((6, SsnUse::Hlr), clause("8.1")),
        Cited::new((7, SsnUse::Vlr), clause("8.1")),
        Cited::new((8, SsnUse::Msc), clause("8.1")),
        Cited::new((9, SsnUse::Eir), clause("8.1")),
        Cited::new((10, SsnUse::Evolution), clause("8.1")),
        Cited::new((142, SsnUse::Ranap), clause("8.2")),
        Cited::new((143, SsnUse::Rnsap), clause("8.2")),
        Cited::new((145, SsnUse::Gmlc), clause("8.2")),
        Cited::new((146, SsnUse::Cap), clause("8.2")),
        Cited::new((147, SsnUse::GsmScfImSsfOrPresence), clause("8.2")),
        Cited::new((148, SsnUse::Siwf), clause("8.2")),
        Cited::new((149, SsnUse::Sgsn), clause("8.2")),
        Cited::new((150, SsnUse::Ggsn), clause("8.2")),
        Cited::new((248, SsnUse::Css), clause("8.2")),
        Cited::new((249, SsnUse::Pcap), clause("8.2")),
        Cited::new((250, SsnUse::BscBssapLe), clause("8.2")),
        Cited::new((251, SsnUse::MscBssapLe), clause("8.2")),
        Cited::new((252, SsnUse::SmlcBssapLe), clause("8.2")),
        Cited::new((253, SsnUse::BssOm), clause("8.2")),
        Cited::new((254, SsnUse::Bssap), clause("8.2")),
    ];
}

impl GprsRules for Rel18 {
    const TLLIS: Cited<&[TlliRow]> = Cited::new(
        &[
            TlliRow::new("11", Some(TlliType::Local)),
            TlliRow::new("10", Some(TlliType::Foreign)),
            TlliRow::new("01111", Some(TlliType::Random)),
            TlliRow::new("01110", Some(TlliType::Auxiliary)),
            TlliRow::new("0110", None),
            TlliRow::new("010", None),
            TlliRow::new("0000", Some(TlliType::GRntiAssigned)),
            TlliRow::new("0001", Some(TlliType::GRntiRandom)),
            // The table has no row for 001.
        ],
        clause("2.6"),
    );
    const APN_CHARACTERS: Cited<ApnCharacters> = Cited::new(ApnCharacters::Required, clause("9.1"));
    const APN_BANNED_STARTS: Cited<&[&str]> =
        Cited::new(&["rac", "lac", "sgsn", "rnc"], clause("9.1.1"));
    const APN_MAY_BE_GPRS: bool = false;
    const APN_NID_LABEL: Option<Clause> = Some(clause("9A"));
    const GPRS_CLAUSES: GprsClauses = GprsClauses {
        ipv4_address: clause("3.7"),
        ipv6_address: clause("3.8"),
        rai: clause("4.2"),
        rac: clause("4.2"),
        gsn_address: clause("5.1"),
        apn: clause("9.1"),
        apn_operator_id: clause("9.1.2"),
        apn_wild_card: clause("9.2"),
    };
}

impl Rel5PlusRules for Rel18 {
    // RANAP's extended RNC-Id, which the example of annex C.3 needs.
    const GREATEST_RNC_ID: Cited<u16> = Cited::new(65_535, elsewhere("TS 25.413"));
    const IMS_DOMAINS: ImsDomains = ImsDomains::LateWithNid;
    const IMS_DOMAIN_LABELS: usize = 2;
    const IMPU_NUMBERS_ARE_E164: bool = true;
    const REL5_CLAUSES: Rel5Clauses = Rel5Clauses {
        signature: clause("2.7"),
        ctsmsi: clause("10.2.2"),
        ctsmsi_allocation: clause("10.2.3"),
        fpbi: clause("10.3.2"),
        ifpei: clause("10.4.2"),
        ifpei_allocation: clause("10.4.3"),
        ifpsi: clause("10.5.2"),
        lsa_id: clause("11"),
        cn_domain_id: clause("12.2"),
        cn_id: clause("12.3"),
        rnc_id: clause("12.4"),
        sai: clause("12.5"),
        sna_id: clause("12.6"),
        ims_domain: clause("13.2"),
        impi: clause("13.3"),
        impu: clause("13.4"),
        temporary_impu: clause("13.4B"),
        dns_name: clause("Annex C"),
    };
}

impl Rel10PlusRules for Rel18 {
    const DOMAIN_NAMES: &[Pattern] = DOMAIN_NAMES;
    const NAI_REALMS: &[NaiRealm] = NAI_REALMS;
    const NAI_USER_RULES: &[NaiUserRule] = NAI_USER_RULES;
    const NID: Option<Clause> = Some(clause("12.7.1"));
    const NAI_PRIORITY_SUFFIX: Cited<Option<&str>> = Cited::new(Some("#hpa"), clause("19.3.10"));
    const REL10_CLAUSES: Rel10Clauses = Rel10Clauses {
        guti: clause("2.8"),
        guti_parts: clause("2.8.1"),
        s_tmsi: clause("2.9"),
        tai: clause("19.4.2.3"),
        ecgi: clause("19.6"),
        nai: clause("19.3"),
        decorated_nai: clause("19.3.3"),
        emergency_nai: clause("19.3.6"),
        alternative_nai: clause("14.6"),
        w_apn: clause("14.7.1"),
        fqdn: clause("19.4.2.1"),
        home_domain: clause("19.2"),
        new_domains: clause("Annex E"),
        csg_id: clause("4.7"),
        global_enb_id: clause("19.4.2.10"),
        m_tmsi_top_bits: clause("2.8.2.0"),
        guti_to_gprs: clause("2.8.2.1.2"),
        guti_from_gprs: clause("2.8.2.2.2"),
    };
}
