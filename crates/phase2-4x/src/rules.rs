//! What GSM Phase 2 (GSM 03.03 v4.9.0) says, each value beside its clause.

use gsmid_core::internal::{
    Cited, Clauses, FixedMnc, LastDigit, MncRule, Requirement, Rules, TacFac,
};
use gsmid_core::{Clause, Release};

use crate::cite::clause;
use crate::requirements::REQUIREMENTS;

/// Marks a core type as following GSM Phase 2 (GSM 03.03 v4.9.0).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Phase2 {}

impl Rules for Phase2 {
    type ImsiShape = FixedMnc;
    type ImeiShape = TacFac;

    const TEXT: Release = Release::Phase2;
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
