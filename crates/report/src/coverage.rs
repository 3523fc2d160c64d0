//! Says what was left unread in a table, and what else its reader must know to trust the report.

use std::io::{self, Write};

use gsmid_check::judge::{Counts, TableName};
use gsmid_check::plan::{option_for, unselected};
use gsmid_compare::{Kind, Release};
use serde::Serialize;

use super::json;
use super::text::{count, first_of, join};

/// How many unread columns a table names.
const NAMED: usize = 12;

/// `6 rows, 1 unread (line 7); columns unread: iccid, ki`.
pub fn in_words(counts: &Counts) -> String {
    let mut text = count(counts.rows, "row");
    if counts.rows_unread > 0 {
        let lines = if counts.rows_unread == 1 { "line" } else { "lines" };
        let more = if counts.rows_unread > counts.first_unread.len() as u64 { ", …" } else { "" };
        let mut first = counts.first_unread.clone();
        first.dedup();
        text += &format!(", {} unread ({lines} {}{more})", counts.rows_unread, join(first, ", "));
    }
    match &counts.columns_unread[..] {
        [] if counts.rows_unread == 0 && counts.rows > 0 => text + ", all read",
        [] => text,
        names => format!(
            "{text}; columns unread: {}",
            first_of(names.iter().take(NAMED), names.len() as u64)
        ),
    }
}

/// What casts doubt on the counts of a table.
pub fn warnings(counts: &Counts, releases: &[Release]) -> Vec<String> {
    let national = counts.columns().filter(|counted| counted.column.seems_national).map(|counted| {
        format!(
            "the numbers of column {} seem to be national, and were judged as international; give --country-code",
            counted.column.name
        )
    });
    let later: u64 =
        counts.columns().map(|counted| counted.tally.out_of_scope).max().unwrap_or_default();
    let later =
        (later > 0).then(|| match releases.iter().any(|&release| Kind::Ncgi.is_in(release)) {
            true => format!(
                "{} left out of scope: of another radio, or without a whole ECGI or NCGI",
                count(later, "row")
            ),
            false => format!(
                "{} of LTE, NR or another radio left out of scope; {} judges those of LTE and NR",
                count(later, "row"),
                option_for(Kind::Ncgi),
            ),
        });
    let nothing = (counts.values() == 0).then(|| "no values were judged".to_owned());
    national.chain(later).chain(counts.unselected.map(unselected)).chain(nothing).collect()
}

pub fn json(
    out: &mut dyn Write,
    table: &TableName,
    counts: &Counts,
    releases: &[Release],
) -> io::Result<()> {
    #[derive(Serialize)]
    struct Record<'a> {
        #[serde(flatten)]
        table: json::TableKeys<'a>,
        rows: u64,
        rows_unread: u64,
        columns_unread: &'a [String],
        warnings: Vec<String>,
    }

    let Counts { rows, rows_unread, ref columns_unread, .. } = *counts;
    json::line(
        out,
        "coverage",
        Record {
            table: table.into(),
            rows,
            rows_unread,
            columns_unread,
            warnings: warnings(counts, releases),
        },
    )
}
