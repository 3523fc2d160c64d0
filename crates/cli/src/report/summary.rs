//! Prints the counts of one column or kind.

use std::collections::BTreeSet;
use std::io::{self, Write};

use gsmid_compare::{Kind, Status};
use serde::Serialize;

use super::{Layout, Tally};
use crate::json::{self, Object, Text};
use crate::text::{BOLD, DIM, count, csv_row, escape, join, paint, status_style, wrap};

/// What was counted.
#[derive(Serialize)]
pub struct Subject<'a> {
    pub file: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sheet: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub column: Option<&'a str>,
    pub kind: Text<Kind>,
}

pub fn table(
    out: &mut dyn Write,
    layout: &Layout,
    subject: &Subject,
    tally: &Tally,
) -> io::Result<()> {
    let sheet = subject.sheet.map(|sheet| format!("[{sheet}]")).unwrap_or_default();
    let column =
        subject.column.map(|column| format!("{}{sheet}, column {column} as ", subject.file));
    let others =
        [(tally.empty, "empty"), (tally.out_of_scope, "out of scope"), (tally.repeats, "repeated")];
    let others = others.iter().filter(|(number, _)| *number > 0);
    writeln!(
        out,
        "{}{}: {}{}",
        escape(&column.unwrap_or_default()),
        paint(BOLD, subject.kind.0.title()),
        count(tally.values(), "value"),
        join(others.map(|(number, what)| format!(", {number} {what}")), ""),
    )?;

    let rows: Vec<_> =
        (0..layout.policy.releases.len()).map(|index| tally.statuses(index)).collect();
    let statuses: BTreeSet<Status> = rows.iter().flat_map(|row| row.keys().copied()).collect();
    if statuses.is_empty() {
        return Ok(());
    }
    let heads =
        statuses.iter().map(|&status| paint(status_style(status), format_args!("{status:>11}")));
    writeln!(out, "  {:7}{}", "", join(heads, ""))?;
    for (release, row) in layout.policy.releases.iter().zip(&rows) {
        let cells = statuses.iter().map(|status| format!("{:11}", row.get(status).unwrap_or(&0)));
        writeln!(out, "  {:7}{}", release.title(), join(cells, ""))?;
    }
    let notes = join(tally.notes().iter().map(|(note, number)| format!("{note} ({number})")), ", ");
    if notes.is_empty() {
        Ok(())
    } else {
        wrap(out, &format!("  {} ", paint(DIM, "notes:")), &notes)
    }
}

pub fn json(
    out: &mut dyn Write,
    layout: &Layout,
    subject: &Subject,
    tally: &Tally,
) -> io::Result<()> {
    #[derive(Serialize)]
    struct Summary<'a> {
        #[serde(flatten)]
        subject: &'a Subject<'a>,
        values: u64,
        empty: u64,
        out_of_scope: u64,
        repeats: u64,
        releases: Object<&'a str, Object<&'a str, u64>>,
        notes: Object<&'a str, u64>,
    }

    let releases = layout.policy.releases.iter().enumerate().map(|(index, release)| {
        let statuses = tally.statuses(index).into_iter();
        (release.into(), statuses.map(|(status, number)| (status.into(), number)).collect())
    });
    let summary = Summary {
        subject,
        values: tally.values(),
        empty: tally.empty,
        out_of_scope: tally.out_of_scope,
        repeats: tally.repeats,
        releases: releases.collect(),
        notes: tally.notes().into_iter().map(|(note, number)| (note.into(), number)).collect(),
    };
    json::line(out, "summary", summary)
}

pub fn csv_head(out: &mut dyn Write) -> io::Result<()> {
    let first = [
        "file",
        "sheet",
        "column",
        "kind",
        "release",
        "values",
        "empty",
        "out_of_scope",
        "repeats",
    ];
    csv_row(out, first.into_iter().chain(Status::ALL.iter().map(<&str>::from)))
}

pub fn csv(
    out: &mut dyn Write,
    layout: &Layout,
    subject: &Subject,
    tally: &Tally,
) -> io::Result<()> {
    let Subject { file, sheet, column, kind } = subject;
    for (index, release) in layout.policy.releases.iter().enumerate() {
        let names =
            [file, sheet.unwrap_or(""), column.unwrap_or(""), kind.0.into(), release.into()];
        let counts = tally.statuses(index);
        let counts = Status::ALL.iter().map(|status| counts.get(status).copied().unwrap_or(0));
        let numbers = [tally.values(), tally.empty, tally.out_of_scope, tally.repeats];
        let numbers = numbers.into_iter().chain(counts).map(|number| number.to_string());
        csv_row(out, names.into_iter().map(str::to_owned).chain(numbers))?;
    }
    Ok(())
}
