//! What people and spreadsheets do to identifiers.

use gsmid::compare::{Input, Kind, Options, Origin, Radix, Release, Status};

use crate::{explain, notes};

#[test]
fn a_value_is_read_however_it_is_dressed() {
    for (kind, value, spellings) in [
        (
            "imsi",
            "262010000000042",
            &[
                "262 01 0000000042",
                "262-01-0000000042",
                " 262010000000042\t",
                "'262010000000042",
                "=\"262010000000042\"",
            ][..],
        ),
        (
            "imsi",
            "262010000000042",
            &[
                "262010000000042.0",
                "262,010,000,000,042",
                "262.010.000.000.042",
                "2.62010000000042E+14",
                "2,62010000000042e14",
                "２６２０１００００００００４２",
            ],
        ),
        (
            "imsi",
            "262010000000042",
            &["262\u{a0}01\u{2011}0000000042", "\u{202a}262010000000042\u{202c}"],
        ),
        (
            "msisdn",
            "+447700900123",
            &[
                "+44 (0)7700 900123",
                "0044-7700-900123",
                "(44) 7700 900123",
                "4.47700900123E+11",
                "'+447700900123",
            ],
        ),
        ("lai", "001-01-4660", &["001 01 4660", "001 - 01 - 0x1234", "001–01–4660"]),
        (
            "tmsi",
            "0xc0a1b2c3",
            &["C0A1B2C3", "c0 a1 b2 c3", "c0:a1:b2:c3", "3231822531", "3231822531.0"],
        ),
        ("tmsi", "0x12345e10", &["12345e10"]),
        ("subaddress", "0x5012345678", &["5012345678"]),
        ("lac", "4660", &["4660.0", "0x1234", "4 660"]),
        ("gsn-address", "192.0.2.0", &[" 192.0.2.0", "１９２．０．２．０"]),
    ] {
        for text in spellings {
            assert_eq!(explain(kind, text, Options::default()).value(), Some(value), "{text}");
        }
    }
}

#[test]
fn damage_is_named_and_never_guessed() {
    let cell = Options::default().with_origin(Origin::TextCell);
    for (kind, text, options, words) in [
        ("imei", "3.51235E+14", cell, "digits lost"),
        ("imsi", "2.6201000000004E+14", cell, "digits lost"),
        ("tmsi", "1.2345E+14", cell, "digits lost"),
        ("lac", "-1", cell, "placeholder"),
        ("lac", "-1.0", cell, "placeholder"),
        ("tmsi", "2147483647", cell, "placeholder"),
        ("ci", "2147483647", Options::default(), "placeholder"),
        ("cgi", "001-01--1--1", Options::default(), "placeholder"),
        ("lac", "4.000", cell, "'.'"),
        ("lac", "46.5", cell, "'.'"),
        ("imsi", "-262010000000042", cell, "'-'"),
        ("tmsi", "c0a1b2c3", cell.with_radix(Some(Radix::Decimal)), "column is decimal"),
        ("apn", "ｌａｂ", cell, "'ｌ'"),
    ] {
        let explanation = explain(kind, text, options);
        let reading = &explanation.readings()[3];
        assert!(
            reading.status() == Status::Invalid && reading.reason().unwrap().contains(words),
            "{text}: {reading:?}"
        );
    }
}

#[test]
fn what_was_assumed_or_is_suspect_gets_a_note() {
    let (typed, number) = (Options::default(), Options::default().with_origin(Origin::NumberCell));
    for (kind, text, options, value, code) in [
        ("tmsi", "12345678", typed, "0x12345678", "read-as-hex"),
        ("tmsi", "123456789", typed, "0x075bcd15", "read-as-decimal"),
        ("tmsi", "2147483647", typed, "0x7fffffff", "placeholder"),
        ("tmsi", "42", typed.with_radix(Some(Radix::Decimal)), "0x0000002a", ""),
        ("tmsi", "42", typed.with_radix(Some(Radix::Hex)), "0x00000042", ""),
        ("apn", "lab ", typed, "lab", "white-space"),
        ("imsi", "1010000000042", typed, "1010000000042", "lost-zeros mnc-assumed"),
        // 01123456789013 has the check digit 4.
        ("imei", "11234567890134", typed, "11234567890134", "lost-zeros no-check-digit"),
        ("imeisv", "3512345678901300", number, "3512345678901300", "lost-precision"),
        ("imeisv", "3512345678901300", typed, "3512345678901300", ""),
    ] {
        let explanation = explain(kind, text, options);
        assert_eq!(
            (explanation.value(), notes(&explanation).join(" ").as_str()),
            (Some(value), code),
            "{text}"
        );
    }
}

#[test]
fn cells_get_their_zeros_back() {
    for (cells, value, padded) in [
        (["1", "1"], "001-01", true),
        (["262", "2.0"], "262-02", true),
        (["460", "0"], "460-00", true),
        (["262", "02"], "262-02", false),
        // Of 310-90 and 310-090, only the second is a known network.
        (["310", "90"], "310-090", true),
        (["310", "99"], "310-99", false),
    ] {
        let explanation =
            Input::from_cells(Kind::Plmn, &cells, Options::default()).explain(Release::ALL);
        assert_eq!(
            (explanation.value(), notes(&explanation) == ["padded"]),
            (Some(value), padded),
            "{cells:?}"
        );
    }
}

#[test]
fn a_national_number_loses_its_trunk_prefix_and_gains_its_country() {
    for (code, text, value) in [
        ("44", "07700 900123", "+447700900123"),
        ("44", "7700900123", "+447700900123"),
        ("44", "447700900123", "+447700900123"),
        ("44", "0012025550100", "+12025550100"),
        ("1", "(202) 555-0100", "+12025550100"),
        ("1", "1 202 555 0100", "+12025550100"),
        ("1", "011447700900123", "+447700900123"),
        ("39", "06 5550 0100", "+390655500100"),
        ("7", "8 900 555 0100", "+79005550100"),
        ("36", "06 20 555 0100", "+36205550100"),
        ("91", "9155501000", "+919155501000"),
        ("47", "4755501000", "+4755501000"),
        ("86", "13055501000", "+8613055501000"),
    ] {
        let options = Options::default().with_country_code(code.parse().ok());
        assert_eq!(explain("msisdn", text, options).value(), Some(value), "{text}");
    }
}
