//! The identifiers of UTRAN and of the Iu interface.

use gsmid_rel5::{CnDomainId, CnId, DnsName, GlobalId, GlobalRole, Rel5, RncId, Sai, SnaId};

use super::area::{
    describe_lai, describe_plmn, describe_rai, with_lai_rules, with_plmn_rules, with_structure,
};
use super::{encode, parsed};
use crate::definition::{Definition, Judge};
use crate::sheet::Sheet;
use crate::tidy::Notation;
use crate::{Error, Form};

pub fn sai() -> Definition {
    let definition = Definition::new(Notation::Parts, Sai::SAC.clause, |text, sheet| {
        parsed(text, sheet, |sai: Sai, reading| {
            describe_lai(sai.lai(), reading).code("sac", sai.sac())
        })
    });
    with_lai_rules::<Rel5>(with_structure(definition, "LAI and SAC", "001-01-4660-5"), "-5")
        .range("SAC", &Sai::SAC, "001-01-4660-{}")
        .decoder(Form::Sai, |octets, _| Ok(Sai::decode(octets)?.to_string()))
        .encoder(Form::Sai, encode::<Sai>)
}

/// A global identifier in a role. The aliases are the only names that the roles have.
trait Global {
    type Role: GlobalRole;
}

impl<R: GlobalRole> Global for GlobalId<R> {
    type Role = R;
}

fn global<G: Global>(code: &str, judge: Judge) -> Definition {
    let definition = Definition::new(Notation::Parts, G::Role::CODE.clause, judge);
    let definition = with_structure(definition, &format!("MCC, MNC and {code}"), "001-01-42");
    with_plmn_rules::<Rel5>(definition, "-42").range(code, &G::Role::CODE, "001-01-{}")
}

fn judge<G: Global>(
    text: &str,
    sheet: &mut Sheet,
    key: &'static str,
    label: &str,
) -> Result<(), Error> {
    parsed(text, sheet, |id: GlobalId<G::Role>, reading| {
        describe_plmn(id.plmn(), reading).draw(label, id.code()).number(key, id.code())
    })
}

pub fn rnc_id() -> Definition {
    global::<RncId>("RNC-Id", |text, sheet| judge::<RncId>(text, sheet, "rnc_id", "RNC-Id"))
        .rule("DNS name", "rncXXXX.mncNNN.mccNNN.gprs", DnsName::CLAUSE, ["001-01-171"])
        .detail(|text, _, reading| {
            reading.derive("dns_name", DnsName::rnc(text.parse()?)).by(DnsName::CLAUSE);
            Ok(())
        })
}

pub fn cn_id() -> Definition {
    global::<CnId>("CN-Id", |text, sheet| judge::<CnId>(text, sheet, "cn_id", "CN-Id"))
}

pub fn sna_id() -> Definition {
    global::<SnaId>("SNAC", |text, sheet| judge::<SnaId>(text, sheet, "snac", "SNAC"))
}

pub fn cn_domain_id() -> Definition {
    let definition = Definition::new(Notation::Parts, CnDomainId::TEXT.clause, |text, sheet| {
        parsed(text, sheet, |id, reading| match id {
            CnDomainId::Cs(lai) => describe_lai(lai, reading).text("domain", "cs"),
            CnDomainId::Ps(rai) => describe_rai(rai, reading).text("domain", "ps"),
        })
    });
    let probes = ["001-01-4660", "001-01-4660-5", "001-01", "001-01-4660-5-6"];
    with_lai_rules::<Rel5>(definition.stated("structure", &CnDomainId::TEXT, probes), "").range(
        "RAC",
        &gsmid_rel5::Rac::RANGE,
        "001-01-4660-{}",
    )
}
