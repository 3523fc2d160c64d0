//! The report, its errors, and the ways to call the engine.

use std::{fs, io};

use gsmid_check::{ErrorKind, Options, check_columns, check_path, check_reader, check_reader_with};
use gsmid_compare::{Kind, Release, Status};
use serde_json::json;

use crate::{all, filled, report};

#[test]
fn a_report_keeps_the_first_findings_and_a_sink_gets_all() {
    let text = "lac\n".to_owned() + &"0\n".repeat(3000);
    let report = check_reader(text.as_bytes(), &Options::default().with_most_findings(2)).unwrap();
    let lines: Vec<_> = report.findings().iter().map(|it| it.line()).collect();
    assert_eq!((lines, report.finding_count(), report.ok()), (vec![2, 3], 3000, true));
    assert_eq!(report.summaries()[0].count(Release::R97, Status::Reserved), 3000);
    let mut lines = Vec::new();
    check_reader_with(text.as_bytes(), &Options::default(), |finding| lines.push(finding.line()))
        .unwrap();
    assert!(lines.into_iter().eq(2..=3001));
}

#[test]
fn a_report_has_the_keys_of_the_command_line() {
    let record = serde_json::to_value(report("imsi,ki\n$A,1\n")).unwrap();
    let coverage = json!([{
        "file": "-", "format": "csv", "rows": 1, "rows_unread": 0, "columns_unread": ["ki"],
        "values_unread": 0, "first_values_unread": [], "out_of_scope": {}, "warnings": [],
    }]);
    assert_eq!((&record["ok"], &record["coverage"]), (&json!(true), &coverage));
    assert_eq!(
        (&record["findings"][0]["line"], &record["findings"][0]["kind"]),
        (&json!(2), &json!("imsi"))
    );
    assert_eq!(record["summaries"][0]["releases"]["rel5"], json!({"valid": 1}));
}

#[test]
fn columns_in_memory_are_joined_as_those_of_a_file() {
    let report =
        check_columns(&[("mcc", &["001"]), ("mnc", &["01"]), ("lac", &["7"])], &all()).unwrap();
    let finding = &report.findings()[0];
    assert_eq!(
        (finding.column(), finding.explanation().value()),
        ("mcc+mnc+lac", Some("001-01-7"))
    );
}

#[test]
fn an_error_has_a_kind_and_names_no_flag() {
    for (text, options, kind) in [
        ("a,b\n1,2\n", Options::default(), ErrorKind::NothingRecognised),
        ("a: {sst: 1}\n", Options::default(), ErrorKind::NotSelected),
        ("lac\n1\n", Options::default().with_column("x", Kind::Lac), ErrorKind::NoSuchColumn),
        ("%PDF-1.7\n", Options::default(), ErrorKind::Unsupported),
        ("{\"a\": ", Options::default(), ErrorKind::Broken),
    ] {
        let error = check_reader(text.as_bytes(), &options).unwrap_err();
        assert!(error.kind() == kind && !error.to_string().contains("--"), "{error}");
    }
    assert_eq!(
        check_path("no-such-file", &all()).unwrap_err().kind(),
        ErrorKind::Io(io::ErrorKind::NotFound)
    );
}

#[test]
fn a_folder_is_walked_and_a_file_without_identifiers_is_no_fault() {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("sims")).unwrap();
    assert_eq!(check_path(folder.path(), &all()).unwrap_err().kind(), ErrorKind::NothingRecognised);
    for (name, text) in [
        ("run.sh", "echo up\n"),
        ("a.bin", "\0\0"),
        (".hidden", "imsi\n1\n"),
        (".ignore", "old*\n"),
        ("old.csv", "imsi\n1\n"),
        ("sims/44-7700_900.123.csv", "imsi\n$A\n"),
    ] {
        fs::write(folder.path().join(name), filled(text)).unwrap();
    }
    let report = check_path(folder.path(), &all().with_mask(true)).unwrap();
    assert!(report.ok() && report.coverage().len() == 1, "{report:?}");
    assert!(report.coverage()[0].file().ends_with("**-****_***.***.csv"), "{report:?}");
}
