//! What 3GPP Release 5 (TS 23.003 v5) says, each value beside its clause.

use gsmid_core::internal::{
    ApnCharacters, Cited, Clauses, GprsClauses, GprsRules, ImsDomains, LastDigit, MncRule, OpenMnc,
    Phase2PlusRules, Rel5Clauses, Rel5PlusRules, Requirement, Rules, Tac8, TlliRow, elsewhere,
};
use gsmid_core::{Clause, Release, SsnUse, TlliType};

use crate::cite::{clause, reconstructed};
use crate::requirements::REQUIREMENTS;

/// Marks a core type as following 3GPP Release 5 (TS 23.003 v5).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Rel5 {}

impl Rules for Rel5 {
    type ImsiShape = OpenMnc;
    type ImeiShape = Tac8;

    const TEXT: Release = Release::Rel5;
    const REQUIREMENTS: &[Cited<Requirement>] = REQUIREMENTS;
    const MNC: Cited<MncRule> = Cited::new(MncRule::ByMcc, clause("2.2"));
    const LAI_MNC_DIGITS: Cited<usize> = Cited::new(3, clause("4.1"));
    const ESCAPE_PLMN_RESERVED: Cited<bool> = Cited::new(true, clause("4.1"));
    const NMSI: Option<Clause> = Some(clause("2.2"));
    const RESERVED_LMSIS: Cited<&[u32]> = Cited::new(&[0], clause("2.5"));
    const IMEI_LAST_DIGIT: Cited<LastDigit> =
        Cited::new(LastDigit::CheckDigit, reconstructed("Annex B"));
    const CLAUSES: Clauses = Clauses {
        imsi: clause("2.2"),
        imsi_digits: clause("2.3"),
        tmsi: clause("2.4"),
        msisdn: clause("3.3"),
        msrn: clause("3.4"),
        data_number: clause("3.5"),
        handover_number: clause("3.6"),
        lai: clause("4.1"),
        cgi: reconstructed("4.3.1"),
        bsic: reconstructed("4.3.2"),
        rszi: reconstructed("4.4"),
        location_number: reconstructed("4.5"),
        entity_number: reconstructed("5.1"),
        hlr_id: reconstructed("5.2"),
        imei: reconstructed("6.2.1"),
        imeisv: reconstructed("6.2.2"),
        svn: reconstructed("6.3"),
    };
}

impl Phase2PlusRules for Rel5 {
    const BINARY_GROUP_NUMBERS: bool = false;
    const GROUP_ID: Clause = reconstructed("7.1");
    const GROUP_CALL_AREA_ID: Clause = reconstructed("7.2");
    const GROUP_CALL_REF_OCTETS: Cited<Option<u32>> = Cited::new(None, reconstructed("7.3"));
    const SSN_RANGES: Clause = reconstructed("8");
    const SSNS: &[Cited<(u8, SsnUse)>] = &[
        Cited::new((6, SsnUse::Hlr), reconstructed("8.1")),
        Cited::new((7, SsnUse::Vlr), reconstructed("8.1")),
        Cited::new((8, SsnUse::Msc), reconstructed("8.1")),
        Cited::new((9, SsnUse::Eir), reconstructed("8.1")),
        Cited::new((10, SsnUse::Evolution), reconstructed("8.1")),
        Cited::new((142, SsnUse::Ranap), reconstructed("8.2")),
        Cited::new((143, SsnUse::Rnsap), reconstructed("8.2")),
        Cited::new((145, SsnUse::Gmlc), reconstructed("8.2")),
        Cited::new((146, SsnUse::Cap), reconstructed("8.2")),
        Cited::new((147, SsnUse::GsmScfOrImSsf), reconstructed("8.2")),
        Cited::new((148, SsnUse::Siwf), reconstructed("8.2")),
        Cited::new((149, SsnUse::Sgsn), reconstructed("8.2")),
        Cited::new((150, SsnUse::Ggsn), reconstructed("8.2")),
        Cited::new((249, SsnUse::Pcap), reconstructed("8.2")),
        Cited::new((250, SsnUse::BscBssapLe), reconstructed("8.2")),
        Cited::new((251, SsnUse::MscBssapLe), reconstructed("8.2")),
        Cited::new((252, SsnUse::SmlcBssapLe), reconstructed("8.2")),
        Cited::new((253, SsnUse::BssOm), reconstructed("8.2")),
        Cited::new((254, SsnUse::Bssap), reconstructed("8.2")),
    ];
}

impl GprsRules for Rel5 {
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
    const APN_CHARACTERS: Cited<ApnCharacters> =
        Cited::new(ApnCharacters::Required, reconstructed("9.1"));
    const APN_BANNED_STARTS: Cited<&[&str]> =
        Cited::new(&["rac", "lac", "sgsn", "rnc"], reconstructed("9.1.1"));
    const APN_MAY_BE_GPRS: bool = true;
    const APN_NID_LABEL: Option<Clause> = None;
    const GPRS_CLAUSES: GprsClauses = GprsClauses {
        ipv4_address: clause("3.7"),
        ipv6_address: clause("3.8"),
        rai: clause("4.2"),
        rac: reconstructed("4.2"),
        gsn_address: reconstructed("5.1"),
        apn: reconstructed("9.1"),
        apn_operator_id: reconstructed("9.1.2"),
        apn_wild_card: reconstructed("9.2"),
    };
}

impl Rel5PlusRules for Rel5 {
    const GREATEST_RNC_ID: Cited<u16> = Cited::new(4095, elsewhere("TS 25.413"));
    const IMS_DOMAINS: ImsDomains = ImsDomains::EarlyOrLate;
    const IMS_DOMAIN_LABELS: usize = 1;
    const IMPU_NUMBERS_ARE_E164: bool = false;
    const REL5_CLAUSES: Rel5Clauses = Rel5Clauses {
        signature: clause("2.7"),
        ctsmsi: reconstructed("10"),
        ctsmsi_allocation: reconstructed("10"),
        fpbi: reconstructed("10"),
        ifpei: reconstructed("10"),
        ifpei_allocation: reconstructed("10"),
        ifpsi: reconstructed("10"),
        lsa_id: reconstructed("11"),
        cn_domain_id: reconstructed("12.2"),
        cn_id: reconstructed("12.3"),
        rnc_id: reconstructed("12.4"),
        sai: reconstructed("12.5"),
        sna_id: reconstructed("12.6"),
        ims_domain: reconstructed("13"),
        impi: reconstructed("13"),
        impu: reconstructed("13"),
        temporary_impu: reconstructed("13"),
        dns_name: reconstructed("Annex C"),
    };
}
