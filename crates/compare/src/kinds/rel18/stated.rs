//! The rules of an identifier of several parts, from the limits that its type states.

use gsmid_core::internal::{Allowed, Limit};
use gsmid_core::{Field, Mnc};
use gsmid_rel18::Rel18;

use crate::assessor::Assessor;
use crate::definition::Definition;
use crate::tidy::Notation;

/// Each probe is `example` with one part at an edge of its limit.
pub fn of_parts(
    form: &Limit,
    limits: &[Limit],
    notation: Notation,
    example: &str,
    assessor: impl Assessor + 'static,
) -> Definition {
    let parts: Vec<_> = example.split('-').collect();
    let pattern = |at: usize| [&parts[..at], &["{}"], &parts[at + 1..]].concat().join("-");
    let mut definition = Definition::new(notation, form.clause, assessor).stated(
        "structure",
        form,
        [example, &format!("{example}-1")],
    );
    if notation == Notation::Parts {
        definition = definition.length("MNC", &Mnc::<Rel18>::LENGTH, &pattern(1), "01");
    }
    let of_each_part = limits.chunk_by(|a, b| a.field == b.field).zip(notation.decimal_parts()..);
    for (limit, at) in of_each_part.flat_map(|(limits, at)| limits.iter().map(move |it| (it, at))) {
        definition = definition.range(&topic(limit.field, limit.allowed), limit, &pattern(at));
    }
    definition
}

pub fn topic(field: Field, allowed: Allowed) -> String {
    let sets_aside = matches!(allowed, Allowed::Except { .. } | Allowed::Assigned(_));
    format!("{field}{}", if sets_aside { " values" } else { "" })
}
