//! Says what became of the frames of a capture.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::io::{self, Write};

use gsmid_check::judge::FrameCounts;
use serde::Serialize;

use super::json;
use super::text::{count, first_of, join};

/// How many ports, protocols and fields are named.
const NAMED: usize = 3;

/// The keys with the highest counts, and among equals the lowest: a server's port before a client's.
fn busiest<K>(counts: &BTreeMap<K, u64>) -> impl Iterator<Item = (&K, u64)> + Clone {
    let mut counts: Vec<_> = counts.iter().map(|(key, &count)| (key, count)).collect();
    counts.sort_by_key(|&(_, count)| Reverse(count));
    counts.into_iter().take(NAMED)
}

/// `20 frames: 3 with identifiers, 2 without, 15 of other protocols (rtp, sctp)`.
pub fn in_words(counts: &FrameCounts) -> String {
    let others = &counts.other_protocols;
    let names = first_of(busiest(others).map(|(name, _)| name), others.len() as u64);
    let shares = [
        (counts.without_identifier, "without".to_owned()),
        (counts.out_of_scope, "out of scope (LTE, 5G)".to_owned()),
        (others.values().sum(), format!("of other protocols ({names})")),
        (counts.undissected, "undissected".to_owned()),
    ];
    let shares = shares.iter().filter(|(number, _)| *number > 0);
    let shares = join(shares.map(|(number, what)| format!(", {number} {what}")), "");
    format!("{}: {} with identifiers{shares}", count(counts.frames, "frame"), counts.frames_read)
}

/// What may hide identifiers.
pub fn warnings(counts: &FrameCounts) -> Vec<String> {
    let ports = busiest(&counts.ports);
    let undissected = ports.clone().next().map(|(port, _)| {
        let named = ports.map(|(port, frames)| {
            format!("{} {} ({})", port.transport, port.number, count(frames, "frame"))
        });
        format!(
            "undissected traffic on {}; name its protocol, as in {}",
            join(named, ", "),
            port.advice()
        )
    });
    let unnamed = (counts.undissected > 0).then(|| {
        format!(
            "Wireshark has no dissector for the payload of {}",
            count(counts.undissected, "frame")
        )
    });
    let cut = (counts.cut_short > 0).then(|| {
        format!(
            "the snap length cut {} short; a value that it cut is not judged",
            count(counts.cut_short, "frame")
        )
    });
    let malformed = (counts.malformed > 0).then(|| {
        let first = first_of(&counts.first_malformed, counts.malformed);
        format!(
            "Wireshark found {} malformed ({first}), and may have missed the rest",
            count(counts.malformed, "frame")
        )
    });
    let lacking = (!counts.fields_lacking.is_empty()).then(|| {
        let names =
            first_of(counts.fields_lacking.iter().take(NAMED), counts.fields_lacking.len() as u64);
        format!("this tshark lacks {names}; what such a field would hold is not seen")
    });
    let nothing = (counts.frames_read == 0)
        .then(|| "no identifier was found, so nothing was judged".to_owned());
    [undissected.or(unnamed), cut, malformed, lacking, nothing].into_iter().flatten().collect()
}

pub fn json(out: &mut dyn Write, file: &str, counts: &FrameCounts) -> io::Result<()> {
    #[derive(Serialize)]
    struct Record<'a> {
        file: &'a str,
        frames: u64,
        frames_read: u64,
        out_of_scope: u64,
        undissected: u64,
        cut_short: u64,
        malformed: u64,
        other_protocols: &'a BTreeMap<String, u64>,
        fields_lacking: &'a [&'a str],
        warnings: Vec<String>,
    }

    let FrameCounts {
        frames,
        frames_read,
        out_of_scope,
        undissected,
        cut_short,
        malformed,
        ref other_protocols,
        ref fields_lacking,
        ..
    } = *counts;
    let warnings = warnings(counts);
    json::line(
        out,
        "coverage",
        Record {
            file,
            frames,
            frames_read,
            out_of_scope,
            undissected,
            cut_short,
            malformed,
            other_protocols,
            fields_lacking,
            warnings,
        },
    )
}
