//! The columns that `--kind` and `--column` pick.

use anyhow::{Result, ensure};
use gsmid_compare::Kind;

use super::compose::{Pick, Shape};
use super::content::is_well_formed;
use super::lexicon::Content;
use super::options::{ColumnChoice, same_name};
use super::profile::{Fit, Profile};

/// The columns for `--kind`: those named so, else the only one, else those that look so.
pub fn of_kind(shape: &Shape, kind: Kind, only_column: Option<usize>) -> Vec<Pick> {
    let all = || 0..shape.contents.len();
    let named: Vec<_> = shape.holding(Content::Whole(kind)).collect();
    let recognised: Vec<_> =
        all().filter(|&index| matches!(shape.contents[index], Some(Content::Whole(_)))).collect();
    let cells = match (shape.spanning(kind), only_column, &recognised[..]) {
        _ if !named.is_empty() => named,
        (spanning, ..) if !spanning.is_empty() => return spanning,
        (_, Some(only), _) => vec![only],
        // Any word is an APN, and many kinds take the digits of another.
        (_, _, &[only])
            if shape.profiles[only].fit >= Fit::Possible && is_akin(shape.contents[only], kind) =>
        {
            recognised
        }
        _ => all()
            .filter(|&index| {
                shape.profiles[index].fit == Fit::Likely && shape.contents[index].is_none()
            })
            .collect(),
    };
    cells.into_iter().map(|index| Pick { kind, cells: vec![index] }).collect()
}

/// Whether a column that holds `content` may be meant by another kind, as an IMSI is by an HLR id.
pub fn is_akin(content: Option<Content>, kind: Kind) -> bool {
    let is_chief = |kind| {
        matches!(kind, Kind::Imsi | Kind::Imei | Kind::Msisdn | Kind::Apn | Kind::Lac | Kind::Ci)
    };
    !matches!(content, Some(Content::Whole(other)) if is_chief(other) && is_chief(kind))
}

/// The cells for `--column`, or the name that the table lacks.
pub fn chosen<'a>(profiles: &[&Profile], choice: &'a ColumnChoice) -> Result<Pick, &'a str> {
    let find = |wanted: &str| {
        let by_number = || (0..profiles.len()).find(|index| wanted.trim().parse() == Ok(index + 1));
        let is_named =
            |profile: &&Profile| profile.name.as_ref().is_some_and(|name| same_name(name, wanted));
        profiles.iter().position(is_named).or_else(by_number)
    };
    let cells = match find(&choice.name) {
        Some(index) => vec![index],
        None => {
            choice.name.split('+').map(|name| find(name).ok_or(name)).collect::<Result<_, _>>()?
        }
    };
    Ok(Pick { kind: choice.kind, cells })
}

/// Refuses a pick of more cells than its kind has parts.
pub fn ensure_spannable(pick: &Pick) -> Result<()> {
    let count = pick.cells.len();
    let example = ["001", "01", "1", "1", "1", "1"].get(..count).map(|parts| parts.join("-"));
    let has_parts =
        pick.kind.radix().is_some() && example.is_some_and(|it| is_well_formed(&it, pick.kind));
    ensure!(
        count == 1 || has_parts,
        "{} is not made of these {count} columns; join an MCC, an MNC and its further parts",
        pick.kind,
    );
    Ok(())
}
