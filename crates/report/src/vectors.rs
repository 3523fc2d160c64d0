//! `vectors`: boundary values to feed a node.

use std::io::{self, Write};

use gsmid_check::report::Object;
use gsmid_compare::{Input, Kind, Options, Release};
use serde::Serialize;

use super::format::RowFormat;
use super::text::{BOLD, DAGGER_LEGEND, dagger, join, paint, status_style};
use super::value::Encoding;
use super::{csv, json};

pub fn vectors(
    out: &mut dyn Write,
    lists: &[(Kind, Vec<&str>)],
    releases: &[Release],
    format: RowFormat,
) -> io::Result<()> {
    #[derive(Serialize)]
    struct Extra<'a> {
        wire: Object<&'a str, &'a str>,
    }

    if format == RowFormat::Csv {
        let statuses = releases.iter().map(<&str>::from);
        csv::row(
            out,
            ["kind", "input"].into_iter().chain(statuses).chain(["form", "hex", "reconstructed"]),
        )?;
    }
    let mut marked = false;
    for (index, &(kind, ref values)) in lists.iter().enumerate() {
        let lengths = values.iter().map(|value| value.len()).filter(|&length| length <= 24);
        let width = lengths.fold(<&str>::from(kind).len(), usize::max);
        if format == RowFormat::Table {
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
        for &text in values {
            let input = Input::new(kind, text, Options::default());
            let explanation = input.explain(releases);
            let wire: Vec<_> =
                kind.forms().filter_map(|form| Encoding::offered(&input, form, releases)).collect();
            let wire = wire.iter().map(|encoding| (encoding.form.into(), encoding.hex.as_str()));
            let (form, hex) = wire.clone().next().unwrap_or_default();
            let statuses = explanation.readings().iter().map(|reading| reading.status());
            let mut clauses = explanation.readings().iter().filter_map(|reading| reading.clause());
            let reconstructed = clauses.any(|clause| clause.is_reconstructed());
            match format {
                RowFormat::Json => {
                    json::identifier(out, &explanation, Extra { wire: wire.collect() })?
                }
                RowFormat::Csv => {
                    let statuses: Vec<&str> = statuses.map(Into::into).collect();
                    let last = [form, hex, &reconstructed.to_string()];
                    csv::row(out, [&[kind.into(), text], &statuses[..], &last].concat())?;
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
    Ok(())
}
