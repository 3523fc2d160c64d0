//! What the text asks that no single value can show, as far as other releases differ in it.

use gsmid_core::Field;
use gsmid_core::internal::Cited;
use gsmid_core::internal::requirement::*;

use crate::cite::clause;

pub const REQUIREMENTS: &[Cited<Requirement>] = &[
    Cited::new(IMSI_ALLOCATION_AS_IN_PHASE2, clause("2.3")),
    Cited::new(IMSI_SCOPE_AS_IN_PHASE2, clause("2.2")),
    Cited::new(TMSI_ALLOCATION_AS_IN_PHASE2, clause("2.1")),
    Cited::new(TMSI_SCOPE_AS_IN_PHASE2, clause("2.4")),
    Cited::new(MSISDN_ASSIGNMENT_AS_IN_PHASE2, clause("3.1")),
    Cited::new(DATA_NUMBER_ASSIGNMENT, clause("3.1")),
    Cited::new(PLMN_UNIQUENESS_AS_IN_PHASE2, clause("2.3")),
    Cited::new(RSZI_ALLOCATION_AS_IN_PHASE2, clause("4.3")),
    Cited::new(RSZI_EVALUATION_AS_IN_PHASE2, clause("4.3")),
    Cited::new(RSZI_SOURCE_NODE_AS_IN_PHASE2, clause("4.3")),
    Cited::new(ENTITY_NUMBER_NODES_AS_IN_PHASE2, clause("5.1")),
    Cited::new(POINT_CODE_NODES_AS_IN_PHASE2, clause("5.1")),
    Cited::new(IMEI_ASSEMBLY_SITE, clause("6.3")),
    Cited::new(IMEI_TAC_ALLOCATION_AS_IN_PHASE2, clause("6.3")),
    Cited::new(
        Requirement::new(
            Field::Imeisv,
            "protection",
            "once production ends, every part but the SVN must be safe from change",
        ),
        clause("6.2.2"),
    ),
    Cited::new(IMEISV_SVN_ALLOCATION_AS_IN_PHASE2, clause("6.3")),
    Cited::new(
        Requirement::new(Field::GroupId, "coding", "must be a binary number"),
        clause("7.1"),
    ),
    Cited::new(
        Requirement::new(Field::GroupCallAreaId, "coding", "must be a binary number"),
        clause("7.2"),
    ),
    Cited::new(
        Requirement::new(
            Field::Ssn,
            "CAP acceptance",
            "a gsmSCF must take both 5 and 146 for CAP from 2000-01-01 to 2001-03-31",
        ),
        clause("8.3"),
    ),
    Cited::new(
        Requirement::new(
            Field::Ssn,
            "CAP choice",
            "a gsmSSF uses 5 or 146 while it migrates, never both, and then only 146",
        ),
        clause("8.3"),
    ),
    Cited::new(
        Requirement::new(
            Field::Ssn,
            "CAP reply",
            "a gsmSCF must answer with the number that opened the dialogue",
        ),
        clause("8.3"),
    ),
];
