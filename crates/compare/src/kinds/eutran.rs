//! The tracking areas, cells and base stations of LTE.

use gsmid_core::internal::even_if_reserved;
use gsmid_core::{CsgId, Ecgi, Eci, Field, Fqdn, GlobalEnbId, Rel10Plus, Tac, Tai, Uli};
use gsmid_rel18::Rel18;

use super::common::{code, encode, in_octets, in_uli};
use super::parts::{self, Structure};
use super::plmn::describe_plmn;
use crate::assessor::{Bulk, describe};
use crate::by_release::since;
use crate::definition::Definition;
use crate::descriptor::{Descriptor, Generation, Identity, Privacy};
use crate::tidy::{Code, Notation, Spelling};
use crate::{Form, Reading};

pub const TAC_CODE: Code =
    Code::new("tac", "TAC", &Tac::<Rel18>::RANGE).spelled(Spelling::HexIfPadded);
const ECI_CODE: Code = Code::new("eci", "ECI", &Eci::<Rel18>::RANGE).spelled(Spelling::HexIfPadded);
pub const ENB_CODE: Code = Code::new("enb_id", "eNB ID", &GlobalEnbId::<Rel18>::ENB_ID);
const CSG_CODE: Code = Code::new("csg_id", "CSG-ID", &CsgId::<Rel18>::RANGE);

/// Outside a table of cells, `tac` is as likely the type allocation code of an IMEI.
pub static TAC: Descriptor = Descriptor::new(
    Field::TrackingAreaCode,
    Generation::Lte,
    Notation::Number,
    Privacy::Public,
    since!(Rel10, tac),
)
.codes(&[TAC_CODE])
.names(&["trackingareacode"])
.names_in_cell_tables(&["tac", "trackingarea"])
.often_reserved();

pub static TAI: Descriptor = Descriptor::new(
    Field::Tai,
    Generation::Lte,
    Notation::Parts,
    Privacy::Public,
    since!(Rel10, tai),
)
.codes(&[TAC_CODE])
.often_reserved();

pub static ECI: Descriptor = Descriptor::new(
    Field::Eci,
    Generation::Lte,
    Notation::Number,
    Privacy::Public,
    since!(Rel10, eci),
)
.codes(&[ECI_CODE])
.names(&["eutracellid", "eutrancellid"])
.names_in_cell_tables(&["eci"]);

pub static ECGI: Descriptor = Descriptor::new(
    Field::Ecgi,
    Generation::Lte,
    Notation::Parts,
    Privacy::Public,
    since!(Rel10, ecgi),
)
.codes(&[ECI_CODE])
.may_be_packed()
.names(&["eutrancgi", "eutracgi"])
.identity(Identity::Parts);

pub static GLOBAL_ENB_ID: Descriptor = Descriptor::new(
    Field::GlobalEnbId,
    Generation::Lte,
    Notation::Parts,
    Privacy::Public,
    since!(Rel10, global_enb_id),
)
.codes(&[ENB_CODE])
.part_names(&[(Field::EnbId, &["enbid", "enodebid", "macroenbid"])])
.names(&["globalenodebid"]);

pub static CSG_ID: Descriptor = Descriptor::new(
    Field::CsgId,
    Generation::Lte,
    Notation::Number,
    Privacy::Public,
    since!(Rel10, csg_id),
)
.codes(&[CSG_CODE]);

fn tac<E: Rel10Plus>() -> Definition {
    let assessor = describe(|tac: Tac<E>, reading| reading.code(TAC_CODE, tac.get()))
        .bare(|octets, _| code(octets, const { &in_octets(Tac::<E>::RANGE, 2) }));
    parts::define_number(&[Tac::<E>::RANGE, Tac::<E>::RESERVED], assessor)
}

fn tai<E: Rel10Plus>() -> Definition {
    let assessor = describe(|tai: Tai<E>, reading| {
        describe_plmn(tai.plmn(), reading).code(TAC_CODE, tai.tac())
    })
    .decoder(Form::Tai, |octets, _| Tai::decode(octets).map(even_if_reserved))
    .decoder(Form::Uli, |octets, _| in_uli(octets, Uli::<E>::tai));
    let structure = Structure {
        example: "001-01-4660",
        form: Tai::<E>::FORM,
        limits: &[Tac::<E>::RANGE, Tac::<E>::RESERVED],
    };
    parts::define::<E>(&TAI, structure, assessor).encoder(Form::Tai, encode::<Tai<E>>).detail(
        |text, _, reading| {
            reading.derive("dns_name", Fqdn::<E>::tai(text.parse()?));
            Ok(())
        },
    )
}

fn eci<E: Rel10Plus>() -> Definition {
    parts::define_number(&[Eci::<E>::RANGE], describe(describe_eci::<E>))
}

fn describe_eci<E: Rel10Plus>(eci: Eci<E>, reading: &mut Reading) -> &mut Reading {
    reading.code(ECI_CODE, eci.get());
    reading.derive("enb_id", eci.macro_enb_id()).derive("local_cell", eci.local_cell())
}

fn ecgi<E: Rel10Plus>() -> Definition {
    let assessor = describe(|cell: Ecgi<E>, reading| {
        describe_eci(cell.into(), describe_plmn(cell.plmn(), reading))
    })
    .decoder(Form::Uli, |octets, _| in_uli(octets, Uli::<E>::ecgi));
    let structure =
        Structure { example: "001-01-19088743", form: Ecgi::<E>::FORM, limits: &[Eci::<E>::RANGE] };
    parts::define::<E>(&ECGI, structure, Bulk(assessor))
}

fn global_enb_id<E: Rel10Plus>() -> Definition {
    let assessor = describe(|enb: GlobalEnbId<E>, reading| {
        describe_plmn(enb.plmn(), reading)
            .code(ENB_CODE, enb.enb_id())
            .derive("dns_name", Fqdn::enb(enb))
    })
    .decoder(Form::Uli, |octets, _| in_uli(octets, Uli::<E>::enb_id));
    let structure = Structure {
        example: "001-01-411",
        form: GlobalEnbId::<E>::FORM,
        limits: &[GlobalEnbId::<E>::ENB_ID],
    };
    parts::define::<E>(&GLOBAL_ENB_ID, structure, assessor)
}

fn csg_id<E: Rel10Plus>() -> Definition {
    parts::define_number(
        &[CsgId::<E>::RANGE],
        describe(|id: CsgId<E>, reading| reading.code(CSG_CODE, id.get())),
    )
}
