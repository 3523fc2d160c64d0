//! What the text asks that no single value can show, as far as other releases differ in it.

use gsmid_core::Field;
use gsmid_core::internal::Cited;
use gsmid_core::internal::requirement::*;

use crate::cite::clause;

pub const REQUIREMENTS: &[Cited<Requirement>] = &[
    Cited::new(
        Requirement::new(
            Field::Imsi,
            "allocation",
            "the national plan's administrator gives out MNCs, and their holders MSINs",
        ),
        clause("2.3"),
    ),
    Cited::new(
        Requirement::new(
            Field::Imsi,
            "scope",
            "an MSIN tells subscriptions apart inside one PLMN or non-public network",
        ),
        clause("2.2"),
    ),
    Cited::new(
        Requirement::new(
            Field::Imsi,
            "use in 5G",
            "may serve as the SUPI, the permanent identity in 5G",
        ),
        clause("2.2A"),
    ),
    Cited::new(TMSI_ACCEPTANCE, clause("2.4")),
    Cited::new(TMSI_ALLOCATION_AS_IN_REL10, clause("2.1")),
    Cited::new(TMSI_NUMBER_PER_MOBILE_AS_IN_REL10, clause("2.1")),
    Cited::new(TMSI_SCOPE_AS_IN_REL10, clause("2.4")),
    Cited::new(P_TMSI_NRI_WITH_LTE, clause("2.8.2.0")),
    Cited::new(P_TMSI_ORIGIN_AS_IN_REL10, clause("2.8.2.1.2")),
    Cited::new(P_TMSI_SIGNATURE_ORIGIN_AS_IN_REL10, clause("2.8.2.1.2")),
    Cited::new(TLLI_AFTER_LTE, clause("2.8.2.1.2")),
    Cited::new(
        Requirement::new(
            Field::Msisdn,
            "assignment",
            "every mobile must have at least one, but GPRS and EPS may do without",
        ),
        clause("3.1"),
    ),
    Cited::new(
        Requirement::new(
            Field::Msisdn,
            "stand-in",
            "a message that needs one for older nodes' sake has the dummy if none is known",
        ),
        clause("3.3"),
    ),
    Cited::new(HANDOVER_NUMBER_NUMBERING_PLAN, clause("3.6")),
    Cited::new(PDP_ADDRESS_INTERFACE_IDENTIFIER, clause("3.8")),
    Cited::new(PDP_ADDRESS_IPV6_PREFIX, clause("3.8")),
    Cited::new(PDP_ADDRESS_REACHABILITY_AS_IN_REL5, clause("3.2")),
    Cited::new(
        Requirement::new(
            Field::Plmn,
            "international codes",
            "the ITU itself gives out the MNCs of MCCs 900 to 909",
        ),
        clause("2.3"),
    ),
    Cited::new(PLMN_UNIQUENESS_AS_IN_REL5, clause("2.3")),
    Cited::new(LAC_AND_MME_GROUPS, clause("2.8.2.2.2")),
    Cited::new(CI_UNIQUENESS, clause("4.3.1")),
    Cited::new(RAI_AFTER_LTE, clause("2.8.2.1.2")),
    Cited::new(RAI_DNS_NAME, clause("Annex C")),
    Cited::new(
        Requirement::new(
            Field::Bsic,
            "both widths",
            "a network with 9-bit codes must offer 6-bit ones too, with equal NCC and BCC",
        ),
        clause("4.3.2"),
    ),
    Cited::new(
        Requirement::new(
            Field::Bsic,
            "shared cells",
            "a shared cell and each sharing network's cells next to it should differ in NCC",
        ),
        clause("4.3.2"),
    ),
    Cited::new(RSZI_ALLOCATION_AS_IN_R97, clause("4.4")),
    Cited::new(RSZI_EVALUATION_AS_IN_R97, clause("4.4")),
    Cited::new(RSZI_SOURCE_NODE_AS_IN_R97, clause("4.4")),
    Cited::new(
        Requirement::new(
            Field::EntityNumber,
            "nodes",
            "names an MSC, VLR, HLR, SGSN, GGSN or CSS, or an MME that handles SMS",
        ),
        clause("5.1"),
    ),
    Cited::new(
        Requirement::new(Field::PointCode, "nodes", "names an MSC, VLR, HLR, SGSN, GGSN or CSS"),
        clause("5.1"),
    ),
    Cited::new(IMEI_CHECK_DIGIT_USE, clause("6.2.1")),
    Cited::new(
        Requirement::new(
            Field::Imei,
            "emergency use",
            "names the caller, in a SIP URI, in an IMS emergency call with no authentication",
        ),
        clause("13.13"),
    ),
    Cited::new(
        Requirement::new(Field::Imei, "TAC allocation", "the GSMA gives out the TACs"),
        clause("6.3"),
    ),
    Cited::new(
        Requirement::new(
            Field::Imei,
            "use in 5G",
            "may serve as the PEI, the equipment identity in 5G",
        ),
        clause("6.4"),
    ),
    Cited::new(IMEI_USE_IN_IMS, clause("13.8")),
    Cited::new(IMEISV_PROTECTION_AS_IN_PHASE2, clause("6.2.2")),
    Cited::new(IMEISV_SVN_ALLOCATION_AS_IN_R97, clause("6.3")),
    Cited::new(
        Requirement::new(
            Field::Imeisv,
            "use in 5G",
            "may serve as the PEI, the equipment identity in 5G",
        ),
        clause("6.4"),
    ),
    Cited::new(GROUP_ID_CODING_AS_IN_R97, clause("7.1")),
    Cited::new(GROUP_CALL_AREA_ID_CODING_AS_IN_R97, clause("7.2")),
    Cited::new(GROUP_CALL_REF_CODING, clause("7.3")),
    Cited::new(
        Requirement::new(
            Field::Apn,
            "coding",
            "a protocol's own coding of it overrides the one given here",
        ),
        clause("9.1"),
    ),
    Cited::new(APN_EMERGENCY_USE, clause("9.3")),
    Cited::new(
        Requirement::new(
            Field::Apn,
            "operator identifier",
            "some interfaces demand it, though it is optional otherwise",
        ),
        clause("9.1"),
    ),
    Cited::new(
        Requirement::new(
            Field::Apn,
            "replacement",
            "a replacement operator identifier picks a home gateway, and is for DNS only",
        ),
        clause("9.1.2"),
    ),
    Cited::new(APN_SERVICE_LABELS, clause("9.1.1")),
    Cited::new(
        Requirement::new(
            Field::Apn,
            "use in 5G",
            "its rules also bind the DNN, its counterpart in 5G",
        ),
        clause("9A"),
    ),
    Cited::new(
        Requirement::new(
            Field::Apn,
            "visited gateway",
            "to reach a visited network's gateway, the operator identifier names that network",
        ),
        clause("9.1.2"),
    ),
    Cited::new(
        Requirement::new(
            Field::ImsDomain,
            "non-public networks",
            "in a non-public network it is derived with the NID, or from the SUPI's realm",
        ),
        clause("13.2"),
    ),
    Cited::new(IMPU_BETWEEN_NETWORKS, clause("13.4")),
    Cited::new(IMPU_CANONICAL_FORM, clause("13.4")),
    Cited::new(IMPU_COMPARISON, clause("13.4")),
    Cited::new(IMPU_WILD_CARDS, clause("13.4A")),
    Cited::new(GUMMEI_UNIQUENESS, clause("2.8.1")),
    Cited::new(ECGI_UNIQUENESS, clause("19.6")),
    Cited::new(IMSI_DOMAINS_OF_EPC, clause("19.2")),
    Cited::new(APN_DNS_NAME, clause("19.4.2.2")),
    Cited::new(RAI_EPC_DNS_NAME, clause("19.4.2.5")),
    Cited::new(RNC_ID_EPC_DNS_NAME, clause("19.4.2.7")),
    Cited::new(
        Requirement::new(
            Field::Imsi,
            "5G domain",
            "its MCC and MNC make the home domain of the 5G core",
        ),
        clause("28.2"),
    ),
    Cited::new(
        Requirement::new(
            Field::Guti,
            "after 5G",
            "a mobile that leaves 5G makes it from its 5G-GUTI",
        ),
        clause("2.10.2.1.2"),
    ),
    Cited::new(
        Requirement::new(
            Field::Gummei,
            "shared networks",
            "operators who share a radio network may have to agree on MME codes and NRIs",
        ),
        clause("2.8.1"),
    ),
    Cited::new(
        Requirement::new(
            Field::Guami,
            "uniqueness",
            "an AMF set with a pointer is unique in its region, and in the regions that overlap it",
        ),
        clause("2.10.1"),
    ),
    Cited::new(
        Requirement::new(Field::Ncgi, "uniqueness", "no two cells in the world may share it"),
        clause("19.6A"),
    ),
];
