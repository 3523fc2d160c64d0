//! What the text asks that no single value can show, as far as other releases differ in it.

use gsmid_core::Field;
use gsmid_core::internal::Cited;
use gsmid_core::internal::requirement::*;

use crate::cite::clause;

pub const REQUIREMENTS: &[Cited<Requirement>] = &[
    Cited::new(IMSI_ALLOCATION_AS_IN_PHASE2, clause("2.3")),
    Cited::new(IMSI_SCOPE_AS_IN_PHASE2, clause("2.2")),
    Cited::new(TMSI_ACCEPTANCE, clause("2.4")),
    Cited::new(TMSI_ALLOCATION_AS_IN_REL10, clause("2.1")),
    Cited::new(TMSI_NUMBER_PER_MOBILE_AS_IN_REL10, clause("2.1")),
    Cited::new(TMSI_SCOPE_AS_IN_REL10, clause("2.4")),
    Cited::new(P_TMSI_NRI_WITH_LTE, clause("2.8.2.0")),
    Cited::new(P_TMSI_ORIGIN_AS_IN_REL10, clause("2.8.2.1.2")),
    Cited::new(P_TMSI_SIGNATURE_ORIGIN_AS_IN_REL10, clause("2.8.2.1.2")),
    Cited::new(TLLI_AFTER_LTE, clause("2.8.2.1.2")),
    Cited::new(MSISDN_ASSIGNMENT_AS_IN_R97, clause("3.1")),
    Cited::new(HANDOVER_NUMBER_NUMBERING_PLAN, clause("3.6")),
    Cited::new(PDP_ADDRESS_INTERFACE_IDENTIFIER, clause("3.8")),
    Cited::new(PDP_ADDRESS_IPV6_PREFIX, clause("3.8")),
    Cited::new(PDP_ADDRESS_REACHABILITY_AS_IN_REL5, clause("3.2")),
    Cited::new(PLMN_UNIQUENESS_AS_IN_REL5, clause("2.3")),
    Cited::new(LAC_AND_MME_GROUPS, clause("2.8.2.2.2")),
    Cited::new(CI_UNIQUENESS, clause("4.3.1")),
    Cited::new(RAI_AFTER_LTE, clause("2.8.2.1.2")),
    Cited::new(RAI_DNS_NAME, clause("Annex C")),
    Cited::new(RSZI_ALLOCATION_AS_IN_R97, clause("4.4")),
    Cited::new(RSZI_EVALUATION_AS_IN_R97, clause("4.4")),
    Cited::new(RSZI_SOURCE_NODE_AS_IN_R97, clause("4.4")),
    Cited::new(ENTITY_NUMBER_NODES_AS_IN_R97, clause("5.1")),
    Cited::new(POINT_CODE_NODES_AS_IN_R97, clause("5.1")),
    Cited::new(IMEI_CHECK_DIGIT_USE, clause("6.2.1")),
    Cited::new(IMEI_TAC_ALLOCATION_AS_IN_PHASE2, clause("6.3")),
    Cited::new(IMEI_USE_IN_IMS, clause("13.8")),
    Cited::new(IMEISV_PROTECTION_AS_IN_PHASE2, clause("6.2.2")),
    Cited::new(IMEISV_SVN_ALLOCATION_AS_IN_R97, clause("6.3")),
    Cited::new(GROUP_ID_CODING_AS_IN_R97, clause("7.1")),
    Cited::new(GROUP_CALL_AREA_ID_CODING_AS_IN_R97, clause("7.2")),
    Cited::new(GROUP_CALL_REF_CODING, clause("7.3")),
    Cited::new(APN_EMERGENCY_USE, clause("9.3")),
    Cited::new(APN_SERVICE_LABELS, clause("9.1.1")),
    Cited::new(IMPU_BETWEEN_NETWORKS, clause("13.4")),
    Cited::new(IMPU_CANONICAL_FORM, clause("13.4")),
    Cited::new(IMPU_COMPARISON, clause("13.4")),
    Cited::new(IMPU_WILD_CARDS, clause("13.4A")),
    Cited::new(
        Requirement::new(
            Field::Apn,
            "replacement",
            "a replacement operator identifier is for DNS only",
        ),
        clause("9.1.2"),
    ),
    Cited::new(GUMMEI_UNIQUENESS, clause("2.8.1")),
    Cited::new(ECGI_UNIQUENESS, clause("19.6")),
    Cited::new(IMSI_DOMAINS_OF_EPC, clause("19.2")),
    Cited::new(APN_DNS_NAME, clause("19.4.2.2")),
    Cited::new(RAI_EPC_DNS_NAME, clause("19.4.2.5")),
    Cited::new(RNC_ID_EPC_DNS_NAME, clause("19.4.2.7")),
];
