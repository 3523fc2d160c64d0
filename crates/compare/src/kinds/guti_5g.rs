//! The temporary identities of 5G.

use gsmid_core::Field;
use gsmid_rel18::{AmfId, Guti, Guti5g, Rel18, STmsi5g};

use super::guti::is_likely_guti;
use super::parts::{self, Structure};
use super::plmn::describe_plmn;
use crate::Reading;
use crate::assessor::describe;
use crate::by_release::in_rel18;
use crate::definition::Definition;
use crate::descriptor::{Descriptor, Generation, Privacy};
use crate::tidy::{Code, Notation, Spelling};

pub const AMF_REGION: Code = Code::new("amf_region", "AMF region", &AmfId::REGION);
pub const AMF_SET: Code = Code::new("amf_set", "AMF set", &AmfId::SET);
pub const AMF_POINTER: Code = Code::new("amf_pointer", "AMF pointer", &AmfId::POINTER);
const TMSI: Code = Code::new("tmsi", "5G-TMSI", &STmsi5g::TMSI).spelled(Spelling::BitString);

pub static GUTI_5G: Descriptor = Descriptor::new(
    Field::Guti5g,
    Generation::Nr,
    Notation::Parts,
    Privacy::after(5, &["mcc", "mnc"], &[]),
    in_rel18(guti_5g),
)
.codes(&[AMF_REGION, AMF_SET, AMF_POINTER, TMSI])
.may_be_packed()
.names(&["gguti", "gutig", "gsguti"])
.prefixes(&["5g-guti-"])
.likely(is_likely_guti);

pub static S_TMSI_5G: Descriptor = Descriptor::new(
    Field::STmsi5g,
    Generation::Nr,
    Notation::Codes,
    Privacy::HIDDEN,
    in_rel18(s_tmsi_5g),
)
.codes(&[AMF_SET, AMF_POINTER, TMSI])
.may_be_packed()
.names(&["gstmsi", "stmsig"]);

fn guti_5g() -> Definition {
    let assessor = describe(|guti: Guti5g, reading| {
        describe_plmn(guti.plmn(), reading).code(AMF_REGION, guti.amf_region());
        reading.derive("guti", Guti::from(guti)).derive("5g_s_tmsi", guti.s_tmsi());
        describe_s_tmsi_5g(guti.s_tmsi(), reading)
    });
    let structure = Structure {
        example: "001-01-72-1-18-0xc1234567",
        form: Guti5g::FORM,
        limits: &[AmfId::REGION, AmfId::SET, AmfId::POINTER, STmsi5g::TMSI],
    };
    parts::define::<Rel18>(&GUTI_5G, structure, assessor)
}

fn s_tmsi_5g() -> Definition {
    let structure = Structure {
        example: "1-18-0xc1234567",
        form: STmsi5g::FORM,
        limits: &[AmfId::SET, AmfId::POINTER, STmsi5g::TMSI],
    };
    parts::define::<Rel18>(&S_TMSI_5G, structure, describe(describe_s_tmsi_5g))
}

fn describe_s_tmsi_5g(s_tmsi: STmsi5g, reading: &mut Reading) -> &mut Reading {
    reading.code(AMF_SET, s_tmsi.amf_set()).code(AMF_POINTER, s_tmsi.amf_pointer());
    reading.code(TMSI, s_tmsi.tmsi())
}
