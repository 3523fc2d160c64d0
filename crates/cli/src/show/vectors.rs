//! `vectors`: boundary values to feed a node.

use std::io::Write;

use anyhow::Result;
use gsmid_compare::{Input, Kind, Options};
use serde::Serialize;

use super::value::Encoding;
use crate::Exit;
use crate::args::{RowFormat, Vectors};
use crate::json::{self, Object};
use crate::text::{BOLD, DAGGER_LEGEND, csv_row, dagger, join, paint, status_style};

pub fn vectors(args: &Vectors, out: &mut dyn Write) -> Result<Exit> {
    #[derive(Serialize)]
    struct Extra<'a> {
        wire: Object<&'a str, &'a str>,
    }

    let releases = args.releases.selected();
    if args.format == RowFormat::Csv {
        let statuses = releases.iter().map(<&str>::from);
        csv_row(
            out,
            ["kind", "input"].into_iter().chain(statuses).chain(["form", "hex", "reconstructed"]),
        )?;
    }
    let mut marked = false;
    let kinds = Kind::ALL.iter().filter(|kind| args.kind.is_empty() || args.kind.contains(kind));
    for (index, &kind) in kinds.enumerate() {
        let values = gsmid_compare::vectors(kind);
        let lengths = values.iter().map(|value| value.len()).filter(|&length| length <= 24);
        let width = lengths.fold(<&str>::from(kind).len(), usize::max);
        if args.format == RowFormat::Table {
            let titles =
                join(releases.iter().map(|release| format!("{:10}", release.title())), "  ");
            let form = kind.forms().next().map(<&str>::from).unwrap_or_default();
            let heading = format!("{kind:width$}  {titles}  {form}");
            writeln!(
                out,
                "{}{}",
                if index > 0 { "\n" } else { "" },
                paint(BOLD, heading.trim_end())
            )?;
        }
        for text in values {
            let input = Input::new(kind, text, Options::default());
            let explanation = input.explain(&releases);
            let wire: Vec<_> =
                kind.forms().filter_map(|form| Encoding::of(&input, form, &releases)).collect();
            let wire = wire.iter().map(|encoding| (encoding.form.0.into(), encoding.hex.as_str()));
            let (form, hex) = wire.clone().next().unwrap_or_default();
            let statuses = explanation.readings().iter().map(|reading| reading.status());
            let mut clauses = explanation.readings().iter().filter_map(|reading| reading.clause());
            let reconstructed = clauses.any(|clause| clause.is_reconstructed());
            match args.format {
                RowFormat::Json => {
                    json::identifier(out, &explanation, Extra { wire: wire.collect() })?
                }
                RowFormat::Csv => {
                    let statuses: Vec<&str> = statuses.map(Into::into).collect();
                    let last = [form, hex, &reconstructed.to_string()];
                    csv_row(out, [&[kind.into(), text], &statuses[..], &last].concat())?;
                }
                RowFormat::Table => {
                    let cell = |status| {
                        paint(status_style(status), status)
                            + &" ".repeat(10 - <&str>::from(status).len())
                    };
                    let row = format!("{text:width$}  {}  {hex}", join(statuses.map(cell), "  "));
                    writeln!(out, "{}{}", row.trim_end(), dagger(reconstructed))?;
                    marked |= reconstructed;
                }
            }
        }
    }
    if marked {
        writeln!(out, "\n{DAGGER_LEGEND}")?;
    }
    Ok(Exit::Pass)
}
