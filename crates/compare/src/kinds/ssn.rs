//! SCCP subsystem numbers.

use gsmid_core::{Field, Phase2Plus, Ssn, SsnRange, SsnUse};
use gsmid_r96_5x::Date;

use crate::assessment::Assessment;
use crate::assessor::assess;
use crate::by_release::since;
use crate::definition::Definition;
use crate::descriptor::{Descriptor, Generation, Privacy};
use crate::reason::Objection;
use crate::tidy::{Code, Notation};
use crate::{Error, Note, Status};

const NUMBER: Code = Code::new("ssn", "SSN", &gsmid_rel18::Ssn::RANGE);

pub static SSN: Descriptor = Descriptor::new(
    Field::Ssn,
    Generation::GsmUmts,
    Notation::Number,
    Privacy::Public,
    since!(R96, ssn),
)
.codes(&[NUMBER])
.names(&["subsystemnumber"])
.ambiguous_names(&["ssn"])
.often_reserved();

fn ssn<E: Phase2Plus>() -> Definition {
    let mut definition =
        Definition::new(E::SSN_RANGES, assess(remark::<E>)).range("range", &Ssn::<E>::RANGE, "{}");
    let numbers: Vec<_> = (0..=u8::MAX).map(Ssn::<E>::new).collect();
    for run in numbers.chunk_by(|a, b| a.range() == b.range()) {
        let ends = [run[0], run[run.len() - 1]];
        if let Some(range) = run[0].range() {
            let topic = format!("{}..{}", ends[0], ends[1]);
            definition = definition.rule(topic, purpose(range), E::SSN_RANGES, ends);
        }
    }
    E::SSNS.iter().fold(definition, |definition, entry| {
        let (number, usage) = entry.value;
        // The neighbours come second, so that the number itself shows a change to it.
        definition.rule(number, usage, entry.clause, [number, number - 1, number + 1])
    })
}

fn purpose(range: SsnRange) -> &'static str {
    match range {
        SsnRange::Global => "standardised worldwide",
        SsnRange::BetweenNetworks => "national, for use between networks",
        _ => "national, for use within one network",
    }
}

fn remark<E: Phase2Plus>(ssn: Ssn<E>, assessment: &mut Assessment) -> Result<(), Error> {
    match E::SSNS.iter().find(|entry| entry.value.0 == ssn.get()) {
        Some(entry) => assessment.cite(entry.clause),
        None => assessment.object(Status::Unassigned, || Objection::UnallocatedSsn {
            number: ssn.get(),
            range: ssn.range().map(purpose),
        }),
    }
    if ssn.usage() == Some(SsnUse::CapMigration) {
        let (start, end) = (Date::CAP_MIGRATION_START, Date::CAP_MIGRATION_END);
        assessment.note(Note::CapMigration, || {
            format!("CAP moves to its new number between {start} and {end}")
        });
    }
    assessment.detail(|reading| {
        reading.code(NUMBER, ssn.get());
        if let Some(usage) = ssn.usage() {
            reading.text("use", usage);
        }
        if let Some(range) = ssn.range() {
            reading.text("range", range);
        }
    });
    Ok(())
}
