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
    Cited::new(
        Requirement::new(
            Field::Tmsi,
            "allocation",
            "given out by a VLR, SGSN or MME, which must be able to link it to the IMSI",
        ),
        clause("2.1"),
    ),
    Cited::new(
        Requirement::new(
            Field::Tmsi,
            "number per mobile",
            "a mobile may hold three: one each for the MSC, the SGSN and the MME",
        ),
        clause("2.1"),
    ),
    Cited::new(
        Requirement::new(
            Field::Tmsi,
            "scope",
            "has a meaning only in the area of one VLR, SGSN or MME",
        ),
        clause("2.4"),
    ),
    Cited::new(
        Requirement::new(
            Field::PTmsi,
            "NRI with LTE",
            "where mobiles move to and from LTE, the NRI has 8 bits at most",
        ),
        clause("2.8.2.0"),
    ),
    Cited::new(
        Requirement::new(
            Field::PTmsi,
            "origin",
            "comes from an SGSN, or a mobile leaving LTE makes it from its GUTI",
        ),
        clause("2.8.2.1.2"),
    ),
    Cited::new(
        Requirement::new(
            Field::PTmsiSignature,
            "origin",
            "comes from an SGSN, or a mobile leaving LTE puts 8 M-TMSI bits at its top",
        ),
        clause("2.8.2.1.2"),
    ),
    Cited::new(
        Requirement::new(
            Field::Tlli,
            "after LTE",
            "a mobile that moves from LTE to GERAN uses a foreign one, based on its GUTI",
        ),
        clause("2.8.2.1.2"),
    ),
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
    Cited::new(
        Requirement::new(
            Field::Lac,
            "MME groups",
            "must differ from every MME group ID; the top bit does that, where applied",
        ),
        clause("2.8.2.2.2"),
    ),
    Cited::new(CI_UNIQUENESS, clause("4.3.1")),
    Cited::new(
        Requirement::new(
            Field::Rai,
            "after LTE",
            "a mobile leaving LTE puts the MME group in the LAC and the MME code in the RAC",
        ),
        clause("2.8.2.1.2"),
    ),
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
    Cited::new(
        Requirement::new(
            Field::Imei,
            "use in IMS",
            "a device that has one must base its SIP instance ID on it",
        ),
        clause("13.8"),
    ),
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
    Cited::new(
        Requirement::new(
            Field::Apn,
            "emergency use",
            "each operator picks its own emergency APN, which holds in its network only",
        ),
        clause("9.3"),
    ),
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
    Cited::new(
        Requirement::new(
            Field::Impu,
            "between networks",
            "outside roaming, a number passed between operators is global unless they agree",
        ),
        clause("13.4"),
    ),
    Cited::new(
        Requirement::new(
            Field::Impu,
            "canonical form",
            "must be in canonical form on the Cx, Dx and Sh interfaces",
        ),
        clause("13.4"),
    ),
    Cited::new(
        Requirement::new(
            Field::Impu,
            "comparison",
            "two are compared by the rules of RFC 3261 for sip, and of RFC 3966 for tel",
        ),
        clause("13.4"),
    ),
    Cited::new(
        Requirement::new(
            Field::Impu,
            "wild cards",
            "the HSS may keep one pattern for many that share a profile and register as one",
        ),
        clause("13.4A"),
    ),
];
