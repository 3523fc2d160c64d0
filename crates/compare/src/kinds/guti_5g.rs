//! The identities of an AMF, and the temporary identities that it allocates.

use gsmid_core::Field;
use gsmid_rel18::{AmfId, Fqdn, Guami, Guti, Guti5g, MobileIdentity5gs, Rel18, STmsi5g};

use super::common::{has_known_mcc, in_5gs_identity, present};
use super::parts::{self, Structure};
use super::plmn::describe_plmn;
use crate::assessor::describe;
use crate::by_release::in_rel18;
use crate::definition::Definition;
use crate::descriptor::{Descriptor, Generation, Privacy};
use crate::tidy::{Code, Notation, Spelling};
use crate::{Form, Reading};

const EXAMPLE: &str = "001-01-72-1-18-0xc1234567";

pub const AMF_REGION: Code = Code::new("amf_region", "AMF region", &AmfId::REGION);
pub const AMF_SET: Code = Code::new("amf_set", "AMF set", &AmfId::SET);
pub const AMF_POINTER: Code = Code::new("amf_pointer", "AMF pointer", &AmfId::POINTER);
const TMSI: Code = Code::new("tmsi", "5G-TMSI", &STmsi5g::TMSI).spelled(Spelling::BitString);

pub static AMF_ID: Descriptor = Descriptor::new(
    Field::AmfId,
    Generation::Nr,
    Notation::Codes,
    Privacy::Public,
    in_rel18(amf_id),
)
.codes(&[AMF_REGION, AMF_SET, AMF_POINTER])
.led_by_amf_id()
.part_names(&[
    (Field::AmfRegion, &["amfregion", "amfregionid", "amfidregion", "guamiregionid"]),
    (Field::AmfSet, &["amfset", "amfsetid", "amfidset"]),
    (Field::AmfPointer, &["amfpointer", "amfptr", "amfidpointer"]),
]);

pub static GUAMI: Descriptor = Descriptor::new(
    Field::Guami,
    Generation::Nr,
    Notation::Parts,
    Privacy::Public,
    in_rel18(guami),
)
.codes(&[AMF_REGION, AMF_SET, AMF_POINTER])
.led_by_amf_id()
.may_be_packed();

pub static GUTI_5G: Descriptor = Descriptor::new(
    Field::Guti5g,
    Generation::Nr,
    Notation::Parts,
    Privacy::after(5, &["mcc", "mnc"], &[]),
    in_rel18(guti_5g),
)
.codes(&[AMF_REGION, AMF_SET, AMF_POINTER, TMSI])
.led_by_amf_id()
.may_be_packed()
.names(&["gguti", "gutig", "gsguti"])
.prefixes(&["5g-guti-"])
.likely(|it| has_known_mcc(it.value) && it.text.contains("-0x") && it.text.split('-').count() == 6);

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

fn amf_id() -> Definition {
    let structure = Structure {
        example: "202-1016-0",
        form: AmfId::FORM,
        limits: &[AmfId::REGION, AmfId::SET, AmfId::POINTER],
    };
    parts::define::<Rel18>(&AMF_ID, structure, describe(describe_amf_id))
}

fn describe_amf_id(id: AmfId, reading: &mut Reading) -> &mut Reading {
    reading.code(AMF_REGION, id.region()).code(AMF_SET, id.set()).code(AMF_POINTER, id.pointer());
    reading.derive("amf_id", format_args!("{id:06x}"))
}

fn guami() -> Definition {
    let structure = Structure {
        example: "001-01-202-1016-0",
        form: Guami::FORM,
        limits: &[AmfId::REGION, AmfId::SET, AmfId::POINTER],
    };
    parts::define::<Rel18>(&GUAMI, structure, describe(describe_guami))
}

fn describe_guami(guami: Guami, reading: &mut Reading) -> &mut Reading {
    describe_amf_id(guami.amf_id(), describe_plmn(guami.plmn(), reading))
        .derive("dns_name", Fqdn::amf(guami))
}

fn guti_5g() -> Definition {
    let assessor = describe(|guti: Guti5g, reading| {
        describe_guami(guti.guami(), reading).code(TMSI, guti.tmsi()).derive("guami", guti.guami());
        reading.derive("5g_s_tmsi", guti.s_tmsi()).derive("guti", Guti::from(guti))
    })
    .decoder(Form::MobileIdentity5gs, |octets, _| {
        present::<Rel18, _>(match MobileIdentity5gs::decode(octets)? {
            MobileIdentity5gs::Guti(guti) => Some(guti),
            _ => None,
        })
    });
    let structure = Structure {
        example: EXAMPLE,
        form: Guti5g::FORM,
        limits: &[AmfId::REGION, AmfId::SET, AmfId::POINTER, STmsi5g::TMSI],
    };
    parts::define::<Rel18>(&GUTI_5G, structure, assessor)
        .rule("mapping to and from LTE", "the 24 bits of region, set and pointer are the MME group and code; the 5G-TMSI is the M-TMSI", Guti5g::MAPPING, [EXAMPLE])
        .encoder(Form::MobileIdentity5gs, |text| in_5gs_identity(MobileIdentity5gs::Guti(text.parse()?)))
}

fn s_tmsi_5g() -> Definition {
    let assessor = describe(|s_tmsi: STmsi5g, reading| {
        reading.code(AMF_SET, s_tmsi.amf_set()).code(AMF_POINTER, s_tmsi.amf_pointer());
        reading.code(TMSI, s_tmsi.tmsi())
    })
    .decoder(Form::MobileIdentity5gs, |octets, _| {
        present::<Rel18, _>(match MobileIdentity5gs::decode(octets)? {
            MobileIdentity5gs::STmsi(s_tmsi) => Some(s_tmsi),
            _ => None,
        })
    });
    let structure = Structure {
        example: "1-18-0xc1234567",
        form: STmsi5g::FORM,
        limits: &[AmfId::SET, AmfId::POINTER, STmsi5g::TMSI],
    };
    parts::define::<Rel18>(&S_TMSI_5G, structure, assessor)
        .encoder(Form::MobileIdentity5gs, |text| {
            in_5gs_identity(MobileIdentity5gs::STmsi(text.parse()?))
        })
}
