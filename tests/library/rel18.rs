//! Rel-18: what it changes, and the identifiers of LTE and 5G.

use fastrand::Rng;
use gsmid::rel5;
use gsmid::rel18::*;

use crate::{MALFORMED, RESERVED, VALID, each, octets, p};

const HOME: Plmn = Plmn::constant("001", "01");

/// Bits `high` down to `low` of a number, as the clauses list them.
fn bits(number: impl Into<u32>, high: u32, low: u32) -> u32 {
    (low..=high)
        .rev()
        .fold((0, number.into()), |(bits, all), at| (2 * bits + (all >> at & 1), all))
        .0
}

fn gutis() -> impl Iterator<Item = Guti> {
    let mut rng = Rng::with_seed(18);
    (0..2000).map(move |_| Guti::new(HOME, rng.u16(1..0xfffe), rng.u8(..), rng.u32(..)))
}

#[test]
fn the_earlier_kinds_follow_this_text() {
    each::<Plmn>("901-08 310-260", VALID);
    each::<Lai>("901-08-1", VALID);
    each::<Lmsi>("0", RESERVED);
    each::<Apn>("gprs GPRS gprs.mnc001.mcc001.gprs a.gprs rnc1 a_b", MALFORMED);
    each::<Apn>("gprs.example xgprs *", VALID);
    each::<Imei>("351234567890139", MALFORMED);
    assert_eq!(Tlli::new(0x1000_0000).unwrap().tlli_type(), TlliType::GRntiRandom);
    assert_eq!(Ssn::new(248).usage(), Some(SsnUse::Css));
    assert_eq!(Ssn::new(147).usage(), Some(SsnUse::GsmScfImSsfOrPresence));
    assert_eq!((Ssn::new(247).usage(), rel5::Ssn::new(248).usage()), (None, None));
    assert!(matches!(p("001-01-1-2"), CnDomainId::Ps(_)));
    assert_eq!(RncId::from_edition(p::<rel5::RncId>("001-01-7")), Ok(p("001-01-7")));
    assert!(rel5::RncId::from_edition(p::<RncId>("901-08-7")).is_err());
}

#[test]
fn a_derived_ims_domain_has_the_late_form() {
    let name = |labels| format!("{labels}.3gppnetwork.org");
    let takes = |labels| {
        [ImsDomain::parse(&name(labels)).is_ok(), rel5::ImsDomain::parse(&name(labels)).is_ok()]
    };
    assert_eq!(takes("ims.mnc001.mcc001"), [true, true]);
    assert_eq!(takes("01.001.IMSI"), [false, true]);
    assert_eq!(takes("ims.nid0000000002a.mnc001.mcc001"), [true, false]);
    assert_eq!(takes("ims.5gc.nid0000000002a.mnc001.mcc001"), [true, false]);
    assert_eq!(takes("ims.nid000000002a.mnc001.mcc001"), [false, false]);
    assert_eq!(takes("ims.nid0000000002g.mnc001.mcc001"), [false, false]);
    assert_eq!(takes("ics.mnc001.mcc001"), [true, false]);
    assert!(ImsDomain::parse("ims").is_err() && rel5::ImsDomain::parse("ims").is_ok());
    assert!(DerivedIms::new(p("001010042"), MncLength::Two, ImsDomainForm::Early).is_err());
}

#[test]
fn a_global_number_in_a_public_identity_follows_e164() {
    for (text, expected) in [
        ("tel:+44-7700-900123456", [true, true]),
        ("tel:+44-7700-9001234567", [false, true]),
        ("tel:+00447700", [false, true]),
        ("tel:+44", [false, true]),
        ("tel:+44a7", [false, false]),
        ("tel:*21#;Phone-Context=ims.example", [true, true]),
        ("sip:+447700900123@ims.example;user=phone", [true, true]),
        ("sip:user@ims.example;user=phone", [false, true]),
    ] {
        assert_eq!(
            [Impu::parse(text).is_ok(), rel5::Impu::parse(text).is_ok()],
            expected,
            "{text}"
        );
    }
}

#[test]
fn the_reserved_values_of_cts_cite_their_subclauses() {
    let clause = |error: Error| error.clause().number();
    assert_eq!(
        [0x10_0000, 0x20_0000].map(|bits| clause(Ctsmsi::new(bits).unwrap_err())),
        ["10.2.2", "10.2.3"]
    );
    assert_eq!(clause("3512345678901399".parse::<Ifpei>().unwrap_err()), "10.4.3");
}

#[test]
fn fifteen_zeros_are_the_dummy_msisdn() {
    each::<Msisdn>("+000000000000000 000000000000000", RESERVED);
    each::<Msisdn>("+00000000000000 +000000000000001 07700900123", MALFORMED);
    each::<Msrn>("+000000000000000", MALFORMED);
    let dummy = Msisdn::decode(&octets("91 00000000000000 f0")).unwrap();
    let MaybeReserved::Reserved(reserved) = dummy else { panic!("{dummy:?}") };
    assert_eq!(reserved.parts(), "000000000000000");
    assert_eq!(dummy.encode(), octets("91 00000000000000 f0"));

    let number = Msisdn::new(p("44"), p("7700"), p("900123")).unwrap();
    assert_eq!(
        (number.cc(), number.national(), number.digits()),
        (p("44"), p("7700900123"), p("447700900123"))
    );
    assert_eq!(number.split(4), Ok((p("7700"), p("900123"))));
    assert_eq!(Msisdn::decode(&octets("91 447700091032")), Ok(number.into()));
    assert_eq!(Msisdn::from(rel5::Msisdn::from(number)), Msisdn::constant("+447700900123"));
}

#[test]
fn a_bsic_over_63_has_nine_bits() {
    let parts = |text| {
        let bsic: Bsic = p(text);
        (bsic.ncc(), bsic.bcc(), bsic.rcc(), bsic.get(), bsic.to_string())
    };
    assert_eq!(parts("63"), (7, 7, None, 63, "63".into()));
    assert_eq!(parts("64"), (1, 0, Some(0), 64, "64".into()));
    assert_eq!(parts("0x15e"), (5, 3, Some(6), 350, "350".into()));
    assert_eq!(parts("5-3"), (5, 3, None, 43, "43".into()));
    assert_eq!(parts("0-5-3"), (0, 5, Some(3), 43, "0-5-3".into()));
    each::<Bsic>("512 8-0 0-0-8 1-2-3-4", MALFORMED);
    assert_eq!(Bsic::from_parts(7, 7).unwrap().with_rcc(7), Ok(Bsic::constant(511)));
    assert_eq!(Bsic::constant(350).six_bits(), SixBitBsic::constant(43));
    assert_eq!(format!("{0:x} {0:X}", Bsic::constant(350)), "15e 15E");
}

#[test]
fn each_part_has_the_width_of_its_clause() {
    each::<Guti>("001-01-0-0-0 001-001-65535-255-0xffffffff", VALID);
    each::<Guti>(
        "001-01-65536-0-0 001-01-0-256-0 001-01-0-0-0x100000000 001-1-0-0-0 001-01-0-0",
        MALFORMED,
    );
    each::<STmsi>("256-0 0-4294967296 0", MALFORMED);
    each::<Guti5g>("001-01-255-1023-63-0xffffffff", VALID);
    each::<Guti5g>("001-01-256-0-0-0 001-01-0-1024-0-0 001-01-0-0-64-0 001-01-0-0-0", MALFORMED);
    each::<Tai>("001-01-1 001-01-65535", VALID);
    each::<Tai>("001-01-0 001-01-0xfffe", RESERVED);
    each::<Tai>("001-01-65536", MALFORMED);
    each::<Tai5gs>("001-01-0xfffe 001-01-0xffffff", VALID);
    each::<Tai5gs>("001-01-0 001-01-0xfffffe", RESERVED);
    each::<Tai5gs>("001-01-0x1000000", MALFORMED);
    each::<Ecgi>("001-01-0 001-01-0xfffffff", VALID);
    each::<Ecgi>("001-01-0x10000000", MALFORMED);
    each::<Ncgi>("001-01-0xfffffffff", VALID);
    each::<Ncgi>("001-01-0x1000000000", MALFORMED);
    each::<SNssai>("0 255 1-0xfffffe", VALID);
    each::<SNssai>("256 1-0x1000000 1-2-3", MALFORMED);
}

#[test]
fn constructors_keep_to_the_same_limits() {
    assert_eq!(Tai::new(HOME, 7).map(|it| (it.plmn(), it.tac())), Ok((HOME, 7)));
    assert_eq!(Tai5gs::new(HOME, 70_000).map(|it| (it.plmn(), it.tac())), Ok((HOME, 70_000)));
    assert_eq!(Ecgi::new(HOME, 7).map(|it| (it.plmn(), it.eci())), Ok((HOME, 7)));
    assert_eq!(Ncgi::new(HOME, 1 << 35).map(|it| (it.plmn(), it.nci())), Ok((HOME, 1 << 35)));
    assert!(Tai::new(HOME, 0).is_err() && Tai5gs::new(HOME, 1 << 24).is_err());
    assert!(Ecgi::new(HOME, 1 << 28).is_err() && Ncgi::new(HOME, 1 << 36).is_err());
    assert!(STmsi5g::new(1024, 0, 0).is_err() && STmsi5g::new(0, 64, 0).is_err());
    assert!(SNssai::new(1, Some(1 << 24)).is_err());
}

#[test]
fn a_slice_may_have_no_differentiator() {
    let slice: SNssai = p("128-42");
    assert_eq!((slice.sst(), slice.sd(), slice.is_standardised()), (128, Some(42), false));
    assert_eq!(slice.to_string(), "128-0x00002a");
    assert_eq!(p::<SNssai>("127-0xffffff"), p("127"));
    assert!(p::<SNssai>("127").is_standardised());
}

/// Clause 2.8.2.1.2, and the reverse of 2.8.2.1.3.
#[test]
fn a_guti_maps_to_gprs_bit_by_bit() {
    for guti in gutis() {
        let (rai, p_tmsi) = (guti.rai().usable().unwrap(), guti.p_tmsi().usable().unwrap());
        assert_eq!(
            (rai.lai().plmn(), rai.lai().lac().get(), rai.rac().get()),
            (HOME, guti.mme_group(), guti.mme_code())
        );
        assert_eq!(bits(p_tmsi, 31, 30), 0b11);
        assert_eq!(bits(p_tmsi, 29, 24), bits(guti.m_tmsi(), 29, 24));
        assert_eq!(bits(p_tmsi, 23, 16), u32::from(guti.mme_code()));
        assert_eq!(bits(p_tmsi, 15, 0), bits(guti.m_tmsi(), 15, 0));
        assert_eq!(bits(guti.m_tmsi(), 23, 16), u32::from(guti.signature_octet()));
        let tlli = guti.foreign_tlli();
        assert_eq!((bits(tlli, 31, 30), bits(tlli, 29, 0)), (0b10, bits(p_tmsi, 29, 0)));

        let back = Guti::from_mapped(rai, p_tmsi, guti.signature_octet());
        assert_eq!(
            back,
            Guti::new(HOME, guti.mme_group(), guti.mme_code(), guti.m_tmsi() | 0xc000_0000)
        );
    }
    let edge: Guti = p("001-01-0xfffe-255-0xffffffff");
    assert!(edge.rai().is_reserved() && edge.p_tmsi().is_reserved());
}

/// Clause 2.8.2.2.2, and the reverse of 2.8.2.2.3.
#[test]
fn gprs_maps_to_a_guti_bit_by_bit() {
    let mut rng = Rng::with_seed(5);
    for _ in 0..2000 {
        let (lac, rac) = (rng.u16(1..0xfffe), rng.u8(..));
        let rai = Rai::new(Lai::constant(HOME, lac), Rac::new(rac));
        let p_tmsi = PTmsi::constant(rng.u32(0xc000_0000..u32::MAX));
        let guti = Guti::from_source(rai, p_tmsi);
        assert_eq!((guti.plmn(), guti.mme_group(), guti.seems_mapped()), (HOME, lac, lac < 0x8000));
        assert_eq!(bits(p_tmsi, 23, 16), u32::from(guti.mme_code()));
        assert_eq!(bits(guti.m_tmsi(), 29, 24), bits(p_tmsi, 29, 24));
        assert_eq!(bits(guti.m_tmsi(), 23, 16), u32::from(rac));
        assert_eq!(bits(guti.m_tmsi(), 15, 0), bits(p_tmsi, 15, 0));
        assert_eq!((guti.source_rai(), guti.source_p_tmsi()), (rai.into(), p_tmsi.into()));
    }
}

/// Clauses 2.10.2.1.2 and 2.10.2.2.2.
#[test]
fn a_guti_maps_to_5g_and_back_bit_by_bit() {
    for guti in gutis() {
        let later = Guti5g::from(guti);
        assert_eq!(bits(guti.mme_group(), 15, 8), u32::from(later.amf_region()));
        assert_eq!(bits(later.amf_set(), 15, 2), bits(guti.mme_group(), 7, 0));
        assert_eq!(bits(later.amf_set(), 1, 0), bits(guti.mme_code(), 7, 6));
        assert_eq!(bits(guti.mme_code(), 5, 0), u32::from(later.amf_pointer()));
        assert_eq!((later.plmn(), later.tmsi()), (HOME, guti.m_tmsi()));
        assert_eq!(Guti::from(later), guti);
        assert_eq!((p(&guti.to_string()), p(&later.to_string())), (guti, later));

        let (short, later_short) = (guti.s_tmsi(), later.s_tmsi());
        assert_eq!((short.mme_code(), short.m_tmsi()), (guti.mme_code(), guti.m_tmsi()));
        let parts = (later_short.amf_set(), later_short.amf_pointer(), later_short.tmsi());
        assert_eq!(parts, (later.amf_set(), later.amf_pointer(), later.tmsi()));
    }
}

#[test]
fn names_derive_as_clauses_19_and_28_build_them() {
    let apn = |text: &str| Fqdn::apn(&p(text));
    let names = [
        (Fqdn::epc(HOME), "epc.mnc001.mcc001"),
        (Fqdn::core_5g(p("310-260")), "5gc.mnc260.mcc310"),
        (Fqdn::epdg(HOME), "epdg.epc.mnc001.mcc001.pub"),
        (Fqdn::mme(p("001-01-0x2a-0xb-0")), "mmec0b.mmegi002a.mme.epc.mnc001.mcc001"),
        (Fqdn::tai(p("001-01-0x0a0b")), "tac-lb0b.tac-hb0a.tac.epc.mnc001.mcc001"),
        (
            Fqdn::tai_5gs(p("001-01-0x0a0b0c")),
            "tac-lb0c.tac-mb0b.tac-hb0a.5gstac.5gc.mnc001.mcc001",
        ),
        (apn("lab.east.MNC002.mcc001.gprs").unwrap(), "lab.east.apn.epc.mnc002.mcc001"),
    ];
    for (name, labels) in names {
        assert_eq!(name.to_string(), format!("{labels}.3gppnetwork.org"));
    }
    assert_eq!([apn("lab"), apn("lab.a.b.gprs"), apn("lab.mnc01.mcc001.gprs")], [None; 3]);
    assert_eq!(apn(&format!("{}.mnc001.mcc001.gprs", "a".repeat(62))).unwrap().as_str().len(), 100);
}

#[test]
fn each_is_stored_as_its_text() {
    type All = (
        Guti,
        STmsi,
        Guti5g,
        STmsi5g,
        Suci,
        Tai,
        Tai5gs,
        Ecgi,
        Ncgi,
        SNssai,
        SNssai,
        Bsic,
        MaybeReserved<Msisdn>,
    );
    let texts = [
        "001-01-32769-42-0x0000002a",
        "42-0xc1234567",
        "001-01-72-1-18-0xc1234567",
        "1-18-0x0000002a",
        "suci-0-001-01-678-0-0-0000000042",
        "001-01-4660",
        "001-01-70000",
        "001-01-19088743",
        "001-01-68719476735",
        "1",
        "1-0x00002a",
        "300",
        "+000000000000000",
    ];
    let all: All = serde_json::from_value(texts.as_slice().into()).unwrap();
    assert_eq!(serde_json::to_value(all).unwrap(), serde_json::json!(texts));
    assert_eq!(postcard::to_allocvec(&all).unwrap(), postcard::to_allocvec(&texts).unwrap());
}

/// Annex C.3 has the RNC 1B34, which only RANAP's extended RNC-Id holds.
#[test]
fn an_rnc_id_may_be_extended() {
    assert_eq!(DnsName::rnc(p("167-92-0x1b34")).as_str(), "rnc1B34.mnc092.mcc167.gprs");
    each::<RncId>("001-01-4096 001-01-65535", VALID);
    each::<RncId>("001-01-65536", MALFORMED);
    each::<rel5::RncId>("001-01-4096", MALFORMED);
    each::<CnId>("001-01-4096", MALFORMED);
}

/// Clause 9A.
#[test]
fn the_nid_of_a_non_public_network_belongs_to_the_operator_identifier() {
    const SNPN: &str = "nid1000000002a.mnc001.mcc001.gprs";
    let apn: Apn = p(&format!("lab.{SNPN}"));
    assert_eq!((apn.network_id(), apn.operator_id()), ("lab", Some(p(SNPN))));
    assert_eq!((Apn::new("lab", Some(p(SNPN))), Fqdn::apn(&apn)), (Ok(apn), None));
    assert_eq!(p::<rel5::Apn>(apn.as_str()).network_id(), "lab.nid1000000002a");
    each::<Apn>(
        &format!("{}.{SNPN} nid1000000002a nid1000000002a.a.b.gprs", "a".repeat(62)),
        VALID,
    );
    each::<Apn>(&format!("{SNPN} gprs.{SNPN}"), MALFORMED);
    each::<rel5::ApnOperatorId>(SNPN, MALFORMED);
    for (name, network_id) in [
        ("lab.nid1000000002g.mnc001.mcc001.gprs", "lab.nid1000000002g"),
        ("labxnid1000000002a.mnc001.mcc001.gprs", "labxnid1000000002a"),
        ("lab.nid1000000002a.abcdef.ghijkl.gprs", "lab.nid1000000002a"),
    ] {
        assert_eq!(p::<Apn>(name).network_id(), network_id);
    }
}
