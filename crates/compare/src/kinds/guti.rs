//! The identities of an MME, the temporary identities that it allocates, and what they map to.

use gsmid_core::internal::even_if_reserved;
use gsmid_core::{EpsMobileIdentity, Field, Fqdn, Gummei, Guti, Rel10Plus, STmsi};
use gsmid_rel18::{Guti5g, Rel18};

use super::common::{has_known_mcc, present};
use super::parts::{self, Structure};
use super::plmn::describe_plmn;
use crate::assessment::Assessment;
use crate::assessor::{assess, describe};
use crate::by_release::{in_rel18, since};
use crate::definition::Definition;
use crate::descriptor::{Candidate, Descriptor, Generation, Privacy};
use crate::tidy::{Code, Notation, Spelling};
use crate::{Error, Form, Note};

const EXAMPLE: &str = "001-01-32769-42-0xc1234567";

pub const MME_GROUP: Code = Code::new("mme_group", "MME group", &Gummei::<Rel18>::GROUP);
pub const MME_CODE: Code = Code::new("mme_code", "MME code", &Gummei::<Rel18>::CODE);
const M_TMSI: Code =
    Code::new("m_tmsi", "M-TMSI", &STmsi::<Rel18>::M_TMSI).spelled(Spelling::BitString);

pub static GUMMEI: Descriptor = Descriptor::new(
    Field::Gummei,
    Generation::Lte,
    Notation::Parts,
    Privacy::Public,
    since!(Rel10, gummei),
)
.codes(&[MME_GROUP, MME_CODE])
.part_names(&[
    (Field::MmeGroup, &["mmegroup", "mmegroupid", "mmegid", "mmegi"]),
    (Field::MmeCode, &["mmecode", "mmec"]),
])
.may_be_packed();

pub static GUTI: Descriptor = Descriptor::new(
    Field::Guti,
    Generation::Lte,
    Notation::Parts,
    Privacy::after(5, &["mcc", "mnc"], &[]),
    since!(Rel10, guti).then(in_rel18(guti_with_5g)),
)
.codes(&[MME_GROUP, MME_CODE, M_TMSI])
.may_be_packed()
.likely(is_likely_guti);

pub static S_TMSI: Descriptor = Descriptor::new(
    Field::STmsi,
    Generation::Lte,
    Notation::Codes,
    Privacy::HIDDEN,
    since!(Rel10, s_tmsi),
)
.codes(&[MME_CODE, M_TMSI])
.may_be_packed();

fn is_likely_guti(Candidate { text, value }: Candidate) -> bool {
    has_known_mcc(value) && text.contains("-0x") && text.split('-').count() == 5
}

fn gummei<E: Rel10Plus>() -> Definition {
    let assessor = describe(|mme: Gummei<E>, reading| {
        describe_plmn(mme.plmn(), reading)
            .code(MME_GROUP, mme.mme_group())
            .code(MME_CODE, mme.mme_code());
        reading.derive("dns_name", Fqdn::gummei(mme))
    });
    let structure = Structure {
        example: "001-01-32769-42",
        form: Gummei::<E>::FORM,
        limits: &[Gummei::<E>::GROUP, Gummei::<E>::CODE],
    };
    parts::define::<E>(&GUMMEI, structure, assessor)
}

fn guti<E: Rel10Plus>() -> Definition {
    let assessor = assess(remark_on_guti::<E>).decoder(Form::EpsMobileIdentity, |octets, _| {
        present::<E, _>(match EpsMobileIdentity::decode(octets)? {
            EpsMobileIdentity::Guti(guti) => Some(even_if_reserved(guti)),
            _ => None,
        })
    });
    let limits = &[Gummei::<E>::GROUP, Gummei::<E>::CODE, STmsi::<E>::M_TMSI];
    let definition = parts::define::<E>(
        &GUTI,
        Structure { example: EXAMPLE, form: Guti::<E>::FORM, limits },
        assessor,
    );
    let clauses = E::REL10_CLAUSES;
    with_top_bits_rule::<E>(definition, "001-01-32769-42")
        .rule("mapping to GPRS", "the group is the LAC; the code is the RAC and bits 23 to 16 of the P-TMSI; the M-TMSI's bits 23 to 16 lead the signature", clauses.guti_to_gprs, [EXAMPLE])
        .rule("mapping from GPRS", "the LAC is the group; bits 23 to 16 of the P-TMSI are the code; the RAC is bits 23 to 16 of the M-TMSI", clauses.guti_from_gprs, ["001-01-32767-42-0xc1234567", "001-01-32768-42-0xc1234567"])
        .encoder(Form::EpsMobileIdentity, |text| Ok(EpsMobileIdentity::<E>::Guti(text.parse()?).encode().to_vec()))
}

fn guti_with_5g() -> Definition {
    guti::<Rel18>().detail(|text, _, reading| {
        reading.derive("5g_guti", Guti5g::from(text.parse::<Guti<Rel18>>()?));
        Ok(())
    })
}

fn remark_on_guti<E: Rel10Plus>(guti: Guti<E>, assessment: &mut Assessment) -> Result<(), Error> {
    assessment.note_if(!guti.seems_mapped(), Note::NativeGuti, || {
        "the top bit of the MME group is 1, so in most networks an MME allocated this GUTI; the source RAI and P-TMSI hold only if it was mapped from GPRS".to_owned()
    });
    assessment.detail(|reading| {
        describe_plmn(guti.plmn(), reading).code(MME_GROUP, guti.mme_group());
        reading.derive("gummei", guti.gummei()).derive("s_tmsi", guti.s_tmsi());
        reading.derive("rai", guti.rai()).derive("p_tmsi", guti.p_tmsi());
        reading.derive("signature_octet", format_args!("{:#04x}", guti.signature_octet()));
        reading.derive("foreign_tlli", guti.foreign_tlli());
        reading
            .derive("source_rai", guti.source_rai())
            .derive("source_p_tmsi", guti.source_p_tmsi());
        reading.derive("dns_name", Fqdn::mme(guti));
    });
    remark_on_s_tmsi(guti.s_tmsi(), assessment)
}

fn s_tmsi<E: Rel10Plus>() -> Definition {
    let structure = Structure {
        example: "42-0xc1234567",
        form: STmsi::<E>::FORM,
        limits: &[Gummei::<E>::CODE, STmsi::<E>::M_TMSI],
    };
    with_top_bits_rule::<E>(
        parts::define::<E>(&S_TMSI, structure, assess(remark_on_s_tmsi::<E>)),
        "42",
    )
}

fn remark_on_s_tmsi<E: Rel10Plus>(
    s_tmsi: STmsi<E>,
    assessment: &mut Assessment,
) -> Result<(), Error> {
    assessment.note_if(!s_tmsi.survives_mapping(), Note::MTmsiTopBits, || {
        "the top two bits of the M-TMSI are not 11, as they must be for a mobile that may move to GPRS".to_owned()
    });
    assessment.detail(|reading| {
        _ = reading.code(MME_CODE, s_tmsi.mme_code()).code(M_TMSI, s_tmsi.m_tmsi())
    });
    Ok(())
}

/// The rule on the M-TMSI that follows the parts in `start`.
fn with_top_bits_rule<E: Rel10Plus>(definition: Definition, start: &str) -> Definition {
    let probes = ["0xbfffffff", "0xc0000000"].map(|m_tmsi| format!("{start}-{m_tmsi}"));
    definition.rule(
        "M-TMSI top bits",
        "11 for a mobile that may move to GPRS",
        E::REL10_CLAUSES.m_tmsi_top_bits,
        probes,
    )
}
