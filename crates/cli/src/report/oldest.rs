//! Prints the oldest release that fits a capture.

use std::io::{self, Write};

use gsmid_compare::Release;
use serde::Serialize;

use super::json::{self, Text};
use super::text::{BOLD, count, hang, join, paint};
use crate::judge::{Objections, Oldest};

/// How many frames a table names.
const NAMED: usize = 5;

pub fn table(oldest: &Oldest, out: &mut dyn Write) -> io::Result<()> {
    if oldest.out_of_scope > 0 {
        writeln!(out, "Out of scope (LTE, 5G): {}", count(oldest.out_of_scope, "frame"))?;
    }
    if oldest.values == 0 {
        return writeln!(out, "No identifier found. Traffic on an unusual port needs `-- -d ...`.");
    }
    let release = oldest.release().map_or("none", Release::title);
    writeln!(out, "Oldest release that fits: {}", paint(BOLD, release))?;
    for (release, Objections { frames, frame_count, kinds, .. }) in oldest.ruled_out() {
        let more = frame_count.saturating_sub(NAMED as u64);
        let text = format!(
            "frame{} {}{} ({})",
            if frames.len() > 1 { "s" } else { "" },
            join(frames.iter().take(NAMED), ", "),
            if more > 0 { format!(" and {more} more") } else { String::new() },
            join(kinds.iter().map(|kind| kind.title()), ", "),
        );
        hang(out, &format!("{} is ruled out by {text}", release.title()))?;
    }
    Ok(())
}

pub fn json(oldest: &Oldest, out: &mut dyn Write, file: &str) -> io::Result<()> {
    #[derive(Serialize)]
    struct Record<'a> {
        file: &'a str,
        release: Option<Text<Release>>,
        values: u64,
        out_of_scope: u64,
        ruled_out: Vec<RuledOut<'a>>,
    }

    #[derive(Serialize)]
    struct RuledOut<'a> {
        release: Text<Release>,
        frames: &'a [u64],
        frame_count: u64,
        kinds: Vec<&'a str>,
    }

    let ruled_out = oldest.ruled_out().map(|(release, objections)| RuledOut {
        release: Text(release),
        frames: &objections.frames,
        frame_count: objections.frame_count,
        kinds: objections.kinds.iter().map(<&str>::from).collect(),
    });
    let (release, values, out_of_scope) =
        (oldest.release().map(Text), oldest.values, oldest.out_of_scope);
    json::line(
        out,
        "oldest",
        Record { file, release, values, out_of_scope, ruled_out: ruled_out.collect() },
    )
}
