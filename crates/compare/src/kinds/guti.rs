//! The temporary identities of LTE, and what they map to.

use gsmid_core::Field;
use gsmid_rel18::{Fqdn, Gummei, Guti, Guti5g, Rel18, STmsi};

use super::common::has_known_mcc;
use super::parts::{self, Structure};
use super::plmn::describe_plmn;
use crate::Reading;
use crate::assessor::describe;
use crate::by_release::in_rel18;
use crate::definition::Definition;
use crate::descriptor::{Candidate, Descriptor, Generation, Privacy};
use crate::tidy::{Code, Notation, Spelling};

pub const MME_GROUP: Code = Code::new("mme_group", "MME group", &Gummei::GROUP);
pub const MME_CODE: Code = Code::new("mme_code", "MME code", &Gummei::CODE);
const M_TMSI: Code = Code::new("m_tmsi", "M-TMSI", &STmsi::M_TMSI).spelled(Spelling::BitString);

pub static GUTI: Descriptor = Descriptor::new(
    Field::Guti,
    Generation::Lte,
    Notation::Parts,
    Privacy::after(5, &["mcc", "mnc"], &[]),
    in_rel18(guti),
)
.codes(&[MME_GROUP, MME_CODE, M_TMSI])
.may_be_packed()
.likely(is_likely_guti);

pub static S_TMSI: Descriptor = Descriptor::new(
    Field::STmsi,
    Generation::Lte,
    Notation::Codes,
    Privacy::HIDDEN,
    in_rel18(s_tmsi),
)
.codes(&[MME_CODE, M_TMSI])
.may_be_packed();

pub fn is_likely_guti(Candidate { text, value }: Candidate) -> bool {
    has_known_mcc(value) && text.contains("-0x")
}

fn guti() -> Definition {
    let assessor = describe(|guti: Guti, reading| {
        describe_plmn(guti.plmn(), reading).code(MME_GROUP, guti.mme_group());
        reading.derive("rai", guti.rai()).derive("p_tmsi", guti.p_tmsi());
        reading.derive("foreign_tlli", guti.foreign_tlli());
        if guti.seems_mapped() {
            reading
                .derive("source_rai", guti.source_rai())
                .derive("source_p_tmsi", guti.source_p_tmsi());
        }
        reading.derive("5g_guti", Guti5g::from(guti)).derive("s_tmsi", guti.s_tmsi());
        describe_s_tmsi(guti.s_tmsi(), reading.derive("dns_name", Fqdn::mme(guti)))
    });
    let structure = Structure {
        example: "001-01-32769-42-0xc1234567",
        form: Guti::FORM,
        limits: &[Gummei::GROUP, Gummei::CODE, STmsi::M_TMSI],
    };
    parts::define::<Rel18>(&GUTI, structure, assessor)
}

fn s_tmsi() -> Definition {
    let structure = Structure {
        example: "42-0xc1234567",
        form: STmsi::FORM,
        limits: &[Gummei::CODE, STmsi::M_TMSI],
    };
    parts::define::<Rel18>(&S_TMSI, structure, describe(describe_s_tmsi))
}

fn describe_s_tmsi(s_tmsi: STmsi, reading: &mut Reading) -> &mut Reading {
    reading.code(MME_CODE, s_tmsi.mme_code()).code(M_TMSI, s_tmsi.m_tmsi())
}
