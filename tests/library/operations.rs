//! What the texts do with identifiers.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use gsmid::r96::{CapNode, Date, Obligation};
use gsmid::rel5::*;

use crate::{MALFORMED, RESERVED, VALID, each, p};

#[test]
fn digits_keep_their_zeros_and_order_as_text() {
    let digits: Digits = p("0012345678901234");
    assert_eq!((digits.len(), digits.value()), (16, 12_345_678_901_234));
    assert!(p::<Digits>("0907").iter().eq([0, 9, 0, 7]));
    assert!(
        digits.starts_with(p("001")) && digits.starts_with(digits) && !digits.starts_with(p("002"))
    );
    assert!(!p::<Digits>("00").starts_with(p("000")));
    assert!(["01", "010", "02", "1"].map(p::<Digits>).is_sorted_by(|a, b| a < b));
    assert!(digits == "0012345678901234" && digits != "001");
    assert_eq!(format!("{:>4}", p::<Digits>("07")), "  07");
    each::<Digits>(" 00000000000000000 / : 1234567/ 12345678: 1234567:9 ١", MALFORMED);
}

#[test]
fn an_imsi_has_six_to_fifteen_digits() {
    each::<Imsi>("001010 001010000000042", VALID);
    each::<Imsi>("00101 0010100000000420 +001010 00101000000004a", MALFORMED);
    assert_eq!(Imsi::new(p("001-001"), p("000000042")), Ok(p("001001000000042")));
    assert!(Imsi::new(p("001-001"), p("0000000042")).is_err());
    assert_eq!(p::<Imsi>("001010").digits(), "001010");
}

#[test]
fn an_hlr_id_covers_the_imsis_that_start_with_it() {
    let id = HlrId::new(p("001-01"), p("07")).unwrap();
    assert_eq!((id.digits(), id.imsi()), (p("0010107"), p("0010107")));
    assert!(id.covers(p("001010700000042")) && id.covers(p("0010107")));
    assert!(!id.covers(p("001010800000042")) && !id.covers(p("001010")));
}

#[test]
fn plmns_order_by_mcc_and_then_mnc() {
    let plmns = ["001-01", "001-010", "001-02", "002-01", "100-00"].map(p::<Plmn>);
    assert!(plmns.is_sorted_by(|a, b| a < b));
    assert_eq!((plmns[1].mcc().digits(), plmns[1].mnc().digits()), (p("001"), p("010")));
    assert_eq!(Plmn::new(p("123"), p("456")), Ok(p("123456")));
    assert_eq!(p::<Mcc>("345").number(), 345);
}

#[test]
fn areas_give_back_their_parts() {
    let (lai, rai, cgi): (Lai, Rai, Cgi) =
        (p("001-01-0x1234"), p("001-01-4660-255"), p("001-01-4660-65535"));
    assert_eq!((lai.plmn(), lai.lac().get()), (p("001-01"), 4660));
    assert_eq!((rai.lai(), rai.rac().get(), cgi.lai(), cgi.ci().get()), (lai, 255, lai, 65535));
    assert_eq!((Rai::new(lai, Rac::new(255)), Cgi::new(lai, Ci::new(65535))), (rai, cgi));
    each::<Lac>("1 65533 65535 0XFFFF", VALID);
    each::<Lac>("0 65534", RESERVED);
    each::<Lac>(" 65536 0x -1 +1 ff 99999999999999999999", MALFORMED);
    each::<Lai>("001-01-0 001-01-65534 fff-fff-1", RESERVED);
    each::<Rai>("001-01-1-256 001-01-1 001-01-1-1-1 fff-01-1-1", MALFORMED);
    each::<Cgi>("001-01-1-65536 fff-fff-1-1", MALFORMED);
    assert_eq!(Lac::new(7).map(Lac::get), Ok(7));
}

#[test]
fn the_top_bits_of_a_tmsi_tell_its_node() {
    let node = |bits| Node::of(Tmsi::new(bits).unwrap());
    assert_eq!([0, 0x4000_0000, 0xbfff_ffff].map(node), [Node::Vlr; 3]);
    assert_eq!([0xc000_0000, 0xffff_fffe].map(node), [Node::Sgsn; 2]);
    each::<Tmsi>("ffffffff", RESERVED);
    each::<PTmsi>("ffffffff", RESERVED);
    each::<Tmsi>("000000001 0x1ffffffff g 0x", MALFORMED);
    assert_eq!(PTmsi::from(p::<Tmsi>("2a")), p("2a"));
}

#[test]
fn tllis_are_built_from_a_p_tmsi_and_lead_back_to_it() {
    let p_tmsi: PTmsi = p("c0a1b2c3");
    assert_eq!(
        (Tlli::local(p_tmsi).get(), Tlli::foreign(p_tmsi).get()),
        (0xc0a1_b2c3, 0x80a1_b2c3)
    );
    assert_eq!(Tlli::local(p("7fa1b2c3")).get(), 0xffa1_b2c3);
    assert_eq!(["c0a1b2c3", "80a1b2c3"].map(|tlli| p::<Tlli>(tlli).p_tmsi()), [Some(p_tmsi); 2]);
    assert_eq!(["78000001", "bfffffff"].map(|tlli| p::<Tlli>(tlli).p_tmsi()), [None; 2]);
}

#[test]
fn random_and_auxiliary_tllis_take_27_bits() {
    assert_eq!(
        (Tlli::random(0x7ff_ffff), Tlli::auxiliary(0x2a)),
        (Ok(p("7fffffff")), Ok(p("7000002a")))
    );
    assert!(Tlli::random(1 << 27).is_err() && Tlli::auxiliary(1 << 27).is_err());
}

#[test]
fn the_check_digit_is_that_of_luhn() {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..500 {
        let digits: Vec<u32> = (0..14).map(|_| rng.u32(..10)).collect();
        let weighted =
            digits.iter().zip([1, 2].iter().cycle()).map(|(digit, weight)| digit * weight);
        let check =
            (10 - weighted.map(|product| product / 10 + product % 10).sum::<u32>() % 10) % 10;
        let text: String = digits.iter().map(u32::to_string).collect();
        assert_eq!(p::<Imei>(&text).with_check_digit().to_string(), format!("{text}{check}"));
        assert_eq!(p::<Imei>(&format!("{text}{check}")).last_digit(), Some(check as u8));
    }
    // Fourteen nines add up to 126, the most that there can be.
    assert_eq!(
        ["99999999999999", "00000000000000"].map(|text| p::<Imei>(text).check_digit()),
        [4, 0]
    );
}

#[test]
fn equipment_is_the_same_by_its_first_fourteen_digits() {
    let (imei, imeisv): (Imei, Imeisv) = (p("351234567890132"), p("3512345678901307"));
    assert_eq!((imei.last_digit(), imeisv.imei().last_digit()), (Some(2), None));
    assert_eq!((imei.digits(), imeisv.digits()), (p("351234567890132"), p("3512345678901307")));
    assert!(imei.same_equipment(imeisv) && imeisv.same_equipment(p::<Imeisv>("3512345678901398")));
    assert!(
        !imei.same_equipment(p::<Imei>("35123456789014"))
            && !imeisv.same_equipment(p::<Imei>("35123456789014"))
    );
    assert_eq!(Imeisv::new(imei, p("07")), Ok(imeisv));
    assert!(Imeisv::new(imei, p("99")).is_err() && Imeisv::new(imei, p("7")).is_err());
}

#[test]
fn a_bsic_is_an_ncc_above_a_bcc() {
    let bsic = Bsic::from_parts(5, 3).unwrap();
    assert_eq!((bsic.get(), bsic.ncc(), bsic.bcc(), Bsic::new(43)), (43, 5, 3, Ok(bsic)));
    assert!(Bsic::from_parts(8, 0).is_err() && Bsic::from_parts(0, 8).is_err());
    each::<Bsic>("0 63", VALID);
    each::<Bsic>("64", MALFORMED);
}

#[test]
fn neighbours_clash_only_with_one_carrier_and_one_bsic() {
    let cells = [(1, "9"), (2, "9"), (1, "8"), (1, "9"), (2, "9")]
        .map(|(arfcn, bsic)| Beacon::new(arfcn, p(bsic)));
    assert_eq!(Beacon::clashes(&cells).collect::<Vec<_>>(), [(0, 3), (1, 4)]);
}

#[test]
fn annex_a_gives_each_country_two_colour_codes() {
    use NccCountry::*;
    assert_eq!(NccCountry::ALL.len(), 26);
    assert_eq!(
        [France, Spain, Italy, Norway].map(NccCountry::nccs),
        [[0, 4], [1, 5], [2, 6], [3, 7]]
    );
    assert_eq!(
        [Monaco, SanMarino, Vatican, Italy].map(NccCountry::alternative_ncc),
        [Some(0), Some(2), Some(2), None]
    );
}

#[test]
fn cap_moves_from_ssn_5_to_146() {
    use Obligation::*;
    let days = [(1999, 12, 31), (2000, 1, 1), (2001, 3, 31), (2001, 4, 1)];
    let days = days.map(|(year, month, day)| Date::new(year, month, day).unwrap());
    let over_time =
        |node: CapNode, ssn| days.map(|day| node.obligation(gsmid::r96::Ssn::new(ssn), day));
    assert_eq!(over_time(CapNode::GsmSsf, 5), [Unspecified, Permitted, Permitted, Forbidden]);
    assert_eq!(over_time(CapNode::GsmSsf, 146), [Forbidden, Permitted, Permitted, Required]);
    assert_eq!(over_time(CapNode::GsmScf, 5), [Unspecified, Required, Required, Permitted]);
    assert_eq!(over_time(CapNode::GsmScf, 146), [Unspecified, Required, Required, Required]);
    assert_eq!(over_time(CapNode::GsmSsf, 6), [Unspecified, Unspecified, Unspecified, Forbidden]);
    assert_eq!(over_time(CapNode::GsmScf, 6), [Unspecified; 4]);
    assert_eq!(days[1].to_string(), "2000-01-01");
}

#[test]
fn a_date_is_a_day_of_the_calendar() {
    let days = |year, month| (0..=32).filter(|&day| Date::new(year, month, day).is_ok()).count();
    assert_eq!(
        std::array::from_fn(|month| days(2001, month as u8)),
        [0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31, 0]
    );
    assert_eq!([1900, 2000, 2004].map(|year| days(year, 2)), [28, 29, 29]);
}

#[test]
fn an_apn_splits_before_its_last_three_labels() {
    for (text, network_id, operator_id) in [
        ("Lab.m2m", "Lab.m2m", None),
        ("lab.m2m.mnc001.mcc001.GPRS", "lab.m2m", Some("mnc001.mcc001.gprs")),
        ("lab.mn.001.mcc001.gprs", "lab.mn", Some("001.mcc001.gprs")),
        ("a.b.c.gprs", "a", Some("b.c.gprs")),
        ("a.mnc001xmcc001.b.gprs", "a", Some("mnc001xmcc001.b.gprs")),
        ("a.b.mnc001xmcc001.gprs", "a", Some("b.mnc001xmcc001.gprs")),
        ("a.b.cxmnc001xmcc001.gprs", "a", Some("b.cxmnc001xmcc001.gprs")),
    ] {
        let apn: Apn = p(text);
        assert_eq!(
            (apn.as_str(), apn.network_id(), apn.operator_id()),
            (text, network_id, operator_id.map(p))
        );
        assert_eq!(Apn::new(network_id, operator_id.map(p)), Ok(apn));
    }
    assert!(
        ["*", "a.gprs", "rac", "", "a b"]
            .iter()
            .all(|network_id| Apn::new(network_id, None).is_err())
    );
    each::<ApnOperatorId>("a.gprs a.b.c.gprs a.b.c a..gprs", MALFORMED);
}

#[test]
fn apn_lengths_count_encoded_octets() {
    let name = |network: usize, operator: usize| {
        format!("{}.{}.c.gprs", "a".repeat(network), "b".repeat(operator))
    };
    each::<Apn>(&format!("{} {}", "a".repeat(62), name(62, 29)), VALID);
    each::<Apn>(&format!("{} {} {}", "a".repeat(63), name(63, 1), name(62, 30)), MALFORMED);
    assert_eq!(p::<Apn>(&name(62, 29)).encode().len(), 100);
    let operator_id = p(&format!("{}.c.gprs", "b".repeat(30)));
    let error = Apn::new(&"a".repeat(62), Some(operator_id)).unwrap_err();
    assert_eq!(error.reason().to_string(), "APN takes 101 octets; expected 2 to 100 octets");
}

#[test]
fn apns_ignore_case_in_comparing() {
    let apns = ["lab", "LAB", "Lad", "lae"].map(p::<Apn>);
    assert!(apns[0] == apns[1] && apns[1] != apns[2] && apns[1] < apns[2] && apns[2] < apns[3]);
    let hashes = apns.map(|apn| BuildHasherDefault::<DefaultHasher>::new().hash_one(apn));
    assert!(hashes[0] == hashes[1] && hashes[1] != hashes[2]);
}

#[test]
fn the_default_operator_identifier_pads_the_mnc() {
    assert_eq!(ApnOperatorId::default_for(p("234-56")).as_str(), "mnc056.mcc234.gprs");
    assert_eq!(ApnOperatorId::default_for(p("234-567")).as_str(), "mnc567.mcc234.gprs");
}

#[test]
fn the_wild_card_is_a_star_alone() {
    assert!(
        Apn::wild_card() == p("*")
            && Apn::wild_card().is_wild_card()
            && !p::<Apn>("a").is_wild_card()
    );
    let recommended = |text| p::<gsmid::r97::Apn>(text).has_recommended_characters();
    assert_eq!(["*", "a-1.B", "a_1", "a*"].map(recommended), [true, true, false, false]);
}
