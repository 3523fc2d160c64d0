//! The base station identity code.

use gsmid_core::{Bsic, Edition, Field, NccCountry};
use gsmid_rel18::Rel18;

use crate::Reading;
use crate::assessor::describe;
use crate::by_release::{in_rel18, since};
use crate::definition::Definition;
use crate::descriptor::{Descriptor, Generation, Privacy};
use crate::reason::Hint;
use crate::tidy::Notation;

pub static BSIC: Descriptor = Descriptor::new(
    Field::Bsic,
    Generation::GsmUmts,
    Notation::Codes,
    Privacy::Public,
    since!(Phase2, bsic).then(in_rel18(bsic_of_rel18)),
)
.names(&["basestationidcode", "basestationidentitycode"])
.hint(octal_hint);

fn octal_hint(text: &str) -> Option<Hint> {
    let &[ncc @ b'6'..=b'7', bcc @ b'0'..=b'7'] = text.trim().as_bytes() else { return None };
    let example = Some(format!("{}-{}", char::from(ncc), char::from(bcc)));
    Some(Hint { text: "it may be octal: if so, write NCC and BCC as", example })
}

fn describe_bsic<E: Edition>(bsic: Bsic, reading: &mut Reading) -> &mut Reading {
    let users = NccCountry::ALL.iter().filter(|country| country.nccs().contains(&bsic.ncc()));
    let users: Vec<_> = users.map(NccCountry::to_string).collect();
    reading.derive("ncc_countries", users.join(", ")).by(E::CLAUSES.bsic);
    reading.bits(bsic.get().into(), 6).mark("NCC", 5, 3).mark("BCC", 2, 3);
    reading.number("ncc", bsic.ncc()).number("bcc", bsic.bcc())
}

fn bsic<E: Edition>() -> Definition {
    Definition::new(E::CLAUSES.bsic, describe(describe_bsic::<E>))
        .range("range", &Bsic::RANGE, "{}")
        .rule("structure", "a 3-bit NCC above a 3-bit BCC", E::CLAUSES.bsic, [7, 8])
}

fn bsic_of_rel18() -> Definition {
    let assessor = describe(|bsic: gsmid_rel18::Bsic, reading| {
        describe_bsic::<Rel18>(bsic.six_bits(), reading);
        match bsic.rcc() {
            Some(rcc) => reading.draw("RCC", format_args!("{rcc:03b}")).number("rcc", rcc),
            None => reading,
        }
    });
    let (form, range) = (&gsmid_rel18::Bsic::FORM, &gsmid_rel18::Bsic::RANGE);
    Definition::new(form.clause, assessor).range("range", range, "{}").stated(
        "structure",
        form,
        ["63", "64", "0-5-3"],
    )
}
