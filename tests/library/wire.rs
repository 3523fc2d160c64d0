//! Each coding in both directions, and the octet that an error points at.

use std::fmt::{Debug, Display};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::str::FromStr;

use gsmid::rel5::*;
use gsmid::{phase2, r97};

use crate::{octets, p};

/// Asserts that the text and the octets of a value lead to each other.
#[track_caller]
fn both_ways<T, O>(text: &str, hex: &str, decode: fn(&[u8]) -> Result<T, Error>, encode: fn(T) -> O)
where
    T: FromStr<Err: Debug> + Display,
    O: AsRef<[u8]>,
{
    assert_eq!(decode(&octets(hex)).unwrap().to_string(), text);
    assert_eq!(encode(p(text)).as_ref(), octets(hex));
}

/// Asserts that each element is refused at its octet, with a reason that has the given words.
#[track_caller]
fn refused<T: Debug>(decode: impl Fn(&[u8]) -> Result<T, Error>, cases: &[(&str, usize, &str)]) {
    for &(hex, octet, words) in cases {
        let error = decode(&octets(hex)).unwrap_err();
        assert!(
            error.octet() == Some(octet) && error.to_string().contains(words),
            "{hex}: {error}"
        );
    }
}

#[test]
fn a_plmn_has_two_nibble_orders() {
    for (text, radio, ranap) in [
        ("123-45", "21f354", "21f354"),
        ("123-456", "216354", "214365"),
        ("901-08", "09f180", "09f180"),
    ] {
        both_ways(text, radio, Plmn::decode, MaybeReserved::encode);
        both_ways(text, ranap, Plmn::decode_ranap, MaybeReserved::encode_ranap);
    }
    let cases = [
        ("2af354", 1, "MCC has the non-decimal digit 0xa"),
        ("b1f354", 1, "MCC has the non-decimal digit 0xb"),
        ("21fc54", 2, "MCC has the non-decimal digit 0xc"),
        ("21e354", 2, "MNC has the non-decimal digit 0xe"),
        ("21f35d", 3, "MNC has the non-decimal digit 0xd"),
        ("21f3f4", 3, "MNC has the non-decimal digit 0xf"),
        ("21f3", 3, "cut short"),
        ("21f35400", 4, "too long"),
    ];
    refused(Plmn::decode, &cases);
    refused(Plmn::decode_ranap, &cases);
    refused(
        phase2::Plmn::decode,
        &[("216354", 2, "0x6 in place of the filler"), ("21f35d", 3, "non-decimal")],
    );
}

#[test]
fn areas_follow_their_plmn() {
    for (text, hex) in [
        ("123-456-4660", "2163541234"),
        ("123-45-65534", "21f354fffe"),
        ("fff-fff-1", "ffffff0001"),
    ] {
        both_ways(text, hex, Lai::decode, MaybeReserved::encode);
        both_ways(&format!("{text}-5"), &format!("{hex}05"), Rai::decode, MaybeReserved::encode);
    }
    for (text, hex) in [("123-456-4660-258", "21635412340102"), ("123-45-0-258", "21f35400000102")]
    {
        both_ways(text, hex, Cgi::decode, MaybeReserved::encode);
        both_ways(text, hex, Sai::decode, MaybeReserved::encode);
    }
    refused(
        r97::Lai::decode,
        &[
            ("2163541234", 2, "filler"),
            ("21f35412", 5, "cut short"),
            ("fffff01234", 1, "non-decimal"),
        ],
    );
    refused(Cgi::decode, &[("ffffff12340001", 1, "non-decimal"), ("21f354123400", 7, "cut short")]);
}

#[test]
fn a_reserved_value_keeps_its_other_fields() {
    fn reserved<T: Debug>(value: MaybeReserved<T>) -> Reserved<T> {
        let MaybeReserved::Reserved(reserved) = value else { panic!("{value:?} is usable") };
        reserved
    }
    let (plmn, lac) = reserved::<Lai>(p("123-45-65534")).parts();
    assert_eq!(
        (plmn, reserved(lac).to_string()),
        (Some(p::<Plmn>("123-45").into()), "65534".to_owned())
    );
    assert_eq!(reserved::<Lai>(p("fff-fff-1")).parts(), (None, p("1")));
    assert_eq!(reserved::<Plmn>(p("901-08")).parts(), (p("901"), p("08")));
    assert_eq!(reserved::<Rai>(p("123-45-0-5")).parts(), (p("123-45-0"), p("5")));
    assert_eq!(reserved::<Cgi>(p("123-45-0-5")).parts(), (p("123-45-0"), p("5")));
    assert_eq!(reserved::<Sai>(p("123-45-0-5")).parts(), (p("123-45-0"), 5));
    assert_eq!(reserved::<Imeisv>(p("3512345678901399")).parts(), (p("35123456789013"), p("99")));
    assert_eq!(reserved::<Tmsi>(p("ffffffff")).parts(), u32::MAX);
    assert_eq!(p::<MaybeReserved<Lac>>("0").usable().unwrap_err().kind(), ErrorKind::Reserved);
    assert_eq!(MaybeReserved::<Tmsi>::from(p::<MaybeReserved<PTmsi>>("ffffffff")), p("ffffffff"));
}

#[test]
fn bit_strings_go_most_significant_first() {
    both_ways("0x01234567", "01234567", Lmsi::decode, MaybeReserved::encode);
    both_ways("0x3a002a", "3a002a", Ctsmsi::decode, MaybeReserved::encode);
    refused(Tlli::decode, &[("012345", 4, "cut short")]);
    assert!(Ctsmsi::decode(&[0x40, 0, 0]).is_err());
}

#[test]
fn a_mobile_identity_has_its_type_beside_the_first_digit() {
    for (identity, hex) in [
        (MobileIdentity::None, "f0"),
        (MobileIdentity::Imsi(p("123456789012345")), "1932547698103254"),
        (MobileIdentity::Imsi(p("12345678901234")), "11325476981032f4"),
        (MobileIdentity::Imsi(p("123456")), "113254f6"),
        (MobileIdentity::Imei(p("351234567890130")), "3a15325476981003"),
        (MobileIdentity::Imeisv(p("3512345678901307")), "3315325476981003f7"),
        (MobileIdentity::Imeisv(p("3512345678901399")), "3315325476981093f9"),
        (MobileIdentity::Tmsi(p("01234567")), "f401234567"),
        (MobileIdentity::Tmsi(p("ffffffff")), "f4ffffffff"),
    ] {
        assert_eq!(MobileIdentity::decode(&octets(hex)), Ok(identity));
        assert_eq!(format!("{:x}", identity.encode()), hex);
    }
    for imei in ["351234567890132", "35123456789013"] {
        assert_eq!(MobileIdentity::Imei(p(imei)).encode(), octets("3a15325476981003"));
    }
}

#[test]
fn a_broken_mobile_identity_names_its_octet() {
    refused(
        MobileIdentity::decode,
        &[
            ("", 1, "cut short"),
            ("f5", 1, "type of identity"),
            ("193254", 4, "cut short"),
            ("193254769810325476", 9, "too long"),
            ("19325476981032f4", 1, "odd/even"),
            ("1132547698103254", 8, "0x5 in place of the filler"),
            ("a932547698103254", 1, "0xa"),
            ("19325b7698103254", 3, "0xb"),
            ("1932c47698103254", 3, "0xc"),
            ("3a15325476981023", 8, "0 on the wire"),
            ("32153254769810f3", 1, "odd/even"),
            ("3b15325476981003f7", 1, "odd/even"),
            ("33153254769810034f", 9, "non-decimal"),
            ("3315325476981003", 9, "cut short"),
            ("fc01234567", 1, "odd/even"),
            ("e401234567", 1, "0xe in place of the filler"),
            ("f4012345", 5, "cut short"),
        ],
    );
}

#[test]
fn map_has_plain_tbcd() {
    both_ways("123456789012345", "21436587092143f5", Imsi::decode, Imsi::encode);
    both_ways("123456", "214365", Imsi::decode, Imsi::encode);
    both_ways("351234567890130", "53214365870931f0", Imei::decode, Imei::encode);
    both_ways("3512345678901399", "5321436587093199", Imeisv::decode, MaybeReserved::encode);
    both_ways("+447700900123", "91447700091032", Msisdn::decode, Msisdn::encode);
    both_ways("+12025550100", "912120550501f0", Msrn::decode, Msrn::encode);
    assert_eq!(Imei::decode(&octets("53214365870931ff")), Ok(p("35123456789013")));
    refused(
        Imsi::decode,
        &[("2143", 3, "cut short"), ("21f365", 2, "0xf"), ("2143658709214365", 8, "filler")],
    );
    refused(
        Imei::decode,
        &[("53214365870931f2", 8, "0 on the wire"), ("53214365870931", 8, "cut short")],
    );
    refused(Msisdn::decode, &[("a17700", 1, "0xa1"), ("91447a", 3, "0xa"), ("91", 2, "cut short")]);
    assert!(
        Imsi::decode(&octets("2143f5")).is_err()
            && Imeisv::decode(&octets("53214365870931f0")).is_err()
    );
    assert!(Msisdn::decode(&octets("917007")).is_err());
    let holds_imeisv = |hex| gsmid_core::internal::tbcd_holds_imeisv(&octets(hex));
    assert_eq!(
        ["5321436587093170", "53214365870931f0", "53"].map(holds_imeisv),
        [true, false, false]
    );
}

#[test]
fn each_apn_label_follows_its_length() {
    both_ways("Lab.m2m", "034c6162036d326d", Apn::decode, |apn| apn.encode());
    both_ways("*", "012a", Apn::decode, |apn| apn.encode());
    refused(
        r97::Apn::decode,
        &[
            ("03612e62", 3, "dot"),
            ("016100", 3, "0x00"),
            ("0161036263", 6, "cut short"),
            ("02617f", 3, "0x7f"),
            ("01", 2, "cut short"),
        ],
    );
    assert!(Apn::decode(b"\x03rnc").is_err());
}

#[test]
fn a_gsn_address_follows_its_type_and_length() {
    both_ways("192.0.2.1", "04c0000201", GsnAddress::decode, GsnAddress::encode);
    both_ways(
        "2001:db8::1",
        "5020010db8000000000000000000000001",
        GsnAddress::decode,
        GsnAddress::encode,
    );
    refused(
        GsnAddress::decode,
        &[("", 1, "cut short"), ("c0000201", 1, "0xc0"), ("50c0000201", 6, "cut short")],
    );
}

#[test]
fn a_call_reference_takes_the_top_27_bits() {
    both_ways("134217727", "ffffffe0", GroupCallRef::decode, |call| call.encode().unwrap());
    // 42 x 32, then the priority flag and a priority.
    assert_eq!(GroupCallRef::decode(&octets("00000556")), Ok(p("42")));
    assert!(p::<GroupCallRef>("134217728").encode().is_err());
}

#[test]
fn ef_imsi_is_a_length_an_identity_and_padding() {
    for (text, hex) in [("123456789012345", "081932547698103254"), ("123456", "04113254f6ffffffff")]
    {
        assert_eq!(Imsi::decode_ef(&octets(hex)), Ok(Some(p(text))));
        assert_eq!(p::<Imsi>(text).encode_ef()[..], octets(hex));
    }
    assert_eq!(Imsi::decode_ef(&octets("08113254f6ffffffff")), Ok(Some(p("123456"))));
    assert_eq!(Imsi::decode_ef(&[0xff; 9]), Ok(None));
    refused(
        Imsi::decode_ef,
        &[
            ("091932547698103254", 1, "0x09"),
            ("04113254f6ff00ffff", 7, "0x00"),
            ("05f401234567ffffff", 2, "0xf4"),
            ("08193a547698103254", 3, "0xa"),
        ],
    );
}

#[test]
fn a_bad_area_on_a_sim_does_not_hide_the_tmsi() {
    let file = EfLoci::decode(&octets("01234567 2af3541234 ff 07")).unwrap();
    assert_eq!(
        (file.tmsi(), file.lai().unwrap_err().octet(), file.status()),
        (p("01234567"), Some(5), None)
    );
    let file = EfLociGprs::decode(&octets("c0a1b2c3 010203 2af354123405 f9")).unwrap();
    assert_eq!((file.p_tmsi(), file.rai().unwrap_err().octet()), (p("c0a1b2c3"), Some(8)));
    assert_eq!((file.signature(), file.status()), ([1, 2, 3], Some(UpdateStatus::NotUpdated)));
}

#[test]
fn the_location_files_are_written_whole() {
    let file = EfLoci::new(p("ffffffff"), p("123-45-65534"), UpdateStatus::AreaNotAllowed);
    assert_eq!(file.encode()[..], octets("ffffffff 21f354fffe ff 03"));
    assert_eq!(
        (file.lai(), file.status()),
        (Ok(p("123-45-65534")), Some(UpdateStatus::AreaNotAllowed))
    );
    let file =
        EfLociGprs::new(p("c0a1b2c3"), [1, 2, 3], p("123-45-4660-5"), UpdateStatus::PlmnNotAllowed);
    assert_eq!(file.encode()[..], octets("c0a1b2c3 010203 21f354123405 02"));
    assert_eq!(file.rai(), Ok(p("123-45-4660-5")));
}

#[test]
fn ef_fplmn_may_have_empty_slots_anywhere() {
    let file = octets("ffffff 21f354 2af354");
    let slots = EfFplmn::decode(&file)
        .unwrap()
        .slots()
        .map(|slot| slot.map(|plmn| plmn.map_err(|error| error.octet())));
    assert_eq!(slots.collect::<Vec<_>>(), [None, Some(Ok(p("123-45"))), Some(Err(Some(7)))]);
    assert_eq!(EfFplmn::encode([None, Some(p("123-45"))]).concat(), file[..6]);
    refused(
        |octets| EfFplmn::decode(octets).map(drop),
        &[("", 1, "cut short"), ("21f35421", 5, "cut short")],
    );
}

#[test]
fn ef_ad_may_give_the_length_of_the_mnc() {
    for (hex, length) in
        [("800000", None), ("80000002", Some(MncLength::Two)), ("80000003", Some(MncLength::Three))]
    {
        let file = EfAd::decode(&octets(hex)).unwrap();
        assert_eq!((file.mode(), file.mnc_length(), file), (0x80, length, EfAd::new(0x80, length)));
        assert_eq!(file.encode(), octets(hex));
    }
    let length = |hex| EfAd::decode(&octets(hex)).unwrap().mnc_length();
    assert_eq!(
        ["000000ff", "000000f2", "000000f3"].map(length),
        [None, Some(MncLength::Two), Some(MncLength::Three)]
    );
    refused(EfAd::decode, &[("0000", 3, "cut short"), ("00000004", 4, "0x04")]);
}

#[test]
fn octets_compare_and_print_as_their_slice() {
    let (short, long) = (p::<Imsi>("123456").encode(), p::<Imsi>("12345600").encode());
    assert!(short < long && short != long && short == [0x21, 0x43, 0x65]);
    assert_eq!(format!("{short:?}"), "Octets(214365)");
    let hasher = BuildHasherDefault::<DefaultHasher>::new();
    assert_eq!(hasher.hash_one(short), hasher.hash_one(&short[..]));
}
