//! `rules`, `diff` and `vectors`: the releases themselves.

use std::io::Write;

use anyhow::Result;
use gsmid_compare::Kind;

use super::args::{Diff, Rules, Vectors};
use super::exit::Exit;
use crate::report;

pub fn rules(args: &Rules, out: &mut dyn Write) -> Result<Exit> {
    report::catalogue::rules(out, args.release, args.format)?;
    Ok(Exit::Pass)
}

pub fn diff(args: &Diff, out: &mut dyn Write) -> Result<Exit> {
    report::catalogue::diff(out, [args.from, args.to], args.format)?;
    Ok(Exit::Pass)
}

pub fn vectors(args: &Vectors, out: &mut dyn Write) -> Result<Exit> {
    let wanted = |kind: &Kind| args.kind.is_empty() || args.kind.contains(kind);
    let kinds: Vec<_> = Kind::ALL.iter().copied().filter(wanted).collect();
    report::vectors::vectors(out, &kinds, &args.releases.selected(), args.format)?;
    Ok(Exit::Pass)
}
