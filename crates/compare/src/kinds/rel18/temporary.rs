//! The temporary identities of LTE and 5G, and what they map to.

use gsmid_rel18::{Fqdn, Guti, Guti5g, STmsi, STmsi5g};

use super::stated::of_parts;
use crate::Reading;
use crate::assessor::describe;
use crate::definition::Definition;
use crate::kinds::area::describe_plmn;
use crate::tidy::Notation;

pub fn guti() -> Definition {
    let assessor = describe(|guti: Guti, reading| {
        describe_plmn(guti.plmn(), reading)
            .draw("MME group", guti.mme_group())
            .number("mme_group", guti.mme_group());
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
    of_parts(
        &Guti::FORM,
        &[Guti::GROUP, STmsi::CODE, STmsi::M_TMSI],
        Notation::Parts,
        "001-01-32769-42-0xc1234567",
        assessor,
    )
    .personal_after(5)
}

pub fn s_tmsi() -> Definition {
    of_parts(
        &STmsi::FORM,
        &[STmsi::CODE, STmsi::M_TMSI],
        Notation::Codes,
        "42-0xc1234567",
        describe(describe_s_tmsi),
    )
    .personal_after(0)
}

fn describe_s_tmsi(s_tmsi: STmsi, reading: &mut Reading) -> &mut Reading {
    reading.draw("MME code", s_tmsi.mme_code()).number("mme_code", s_tmsi.mme_code());
    reading
        .draw("M-TMSI", format_args!("{:#010x}", s_tmsi.m_tmsi()))
        .number("m_tmsi", s_tmsi.m_tmsi())
}

pub fn guti_5g() -> Definition {
    let assessor = describe(|guti: Guti5g, reading| {
        describe_plmn(guti.plmn(), reading)
            .draw("AMF region", guti.amf_region())
            .number("amf_region", guti.amf_region());
        reading.derive("guti", Guti::from(guti)).derive("5g_s_tmsi", guti.s_tmsi());
        describe_s_tmsi_5g(guti.s_tmsi(), reading)
    });
    of_parts(
        &Guti5g::FORM,
        &[Guti5g::REGION, STmsi5g::SET, STmsi5g::POINTER, STmsi5g::TMSI],
        Notation::Parts,
        "001-01-72-1-18-0xc1234567",
        assessor,
    )
    .personal_after(5)
}

pub fn s_tmsi_5g() -> Definition {
    of_parts(
        &STmsi5g::FORM,
        &[STmsi5g::SET, STmsi5g::POINTER, STmsi5g::TMSI],
        Notation::Codes,
        "1-18-0xc1234567",
        describe(describe_s_tmsi_5g),
    )
    .personal_after(0)
}

fn describe_s_tmsi_5g(s_tmsi: STmsi5g, reading: &mut Reading) -> &mut Reading {
    reading.draw("AMF set", s_tmsi.amf_set()).number("amf_set", s_tmsi.amf_set());
    reading.draw("AMF pointer", s_tmsi.amf_pointer()).number("amf_pointer", s_tmsi.amf_pointer());
    reading.draw("5G-TMSI", format_args!("{:#010x}", s_tmsi.tmsi())).number("tmsi", s_tmsi.tmsi())
}
