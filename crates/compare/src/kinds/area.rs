//! Networks, and the areas and cells within them.

use gsmid_core::internal::{Identifier, even_if_reserved};
use gsmid_core::{
    Bsic, Cgi, Ci, DnsName, Edition, EfFplmn, EfLoci, EfLociGprs, Gprs, Lac, Lai, LsaId, Mcc, Mnc,
    NccCountry, Plmn, Rac, Rai, Rel5Plus,
};

use super::common::{code, encode, in_octets, place, present};
use super::subscriber::{mnc_rule, note_gprs_only, note_mixed_lengths};
use crate::assessor::{assess, describe};
use crate::definition::Definition;
use crate::tidy::Notation;
use crate::{Form, Reading};

pub fn plmn<E: Edition>() -> Definition {
    let assessor = assess(|plmn: Plmn<E>, assessment| {
        note_gprs_only::<E>(plmn.mnc().digits().len(), assessment);
        let is_mixed = gsmid_networks::country(plmn.mcc()).is_some_and(|it| it.mixes_mnc_lengths());
        note_mixed_lengths::<E>(plmn.mcc(), is_mixed, assessment);
        assessment.detail(|reading| _ = describe_plmn(plmn, reading));
        Ok(())
    })
    .decoder(Form::Plmn, |octets, _| Plmn::<E>::decode(octets).map(even_if_reserved))
    .decoder(Form::RanapPlmn, |octets, _| Plmn::<E>::decode_ranap(octets).map(even_if_reserved))
    .decoder(Form::EfFplmn, |octets, slot| {
        let plmn = EfFplmn::<E>::decode(octets)?.slots().nth(slot).flatten().transpose()?;
        present::<E, _>(plmn).map(even_if_reserved)
    });
    let definition = Definition::new(Notation::Parts, E::MNC.clause, assessor);
    let definition = definition.length("MCC", &Mcc::LENGTH, "{}-01", "001").rule(
        "MNC",
        mnc_rule::<E>(),
        E::MNC.clause,
        ["001-1", "001-01", "001-001", "001-0001", "405-854"],
    );
    with_escape_rule::<E>(definition, "")
        .encoder(Form::Plmn, encode::<Plmn<E>>)
        .encoder(Form::RanapPlmn, |text| Ok(Plmn::<E>::parse(text)?.encode_ranap().to_vec()))
        .encoder(Form::EfFplmn, |text| {
            Ok(EfFplmn::<E>::encode([Some(text.parse()?), None, None, None]).concat())
        })
}

pub fn describe_plmn<E: Edition>(plmn: Plmn<E>, reading: &mut Reading) -> &mut Reading {
    if plmn == Plmn::<E>::BLANK {
        return reading.draw("MCC", "fff").draw("MNC", "fff");
    }
    place(reading, plmn.mcc(), Some(plmn.mnc().digits()));
    reading.part("mcc", plmn.mcc()).part("mnc", plmn.mnc())
}

pub fn describe_lai<E: Edition>(lai: Lai<E>, reading: &mut Reading) -> &mut Reading {
    describe_plmn(lai.plmn(), reading).code("lac", lai.lac().get())
}

pub fn describe_rai<E: Gprs>(rai: Rai<E>, reading: &mut Reading) -> &mut Reading {
    describe_lai(rai.lai(), reading).code("rac", rai.rac().get())
}

/// The rules of the PLMN that leads a value, where `rest` completes the value.
pub fn with_plmn_rules<E: Edition>(definition: Definition, rest: &str) -> Definition {
    let pattern = format!("001-{{}}{rest}");
    with_escape_rule::<E>(definition.length("MNC", &Mnc::<E>::LENGTH, &pattern, "01"), rest)
}

fn with_escape_rule<E: Edition>(definition: Definition, rest: &str) -> Definition {
    let rule = E::ESCAPE_PLMN_RESERVED;
    let text = if rule.value { "901-08 is reserved" } else { "901-08 is a network like any other" };
    let probes = ["901-07", "901-08", "901-09"].map(|plmn| format!("{plmn}{rest}"));
    definition.rule("escape PLMN", text, rule.clause, probes)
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

pub fn lai<E: Edition>() -> Definition {
    let assessor = describe(describe_lai::<E>)
        .decoder(Form::Lai, |octets, _| Lai::<E>::decode(octets).map(even_if_reserved))
        .decoder(Form::EfLoci, |octets, _| {
            EfLoci::<E>::decode(octets)?.lai().map(even_if_reserved)
        });
    let definition = Definition::new(Notation::Parts, E::CLAUSES.lai, assessor);
    with_lai_rules::<E>(with_structure(definition, "MCC, MNC and LAC", "001-01-4660"), "")
        .stated("deleted", &Lai::<E>::DELETED, ["fff-fff-4660"])
        .encoder(Form::Lai, encode::<Lai<E>>)
}

pub fn rai<E: Gprs>() -> Definition {
    let assessor = describe(describe_rai::<E>)
        .decoder(Form::Rai, |octets, _| Rai::<E>::decode(octets).map(even_if_reserved))
        .decoder(Form::EfLocigprs, |octets, _| {
            EfLociGprs::<E>::decode(octets)?.rai().map(even_if_reserved)
        });
    let definition = Definition::new(Notation::Parts, E::GPRS_CLAUSES.rai, assessor);
    with_lai_rules::<E>(with_structure(definition, "LAI and RAC", "001-01-4660-5"), "-5")
        .range("RAC", &Rai::<E>::RAC, "001-01-4660-{}")
        .stated("deleted", &Lai::<E>::DELETED, ["fff-fff-4660-5"])
        .encoder(Form::Rai, encode::<Rai<E>>)
}

pub fn with_dns_name<E: Rel5Plus>(definition: Definition) -> Definition {
    definition.detail(|text, _, reading| {
        reading
            .derive("dns_name", DnsName::<E>::routing_area(text.parse()?))
            .by(E::REL5_CLAUSES.dns_name);
        Ok(())
    })
}

pub fn cgi<E: Edition>() -> Definition {
    let assessor = describe(|cgi: Cgi<E>, reading| {
        describe_lai(cgi.lai(), reading).code("ci", cgi.ci().get())
    })
    .decoder(Form::Cgi, |octets, _| Cgi::<E>::decode(octets).map(even_if_reserved));
    let definition = Definition::new(Notation::Parts, E::CLAUSES.cgi, assessor);
    with_lai_rules::<E>(with_structure(definition, "LAI and CI", "001-01-4660-5"), "-5")
        .range("CI", &Ci::RANGE, "001-01-4660-{}")
        .encoder(Form::Cgi, encode::<Cgi<E>>)
}

pub fn lac<E: Edition>() -> Definition {
    Definition::new(
        Notation::Number,
        E::CLAUSES.lai,
        describe(|lac: Lac, reading| reading.code("lac", lac.get()))
            .bare(|octets, _| code(octets, const { &in_octets(Lai::<E>::LAC, 2) })),
    )
    .range("range", &Lai::<E>::LAC, "{}")
    .range("values", &Lai::<E>::RESERVED_LAC, "{}")
}

pub fn rac<E: Gprs>() -> Definition {
    Definition::new(
        Notation::Number,
        E::GPRS_CLAUSES.rac,
        describe(|rac: Rac, reading| reading.code("rac", rac.get()))
            .bare(|octets, _| code(octets, const { &in_octets(Rai::<E>::RAC, 1) })),
    )
    .range("range", &Rai::<E>::RAC, "{}")
}

pub fn ci<E: Edition>() -> Definition {
    Definition::new(
        Notation::Number,
        E::CLAUSES.cgi,
        describe(|ci: Ci, reading| reading.code("ci", ci.get()))
            .bare(|octets, _| code(octets, const { &in_octets(Ci::RANGE, 2) })),
    )
    .range("range", &Ci::RANGE, "{}")
}

pub fn describe_bsic<E: Edition>(bsic: Bsic, reading: &mut Reading) -> &mut Reading {
    let users = NccCountry::ALL.iter().filter(|country| country.nccs().contains(&bsic.ncc()));
    let users: Vec<_> = users.map(NccCountry::to_string).collect();
    reading.derive("ncc_countries", users.join(", ")).by(E::CLAUSES.bsic);
    reading.bits(bsic.get().into(), 6).mark("NCC", 5, 3).mark("BCC", 2, 3);
    reading.number("ncc", bsic.ncc()).number("bcc", bsic.bcc())
}

pub fn bsic<E: Edition>() -> Definition {
    Definition::new(Notation::Codes, E::CLAUSES.bsic, describe(describe_bsic::<E>))
        .range("range", &Bsic::RANGE, "{}")
        .rule("structure", "a 3-bit NCC above a 3-bit BCC", E::CLAUSES.bsic, [7, 8])
}

pub fn lsa_id<E: Rel5Plus>() -> Definition {
    Definition::new(
        Notation::Bits,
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
