//! Prints the oldest release that fits a capture.

use std::io::{self, Write};

use gsmid_check::judge::{CaptureJudge, Objections};
use gsmid_compare::Release;
use serde::Serialize;

use super::json;
use super::text::{BOLD, first_of, group, hang, join, overhang, paint, span};

/// How many frames a table names.
const NAMED: usize = 3;

pub fn table(judge: &CaptureJudge, out: &mut dyn Write) -> io::Result<()> {
    let CaptureJudge { oldest, needs, .. } = judge;
    if oldest.values == 0 {
        return Ok(());
    }
    let release = paint(BOLD, oldest.release().map_or("none", Release::title));
    let besides = needs.release().filter(|_| oldest.release().is_none()).map(|needed| {
        format!("; {} but for values that no release takes", paint(BOLD, needed.title()))
    });
    overhang(out, &format!("Oldest release that fits: {release}{}", besides.unwrap_or_default()))?;
    for alike in group(oldest.ruled_out(), |a, b| a.1 == b.1) {
        let Objections { frames, frame_count, kinds, .. } = alike[0].1;
        let text = format!(
            "{} ruled out by {} in frame{} {}",
            span(alike.iter().map(|(release, _)| *release)),
            join(kinds.iter().map(|kind| kind.title()), ", "),
            if *frame_count > 1 { "s" } else { "" },
            first_of(frames.iter().take(NAMED), *frame_count),
        );
        hang(out, &text)?;
    }
    Ok(())
}

pub fn json(judge: &CaptureJudge, out: &mut dyn Write, file: &str) -> io::Result<()> {
    #[derive(Serialize)]
    struct Record<'a> {
        file: &'a str,
        release: Option<Release>,
        needs: Option<Release>,
        values: u64,
        out_of_scope: u64,
        ruled_out: Vec<RuledOut<'a>>,
    }

    #[derive(Serialize)]
    struct RuledOut<'a> {
        release: Release,
        frames: &'a [u64],
        frame_count: u64,
        kinds: Vec<&'a str>,
    }

    let (oldest, needs) = (&judge.oldest, judge.needs.release());
    let ruled_out = oldest.ruled_out().map(|(release, objections)| RuledOut {
        release,
        frames: &objections.frames,
        frame_count: objections.frame_count,
        kinds: objections.kinds.iter().map(<&str>::from).collect(),
    });
    let (release, values, out_of_scope) =
        (oldest.release(), oldest.values, judge.counts.out_of_scope);
    json::line(
        out,
        "oldest",
        Record { file, release, needs, values, out_of_scope, ruled_out: ruled_out.collect() },
    )
}
