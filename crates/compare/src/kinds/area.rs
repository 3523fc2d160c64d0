//! The areas and cells of GSM and GPRS.

use gsmid_core::internal::even_if_reserved;
use gsmid_core::{
    Cgi, Ci, DnsName, Edition, EfLoci, EfLociGprs, Field, Fqdn, Gprs, Lac, Lai, LsaId, Rac, Rai,
    Rel5Plus, Rel10Plus, Uli,
};

use super::common::{code, encode, in_octets, in_uli, is_likely_area};
use super::hints;
use super::plmn::{describe_plmn, with_escape_rule};
use crate::assessor::{Bulk, describe};
use crate::by_release::since;
use crate::definition::Definition;
use crate::descriptor::{Descriptor, Generation, Identity, Privacy};
use crate::tidy::{Code, Notation, Spelling};
use crate::{Form, Kind, Reading};

pub const LAC_CODE: Code = Code::new("lac", "LAC", &Lac::RANGE).spelled(Spelling::DecimalIfPadded);
pub const RAC_CODE: Code = Code::new("rac", "RAC", &Rac::RANGE).spelled(Spelling::DecimalIfPadded);
const CI_CODE: Code = Code::new("ci", "CI", &Ci::RANGE).spelled(Spelling::DecimalIfPadded);

pub static LAC: Descriptor = Descriptor::new(
    Field::Lac,
    Generation::GsmUmts,
    Notation::Number,
    Privacy::Public,
    since!(Phase2, lac),
)
.codes(&[LAC_CODE])
.names(&["locationareacode", "lactac", "taclac"])
.names_in_cell_tables(&["area", "areacode", "locationarea"]);

pub static RAC: Descriptor = Descriptor::new(
    Field::Rac,
    Generation::GsmUmts,
    Notation::Number,
    Privacy::Public,
    since!(R97, rac),
)
.codes(&[RAC_CODE])
.names(&["routingareacode"]);

pub static CI: Descriptor = Descriptor::new(
    Field::Ci,
    Generation::GsmUmts,
    Notation::Number,
    Privacy::Public,
    since!(Phase2, ci),
)
.codes(&[CI_CODE])
.names(&["cellid", "cellidentity"])
.ambiguous_names(&["ci"])
.names_in_cell_tables(&["cell", "ci", "cid", "lcid", "ucid", "longcid"])
.hint(hints::long_cell);

pub static LAI: Descriptor = Descriptor::new(
    Field::Lai,
    Generation::GsmUmts,
    Notation::Parts,
    Privacy::Public,
    since!(Phase2, lai),
)
.codes(&[LAC_CODE])
.names(&["locationareaidentity", "locationareaidentification", "mccmnclac"])
.likely(is_likely_area)
.relatives(&[Kind::RncId, Kind::Tai, Kind::Tai5gs])
.often_reserved();

pub static RAI: Descriptor = Descriptor::new(
    Field::Rai,
    Generation::GsmUmts,
    Notation::Parts,
    Privacy::Public,
    since!(R97, rai).then(since!(Rel5, rai_with_dns_name)).then(since!(Rel10, rai_with_epc_name)),
)
.codes(&[LAC_CODE, RAC_CODE])
.names(&["routingarea", "routeingarea"])
.likely(is_likely_area)
.often_reserved();

pub static CGI: Descriptor = Descriptor::new(
    Field::Cgi,
    Generation::GsmUmts,
    Notation::Parts,
    Privacy::Public,
    since!(Phase2, cgi),
)
.codes(&[LAC_CODE, CI_CODE])
.names(&["cellglobalid", "cellglobalidentity", "globalcellid", "mccmnclacci", "mccmnclaccid"])
.likely(is_likely_area)
.hint(hints::long_cell)
.identity(Identity::Parts)
.relatives(&[Kind::Sai]);

pub static LSA_ID: Descriptor = Descriptor::new(
    Field::LsaId,
    Generation::GsmUmts,
    Notation::Bits,
    Privacy::Public,
    since!(Rel5, lsa_id),
);

pub fn describe_lai<E: Edition>(lai: Lai<E>, reading: &mut Reading) -> &mut Reading {
    describe_plmn(lai.plmn(), reading).code(LAC_CODE, lai.lac().get())
}

pub fn describe_rai<E: Gprs>(rai: Rai<E>, reading: &mut Reading) -> &mut Reading {
    describe_lai(rai.lai(), reading).code(RAC_CODE, rai.rac().get())
}

/// The rules of the LAI that leads a value, where `rest` completes the value.
pub fn with_lai_rules<E: Edition>(definition: Definition, rest: &str) -> Definition {
    let lac = format!("001-01-{{}}{rest}");
    let definition = definition
        .length("MNC", &Lai::<E>::MNC, &format!("001-{{}}-4660{rest}"), "01")
        .range("LAC", &Lai::<E>::LAC, &lac)
        .range("LAC values", &Lai::<E>::RESERVED_LAC, &lac);
    with_escape_rule::<E>(definition, &format!("-4660{rest}"))
}

/// Names the parts of a value, as its first rule.
pub fn with_structure(definition: Definition, parts: &str, example: &str) -> Definition {
    let (clause, (shorter, _)) = (definition.clause, example.split_once('-').unwrap_or_default());
    definition.rule("structure", parts, clause, [example, shorter])
}

fn lai<E: Edition>() -> Definition {
    let assessor = describe(describe_lai::<E>)
        .decoder(Form::Lai, |octets, _| Lai::<E>::decode(octets).map(even_if_reserved))
        .decoder(Form::Uli, |octets, _| in_uli(octets, Uli::<E>::lai))
        .decoder(Form::EfLoci, |octets, _| {
            EfLoci::<E>::decode(octets)?.lai().map(even_if_reserved)
        });
    let definition = Definition::new(E::CLAUSES.lai, assessor);
    with_lai_rules::<E>(with_structure(definition, "MCC, MNC and LAC", "001-01-4660"), "")
        .stated("deleted", &Lai::<E>::DELETED, ["fff-fff-4660"])
        .encoder(Form::Lai, encode::<Lai<E>>)
}

fn rai<E: Gprs>() -> Definition {
    let assessor = describe(describe_rai::<E>)
        .decoder(Form::Rai, |octets, _| Rai::<E>::decode(octets).map(even_if_reserved))
        .decoder(Form::Uli, |octets, _| in_uli(octets, Uli::<E>::rai))
        .decoder(Form::EfLocigprs, |octets, _| {
            EfLociGprs::<E>::decode(octets)?.rai().map(even_if_reserved)
        });
    let definition = Definition::new(E::GPRS_CLAUSES.rai, assessor);
    with_lai_rules::<E>(with_structure(definition, "LAI and RAC", "001-01-4660-5"), "-5")
        .range("RAC", &Rai::<E>::RAC, "001-01-4660-{}")
        .stated("deleted", &Lai::<E>::DELETED, ["fff-fff-4660-5"])
        .encoder(Form::Rai, encode::<Rai<E>>)
}

fn rai_with_dns_name<E: Rel5Plus>() -> Definition {
    rai::<E>().detail(|text, _, reading| {
        reading
            .derive("dns_name", DnsName::<E>::routing_area(text.parse()?))
            .by(E::REL5_CLAUSES.dns_name);
        Ok(())
    })
}

fn rai_with_epc_name<E: Rel10Plus>() -> Definition {
    rai_with_dns_name::<E>().detail(|text, _, reading| {
        reading.derive("epc_dns_name", Fqdn::<E>::rai(text.parse()?));
        Ok(())
    })
}

fn cgi<E: Edition>() -> Definition {
    let assessor = describe(|cgi: Cgi<E>, reading| {
        describe_lai(cgi.lai(), reading).code(CI_CODE, cgi.ci().get())
    })
    .decoder(Form::Cgi, |octets, _| Cgi::<E>::decode(octets).map(even_if_reserved))
    .decoder(Form::Uli, |octets, _| in_uli(octets, Uli::<E>::cgi));
    let definition = Definition::new(E::CLAUSES.cgi, Bulk(assessor));
    with_lai_rules::<E>(with_structure(definition, "LAI and CI", "001-01-4660-5"), "-5")
        .range("CI", &Ci::RANGE, "001-01-4660-{}")
        .encoder(Form::Cgi, encode::<Cgi<E>>)
}

fn lac<E: Edition>() -> Definition {
    Definition::new(
        E::CLAUSES.lai,
        describe(|lac: Lac, reading| reading.code(LAC_CODE, lac.get()))
            .bare(|octets, _| code(octets, const { &in_octets(Lai::<E>::LAC, 2) })),
    )
    .range("range", &Lai::<E>::LAC, "{}")
    .range("values", &Lai::<E>::RESERVED_LAC, "{}")
}

fn rac<E: Gprs>() -> Definition {
    Definition::new(
        E::GPRS_CLAUSES.rac,
        describe(|rac: Rac, reading| reading.code(RAC_CODE, rac.get()))
            .bare(|octets, _| code(octets, const { &in_octets(Rai::<E>::RAC, 1) })),
    )
    .range("range", &Rai::<E>::RAC, "{}")
}

fn ci<E: Edition>() -> Definition {
    Definition::new(
        E::CLAUSES.cgi,
        describe(|ci: Ci, reading| reading.code(CI_CODE, ci.get()))
            .bare(|octets, _| code(octets, const { &in_octets(Ci::RANGE, 2) })),
    )
    .range("range", &Ci::RANGE, "{}")
}

fn lsa_id<E: Rel5Plus>() -> Definition {
    Definition::new(
        LsaId::<E>::WIDTH.clause,
        describe(|lsa: LsaId<E>, reading| {
            reading.bits(lsa.get(), 24).mark("number", 23, 23).mark("scope", 0, 1);
            reading.number("number", lsa.number()).text("scope", lsa.scope())
        })
        .bare(|octets, _| LsaId::decode(octets).map(even_if_reserved)),
    )
    .range("width", &LsaId::<E>::WIDTH, "{}")
    .rule(
        "bit 0",
        "0 within one PLMN, 1 universal",
        LsaId::<E>::WIDTH.clause,
        ["0x00002a", "0x00002b"],
    )
}
