//! Constants, ranges of identifiers, and how values print.

use std::iter::successors;
use std::panic::catch_unwind;

use gsmid::rel5::*;
use gsmid::{phase2, r97};

use crate::p;

const HOME: Plmn = Plmn::constant("001", "01");

#[test]
fn a_constant_is_the_value_of_its_text() {
    const LAI: Lai = Lai::constant(HOME, 4660);
    const CELL: Cgi = Cgi::new(LAI, Ci::new(5));
    assert_eq!(CELL, p("001-01-4660-5"));
    assert_eq!(const { Digits::constant("0123456789012345") }, "0123456789012345");
    assert_eq!(const { Imsi::constant("001010000000042") }, p("001010000000042"));
    assert_eq!(const { HlrId::constant("0010100") }, p("0010100"));
    assert_eq!(const { Imei::constant("351234567890132") }, p("351234567890132"));
    assert_eq!(const { Imeisv::constant("3512345678901307") }, p("3512345678901307"));
    assert_eq!(const { Msisdn::constant("+447700900123") }, Msisdn::constant("447700900123"));
    assert_eq!(const { Tlli::constant(0xc000_002a) }, p("0xc000002a"));
    assert_eq!(const { Bsic::constant(43) }, p("43"));
    assert_eq!(const { PointCode::constant(1234) }, p("1234"));
    assert_eq!(const { RncId::constant(HOME, 42) }, p("001-01-42"));
}

#[test]
fn a_constant_is_held_to_the_rules() {
    let refused: [fn(); _] = [
        || _ = Digits::constant(""),
        || _ = Digits::constant("12a"),
        || _ = Digits::constant("01234567890123456"),
        || _ = Mcc::constant("01"),
        || _ = phase2::Plmn::constant("310", "260"),
        || _ = Plmn::constant("901", "08"),
        || _ = r97::Lai::constant(r97::Plmn::constant("310", "260"), 1),
        || _ = Lai::constant(HOME, 0xfffe),
        || _ = Imsi::constant("00101"),
        || _ = HlrId::constant("00101"),
        || _ = Imei::constant("351234567890139"),
        || _ = Imeisv::constant("3512345678901399"),
        || _ = Msisdn::constant("07700900123"),
        || _ = Tmsi::constant(u32::MAX),
        || _ = PTmsiSignature::constant(1 << 24),
        || _ = Bsic::constant(64),
        || _ = PointCode::constant(1 << 24),
        || _ = RncId::constant(HOME, 4096),
    ];
    for (index, make) in refused.into_iter().enumerate() {
        assert!(catch_unwind(make).is_err(), "{index}");
    }
}

#[test]
fn an_imsi_is_stepped_within_its_network() {
    assert_eq!(Imsi::from_number(HOME, 42), Ok(p("001010000000042")));
    assert_eq!(Imsi::from_number(p("310-260"), 999_999_999), Ok(p("310260999999999")));
    assert!(Imsi::from_number(p("310-260"), 1_000_000_000).is_err());
    assert!(Imsi::from_number(HOME, u64::MAX).is_err());

    let first: Imsi = p("310260999999998");
    assert_eq!(successors(Some(first), |it| it.checked_add(1, MncLength::Three)).count(), 2);
    assert_eq!(first.checked_add(2, MncLength::Two), Some(p("310261000000000")));
    assert_eq!(first.checked_add(u64::MAX, MncLength::Two), None);
    assert_eq!(p::<Imsi>("310260").checked_add(0, MncLength::Three), None);
    assert_eq!(p::<phase2::Imsi>("0010109").checked_add(1), Some(p("0010110")));
    assert_eq!(p::<phase2::Imsi>("0010199").checked_add(1), None);
}

#[test]
fn an_imei_is_stepped_within_its_type_code() {
    assert_eq!(Imei::from_number(p("35123456"), 42), Ok(p("35123456000042")));
    assert_eq!(phase2::Imei::from_number(p("351234"), p("56"), 42), Ok(p("35123456000042")));
    assert!(Imei::from_number(p("35123456"), 1_000_000).is_err());
    assert_eq!(p::<Imei>("351234567890132").checked_add(7), Some(p("35123456789020")));
    assert_eq!(p::<Imei>("35123456999999").checked_add(1), None);
}

#[test]
fn values_honour_width_and_alignment() {
    assert_eq!(format!("[{:13}]", p::<Lai>("001-01-4660")), "[001-01-4660  ]");
    assert_eq!(format!("[{:>12}]", p::<Tmsi>("2a")), "[  0x0000002a]");
    assert_eq!(format!("[{HOME:*^9}]"), "[*001-01**]");
    assert_eq!(format!("[{HOME:*^10}]"), "[**001-01**]");
    assert_eq!(format!("[{:2}]", p::<Msisdn>("+447700900123")), "[+447700900123]");
    assert_eq!(format!("[{:>8}]", p::<MaybeReserved<Plmn>>("901-08")), "[  901-08]");
    assert_eq!(format!("[{:<5}]", Impi::parse("a@b").unwrap()), "[a@b  ]");
}

#[test]
fn binary_values_print_in_hex_as_their_numbers_do() {
    let (tmsi, lac) = (Tmsi::constant(0xab), Lac::constant(0x1f40));
    assert_eq!(format!("{tmsi:x} {tmsi:08X} {lac:#06x} {lac:X}"), "ab 000000AB 0x1f40 1F40");
    let none: MaybeReserved<Tmsi> = p("ffffffff");
    assert_eq!(format!("{none:x} {none:X}"), "ffffffff FFFFFFFF");
    assert_eq!(format!("{:X}", p::<Imsi>("0010100").encode()), "000101F0");
}
