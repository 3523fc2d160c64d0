//! What the text asks that no single value can show, as far as other releases differ in it.

use gsmid_core::Field;
use gsmid_core::internal::Cited;
use gsmid_core::internal::requirement::*;

use crate::cite::clause;

pub const REQUIREMENTS: &[Cited<Requirement>] = &[
    Cited::new(IMSI_ALLOCATION_AS_IN_PHASE2, clause("2.3")),
    Cited::new(IMSI_SCOPE_AS_IN_PHASE2, clause("2.2")),
    Cited::new(TMSI_ACCEPTANCE, clause("2.4")),
    Cited::new(TMSI_ALLOCATION_AS_IN_R97, clause("2.1")),
    Cited::new(TMSI_NUMBER_PER_MOBILE_AS_IN_R97, clause("2.1")),
    Cited::new(TMSI_SCOPE_AS_IN_R97, clause("2.4")),
    Cited::new(P_TMSI_ORIGIN_AS_IN_R97, clause("2.1")),
    Cited::new(MSISDN_ASSIGNMENT_AS_IN_R97, clause("3.1")),
    Cited::new(
        Requirement::new(
            Field::PdpAddress,
            "reachability",
            "any terminal should be able to reach a mobile over IPv4",
        ),
        clause("3.2"),
    ),
    Cited::new(PLMN_UNIQUENESS_AS_IN_PHASE2, clause("2.3")),
    Cited::new(CI_UNIQUENESS, clause("4.3.1")),
    Cited::new(RSZI_ALLOCATION_AS_IN_R97, clause("4.4")),
    Cited::new(RSZI_EVALUATION_AS_IN_R97, clause("4.4")),
    Cited::new(RSZI_SOURCE_NODE_AS_IN_R97, clause("4.4")),
    Cited::new(ENTITY_NUMBER_NODES_AS_IN_R97, clause("5.1")),
    Cited::new(POINT_CODE_NODES_AS_IN_R97, clause("5.1")),
    Cited::new(IMEI_TAC_ALLOCATION_AS_IN_PHASE2, clause("6.3")),
    Cited::new(IMEISV_PROTECTION_AS_IN_PHASE2, clause("6.2.2")),
    Cited::new(IMEISV_SVN_ALLOCATION_AS_IN_R97, clause("6.3")),
    Cited::new(GROUP_ID_CODING_AS_IN_R97, clause("7.1")),
    Cited::new(GROUP_CALL_AREA_ID_CODING_AS_IN_R97, clause("7.2")),
    Cited::new(GROUP_CALL_REF_CODING, clause("7.3")),
];
