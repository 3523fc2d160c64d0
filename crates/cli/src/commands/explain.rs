//! `explain`: one value, from text.

use std::io::Write;
use std::sync::Arc;

use anyhow::{Result, ensure};
use gsmid_check::plan::PlanOptions;
use gsmid_check::read::{kind_named, whole_label};
use gsmid_compare::internal::is_hardware_address;
use gsmid_compare::{DEFAULT_RELEASES, Explanation, Input, Kind};
use gsmid_report::value::Values;
use gsmid_report::{ValueFormat, join};

use super::args::{Explain, parse_kind};
use super::exit::Exit;

/// The kinds that testers meet most, which a table offers for a value that suggests none.
#[rustfmt::skip]
const COMMON: &[Kind] = &[
    Kind::Imei, Kind::Imeisv, Kind::Plmn, Kind::Lai, Kind::Cgi, Kind::Rai, Kind::Lac, Kind::Ci,
    Kind::Bsic, Kind::Ssn, Kind::Tmsi, Kind::Tlli, Kind::PointCode, Kind::Msisdn, Kind::Imsi,
    Kind::Ecgi, Kind::Ncgi,
];
const MOST_OFFERED: usize = 5;

pub fn explain(args: &Explain, out: &mut dyn Write) -> Result<Exit> {
    let mut values = Values::new(out, args.format);
    // A value that was pasted without quotes arrives in several words.
    let (rest, all) =
        (args.rest.join(" "), join(std::iter::once(&args.first).chain(&args.rest), " "));
    let named = args.first.parse::<Kind>().ok();
    ensure!(named.is_none() || !args.rest.is_empty(), "give a value after '{}'", args.first);
    let labelled = whole_label(&all, Arc::new(PlanOptions::default()));
    let labelled = labelled.and_then(|(label, value)| Some((kind_named(label)?, value)));
    // The form of a GUTI is as good as a label, and brings in the releases that have it.
    let is_later = |kind: &Kind| !DEFAULT_RELEASES.iter().any(|&release| kind.is_in(release));
    let formed = Kind::ALL.iter().copied().find(|kind| is_later(kind) && kind.is_likely(&all));
    // A prefix such as `nai-` says more than a label such as `supi`.
    let after_label = all.split_once(['=', ':']).map(|(_, value)| value.trim());
    let prefixed = [&*all]
        .into_iter()
        .chain(after_label)
        .find_map(|text| Some((Kind::prefixed_to(text)?, text)));
    let labelled = prefixed.or(formed.map(|kind| (kind, &*all))).or(labelled);
    if is_hardware_address(&all) {
        values.info("this is a MAC address or an EUI-64, which TS 23.003 does not define", None)?;
        return Ok(Exit::Findings);
    }
    let (kind, text) = match (named, labelled) {
        (Some(kind), _) => (kind, &*rest),
        (_, Some((kind, value))) => return guess(value, Some(kind), &all, args, &mut values),
        _ if !args.rest.is_empty() && args.first.chars().all(|c| c.is_alphabetic() || c == '-') => {
            (parse_kind(&args.first)?, &*rest)
        }
        _ => return guess(&all, None, &all, args, &mut values),
    };
    let (policy, input) =
        (args.judging.policy([kind], None)?, Input::new(kind, text, args.options()));
    values.explanation(&input.explain(&policy.releases))?;
    Ok(Exit::failing_if(policy.fails(kind, input.verdicts(&policy.releases))))
}

/// Shows the kinds that fit a value, the likely ones first. `whole` is the value with its label.
fn guess(
    text: &str,
    labelled: Option<Kind>,
    whole: &str,
    args: &Explain,
    values: &mut Values,
) -> Result<Exit> {
    let releases = args.judging.releases.selected(labelled, None)?;
    let explain = |kind, text| Input::new(kind, text, args.options()).explain(&releases);
    let unlabelled = Kind::ALL.iter().filter(|&&kind| Some(kind) != labelled);
    let fitting = unlabelled.map(|&kind| explain(kind, whole)).filter(|it| it.value().is_some());
    let (mut likely, mut others): (Vec<_>, Vec<_>) =
        fitting.partition(|explanation| labelled.is_none() && explanation.kind().is_likely(text));
    likely.extend(labelled.map(|kind| explain(kind, text)));
    if likely.is_empty() && others.len() == 1 {
        likely.append(&mut others);
    }
    if likely.is_empty() && others.is_empty() {
        values
            .info(&format!("no kind of identifier fits '{text}'; name a kind to see why"), None)?;
        return Ok(Exit::Findings);
    }
    let is_refused = labelled.is_some() && likely[0].value().is_none();
    if args.format == ValueFormat::Json {
        likely.append(&mut others);
    }
    likely.iter().try_for_each(|explanation| values.explanation(explanation))?;
    values.offer(&offered(&likely, &others))?;
    Ok(Exit::failing_if(is_refused))
}

/// The few other kinds that are worth naming.
fn offered(likely: &[Explanation], others: &[Explanation]) -> Vec<Kind> {
    // What has the shape of a likely kind may also be its close relative.
    let relatives = |explanation: &Explanation| explanation.kind().descriptor().relatives;
    let fits = |kind: &Kind| others.iter().any(|other| other.kind() == *kind);
    let common = COMMON.iter().filter(|_| likely.is_empty());
    let mut kinds: Vec<_> =
        likely.iter().flat_map(relatives).chain(common).copied().filter(fits).collect();
    if kinds.is_empty() && likely.is_empty() {
        kinds.extend(others.iter().map(Explanation::kind));
    }
    kinds.truncate(MOST_OFFERED);
    kinds
}
