//! The tracking areas, cells and non-public networks of 5G.

use gsmid_core::Field;
use gsmid_core::internal::even_if_reserved;
use gsmid_rel18::{Fqdn, Ncgi, Nci, Nid, Rel18, Tac5gs, Tai5gs};

use super::common::{code, encode, in_octets};
use super::parts::{self, Structure};
use super::plmn::describe_plmn;
use crate::assessor::{Bulk, describe};
use crate::by_release::in_rel18;
use crate::definition::Definition;
use crate::descriptor::{Descriptor, Generation, Identity, Privacy};
use crate::tidy::{Code, Notation, Spelling};
use crate::{Form, Options, Reading};

const TAC_CODE: Code = Code::new("tac", "TAC", &Tac5gs::RANGE).spelled(Spelling::HexIfPadded);
const NCI_CODE: Code = Code::new("nci", "NCI", &Nci::RANGE).spelled(Spelling::HexIfPadded);

pub static TAC_5GS: Descriptor = Descriptor::new(
    Field::TrackingAreaCode,
    Generation::Nr,
    Notation::Number,
    Privacy::Public,
    in_rel18(tac_5gs),
)
.codes(&[TAC_CODE])
.names(&["gstac", "nrtac"])
.often_reserved();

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

pub static NCI: Descriptor =
    Descriptor::new(Field::Nci, Generation::Nr, Notation::Number, Privacy::Public, in_rel18(nci))
        .codes(&[NCI_CODE])
        .names(&["nrcellid", "nrcellidentity"])
        .names_in_cell_tables(&["nci"]);

pub static NCGI: Descriptor =
    Descriptor::new(Field::Ncgi, Generation::Nr, Notation::Parts, Privacy::Public, in_rel18(ncgi))
        .codes(&[NCI_CODE])
        .may_be_packed()
        .names(&["nrcgi"])
        .identity(Identity::Parts);

/// In a table of CDMA cells, `nid` is a number of another kind.
pub static NID: Descriptor =
    Descriptor::new(Field::Nid, Generation::Nr, Notation::Octets, Privacy::Public, in_rel18(nid))
        .ambiguous_names(&["nid"]);

fn tac_5gs() -> Definition {
    let assessor = describe(|tac: Tac5gs, reading| reading.code(TAC_CODE, tac.get()))
        .bare(|octets, _| code(octets, const { &in_octets(Tac5gs::RANGE, 3) }));
    parts::define_number(&[Tac5gs::RANGE, Tac5gs::RESERVED], assessor)
}

fn tai_5gs() -> Definition {
    let assessor = describe(|tai: Tai5gs, reading| {
        describe_plmn(tai.plmn(), reading).code(TAC_CODE, tai.tac())
    })
    .decoder(Form::Tai5gs, |octets, _| Tai5gs::decode(octets).map(even_if_reserved));
    let structure = Structure {
        example: "001-01-4660",
        form: Tai5gs::FORM,
        limits: &[Tac5gs::RANGE, Tac5gs::RESERVED],
    };
    parts::define::<Rel18>(&TAI_5GS, structure, assessor)
        .encoder(Form::Tai5gs, encode::<Tai5gs>)
        .detail(|text, _, reading| {
            reading.derive("dns_name", Fqdn::tai_5gs(text.parse()?));
            Ok(())
        })
}

fn nci() -> Definition {
    let assessor = describe(|nci: Nci, reading| reading.code(NCI_CODE, nci.get()));
    parts::define_number(&[Nci::RANGE], assessor).detail(|text, options, reading| {
        derive_gnb(text.parse()?, options, reading);
        Ok(())
    })
}

fn ncgi() -> Definition {
    let assessor = describe(|cell: Ncgi, reading| {
        describe_plmn(cell.plmn(), reading).code(NCI_CODE, cell.nci())
    });
    let structure =
        Structure { example: "001-01-19088743", form: Ncgi::FORM, limits: &[Nci::RANGE] };
    parts::define::<Rel18>(&NCGI, structure, Bulk(assessor)).detail(|text, options, reading| {
        derive_gnb(text.parse::<Ncgi>()?.into(), options, reading);
        Ok(())
    })
}

fn derive_gnb(nci: Nci, options: Options, reading: &mut Reading) {
    if let Some(length) = options.gnb_id_length {
        reading.derive("gnb_id", nci.gnb_id(length)).derive("local_cell", nci.local_cell(length));
    }
}

fn nid() -> Definition {
    let assessor = describe(|nid: Nid, reading| {
        let value = format!("{:010x}", nid.value());
        reading.draw("mode", format_args!("{:x}", nid.mode())).number("mode", nid.mode());
        reading.draw("value", &value).text("value", value)
    });
    Definition::new(Nid::FORM.clause, assessor)
        .stated("structure", &Nid::FORM, ["1000000002a", "100000002a", "10000000002a"])
        .stated("assignment mode", &Nid::MODE, ["00007ed9d5a", "2000000002a", "3000000002a"])
}
