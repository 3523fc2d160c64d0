//! The rules of a kind that is made of binary parts, from its descriptor and its limits.

use gsmid_core::internal::{Allowed, Limit};
use gsmid_core::{Edition, Mnc};

use super::plmn::with_escape_rule;
use crate::assessor::Assessor;
use crate::definition::Definition;
use crate::descriptor::{Descriptor, Generation};
use crate::tidy::Notation;

/// The limits of a type, and a value that keeps to them.
pub struct Structure<'a> {
    pub example: &'a str,
    pub form: Limit,
    /// The limits on the binary parts.
    pub limits: &'a [Limit],
}

/// Defines a kind by its structure. Each probe is the example with one part at an edge of a limit.
pub fn define<E: Edition>(
    descriptor: &Descriptor,
    Structure { example, form, limits }: Structure,
    assessor: impl Assessor + 'static,
) -> Definition {
    let (syntax, parts) = (descriptor.syntax, example.split('-').collect::<Vec<_>>());
    let pattern = |at: usize| [&parts[..at], &["{}"], &parts[at + 1..]].concat().join("-");
    let mut definition = Definition::new(form.clause, assessor).stated(
        "structure",
        &form,
        [example, &format!("{example}-1")],
    );
    if syntax.notation == Notation::Parts {
        definition = definition.length("MNC", &Mnc::<E>::LENGTH, &pattern(1), "01");
        // No release that has the kinds of 5G has an escape PLMN.
        if descriptor.generation == Generation::Lte {
            definition = with_escape_rule::<E>(definition, &example["001-01".len()..]);
        }
    }
    for (code, at) in syntax.codes.iter().zip(syntax.notation.decimal_parts()..) {
        for limit in limits.iter().filter(|limit| limit.field == code.field) {
            definition = definition.range(&topic(limit), limit, &pattern(at));
        }
    }
    definition
}

/// The topic of the rule that a limit on one field states.
pub fn topic(limit: &Limit) -> String {
    let sets_aside = matches!(limit.allowed, Allowed::Except { .. } | Allowed::Assigned(_));
    format!("{}{}", limit.field, if sets_aside { " values" } else { "" })
}

/// Defines a kind that is one number, with its range and any reserved values.
pub fn define_number(limits: &[Limit], assessor: impl Assessor + 'static) -> Definition {
    let rules = limits.iter().zip(["range", "values"]);
    rules.fold(Definition::new(limits[0].clause, assessor), |it, (limit, topic)| {
        it.range(topic, limit, "{}")
    })
}
