//! Telephone numbers, addresses and group calls.

use gsmid::rel5::*;

use crate::{MALFORMED, VALID, each, p};

#[test]
fn the_first_two_digits_fix_the_length_of_a_country_code() {
    let two = "20 27 30 31 32 33 34 36 39 40 41 43 44 45 46 47 48 49 51 52 53 54 55 56 57 58 \
               60 61 62 63 64 65 66 81 82 84 86 90 91 92 93 94 95 98";
    for start in 10..100 {
        let length = match start / 10 {
            1 | 7 => 1,
            _ if two.contains(&start.to_string()) => 2,
            _ => 3,
        };
        let text = format!("{start}5550100");
        let number: Msisdn = p(&text);
        assert_eq!((number.cc(), number.national()), (p(&text[..length]), p(&text[length..])));
    }
}

#[test]
fn a_number_is_international() {
    each::<Msisdn>("+447700900123 00447700900123 447700900123 12 441 447700900123456", VALID);
    each::<Msisdn>(
        "07700900123 +07700900123 00044 44 1 + ++44770 44+770 4477009001234567",
        MALFORMED,
    );
    assert_eq!(p::<Msisdn>("00447700900123").digits(), "447700900123");
}

#[test]
fn the_caller_says_how_long_the_ndc_is() {
    let number = Msisdn::new(p("44"), p("7700"), p("900123")).unwrap();
    assert_eq!((number, number.split(9)), (p("+447700900123"), Ok((p("770090012"), p("3")))));
    assert!(number.split(0).is_err() && number.split(10).is_err());
    assert!(["4", "447", "012"].iter().all(|cc| Msisdn::new(p(cc), p("7"), p("7")).is_err()));
    assert!(Msisdn::new(p("44"), p("7700"), p("9001234567")).is_err());
}

#[test]
fn a_subaddress_has_up_to_twenty_octets() {
    let subaddress = Subaddress::new(0x50, &[0xab; 19]).unwrap();
    assert_eq!((subaddress.scheme(), subaddress.address()), (0x50, &[0xab; 19][..]));
    assert_eq!(p::<Subaddress>("500102").address(), [1, 2]);
    each::<Subaddress>(&format!("0x 5 0x501 0x5g {}", "00".repeat(21)), MALFORMED);
    assert!(["50", "5000", "51"].map(p::<Subaddress>).is_sorted_by(|a, b| a < b));
}

#[test]
fn x121_has_a_dnic_and_up_to_ten_digits() {
    let parts = |text| DataNumber::new(p(text)).unwrap().x121_parts();
    assert_eq!(
        ["12345", "72340000000042"].map(parts),
        [Some((p("1234"), p("5"))), Some((p("7234"), p("0000000042")))]
    );
    assert_eq!(["1234", "123400000000042", "02345", "82345"].map(parts), [None; 4]);
    assert!(DataNumber::new(p("1234000000000042")).is_err());
    assert_eq!(p::<DataNumber>("042").digits(), "042");
}

#[test]
fn a_point_code_has_up_to_24_bits() {
    assert_eq!(PointCode::new(0xff_ffff).map(PointCode::get), Ok(0xff_ffff));
    assert!(PointCode::new(0x100_0000).is_err());
    assert_eq!(["16383", "16384"].map(|text| p::<PointCode>(text).fits_itu()), [true, false]);
}

#[test]
fn addresses_are_ipv4_or_ipv6() {
    assert_eq!(p::<PdpAddress>("2001:db8::1"), PdpAddress::new(p("2001:db8::1")));
    assert_eq!(p::<PdpAddress>("192.0.2.1").ip(), GsnAddress::new(p("192.0.2.1")).ip());
    each::<GsnAddress>("192.0.2 192.0.2.256 example", MALFORMED);
}

#[test]
fn the_longest_matching_ndc_selects_the_zones() {
    let zones = ["44-77-1", "44-7700-2", "44-7701-3", "44-7700-4", "49-77009-5"].map(p::<Rszi>);
    let selected = |node| Rszi::select(&zones, p(node)).map(Rszi::zc).collect::<Vec<_>>();
    assert_eq!(
        ["+447700900001", "+447702900001", "+447800900001"].map(selected),
        [vec![2, 4], vec![1], vec![]]
    );
    assert_eq!((zones[1].cc(), zones[1].ndc()), (p("44"), p("7700")));
    each::<Rszi>("44-123456789012-65535 1-1-0", VALID);
    each::<Rszi>("44-1234567890123-1 44-77-65536 4-77-1 44--1 44-77", MALFORMED);
}

#[test]
fn a_call_reference_is_an_area_above_a_group() {
    let (area, group) = (GroupCallAreaId::new(p("501")), GroupId::new(p("029")));
    let decimal = GroupCallRef::new(area, group, GroupWidth::Digits(3)).unwrap();
    assert_eq!(
        (decimal.digits(), decimal.split(GroupWidth::Digits(3))),
        (p("501029"), Ok((area, group)))
    );
    // 501 x 256 + 29
    let binary = GroupCallRef::new(area, group, GroupWidth::Bits(8)).unwrap();
    assert_eq!((binary, binary.split(GroupWidth::Bits(8))), (p("128285"), Ok((area, p("29")))));
    assert_eq!((area.digits(), group.digits()), (p("501"), p("029")));
    assert_eq!(p::<GroupCallRef>("7").split(GroupWidth::Digits(2)), Ok((p("0"), p("07"))));
}

#[test]
fn a_call_reference_has_room_for_sixteen_digits() {
    let join = |area, group, width| GroupCallRef::new(p(area), p(group), width).is_ok();
    assert!(join("1", "99", GroupWidth::Digits(2)) && !join("1", "100", GroupWidth::Digits(2)));
    assert!(join("9", "1", GroupWidth::Digits(15)) && !join("10", "1", GroupWidth::Digits(15)));
    assert!(join("0", "0", GroupWidth::Bits(53)));
    for width in
        [GroupWidth::Digits(0), GroupWidth::Digits(16), GroupWidth::Bits(0), GroupWidth::Bits(54)]
    {
        assert!(!join("0", "0", width));
    }
    assert_eq!(["999999", "0000000"].map(|text| p::<GroupId>(text).fits_map()), [true, false]);
}
