//! Prints one value of a table or capture, with where it was.

use std::fmt;
use std::io::{self, Write};

use gsmid_compare::{Explanation, Input, Level, Reading, Status};
use serde::Serialize;

use super::{Layout, Medium};
use crate::args::RowFormat;
use crate::json;
use crate::text::{
    BOLD, clauses, count, csv_row, escape, group, hang, join, paint, status_style, titles,
};

/// A line of a file.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Location<'a> {
    pub file: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sheet: Option<&'a str>,
    pub line: u64,
}

impl fmt::Display for Location<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sheet = self.sheet.map(|sheet| format!("[{sheet}]")).unwrap_or_default();
        write!(f, "{}{sheet}:{}", self.file, self.line)
    }
}

#[derive(Clone, Copy, Debug, Serialize)]
#[serde(untagged)]
pub enum Place<'a> {
    Cell {
        #[serde(flatten)]
        location: Location<'a>,
        column: &'a str,
        #[serde(skip_serializing_if = "Option::is_none")]
        repeat_of: Option<Location<'a>>,
    },
    Frame {
        frame: u64,
        protocol: &'a str,
        /// In how many frames the value is, where they are grouped.
        #[serde(skip)]
        frames: u64,
    },
}

pub fn write(out: &mut dyn Write, layout: &Layout, input: &Input, place: &Place) -> io::Result<()> {
    let mut explanation = input.explain(&layout.policy.releases);
    if layout.medium == Medium::Tables {
        explanation = explanation.without_keys();
    }
    if layout.mask {
        explanation = explanation.masked();
    }
    match layout.format {
        RowFormat::Table => table(out, layout, &explanation, place),
        RowFormat::Json => json::identifier(out, &explanation, place),
        RowFormat::Csv => csv(out, &explanation, place),
    }
}

fn table(
    out: &mut dyn Write,
    layout: &Layout,
    explanation: &Explanation,
    place: &Place,
) -> io::Result<()> {
    let (kind, value) = (explanation.kind(), explanation.value().unwrap_or(explanation.input()));
    let cut = value.char_indices().nth(100).map(|(end, _)| format!("{}…", &value[..end]));
    let value = paint(BOLD, escape(cut.as_deref().unwrap_or(value)));
    let (at, repeat_of) = match place {
        Place::Cell { location, column, repeat_of } => {
            (format!("{location}, column {column}"), *repeat_of)
        }
        Place::Frame { frame, protocol, frames: 1 } => (format!("frame {frame}, {protocol}"), None),
        Place::Frame { frame, protocol, frames } => {
            (format!("frame {frame} (first of {}), {protocol}", count(*frames, "frame")), None)
        }
    };
    writeln!(out, "{}: {} {value}", escape(&at), kind.title())?;
    if let Some(first) = repeat_of {
        let word = paint(status_style(Status::Invalid), "repeats");
        writeln!(out, "  {word} {}", escape(&first.to_string()))?;
    }

    let alike = |a: &&Reading, b: &&Reading| (a.status(), a.reason()) == (b.status(), b.reason());
    let groups = group(explanation.readings(), alike);
    let telling = |status| match status {
        Status::Undefined => layout.policy.fails(kind, status, std::iter::empty()),
        _ => status != Status::Valid,
    };
    let calm = !groups.iter().any(|readings| telling(readings[0].status()));
    for readings in groups.iter().filter(|readings| calm || telling(readings[0].status())) {
        let (status, reason) = (readings[0].status(), readings[0].reason());
        let releases = titles(readings.iter().map(|reading| reading.release()));
        let why = match reason.filter(|_| status != Status::Undefined) {
            Some(reason) => format!(" ({}): {}", clauses(readings), escape(reason)),
            None => String::new(),
        };
        hang(out, &format!("{} in {releases}{why}", paint(status_style(status), status)))?;
    }

    let notes = explanation.readings().iter().flat_map(|reading| {
        reading
            .notes()
            .filter(|(note, _)| note.level() == Level::Warning)
            .map(|(_, text)| (text, reading.release()))
    });
    for notes in group(notes, |a, b| a.0 == b.0) {
        let (word, releases) =
            (paint(status_style(Status::Reserved), "warning"), notes.iter().map(|note| note.1));
        hang(out, &format!("{word} in {}: {}", titles(releases), notes[0].0))?;
    }
    Ok(())
}

pub fn csv_head(out: &mut dyn Write, layout: &Layout) -> io::Result<()> {
    let (place, last): (&[_], &[_]) = match layout.medium {
        Medium::Tables => (&["file", "sheet", "line", "column"], &["repeat_of"]),
        Medium::Capture => (&["frame", "protocol"], &[]),
    };
    let releases: Vec<_> = layout.policy.releases.iter().map(<&str>::from).collect();
    let why = ["clause", "reconstructed", "reason", "notes"];
    csv_row(out, [place, &["kind", "input", "value"], &releases, &why, last].concat())
}

fn csv(out: &mut dyn Write, explanation: &Explanation, place: &Place) -> io::Result<()> {
    let (mut row, last) = match *place {
        Place::Cell { location: Location { file, sheet, line }, column, repeat_of } => (
            vec![file.into(), sheet.unwrap_or("").into(), line.to_string(), column.into()],
            Some(repeat_of.map(|first| first.to_string()).unwrap_or_default()),
        ),
        Place::Frame { frame, protocol, .. } => (vec![frame.to_string(), protocol.into()], None),
    };
    let value = explanation.value().unwrap_or("");
    row.extend([explanation.kind().into(), explanation.input(), value].map(str::to_owned));
    let readings = explanation.readings();
    row.extend(readings.iter().map(|reading| reading.status().to_string()));

    // One row has room for one reason: the gravest, and among those the newest release's.
    let defined = readings.iter().filter(|reading| reading.status() != Status::Undefined);
    let gravest = defined.max_by_key(|reading| reading.status());
    let clause = gravest.and_then(Reading::clause);
    let notes = readings.iter().flat_map(|reading| reading.notes().map(|(note, _)| note));
    row.extend([
        clause.map_or("", |clause| clause.number()).to_owned(),
        clause.is_some_and(|clause| clause.is_reconstructed()).to_string(),
        gravest.and_then(Reading::reason).unwrap_or("").to_owned(),
        join(group(notes, PartialEq::eq).iter().map(|notes| notes[0]), " "),
    ]);
    csv_row(out, row.into_iter().chain(last))
}
