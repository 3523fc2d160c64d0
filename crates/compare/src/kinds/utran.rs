//! The identifiers of UTRAN and of the Iu interface.

use gsmid_core::internal::{Cn, GlobalRole, Rnc, Sna, even_if_reserved};
use gsmid_core::{
    CnDomainId, DnsName, Field, Fqdn, GlobalId, Plmn, Rai, Rel5Plus, Rel10Plus, Sai, Uli,
};
use gsmid_rel18::Rel18;

use super::area::{LAC_CODE, RAC_CODE, describe_lai, describe_rai, with_lai_rules, with_structure};
use super::common::{encode, in_octets, in_uli};
use super::plmn::{describe_plmn, with_plmn_rules};
use crate::Form;
use crate::assessor::describe;
use crate::by_release::since;
use crate::definition::Definition;
use crate::descriptor::{Descriptor, Generation, Privacy};
use crate::tidy::{Code, Notation, Spelling};

const SAC_CODE: Code =
    Code::new("sac", "SAC", &Sai::<Rel18>::SAC).spelled(Spelling::DecimalIfPadded);
pub const RNC_CODE: Code = Code::new("rnc_id", "RNC-Id", &<Rnc as GlobalRole<Rel18>>::CODE);
const CN_CODE: Code = Code::new("cn_id", "CN-Id", &<Cn as GlobalRole<Rel18>>::CODE);
const SNA_CODE: Code = Code::new("snac", "SNAC", &<Sna as GlobalRole<Rel18>>::CODE);

pub static SAI: Descriptor = Descriptor::new(
    Field::Sai,
    Generation::GsmUmts,
    Notation::Parts,
    Privacy::Public,
    since!(Rel5, sai),
)
.codes(&[LAC_CODE, SAC_CODE]);

pub static RNC_ID: Descriptor = Descriptor::new(
    Field::RncId,
    Generation::GsmUmts,
    Notation::Parts,
    Privacy::Public,
    since!(Rel5, rnc_id).then(since!(Rel10, rnc_id_with_epc_name)),
)
.codes(&[RNC_CODE]);

pub static CN_ID: Descriptor = Descriptor::new(
    Field::CnId,
    Generation::GsmUmts,
    Notation::Parts,
    Privacy::Public,
    since!(Rel5, cn_id),
)
.codes(&[CN_CODE]);

pub static SNA_ID: Descriptor = Descriptor::new(
    Field::SnaId,
    Generation::GsmUmts,
    Notation::Parts,
    Privacy::Public,
    since!(Rel5, sna_id),
)
.codes(&[SNA_CODE]);

pub static CN_DOMAIN_ID: Descriptor = Descriptor::new(
    Field::CnDomainId,
    Generation::GsmUmts,
    Notation::Parts,
    Privacy::Public,
    since!(Rel5, cn_domain_id),
)
.codes(&[LAC_CODE, RAC_CODE]);

fn sai<E: Rel5Plus>() -> Definition {
    let assessor =
        describe(|sai: Sai<E>, reading| describe_lai(sai.lai(), reading).code(SAC_CODE, sai.sac()))
            .decoder(Form::Sai, |octets, _| Sai::decode(octets).map(even_if_reserved))
            .decoder(Form::Uli, |octets, _| in_uli(octets, Uli::<E>::sai));
    let definition = Definition::new(E::REL5_CLAUSES.sai, assessor);
    with_lai_rules::<E>(with_structure(definition, "LAI and SAC", "001-01-4660-5"), "-5")
        .range("SAC", &Sai::<E>::SAC, "001-01-4660-{}")
        .encoder(Form::Sai, encode::<Sai<E>>)
}

/// A PLMN and one `code`.
fn global<E: Rel5Plus, R: GlobalRole<E>>(code: Code) -> Definition {
    let label = code.label;
    let assessor = describe(move |id: GlobalId<E, R>, reading| {
        describe_plmn(id.plmn(), reading).code(code, id.code())
    })
    .bare(|octets, _| {
        let [plmn @ .., high, low]: [u8; 5] = const { &in_octets(R::CODE, 5) }.array(octets)?;
        GlobalId::new(even_if_reserved(Plmn::decode(&plmn)?), u16::from_be_bytes([high, low]))
    });
    let definition = Definition::new(R::CLAUSE, assessor);
    let definition = with_structure(definition, &format!("MCC, MNC and {label}"), "001-01-42");
    with_plmn_rules::<E>(definition, "-42").range(label, &R::CODE, "001-01-{}")
}

fn rnc_id<E: Rel5Plus>() -> Definition {
    global::<E, Rnc>(RNC_CODE)
        .rule("DNS name", "rncXXXX.mncNNN.mccNNN.gprs", E::REL5_CLAUSES.dns_name, ["001-01-171"])
        .detail(|text, _, reading| {
            reading
                .derive("dns_name", DnsName::<E>::rnc(text.parse()?))
                .by(E::REL5_CLAUSES.dns_name);
            Ok(())
        })
}

fn rnc_id_with_epc_name<E: Rel10Plus>() -> Definition {
    rnc_id::<E>().detail(|text, _, reading| {
        reading.derive("epc_dns_name", Fqdn::<E>::rnc(text.parse()?));
        Ok(())
    })
}

fn cn_id<E: Rel5Plus>() -> Definition {
    global::<E, Cn>(CN_CODE)
}

fn sna_id<E: Rel5Plus>() -> Definition {
    global::<E, Sna>(SNA_CODE)
}

fn cn_domain_id<E: Rel5Plus>() -> Definition {
    let definition = Definition::new(
        CnDomainId::<E>::TEXT.clause,
        describe(|id: CnDomainId<E>, reading| match id {
            CnDomainId::Cs(lai) => describe_lai(lai, reading).text("domain", "cs"),
            CnDomainId::Ps(rai) => describe_rai(rai, reading).text("domain", "ps"),
        }),
    );
    let probes = ["001-01-4660", "001-01-4660-5", "001-01", "001-01-4660-5-6"];
    with_lai_rules::<E>(definition.stated("structure", &CnDomainId::<E>::TEXT, probes), "").range(
        "RAC",
        &Rai::<E>::RAC,
        "001-01-4660-{}",
    )
}
