//! What 3GPP Release 5 (TS 23.003 v5) says, each value beside its clause.

use gsmid_core::internal::{
    ApnCharacters, Clauses, GprsClauses, GprsRules, LastDigit, MncRule, OpenMnc, Phase2PlusRules,
    Rule, Rules, Tac8, TlliRow,
};
use gsmid_core::{Clause, Release, SsnUse, TlliType};

/// Marks a core type as following 3GPP Release 5 (TS 23.003 v5).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Rel5 {}

pub(crate) const fn clause(number: &'static str) -> Clause {
    Release::Rel5.clause(number)
}

/// A clause after 4.2, where the text at hand ends.
pub(crate) const fn reconstructed(number: &'static str) -> Clause {
    Release::Rel5.reconstructed(number)
}

impl Rules for Rel5 {
    type ImsiShape = OpenMnc;
    type ImeiShape = Tac8;

    const MNC: Rule<MncRule> = Rule::new(MncRule::ByMcc, clause("2.2"));
    const LAI_MNC_DIGITS: Rule<usize> = Rule::new(3, clause("4.1"));
    const ESCAPE_PLMN_RESERVED: Rule<bool> = Rule::new(true, clause("4.1"));
    const RESERVED_LMSIS: Rule<&[u32]> = Rule::new(&[0], clause("2.5"));
    const IMEI_LAST_DIGIT: Rule<LastDigit> =
        Rule::new(LastDigit::CheckDigit, reconstructed("Annex B"));
    const CLAUSES: Clauses = Clauses {
        imsi: clause("2.2"),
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
    const GROUP_ID: Clause = reconstructed("7.1");
    const GROUP_CALL_AREA_ID: Clause = reconstructed("7.2");
    const GROUP_CALL_REF_OCTETS: Rule<Option<u32>> = Rule::new(None, reconstructed("7.3"));
    const SSN_RANGES: Clause = reconstructed("8");
    const SSNS: &[Rule<(u8, SsnUse)>] = &[
        Rule::new((6, SsnUse::Hlr), reconstructed("8.1")),
        Rule::new((7, SsnUse::Vlr), reconstructed("8.1")),
        Rule::new((8, SsnUse::Msc), reconstructed("8.1")),
        Rule::new((9, SsnUse::Eir), reconstructed("8.1")),
        Rule::new((10, SsnUse::Evolution), reconstructed("8.1")),
        Rule::new((142, SsnUse::Ranap), reconstructed("8.2")),
        Rule::new((143, SsnUse::Rnsap), reconstructed("8.2")),
        Rule::new((145, SsnUse::Gmlc), reconstructed("8.2")),
        Rule::new((146, SsnUse::Cap), reconstructed("8.2")),
        Rule::new((147, SsnUse::GsmScfOrImSsf), reconstructed("8.2")),
        Rule::new((148, SsnUse::Siwf), reconstructed("8.2")),
        Rule::new((149, SsnUse::Sgsn), reconstructed("8.2")),
        Rule::new((150, SsnUse::Ggsn), reconstructed("8.2")),
        Rule::new((249, SsnUse::Pcap), reconstructed("8.2")),
        Rule::new((250, SsnUse::BscBssapLe), reconstructed("8.2")),
        Rule::new((251, SsnUse::MscBssapLe), reconstructed("8.2")),
        Rule::new((252, SsnUse::SmlcBssapLe), reconstructed("8.2")),
        Rule::new((253, SsnUse::BssOm), reconstructed("8.2")),
        Rule::new((254, SsnUse::Bssap), reconstructed("8.2")),
    ];
}

impl GprsRules for Rel5 {
    const TLLIS: Rule<&[TlliRow]> = Rule::new(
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
    const APN_CHARACTERS: Rule<ApnCharacters> =
        Rule::new(ApnCharacters::Required, reconstructed("9.1"));
    const APN_BANNED_STARTS: Rule<&[&str]> =
        Rule::new(&["rac", "lac", "sgsn", "rnc"], reconstructed("9.1.1"));
    const GPRS_CLAUSES: GprsClauses = GprsClauses {
        ipv4_address: clause("3.7"),
        ipv6_address: clause("3.8"),
        rai: clause("4.2"),
        gsn_address: reconstructed("5.1"),
        apn: reconstructed("9.1"),
        apn_operator_id: reconstructed("9.1.2"),
        apn_wild_card: reconstructed("9.2"),
    };
}
