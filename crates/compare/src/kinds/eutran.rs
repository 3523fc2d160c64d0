//! The tracking areas and cells of LTE.

use gsmid_core::Field;
use gsmid_rel18::{Ecgi, Eci, Fqdn, Rel18, Tac, Tai};

use super::parts::{self, Structure};
use super::plmn::describe_plmn;
use crate::assessor::{Bulk, describe};
use crate::by_release::in_rel18;
use crate::definition::Definition;
use crate::descriptor::{Descriptor, Generation, Identity, Privacy};
use crate::tidy::{Code, Notation};

pub const TAC_CODE: Code = Code::new("tac", "TAC", &Tac::RANGE);
const ECI_CODE: Code = Code::new("eci", "ECI", &Eci::RANGE);

pub static TAI: Descriptor =
    Descriptor::new(Field::Tai, Generation::Lte, Notation::Parts, Privacy::Public, in_rel18(tai))
        .codes(&[TAC_CODE])
        .often_reserved();

pub static ECGI: Descriptor =
    Descriptor::new(Field::Ecgi, Generation::Lte, Notation::Parts, Privacy::Public, in_rel18(ecgi))
        .codes(&[ECI_CODE])
        .may_be_packed()
        .names(&["eutrancgi", "eutracgi"])
        .identity(Identity::Parts);

fn tai() -> Definition {
    let assessor =
        describe(|tai: Tai, reading| describe_plmn(tai.plmn(), reading).code(TAC_CODE, tai.tac()));
    let structure =
        Structure { example: "001-01-4660", form: Tai::FORM, limits: &[Tac::RANGE, Tac::RESERVED] };
    parts::define::<Rel18>(&TAI, structure, assessor).detail(|text, _, reading| {
        reading.derive("dns_name", Fqdn::tai(text.parse()?));
        Ok(())
    })
}

fn ecgi() -> Definition {
    let assessor = describe(|cell: Ecgi, reading| {
        describe_plmn(cell.plmn(), reading).code(ECI_CODE, cell.eci())
    });
    let structure =
        Structure { example: "001-01-19088743", form: Ecgi::FORM, limits: &[Eci::RANGE] };
    parts::define::<Rel18>(&ECGI, structure, Bulk(assessor))
}
