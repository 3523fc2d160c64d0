//! `scan`, on recorded PDML and, where tshark is installed, on the captures themselves.

use std::fs;
use std::process::Command;

use serde_json::json;

use crate::{Run, capture, feed, gsmid, root, statuses, text, words};

/// For each capture, the values of each frame. A `?` stands for octets that no release can read.
const EXPECTED: [(&str, &[&str]); 5] = [
    (
        "radio",
        &[
            "1 ci 5, lai 001-01-4660",
            "2 imsi 310260000000042, tmsi 0x01234567",
            "3 tmsi 0x01234567, tmsi 0x0000002a",
            "5 lai 310-260-4660, imsi 001010000000042",
            "6 lai 310-26-65534, tmsi 0xffffffff",
            "7 imei ?",
            "8 imeisv 3512345678901307",
            "9 imsi ?",
            "10 rai 001-01-4660-5, p-tmsi-signature 0x00002a, p-tmsi 0xc0a1b2c3, tmsi 0x01234567",
            "11 apn rnc1.example",
            "12 tmsi ?",
            "14 tmsi 0x0000002b",
        ],
    ),
    (
        "umts",
        &[
            "1 tmsi 0x01234567, lai 310-012-4660",
            "2 p-tmsi 0xc0a1b2c3, rai 001-01-4660-18",
            "3 imsi 001010000000042",
            "4 imei 351234567890130",
            "5 lai 310-123-4660, sai 310-123-4660-7, plmn 310-123",
            "6 imsi 001010000000042, p-tmsi 0xc0a1b2c3, rai 310-123-4660-5",
        ],
    ),
    (
        "a",
        &[
            "1 ssn 254, imsi 001010000000042, tmsi 0x01234567, lac 4660",
            "2 ssn 254, cgi 001-01-4660-5",
            "3 ssn 254, lac 0, ci 6",
            "4 ssn 250",
        ],
    ),
    (
        "gprs",
        &[
            "1 tlli 0x10000001, rai 001-01-4660-5, cgi 001-01-4660-6",
            "2 imsi 00101000000007, apn lab.m2m, gsn-address 192.0.2.1, gsn-address 2001:db8::1, \
         msisdn +447700900123, sai 001-01-4660-7, imeisv 3512345678901399",
            "3 rai 310-260-4660-5, tlli 0x80a1b2c3, p-tmsi 0xc0a1b2c3, p-tmsi-signature 0xffffff",
            "4 gsn-address ?, msisdn ?, cgi 001-01-4660-6",
            "5 imsi 001010000000042, apn lab",
            "6 apn ?, gsn-address 192.0.2.1, msisdn ?",
        ],
    ),
    (
        "map",
        &[
            "1 ssn 6, entity-number +447700900001, ssn 7, entity-number +12025550100, imsi 001010000000042, \
         entity-number +447700900002, entity-number +447700900003, lmsi 0x00000000",
            "2 ssn 6, ssn 149, imsi 310260000000042, entity-number +447700900004, gsn-address 192.0.2.1",
            "3 ssn 9, ssn 8, imei 351234567890130",
            "4 ssn 6, ssn 8, msisdn +447700900123, entity-number +447700900005",
            "5 ssn 146, imsi 001010000000042, sai 001-01-4660-7",
            "6 ssn 146, cgi 001-01-4660-7",
            "7 entity-number +447700900003, ssn 7, entity-number +447700900001, ssn 6, imeisv 3512345678901307",
        ],
    ),
];

fn path(name: &str, extension: &str) -> String {
    format!("crates/cli/tests/captures/{name}.{extension}")
}

fn recorded(name: &str, options: &str) -> Run {
    gsmid(&format!("scan {} {options}", path(name, "pdml.gz")))
}

fn pcap(name: &str) -> Vec<u8> {
    capture::build(&fs::read_to_string(root().join(path(name, "txt"))).unwrap())
}

fn frames(run: &Run) -> Vec<String> {
    let records = run.of_type("identifier");
    let value = |record: &serde_json::Value| {
        format!("{} {}", text(&record["kind"]), record["value"].as_str().unwrap_or("?"))
    };
    let frames = records.chunk_by(|a, b| a["frame"] == b["frame"]);
    frames
        .map(|frame| {
            format!(
                "{} {}",
                frame[0]["frame"],
                frame.iter().map(value).collect::<Vec<_>>().join(", ")
            )
        })
        .collect()
}

#[test]
fn every_identifier_of_a_recording_is_found_once() {
    for (name, expected) in EXPECTED {
        assert_eq!(frames(&recorded(name, "--all --format json")), expected);
    }
}

#[test]
fn findings_name_their_frame_and_protocol() {
    let run = recorded("radio", "--format json");
    let line = |record: &serde_json::Value| {
        format!("{} {} {}", record["frame"], text(&record["protocol"]), statuses(record))
    };
    let findings: Vec<_> = run.of_type("identifier").iter().map(line).collect();
    assert_eq!(
        findings[..2],
        ["2 gsm_a.ccch misread misread valid valid", "5 gsm_a.dtap invalid invalid invalid valid"]
    );
    let oldest = &run.of_type("oldest")[0];
    assert_eq!(
        (run.exit, &oldest["release"], &oldest["out_of_scope"]),
        (1, &json!(null), &json!(1))
    );
}

#[test]
fn the_oldest_release_comes_with_what_rules_out_the_others() {
    let oldest = &recorded("map", "--summary --format json").of_type("oldest")[0];
    let r97 = json!({"release": "r97-6x", "frames": [5], "frame_count": 1, "kinds": ["sai"]});
    assert_eq!(
        (&oldest["release"], &oldest["ruled_out"][0]["frames"], &oldest["ruled_out"][2]),
        (&json!("rel5"), &json!([2, 5]), &r97)
    );
}

#[test]
fn an_undefined_ssn_rules_out_no_release() {
    let run = recorded("a", "--release phase2");
    assert!(
        run.exit == 0 && run.stdout.ends_with("Oldest release that fits: Phase 2\n"),
        "{}",
        run.stdout
    );
    assert_eq!(recorded("a", "--strict").exit, 1);
}

#[test]
fn pdml_that_is_cut_short_keeps_its_findings() {
    let mut pdml = String::new();
    let file = fs::File::open(root().join(path("radio", "pdml.gz"))).unwrap();
    std::io::Read::read_to_string(&mut flate2::read::GzDecoder::new(file), &mut pdml).unwrap();
    let third = pdml.match_indices("<packet>").nth(2).unwrap().0;
    for end in [third, third + 30] {
        let run = feed(&words("scan - --format json"), &pdml.as_bytes()[..end]);
        assert!(run.exit == 2 && run.stderr.contains("cut short"), "{}", run.stderr);
        assert_eq!(frames(&run), ["2 imsi 310260000000042"]);
    }
    assert!(
        feed(&words("scan -"), b"<?xml version=\"1.0\"?><psml></psml>").stderr.contains("not PDML")
    );
}

#[test]
fn a_missing_tshark_gets_advice() {
    let run = feed(&words("scan - --tshark ./no-such-program"), &pcap("a"));
    assert!(
        run.exit == 2 && run.stderr.contains("apt install tshark") && run.stderr.contains("PDML"),
        "{}",
        run.stderr
    );
}

#[cfg(unix)]
#[test]
fn a_tshark_that_lacks_a_field_is_asked_again_without_it() {
    use std::os::unix::fs::PermissionsExt;

    let folder = tempfile::tempdir().unwrap();
    let script = folder.path().join("tshark");
    let body = "case \"$*\" in\n-G*) printf 'F\\tIMSI\\te212.imsi\\n' ;;\n*'||'*) exit 4 ;;\n*) echo '<pdml></pdml>' ;;\nesac\n";
    // Written by another process: a file that this one has open for writing may not be run.
    assert!(
        Command::new("sh")
            .args(["-c", "printf '#!/bin/sh\\n%s' \"$1\" > \"$0\""])
            .arg(&script)
            .arg(body)
            .status()
            .unwrap()
            .success()
    );
    fs::set_permissions(&script, fs::Permissions::from_mode(0o755)).unwrap();
    let run = feed(&["scan", "Cargo.toml", "--tshark", script.to_str().unwrap()], b"");
    assert!(run.exit == 0 && run.stdout.contains("No identifier found"), "{}", run.stderr);
}

/// With `RECORD=1` this also rewrites the recordings.
#[test]
#[ignore = "needs tshark"]
fn tshark_leads_to_the_same_identifiers() {
    for (name, expected) in EXPECTED {
        let file = tempfile::NamedTempFile::new().unwrap();
        fs::write(&file, pcap(name)).unwrap();
        let options = ["--all", "--format", "json"];
        assert_eq!(
            frames(&feed(&[&["scan", file.path().to_str().unwrap()][..], &options].concat(), b"")),
            expected
        );
        assert_eq!(frames(&feed(&[&["scan", "-"][..], &options].concat(), &pcap(name))), expected);
        if std::env::var_os("RECORD").is_some() {
            let pdml = Command::new("tshark")
                .args(["-n", "-T", "pdml", "-r"])
                .arg(file.path())
                .output()
                .unwrap()
                .stdout;
            let pdml = String::from_utf8(pdml).unwrap();
            // The head names paths of the machine that recorded it.
            let pdml = format!("<pdml>\n{}", &pdml[pdml.find("<packet>").unwrap()..]);
            fs::write(root().join(path(name, "pdml.gz")), crate::gzip(pdml.as_bytes())).unwrap();
        }
    }
}

#[test]
#[ignore = "needs tshark"]
fn a_failure_of_tshark_is_passed_on_after_the_findings() {
    let whole = pcap("radio");
    let run = feed(&words("scan - --format json"), &whole[..whole.len() - 5]);
    assert!(
        run.exit == 2 && run.stderr.contains("cut short") && frames(&run).len() > 3,
        "{}",
        run.stderr
    );
    let run = gsmid("scan Cargo.toml");
    assert!(
        run.exit == 2 && run.stdout.is_empty() && run.stderr.contains("isn't a capture file"),
        "{}",
        run.stderr
    );
}

#[test]
#[ignore = "needs tshark"]
fn arguments_after_two_dashes_reach_tshark() {
    let run = feed(&words("scan - --all --format json -- -c 1"), &pcap("radio"));
    assert_eq!(frames(&run), EXPECTED[0].1[..1]);
}
