//! The tracking areas and cells of 5G.

use gsmid_core::Field;
use gsmid_rel18::{Fqdn, Ncgi, Nci, Rel18, Tac5gs, Tai5gs};

use super::parts::{self, Structure};
use super::plmn::describe_plmn;
use crate::assessor::{Bulk, describe};
use crate::by_release::in_rel18;
use crate::definition::Definition;
use crate::descriptor::{Descriptor, Generation, Identity, Privacy};
use crate::tidy::{Code, Notation};

pub const TAC_CODE: Code = Code::new("tac", "TAC", &Tac5gs::RANGE);
const NCI_CODE: Code = Code::new("nci", "NCI", &Nci::RANGE);

pub static TAI_5GS: Descriptor = Descriptor::new(
    Field::Tai5gs,
    Generation::Nr,
    Notation::Parts,
    Privacy::Public,
    in_rel18(tai_5gs),
)
.codes(&[TAC_CODE])
.names(&["gstai", "gtai", "nrtai"])
.often_reserved();

pub static NCGI: Descriptor =
    Descriptor::new(Field::Ncgi, Generation::Nr, Notation::Parts, Privacy::Public, in_rel18(ncgi))
        .codes(&[NCI_CODE])
        .may_be_packed()
        .names(&["nrcgi"])
        .identity(Identity::Parts);

fn tai_5gs() -> Definition {
    let assessor = describe(|tai: Tai5gs, reading| {
        describe_plmn(tai.plmn(), reading).code(TAC_CODE, tai.tac())
    });
    let structure = Structure {
        example: "001-01-4660",
        form: Tai5gs::FORM,
        limits: &[Tac5gs::RANGE, Tac5gs::RESERVED],
    };
    parts::define::<Rel18>(&TAI_5GS, structure, assessor).detail(|text, _, reading| {
        reading.derive("dns_name", Fqdn::tai_5gs(text.parse()?));
        Ok(())
    })
}

fn ncgi() -> Definition {
    let assessor = describe(|cell: Ncgi, reading| {
        describe_plmn(cell.plmn(), reading).code(NCI_CODE, cell.nci())
    });
    let structure =
        Structure { example: "001-01-19088743", form: Ncgi::FORM, limits: &[Nci::RANGE] };
    parts::define::<Rel18>(&NCGI, structure, Bulk(assessor))
}
