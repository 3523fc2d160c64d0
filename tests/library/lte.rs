//! Rel-10, and the nodes, areas and cells of LTE and 5G.

use crate::{MALFORMED, RESERVED, UNASSIGNED, VALID, each, p};

#[test]
fn rel10_lies_between_its_neighbours() {
    use gsmid::rel10::*;
    each::<Plmn>("901-08", RESERVED);
    each::<Tai>("901-08-1", RESERVED);
    each::<Ecgi>("901-08-1", RESERVED);
    each::<Guti>("901-08-1-1-1", RESERVED);
    each::<Gummei>("901-08-1-1", RESERVED);
    each::<GlobalEnbId>("901-08-1", RESERVED);
    each::<Bsic>("64", MALFORMED);
    each::<Apn>("gprs", MALFORMED);
    each::<Msisdn>("000000000000000", MALFORMED);
    each::<RncId>("001-01-65535", VALID);
    assert_eq!(p::<Ssn>("248").usage(), None);
    assert_eq!(
        p::<Apn>("lab.nid1000000002a.mnc001.mcc001.gprs").network_id(),
        "lab.nid1000000002a"
    );
    assert!(Release::Rel5 < Release::Rel10 && Release::Rel10 < Release::Rel18);
}

#[test]
fn a_value_of_lte_is_judged_anew_in_another_edition() {
    let escaping: gsmid::rel18::Tai = p("901-08-1");
    assert!(gsmid::rel10::Tai::from_edition(escaping).is_err());
    let guti: gsmid::rel10::Guti = p("001-01-1-2-3");
    assert_eq!(gsmid::rel18::Guti::from_edition(guti), Ok(p("001-01-1-2-3")));
}

each_edition!(each_number_has_the_width_of_its_clause, Rel10, {
    each::<Tac>("1 65533 65535", VALID);
    each::<Tac>("0 65534", RESERVED);
    each::<Tac>("65536", MALFORMED);
    each::<Eci>("0 0xfffffff", VALID);
    each::<Eci>("0x10000000", MALFORMED);
    each::<CsgId>("0 134217727", VALID);
    each::<CsgId>("134217728", MALFORMED);
    each::<Gummei>("001-01-0-0 001-01-65535-255", VALID);
    each::<Gummei>("001-01-65536-0 001-01-0-256 001-01-1 001-01-1-1-1", MALFORMED);
    each::<GlobalEnbId>("001-01-0 001-01-0xfffffff", VALID);
    each::<GlobalEnbId>("001-01-0x10000000 001-01", MALFORMED);
    assert!(Tac::new(0).is_err() && Eci::new(1 << 28).is_err() && CsgId::new(1 << 27).is_err());
    assert!(GlobalEnbId::new(p("001-01"), 1 << 28).is_err());
    assert_eq!((Tac::new(7).map(Tac::get), CsgId::new(7).map(CsgId::get)), (Ok(7), Ok(7)));
});

each_edition!(a_compound_value_gives_its_parts, Rel10, {
    let guti: Guti = p("001-01-32769-42-0xc1234567");
    let mme = guti.gummei();
    assert_eq!(mme, Gummei::new(p("001-01"), 32769, 42));
    assert_eq!((mme.plmn(), mme.mme_group(), mme.mme_code()), (p("001-01"), 32769, 42));
    // 105217 is 0x19b01.
    let cell = Eci::from(p::<Ecgi>("001-01-105217"));
    assert_eq!((cell.get(), cell.macro_enb_id(), cell.local_cell()), (105_217, 0x19b, 1));
    assert_eq!(p::<Eci>("0x19bfe").local_cell(), 0xfe);
    let enb = GlobalEnbId::new(p("001-01"), 411).unwrap();
    assert_eq!((enb.plmn(), enb.enb_id(), &*enb.to_string()), (p("001-01"), 411, "001-01-411"));
});

each_edition!(only_an_m_tmsi_that_starts_with_11_survives_the_mapping, Rel10, {
    let survives = [0xc000_0000, 0xffff_ffff, 0xbfff_ffff, 0x4000_0000]
        .map(|m_tmsi| STmsi::new(1, m_tmsi).survives_mapping());
    assert_eq!(survives, [true, true, false, false]);
});

#[test]
fn the_numbers_of_5g_have_the_widths_of_their_clauses() {
    use gsmid::rel18::*;
    each::<Tac5gs>("1 65534 0xffffff", VALID);
    each::<Tac5gs>("0 0xfffffe", RESERVED);
    each::<Tac5gs>("0x1000000", MALFORMED);
    each::<Nci>("0 0xfffffffff", VALID);
    each::<Nci>("0x1000000000", MALFORMED);
    each::<AmfId>("0-0-0 255-1023-63", VALID);
    each::<AmfId>("256-0-0 0-1024-0 0-0-64 0-0", MALFORMED);
    each::<Guami>("001-01-0-1024-0 001-01-0-0", MALFORMED);
    each::<Nid>("00007ed9d5a 1000000002A 2ffffffffff", VALID);
    each::<Nid>("3000000002a f0000000000", UNASSIGNED);
    each::<Nid>("100000002a 10000000002a 1000000002g", MALFORMED);
    assert!(
        AmfId::new(0, 1024, 0).is_err()
            && AmfId::new(0, 0, 64).is_err()
            && AmfId::from_bits(1 << 24).is_err()
    );
    assert!(Tac5gs::new(0).is_err() && Nci::new(1 << 36).is_err());
    assert!(Nid::new(1 << 44).is_err() && Nid::new(3 << 40).is_err());
    assert_eq!(
        [21, 22, 32, 33].map(|bits| GnbIdLength::new(bits).ok().map(GnbIdLength::get)),
        [None, Some(22), Some(32), None]
    );
}

#[test]
fn a_value_of_5g_gives_its_parts() {
    use gsmid::rel18::*;
    // cafe01 is 11001010 1111111000 000001.
    let id = AmfId::from_bits(0xcafe01).unwrap();
    assert_eq!((id.region(), id.set(), id.pointer(), id.bits()), (202, 1016, 1, 0xcafe01));
    assert_eq!((AmfId::new(202, 1016, 1), &*format!("{id:06x}")), (Ok(id), "cafe01"));
    let guami = p::<Guti5g>("001-01-202-1016-1-0x2a").guami();
    assert_eq!(
        (guami, guami.plmn(), guami.amf_id()),
        (Guami::new(p("001-01"), id), p("001-01"), id)
    );

    let cell = Nci::from(p::<Ncgi>("001-01-0x123454003"));
    let split =
        |bits| GnbIdLength::new(bits).map(|length| (cell.gnb_id(length), cell.local_cell(length)));
    assert_eq!(
        (cell.get(), split(22), split(32)),
        (0x1_2345_4003, Ok((298_261, 3)), Ok((0x1234_5400, 3)))
    );
    assert_eq!(split(24), Ok((0x12_3454, 3)));
    assert_eq!(Tac5gs::new(70_000).map(Tac5gs::get), Ok(70_000));

    let nid = Nid::new(0x200_0000_002a).unwrap();
    assert_eq!(
        (nid.mode(), nid.value(), nid.get(), &*nid.to_string()),
        (2, 42, 0x200_0000_002a, "2000000002a")
    );
}
