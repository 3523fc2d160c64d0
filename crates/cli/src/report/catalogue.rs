//! `rules` and `diff`: the releases themselves.

use std::io::{self, Write};

use gsmid_compare::{Change, Release};
use serde::Serialize;

use super::format::ListFormat;
use super::json::{self, Text};
use super::text::{BOLD, DAGGER_LEGEND, DIM, dagger, join, paint, wrap};

pub fn rules(out: &mut dyn Write, release: Release, format: ListFormat) -> io::Result<()> {
    #[derive(Serialize)]
    struct Record<'a> {
        release: &'a str,
        kind: &'a str,
        topic: &'a str,
        text: &'a str,
        clause: &'a str,
        reconstructed: bool,
    }

    if format == ListFormat::Markdown {
        writeln!(out, "# The rules of {}\n", release.title())?;
        markdown_head(out, &["Kind", "Clause", "Topic", "Rule"])?;
    }
    let mut marked = false;
    for rule in gsmid_compare::rules(release) {
        let (kind, topic, text) = (rule.kind().into(), rule.topic(), rule.text());
        let (clause, reconstructed) = (rule.clause().number(), rule.clause().is_reconstructed());
        let cited = format!("{clause}{}", dagger(reconstructed));
        match format {
            ListFormat::Table => writeln!(
                out,
                "{kind:18} {} {topic}: {text}",
                paint(DIM, format_args!("{cited:9}"))
            )?,
            ListFormat::Markdown => markdown_row(out, &[kind, &cited, topic, text])?,
            ListFormat::Json => {
                let release = release.into();
                json::line(
                    out,
                    "rule",
                    Record { release, kind, topic, text, clause, reconstructed },
                )?;
            }
        }
        marked |= reconstructed;
    }
    legend(out, marked, format)
}

pub fn diff(out: &mut dyn Write, releases: [Release; 2], format: ListFormat) -> io::Result<()> {
    #[derive(Serialize)]
    struct Record<'a> {
        kind: &'a str,
        change: Text<gsmid_compare::ChangeType>,
        topic: &'a str,
        from: Option<&'a str>,
        to: Option<&'a str>,
        reconstructed: bool,
        witness: &'a [String],
    }

    let changes = gsmid_compare::diff(releases[0], releases[1]);
    let (old, new) = (releases[0].title(), releases[1].title());
    match format {
        ListFormat::Table if changes.is_empty() => {
            writeln!(out, "Nothing changes from {old} to {new}.")?
        }
        ListFormat::Table => writeln!(out, "From {old} to {new}")?,
        ListFormat::Markdown => {
            writeln!(out, "# From {old} to {new}\n")?;
            markdown_head(out, &["Kind", "Change", "Topic", old, new, "Shown by"])?;
        }
        ListFormat::Json => {}
    }
    for change in &changes {
        let (kind, topic, from, to) =
            (change.kind().into(), change.topic(), change.from(), change.to());
        let reconstructed = change.is_reconstructed();
        let what = format!("{}{}", change.change_type(), dagger(reconstructed));
        match format {
            ListFormat::Table => {
                writeln!(out, "\n{} {what}", paint(BOLD, kind))?;
                for (release, text) in [(old, from), (new, to)] {
                    if let Some(text) = text {
                        wrap(out, &format!("  {release:8} "), &format!("{topic}: {text}"))?;
                    }
                }
                writeln!(out, "  {}", paint(DIM, format_args!("$ {}", command(change))))?;
            }
            ListFormat::Markdown => {
                let shown_by = format!("`{}`", command(change));
                markdown_row(
                    out,
                    &[kind, &what, topic, from.unwrap_or("-"), to.unwrap_or("-"), &shown_by],
                )?;
            }
            ListFormat::Json => {
                let (witness, change) = (change.witness(), Text(change.change_type()));
                json::line(
                    out,
                    "change",
                    Record { kind, change, topic, from, to, reconstructed, witness },
                )?;
            }
        }
    }
    legend(out, changes.iter().any(Change::is_reconstructed), format)
}

/// The witness, as one would type it into a shell.
fn command(change: &Change) -> String {
    let plain =
        |word: &str| word.chars().all(|c| c.is_ascii_alphanumeric() || "+-_.:@".contains(c));
    let words = change
        .witness()
        .iter()
        .map(|word| if plain(word) { word.clone() } else { format!("'{word}'") });
    format!("gsmid {}", join(words, " "))
}

fn legend(out: &mut dyn Write, marked: bool, format: ListFormat) -> io::Result<()> {
    if marked && format != ListFormat::Json {
        writeln!(out, "\n{DAGGER_LEGEND}")?;
    }
    Ok(())
}

fn markdown_head(out: &mut dyn Write, titles: &[&str]) -> io::Result<()> {
    markdown_row(out, titles)?;
    writeln!(out, "|{}", "---|".repeat(titles.len()))
}

fn markdown_row(out: &mut dyn Write, cells: &[&str]) -> io::Result<()> {
    writeln!(out, "| {} |", cells.join(" | "))
}
