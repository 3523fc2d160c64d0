//! Files that are broken, or beyond a limit.

use fastrand::Rng;
use gsmid_check::{ErrorKind, InputFormat, check_reader};
use gsmid_compare::Kind;

use crate::{all, filled, report};

#[test]
fn a_broken_file_gives_what_came_before_and_the_line() {
    for (format, text) in [
        (InputFormat::Yaml, "imsi: '$A'\nb: 1\n c: ]\n"),
        (InputFormat::Toml, "imsi = '$A'\nb = 1\nc = = \nlac = 7\n"),
        (InputFormat::Ini, "imsi = $A\nb = 1\nthe end\n"),
        (InputFormat::Libconfig, "a = { imsi = \"$A\";\nb = 1;\nc = \"x"),
        (InputFormat::Sql, "INSERT INTO a (imsi) VALUES\n('$A'),\n('00101"),
    ] {
        let report =
            check_reader(filled(text).as_bytes(), &all().with_input_format(Some(format))).unwrap();
        let error = &report.errors()[0];
        assert_eq!(
            (report.ok(), report.findings().len(), error.kind(), error.line()),
            (false, 1, ErrorKind::Broken, Some(3)),
            "{error}"
        );
    }
}

#[test]
fn a_file_beyond_a_limit_is_refused() {
    let aliases = (0..9)
        .map(|level| format!("a{0}: &a{0} [{1}]\n", level + 1, format!("*a{level}, ").repeat(9)));
    let waiting = r#"{"lac": 7},"#.repeat(12_000);
    for (format, text, words) in [
        (
            InputFormat::Yaml,
            "a0: &a0 {lac: 7}\n".to_owned() + &aliases.collect::<String>(),
            "a million nodes",
        ),
        (InputFormat::Libconfig, "a = ".to_owned() + &"(".repeat(100_000), "256 levels"),
        (InputFormat::Ini, "#".repeat(33 << 20), "32 MiB"),
        (
            InputFormat::Json,
            format!(r#"{{"cells": [{waiting} {{}}], "mcc": 1, "mnc": 1}}"#),
            "10000 records",
        ),
    ] {
        let outcome = check_reader(
            text.as_bytes(),
            &all().with_all_values(false).with_input_format(Some(format)),
        );
        let message =
            outcome.map_or_else(|error| error.to_string(), |report| report.errors()[0].to_string());
        assert!(message.contains(words), "{message}");
    }
}

#[test]
fn any_number_of_records_may_follow_their_plmn_or_have_none() {
    let cells = r#"{"lac": 7},"#.repeat(40_000);
    for (start, kind) in [
        (r#""mcc": 1, "mnc": 1,"#, Kind::Lai),
        (r#""plmn": {"mcc": 1, "mnc": 1},"#, Kind::Lai),
        ("", Kind::Lac),
    ] {
        let report = report(&format!(r#"{{{start} "cells": [{cells} {{}}]}}"#));
        let counts: Vec<_> = report.summaries().iter().map(|it| (it.kind(), it.values())).collect();
        assert_eq!((report.ok(), counts), (true, vec![(kind, 40_000)]), "{start}");
    }
}

#[test]
fn no_damage_makes_a_parser_panic() {
    let (mut rng, mut read) = (Rng::with_seed(18), 0);
    let marks: Vec<_> = "{}[]()\"'\\,;:=#/*&$ \n-0é".chars().collect();
    for (format, text) in [
        (
            InputFormat::Yaml,
            "a: &a {mcc: 001, mnc: 01, mnc_length: 2}\nb:\n  - <<: *a\n    tac: [1, 2]\n  - [imsi, $A]\n  - c: |\n      lac: 7\n      d: e\n",
        ),
        (
            InputFormat::Toml,
            "[a]\nmcc = '001'\nmnc = 1\n[[a.b]]\ntac = [1, 2]\nimsi = {value = \"$A\"}\n",
        ),
        (InputFormat::Ini, "[a]\nmcc = 001 ; x\nmnc = '01'\ntac = 1,2\n"),
        (
            InputFormat::Libconfig,
            "a = ({ mcc = 1; /* x */ mnc = \"0\\\"1\"; tac = [1L, ${B}]; }); // y\n",
        ),
        (InputFormat::Osmocom, "network\n plmn 001 01\n bts 0\n  location_area_code 7\n"),
        (
            InputFormat::Sql,
            "CREATE TABLE a (key blob, imsi text);INSERT INTO a VALUES ('\\'', f('$A')), (E'', $$1$$);\nCOPY a FROM stdin;\n1\t2\n\\.\n",
        ),
        (
            InputFormat::Log,
            "10:00 imsi=$A PLMN: Id=00101 TAC[1] # x\nAPN: lab\nRAT: LTE\n $B ci=0x5\n",
        ),
    ] {
        for round in 0..300 {
            let mut text: Vec<char> = filled(text).chars().collect();
            for _ in 0..=round % 4 {
                let at = rng.usize(..text.len());
                text.splice(
                    at..at + rng.usize(..2),
                    rng.choice(marks.iter().copied()).filter(|_| rng.u8(..4) > 0),
                );
            }
            let options = all().with_input_format(Some(format).filter(|_| round % 3 > 0));
            read += usize::from(check_reader(String::from_iter(text).as_bytes(), &options).is_ok());
        }
    }
    assert!(read > 1000, "{read}");
}
