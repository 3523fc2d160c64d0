//! `rules`, `diff`, `vectors` and `completions`.

use std::collections::BTreeSet;
use std::ffi::OsString;

use serde_json::Value;

use crate::{feed, gsmid, statuses, text};

const RELEASES: [&str; 4] = ["phase2-4x", "r96-5x", "r97-6x", "rel5"];

#[test]
fn every_witness_shows_its_two_releases_differ() {
    let essence = |verdict: &Value| {
        let codes: Vec<_> =
            verdict["notes"].as_array().unwrap().iter().map(|note| note["code"].clone()).collect();
        (verdict["status"].clone(), verdict["fields"].clone(), codes)
    };
    for (from, to) in RELEASES.iter().flat_map(|from| RELEASES.map(|to| (*from, to))) {
        let changes = gsmid(&format!("diff {from} {to} --format json")).of_type("change");
        assert_eq!(changes.is_empty(), from == to);
        for change in changes {
            let mut arguments: Vec<_> = change["witness"]
                .as_array()
                .unwrap()
                .iter()
                .map(|word| word.as_str().unwrap())
                .collect();
            arguments.extend(["--release", from, "--release", to, "--format", "json"]);
            let verdicts = feed(&arguments, b"").records()[0]["verdicts"].clone();
            assert_ne!(essence(&verdicts[0]), essence(&verdicts[1]), "{change}");
        }
    }
}

#[test]
fn each_vector_gets_the_same_verdicts_from_explain() {
    let vectors = gsmid("vectors --format json").records();
    assert_eq!(
        vectors.iter().map(|vector| text(&vector["kind"])).collect::<BTreeSet<_>>().len(),
        46
    );
    for vector in vectors {
        let arguments = [
            "gsmid",
            "explain",
            &text(&vector["kind"]),
            &text(&vector["input"]),
            "--format",
            "json",
        ];
        let mut printed = Vec::new();
        gsmid_cli::run(&arguments.map(OsString::from), &mut printed).unwrap();
        assert_eq!(
            serde_json::from_slice::<Value>(&printed).unwrap()["verdicts"],
            vector["verdicts"]
        );
    }
}

#[test]
fn vectors_have_their_octets() {
    let records = gsmid("vectors --kind lai --format json").records();
    let deleted = records.iter().find(|record| record["value"] == "001-01-65534").unwrap();
    assert_eq!(
        (statuses(deleted).as_str(), &deleted["wire"]["lai"]),
        ("reserved reserved reserved reserved", &"00f110fffe".into())
    );
    let csv = gsmid("vectors --kind lai --release r97 --release rel5 --format csv").stdout;
    assert!(csv.starts_with("kind,input,r97-6x,rel5,form,hex,reconstructed\n"));
    assert!(csv.contains("\nlai,001-010-4660,invalid,valid,lai,0001101234,false\n"), "{csv}");
}

#[test]
fn only_rel5_has_reconstructed_rules_and_none_before_clause_4_3() {
    for release in RELEASES {
        let rules = gsmid(&format!("rules {release} --format json")).of_type("rule");
        assert!(rules.len() > 40);
        for rule in rules {
            let clause = text(&rule["clause"]);
            let read =
                ["2.", "3.", "4.1", "4.2", "GSM"].iter().any(|start| clause.starts_with(start));
            assert_eq!(rule["reconstructed"], release == "rel5" && !read, "{rule}");
        }
    }
}

#[test]
fn completions_know_the_releases() {
    assert!(gsmid("completions bash").stdout.contains("phase2-4x"));
}
