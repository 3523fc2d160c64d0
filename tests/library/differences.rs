//! What sets the releases apart, on both sides of each boundary.

use gsmid::rel5::{MncLength, SsnRange, SsnUse, TlliType};
use gsmid::{phase2, r96, r97, rel5};

use crate::{MALFORMED, RESERVED, UNASSIGNED, VALID, each, p};

#[test]
fn an_imsi_splits_after_two_digits_until_r97() {
    let (old, new): (r96::Imsi, r97::Imsi) = (p("310260000000042"), p("310260000000042"));
    assert_eq!((old.plmn(), old.mnc(), old.msin()), (p("310-26"), p("26"), p("0000000042")));
    assert_eq!(p::<phase2::Imsi>("310260000000042").mnc(), p("26"));
    assert_eq!(
        (new.plmn(MncLength::Three), new.msin(MncLength::Three)),
        (Ok(p("310-260")), Ok(p("000000042")))
    );
    assert_eq!(
        (new.plmn(MncLength::Two), new.msin(MncLength::Two)),
        (Ok(p("310-26")), Ok(p("0000000042")))
    );
    assert_eq!((new.mcc(), new.nmsi()), (p("310"), p("260000000042")));
}

#[test]
fn three_mnc_digits_need_a_seventh_digit() {
    assert!(p::<rel5::Imsi>("310260").plmn(MncLength::Three).is_err());
    assert_eq!(p::<rel5::Imsi>("3102600").msin(MncLength::Three), Ok(p("0")));
    assert_eq!(p::<rel5::Imsi>("310260").msin(MncLength::Two), Ok(p("0")));
}

#[test]
fn a_three_digit_mnc_reaches_the_plmn_in_r97_and_the_lai_in_rel5() {
    each::<phase2::Plmn>("310-260 310260", MALFORMED);
    each::<r96::Plmn>("310-260", MALFORMED);
    each::<r96::Plmn>("310-26 31026", VALID);
    each::<r97::Plmn>("310-26 310-260 310260", VALID);
    each::<rel5::Plmn>("310-2 310-2600 31-260 3102 3102600 310-26-1", MALFORMED);
    each::<r97::Lai>("310-260-1", MALFORMED);
    each::<r97::Rai>("310-260-1-1", MALFORMED);
    each::<r97::Cgi>("310-260-1-1", MALFORMED);
    each::<r97::Lai>("310-26-1", VALID);
    each::<rel5::Lai>("310-26-1 310-260-1", VALID);
    assert!(r97::Lai::new(p("310-260"), p("1")).is_err());
    assert_eq!(rel5::Lai::new(p("310-260"), p("1")), Ok(p("310-260-1")));
}

#[test]
fn the_escape_plmn_is_reserved_in_rel5() {
    each::<phase2::Plmn>("901-08", VALID);
    each::<r96::Lai>("901-08-1", VALID);
    each::<r97::Rai>("901-08-1-1", VALID);
    each::<rel5::Plmn>("901-07 901-09 901-008 901-080", VALID);
    each::<rel5::Plmn>("901-08", RESERVED);
    each::<rel5::Lai>("901-08-1", RESERVED);
    each::<rel5::Rai>("901-08-1-1", RESERVED);
    each::<rel5::Cgi>("901-08-1-1", RESERVED);
    assert!(rel5::Plmn::new(p("901"), p("08")).is_err());
}

#[test]
fn tac_and_fac_merge_in_r97() {
    let (old, new): (r96::Imei, r97::Imei) = (p("351234567890130"), p("351234567890130"));
    assert_eq!([old.tac(), old.fac(), old.snr()], ["351234", "56", "789013"].map(p::<r96::Digits>));
    assert_eq!([new.tac(), new.snr()], ["35123456", "789013"].map(p::<r97::Digits>));
    assert_eq!(phase2::Imei::new(p("351234"), p("56"), p("789013")), Ok(p("35123456789013")));
    assert_eq!(rel5::Imei::new(p("35123456"), p("789013")), Ok(p("35123456789013")));
    assert!(phase2::Imei::new(p("3512345"), p("6"), p("789013")).is_err());
    assert!(rel5::Imei::new(p("351234"), p("789013")).is_err());
    assert!(rel5::Imei::new(p("35123456"), p("7890132")).is_err());
}

#[test]
fn the_last_digit_is_checked_in_rel5() {
    each::<phase2::Imei>("351234567890139", VALID);
    each::<r96::Imei>("351234567890139", VALID);
    each::<r97::Imei>("351234567890139", VALID);
    each::<rel5::Imei>("35123456789013 351234567890130 351234567890132", VALID);
    each::<rel5::Imei>("351234567890131 351234567890133 351234567890139", MALFORMED);
    each::<r97::Imei>("3512345678901 3512345678901300", MALFORMED);
}

#[test]
fn lmsi_zero_is_reserved_in_rel5() {
    each::<phase2::Lmsi>("0 1", VALID);
    each::<r96::Lmsi>("0 1", VALID);
    each::<r97::Lmsi>("0 1", VALID);
    each::<rel5::Lmsi>("1 ffffffff", VALID);
    each::<rel5::Lmsi>("0", RESERVED);
}

#[test]
fn rel5_gives_the_lowest_tllis_to_g_rntis() {
    each::<r97::Tlli>("0 0fffffff 10000000 1fffffff 20000000 3fffffff 40000000 6fffffff", RESERVED);
    each::<rel5::Tlli>("20000000 3fffffff", UNASSIGNED);
    each::<rel5::Tlli>("40000000 5fffffff 60000000 6fffffff", RESERVED);
    for (ends, expected) in [
        (["0", "0fffffff"], TlliType::GRntiAssigned),
        (["10000000", "1fffffff"], TlliType::GRntiRandom),
    ] {
        assert_eq!(ends.map(|end| p::<rel5::Tlli>(end).tlli_type()), [expected; 2]);
    }
    for (ends, expected) in [
        (["70000000", "77ffffff"], TlliType::Auxiliary),
        (["78000000", "7fffffff"], TlliType::Random),
        (["80000000", "bfffffff"], TlliType::Foreign),
        (["c0000000", "ffffffff"], TlliType::Local),
    ] {
        assert_eq!(ends.map(|end| p::<r97::Tlli>(end).tlli_type()), [expected; 2]);
        assert_eq!(ends.map(|end| p::<rel5::Tlli>(end).tlli_type()), [expected; 2]);
    }
}

#[test]
fn each_release_allocates_its_own_ssns() {
    let allocated = |usage: fn(u8) -> Option<SsnUse>| {
        (0..=255).filter(|&ssn| usage(ssn).is_some()).collect::<Vec<_>>()
    };
    assert_eq!(
        allocated(|ssn| r96::Ssn::new(ssn).usage()),
        [5, 6, 7, 8, 9, 10, 146, 147, 253, 254]
    );
    assert_eq!(
        allocated(|ssn| r97::Ssn::new(ssn).usage()),
        [6, 7, 8, 9, 10, 146, 147, 148, 149, 150, 253, 254]
    );
    assert_eq!(
        allocated(|ssn| rel5::Ssn::new(ssn).usage()),
        [6, 7, 8, 9, 10, 142, 143, 145, 146, 147, 148, 149, 150, 249, 250, 251, 252, 253, 254],
    );
    assert_eq!(r97::Ssn::new(147).usage(), Some(SsnUse::GsmScf));
    assert_eq!(rel5::Ssn::new(147).usage(), Some(SsnUse::GsmScfOrImSsf));
    assert_eq!(p::<r96::Ssn>("0xfe").get(), 254);
}

#[test]
fn the_ssn_ranges_are_the_same_throughout() {
    let range = |ssn| r96::Ssn::new(ssn).range();
    assert_eq!([0, 255].map(range), [None; 2]);
    assert_eq!([1, 31].map(range), [Some(SsnRange::Global); 2]);
    assert_eq!([129, 150].map(range), [Some(SsnRange::BetweenNetworks); 2]);
    assert_eq!([32, 128, 151, 254].map(range), [Some(SsnRange::WithinNetwork); 4]);
}

#[test]
fn rel5_is_stricter_about_apns() {
    let lenient = "rnc1.example RNC lab_1 lab- -lab a.-b http://lab";
    each::<r97::Apn>(lenient, VALID);
    each::<rel5::Apn>(lenient, MALFORMED);
    let banned =
        "racing.example LAC sgsn1 a..b .a a. lab.gprs a.b.gprs *.a.b.gprs a.gprs.b.c.gprs läb a\tb";
    each::<r97::Apn>(banned, MALFORMED);
    each::<rel5::Apn>(banned, MALFORMED);
    each::<rel5::Apn>(
        "* gprs ra la sgs rn xrac a--b 1 a.b.c.GPRS a.xgprs lab.mnc001.mcc001.gprs",
        VALID,
    );
}

#[test]
fn only_r96_limits_a_call_reference_to_four_octets() {
    assert!(p::<r96::GroupCallRef>("4294967295").routable_without_hlr());
    assert!(!p::<r96::GroupCallRef>("4294967296").routable_without_hlr());
    assert!(p::<r97::GroupCallRef>("4294967296").routable_without_hlr());
}

#[test]
fn a_move_between_editions_is_checked() {
    assert_eq!(phase2::Lai::from_edition(p::<rel5::Lai>("001-01-1")), Ok(p("001-01-1")));
    assert!(phase2::Lai::from_edition(p::<rel5::Lai>("001-001-1")).is_err());
    assert!(rel5::Lmsi::from_edition(p::<r97::Lmsi>("0")).is_err());
    assert!(rel5::Apn::from_edition(p::<r97::Apn>("lab_1")).is_err());
}
