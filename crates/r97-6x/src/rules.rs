//! What GSM Release 1997 (TS 03.03 v6.8.0) says, each value beside its clause.

use gsmid_core::internal::{
    ApnCharacters, Cited, Clauses, GprsClauses, GprsRules, LastDigit, MncRule, OpenMnc,
    Phase2PlusRules, Requirement, Rules, Tac8, TlliRow,
};
use gsmid_core::{Clause, Release, SsnUse, TlliType};

use crate::cite::clause;
use crate::requirements::REQUIREMENTS;

/// Marks a core type as following GSM Release 1997 (TS 03.03 v6.8.0).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum R97 {}

impl Rules for R97 {
    type ImsiShape = OpenMnc;
    type ImeiShape = Tac8;

    const TEXT: Release = Release::R97;
    const REQUIREMENTS: &[Cited<Requirement>] = REQUIREMENTS;
    const MNC: Cited<MncRule> = Cited::new(MncRule::ThreeForGprs, clause("2.2"));
    const LAI_MNC_DIGITS: Cited<usize> = Cited::new(2, clause("4.1"));
    const ESCAPE_PLMN_RESERVED: Cited<bool> = Cited::new(false, clause("4.1"));
    const NMSI: Option<Clause> = Some(clause("2.2"));
    const RESERVED_LMSIS: Cited<&[u32]> = Cited::new(&[], clause("2.5"));
    const IMEI_LAST_DIGIT: Cited<LastDigit> = Cited::new(LastDigit::Spare, clause("6.2.1"));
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

impl Phase2PlusRules for R97 {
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
        Cited::new((146, SsnUse::Cap), clause("8.2")),
        Cited::new((147, SsnUse::GsmScf), clause("8.2")),
        Cited::new((148, SsnUse::Siwf), clause("8.2")),
        Cited::new((149, SsnUse::Sgsn), clause("8.2")),
        Cited::new((150, SsnUse::Ggsn), clause("8.2")),
        Cited::new((253, SsnUse::BssOm), clause("8.2")),
        Cited::new((254, SsnUse::Bssap), clause("8.2")),
    ];
}

impl GprsRules for R97 {
    const TLLIS: Cited<&[TlliRow]> = Cited::new(
        &[
            TlliRow::new("11", Some(TlliType::Local)),
            TlliRow::new("10", Some(TlliType::Foreign)),
            TlliRow::new("01111", Some(TlliType::Random)),
            TlliRow::new("01110", Some(TlliType::Auxiliary)),
            TlliRow::new("0110", None),
            TlliRow::new("010", None),
            TlliRow::new("00", None),
        ],
        clause("2.6"),
    );
    const APN_CHARACTERS: Cited<ApnCharacters> =
        Cited::new(ApnCharacters::Recommended, clause("9.1"));
    const APN_BANNED_STARTS: Cited<&[&str]> = Cited::new(&["rac", "lac", "sgsn"], clause("9.1.1"));
    const APN_MAY_BE_GPRS: bool = true;
    const APN_NID_LABEL: Option<Clause> = None;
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
