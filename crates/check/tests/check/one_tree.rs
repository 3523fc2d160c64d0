//! One random tree, written in every nested format, gives the same findings.

use fastrand::Rng;

use crate::{all, values_under};

#[derive(Clone)]
enum Node {
    Text(String),
    Record(Vec<(&'static str, Node)>),
    /// The items are all texts or all records.
    List(Vec<Node>),
}

use Node::{List, Record, Text};

/// Keys that belong together, with the values that each may have. Some of the values are invalid.
const GROUPS: &[&[(&str, &[&str])]] = &[
    &[("mcc", &["001", "310", "1x"]), ("mnc", &["01", "260", "001"])],
    &[("plmn", &["00101", "310260"])],
    &[("lac", &["7", "0", "70000"]), ("ci", &["5", "0x10"])],
    &[("tac", &["1", "0", "70000", "000064"])],
    &[("nci", &["16", "0x1000000000"])],
    &[("sst", &["1", "300"]), ("sd", &["00002a", "0x1"])],
    &[("imsi", &["001010000000042", "00101x"])],
    &[("dnn", &["internet", "lab_1"])],
    &[("note", &["spare"])],
];
const SECTIONS: &[&str] = &["amf", "mme", "cells", "network", "sim", "other"];

fn record(rng: &mut Rng, depth: usize) -> Node {
    let mut members = vec![("id", Text("x".to_owned()))];
    for group in rng.choose_multiple(GROUPS, 3).into_iter().take(rng.usize(..=3)) {
        for &(key, values) in *group {
            let is_list = group.len() == 1 && rng.u8(..4) == 0;
            let mut value = || Text(values[rng.usize(..values.len())].to_owned());
            members.push((key, if is_list { List(vec![value(), value()]) } else { value() }));
        }
    }
    for &key in rng.choose_multiple(SECTIONS, depth.min(2)) {
        let is_list = rng.bool();
        let mut child = || record(rng, depth - 1);
        members.push((key, if is_list { List(vec![child(), child()]) } else { child() }));
    }
    rng.shuffle(&mut members);
    Record(members)
}

/// Writes a tree with brackets, as JSON, TOML's inline tables and libconfig all do.
fn bracketed(node: &Node, member: &dyn Fn(&str, String) -> String, list: [&str; 2]) -> String {
    let join = |parts: Vec<String>| parts.join(", ");
    match node {
        Text(text) => format!("\"{text}\""),
        Record(members) => {
            let members =
                members.iter().map(|(key, node)| member(key, bracketed(node, member, list)));
            format!("{{{}}}", join(members.collect()))
        }
        List(items) => format!(
            "{}{}{}",
            list[0],
            join(items.iter().map(|it| bracketed(it, member, list)).collect()),
            list[1]
        ),
    }
}

fn xml(key: &str, node: &Node) -> String {
    match node {
        Text(text) => format!("<{key}>{text}</{key}>"),
        Record(members) => format!(
            "<{key}>{}</{key}>",
            members.iter().map(|(key, node)| xml(key, node)).collect::<String>()
        ),
        List(items) => items.iter().map(|item| xml(key, item)).collect(),
    }
}

fn yaml(node: &Node, indent: &str) -> String {
    let deeper = format!("{indent}  ");
    match node {
        Text(text) => format!(" {text}"),
        Record(members) => members
            .iter()
            .map(|(key, node)| format!("\n{indent}{key}:{}", yaml(node, &deeper)))
            .collect(),
        List(items) => {
            items.iter().map(|item| format!("\n{indent}-{}", yaml(item, &deeper))).collect()
        }
    }
}

fn osmocom(key: &str, node: &Node, indent: &str) -> String {
    match node {
        Text(text) => format!("{indent}{key} {text}\n"),
        Record(members) => {
            let members =
                members.iter().map(|(key, node)| osmocom(key, node, &format!("{indent} ")));
            format!("{indent}{key}\n{}", members.collect::<String>())
        }
        List(items) => items.iter().map(|item| osmocom(key, item, indent)).collect(),
    }
}

/// The kinds and values that `check` finds, sorted.
fn findings(format: &str, text: &str) -> Vec<String> {
    let all = values_under(&all().with_input_format(format.parse().ok()), text);
    let mut all: Vec<_> = all.split_terminator(", ").map(str::to_owned).collect();
    all.sort();
    all
}

#[test]
fn every_nested_format_gives_the_same_findings() {
    let (mut rng, mut count) = (Rng::with_seed(29_571), 0);
    for round in 0..60 {
        let tree = record(&mut rng, round % 4);
        let json = bracketed(&tree, &|key, value| format!("\"{key}\": {value}"), ["[", "]"]);
        let assigned = |list| {
            format!("root = {}\n", bracketed(&tree, &|key, value| format!("{key} = {value}"), list))
        };
        let expected = findings("json", &format!("{{\"root\": {json}}}"));
        for (format, text) in [
            ("xml", xml("root", &tree)),
            ("yaml", format!("root:{}", yaml(&tree, "  "))),
            ("toml", assigned(["[", "]"])),
            ("libconfig", assigned(["(", ")"])),
            ("osmocom", osmocom("root", &tree, "")),
        ] {
            assert_eq!(findings(format, &text), expected, "{text}");
        }
        count += expected.len();
    }
    assert!(count > 300, "{count}");
}
