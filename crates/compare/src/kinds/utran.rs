//! The identifiers of UTRAN and of the Iu interface.

use gsmid_core::internal::{Cn, GlobalRole, Rnc, Sna, even_if_reserved};
use gsmid_core::{CnDomainId, DnsName, GlobalId, Plmn, Rai, Rel5Plus, Sai};

use super::area::{
    describe_lai, describe_plmn, describe_rai, with_lai_rules, with_plmn_rules, with_structure,
};
use super::common::{encode, in_octets};
use crate::Form;
use crate::assessor::describe;
use crate::definition::Definition;
use crate::tidy::Notation;

pub fn sai<E: Rel5Plus>() -> Definition {
    let assessor =
        describe(|sai: Sai<E>, reading| describe_lai(sai.lai(), reading).code("sac", sai.sac()))
            .decoder(Form::Sai, |octets, _| Sai::decode(octets).map(even_if_reserved));
    let definition = Definition::new(Notation::Parts, E::REL5_CLAUSES.sai, assessor);
    with_lai_rules::<E>(with_structure(definition, "LAI and SAC", "001-01-4660-5"), "-5")
        .range("SAC", &Sai::<E>::SAC, "001-01-4660-{}")
        .encoder(Form::Sai, encode::<Sai<E>>)
}

/// A PLMN and a code, whose field has this `key` and `label`.
fn global<E: Rel5Plus, R: GlobalRole<E>>(key: &'static str, label: &'static str) -> Definition {
    let assessor = describe(move |id: GlobalId<E, R>, reading| {
        describe_plmn(id.plmn(), reading).draw(label, id.code()).number(key, id.code())
    })
    .bare(|octets, _| {
        let [plmn @ .., high, low]: [u8; 5] = const { &in_octets(R::CODE, 5) }.array(octets)?;
        GlobalId::new(even_if_reserved(Plmn::decode(&plmn)?), u16::from_be_bytes([high, low]))
    });
    let definition = Definition::new(Notation::Parts, R::CLAUSE, assessor);
    let definition = with_structure(definition, &format!("MCC, MNC and {label}"), "001-01-42");
    with_plmn_rules::<E>(definition, "-42").range(label, &R::CODE, "001-01-{}")
}

pub fn rnc_id<E: Rel5Plus>() -> Definition {
    global::<E, Rnc>("rnc_id", "RNC-Id")
        .rule("DNS name", "rncXXXX.mncNNN.mccNNN.gprs", E::REL5_CLAUSES.dns_name, ["001-01-171"])
        .detail(|text, _, reading| {
            reading
                .derive("dns_name", DnsName::<E>::rnc(text.parse()?))
                .by(E::REL5_CLAUSES.dns_name);
            Ok(())
        })
}

pub fn cn_id<E: Rel5Plus>() -> Definition {
    global::<E, Cn>("cn_id", "CN-Id")
}

pub fn sna_id<E: Rel5Plus>() -> Definition {
    global::<E, Sna>("snac", "SNAC")
}

pub fn cn_domain_id<E: Rel5Plus>() -> Definition {
    let definition = Definition::new(
        Notation::Parts,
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
