//! The SUCI.

use gsmid_core::Field;
use gsmid_core::internal::{Allowed, Limit};
use gsmid_rel18::Suci;

use super::parts::topic;
use super::plmn::describe_plmn;
use crate::Reading;
use crate::assessor::describe;
use crate::by_release::in_rel18;
use crate::definition::Definition;
use crate::descriptor::{Descriptor, Generation, Personal, Privacy};
use crate::tidy::Notation;

pub static SUCI: Descriptor = Descriptor::new(
    Field::Suci,
    Generation::Nr,
    Notation::Name,
    Privacy::Personal(Personal {
        leading_digits: 5,
        leading_fields: &["mcc", "mnc"],
        public_keys: &["supi_type", "home_network", "routing_indicator", "scheme", "key_id"],
        last_field: Some("output"),
    }),
    in_rel18(suci),
)
.prefixes(&["suci-"])
.hint(|text| {
    text.starts_with("type")
        .then(|| "it looks like the NAI form of a SUCI, which is not read".into())
});

fn suci() -> Definition {
    let definition = Definition::new(Suci::FORM.clause, describe(describe_suci));
    [
        Suci::FORM,
        Suci::TYPE,
        Suci::ASSIGNED,
        Suci::REALM,
        Suci::ROUTING,
        Suci::SCHEME,
        Suci::KEY,
        Suci::MSIN,
        Suci::CONCEALED,
        Suci::LENGTH,
    ]
    .iter()
    .fold(definition, |definition, limit| {
        let topic = match (limit.field, limit.allowed) {
            (Field::Suci, Allowed::Form(_)) => "structure".to_owned(),
            (Field::Suci, _) => "length".to_owned(),
            _ => topic(limit),
        };
        definition.stated(
            &topic,
            limit,
            probes(limit).into_iter().map(|rest| format!("suci-{rest}")),
        )
    })
}

fn probes(limit: &Limit) -> Vec<String> {
    let each =
        |pattern: &str, parts: &[&str]| parts.iter().map(|it| pattern.replace("{}", it)).collect();
    let concealed = |(scheme, digits)| format!("0-001-01-678-{scheme}-27-{}", "a".repeat(digits));
    match (limit.field, limit.allowed) {
        (Field::SupiType, Allowed::Number(_)) => each("{}-lab.example-678-0-0-user", &["7", "8"]),
        (Field::SupiType, _) => each("{}-lab.example-678-0-0-user", &["3", "4"]),
        (Field::HomeNetwork, _) => {
            each("1-{}-678-0-0-user", &["a-b.example", "a..example", "example"])
        }
        (Field::RoutingIndicator, _) => each("0-001-01-{}-0-0-42", &["0", "0012", "00012"]),
        (Field::Scheme, _) => {
            each("{}-27-2a", &["0-001-01-678-f", "0-001-01-678-10", "2-lab.example-678-f"])
        }
        (Field::KeyId, _) => each("0-001-01-678-{}-42", &["0-1", "f-0", "f-1", "f-255", "f-256"]),
        (Field::Msin, _) => each("0-001-01-678-0-0-{}", &["4", "00000000042"]),
        (Field::SchemeOutput, _) => {
            [(1, 80), (1, 89), (1, 90), (2, 82), (2, 92)].map(concealed).into()
        }
        (_, Allowed::Form(_)) => each("0-001-01-{}", &["678-0-0-0000000042", "678-0-0"]),
        // Its edges would fill a screen.
        _ => each("0-001-01-678-f-27-{}", &["2a"]),
    }
}

fn describe_suci(suci: Suci, reading: &mut Reading) -> &mut Reading {
    reading.draw("type", suci.supi_type()).number("supi_type", suci.supi_type());
    match suci.plmn() {
        Some(plmn) => describe_plmn(plmn, reading),
        None => {
            reading.draw("network", suci.home_network()).text("home_network", suci.home_network())
        }
    };
    reading
        .draw("routing", suci.routing_indicator())
        .text("routing_indicator", suci.routing_indicator());
    reading.draw("scheme", suci.scheme()).number("scheme", suci.scheme());
    reading.draw("key", suci.key_id()).number("key_id", suci.key_id());
    if let Some(imsi) = suci.imsi() {
        reading.derive("imsi", imsi);
    }
    reading.draw("output", suci.output()).text("output", suci.output())
}
