//! The areas, cells and slices of LTE and 5G.

use gsmid_rel18::{Ecgi, Fqdn, Ncgi, SNssai, Tai, Tai5gs};

use super::stated::of_parts;
use crate::assessor::describe;
use crate::definition::Definition;
use crate::kinds::area::describe_plmn;
use crate::tidy::Notation;

pub fn tai() -> Definition {
    let assessor =
        describe(|tai: Tai, reading| describe_plmn(tai.plmn(), reading).code("tac", tai.tac()));
    of_parts(&Tai::FORM, &[Tai::TAC, Tai::RESERVED], Notation::Parts, "001-01-4660", assessor)
        .detail(|text, _, reading| {
            reading.derive("dns_name", Fqdn::tai(text.parse()?));
            Ok(())
        })
}

pub fn tai_5gs() -> Definition {
    let assessor =
        describe(|tai: Tai5gs, reading| describe_plmn(tai.plmn(), reading).code("tac", tai.tac()));
    of_parts(
        &Tai5gs::FORM,
        &[Tai5gs::TAC, Tai5gs::RESERVED],
        Notation::Parts,
        "001-01-4660",
        assessor,
    )
    .detail(|text, _, reading| {
        reading.derive("dns_name", Fqdn::tai_5gs(text.parse()?));
        Ok(())
    })
}

pub fn ecgi() -> Definition {
    let assessor =
        describe(|cell: Ecgi, reading| describe_plmn(cell.plmn(), reading).code("eci", cell.eci()));
    of_parts(&Ecgi::FORM, &[Ecgi::ECI], Notation::Parts, "001-01-19088743", assessor)
}

pub fn ncgi() -> Definition {
    // Its 36 bits are more than a field holds as a number.
    let assessor =
        describe(|cell: Ncgi, reading| describe_plmn(cell.plmn(), reading).part("nci", cell.nci()));
    of_parts(&Ncgi::FORM, &[Ncgi::NCI], Notation::Parts, "001-01-19088743", assessor)
}

pub fn s_nssai() -> Definition {
    let assessor = describe(|slice: SNssai, reading| {
        reading.code("sst", slice.sst());
        match slice.sd() {
            Some(sd) => reading.draw("SD", format_args!("{sd:#08x}")).number("sd", sd),
            None => reading,
        }
    });
    let definition = of_parts(
        &SNssai::FORM,
        &[SNssai::SST, SNssai::SD],
        Notation::Codes,
        "1-0x00002a",
        assessor,
    );
    let clause = definition.clause;
    definition.rule("no SD", "0xffffff says that there is none", clause, ["1", "1-0xfffffe"])
}
