//! What GSM Release 1996 (GSM 03.03 v5.3.1) says, each value beside its clause.

use gsmid_core::internal::{
    Cited, Clauses, FixedMnc, LastDigit, MncRule, Phase2PlusRules, Requirement, Rules, TacFac,
};
use gsmid_core::{Clause, Release, SsnUse};

use crate::cite::clause;
use crate::requirements::REQUIREMENTS;

/// Marks a core type as following GSM Release 1996 (GSM 03.03 v5.3.1).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum R96 {}

impl Rules for R96 {
    type ImsiShape = FixedMnc;
    type ImeiShape = TacFac;

    const TEXT: Release = Release::R96;
    const REQUIREMENTS: &[Cited<Requirement>] = REQUIREMENTS;
    const MNC: Cited<MncRule> = Cited::new(MncRule::TwoDigits, clause("2.2"));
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
        cgi: clause("4.2.1"),
        bsic: clause("4.2.2"),
        rszi: clause("4.3"),
        location_number: clause("4.4"),
        entity_number: clause("5.1"),
        hlr_id: clause("5.2"),
        imei: clause("6.2.1"),
        imeisv: clause("6.2.2"),
        svn: clause("6.3"),
    };
}

impl Phase2PlusRules for R96 {
    const BINARY_GROUP_NUMBERS: bool = true;
    const GROUP_ID: Clause = clause("7.1");
    const GROUP_CALL_AREA_ID: Clause = clause("7.2");
    const GROUP_CALL_REF_OCTETS: Cited<Option<u32>> = Cited::new(Some(4), clause("7.3"));
    const SSN_RANGES: Clause = clause("8");
    const SSNS: &[Cited<(u8, SsnUse)>] = &[
        Cited::new((5, SsnUse::CapMigration), clause("8.3")),
        Cited::new((6, SsnUse::Hlr), clause("8.1")),
        Cited::new((7, SsnUse::Vlr), clause("8.1")),
        Cited::new((8, SsnUse::Msc), clause("8.1")),
        Cited::new((9, SsnUse::Eir), clause("8.1")),
        Cited::new((10, SsnUse::Evolution), clause("8.1")),
        Cited::new((146, SsnUse::Cap), clause("8.2")),
        Cited::new((147, SsnUse::GsmScf), clause("8.2")),
        Cited::new((253, SsnUse::BssOm), clause("8.2")),
        Cited::new((254, SsnUse::Bssap), clause("8.2")),
    ];
}
