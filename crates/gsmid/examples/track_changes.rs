//! Tracking the specification: what a release changed, pinned as a snapshot with insta. A change in
//! gsmid's reading of the texts then shows up in review.
//!
//! `cargo run -p gsmid --features compare,serde --example track_changes`

use gsmid::compare::{Change, Kind, Release, diff, diff_requirements};

fn main() {
    let (from, to) = (Release::R97, Release::Rel5);
    let changes = [diff(from, to), diff_requirements(from, to)].concat();
    for change in &changes {
        let clause = change.to_clause().or(change.from_clause()).map_or("", |it| it.number());
        let (kind, topic) = (change.kind().title(), change.topic());
        println!("{clause:10} {kind}, {topic}: {}", change.change_type());
    }

    let watched: Vec<&Change> = changes.iter().filter(|it| it.kind() == Kind::Lmsi).collect();
    insta::assert_json_snapshot!(watched, @r#"
    [
      {
        "kind": "lmsi",
        "change": "changed",
        "topic": "values",
        "from": "any value",
        "to": "any value but 0x00000000",
        "from_clause": "2.5",
        "to_clause": "2.5",
        "reconstructed": false,
        "witness": [
          "explain",
          "lmsi",
          "0x00000000"
        ]
      }
    ]
    "#);
}
