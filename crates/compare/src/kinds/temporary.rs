//! The TMSI and its relatives: bit strings that a VLR or SGSN hands out.

use gsmid_core::internal::{GprsRules, Identifier, TlliRow, even_if_reserved, hex_prefix};
use gsmid_core::{
    Edition, EfLoci, EfLociGprs, Field, Gprs, Lmsi, MobileIdentity, Node, Nri, NriLength, PTmsi,
    PTmsiSignature, Rel5Plus, Tlli, TlliType, Tmsi,
};

use super::common::identity;
use crate::assessor::{assess, describe};
use crate::by_release::since;
use crate::definition::Definition;
use crate::descriptor::{Candidate, Descriptor, Generation, Privacy};
use crate::tidy::Notation;
use crate::{Error, Form, Kind, Note, Options, Reading};

pub static TMSI: Descriptor = Descriptor::new(
    Field::Tmsi,
    Generation::GsmUmts,
    Notation::Bits,
    Privacy::showing(&["node", "nri"]),
    since!(Phase2, tmsi).then(since!(R97, tmsi_with_node)).then(since!(Rel5, tmsi_with_nri)),
)
.likely(is_32_bits_in_hex)
.relatives(&[Kind::PTmsi])
.often_reserved();

pub static P_TMSI: Descriptor = Descriptor::new(
    Field::PTmsi,
    Generation::GsmUmts,
    Notation::Bits,
    Privacy::showing(&["node", "nri"]),
    since!(R97, p_tmsi).then(since!(Rel5, p_tmsi_with_nri)),
)
.often_reserved();

pub static P_TMSI_SIGNATURE: Descriptor = Descriptor::new(
    Field::PTmsiSignature,
    Generation::GsmUmts,
    Notation::Bits,
    Privacy::HIDDEN,
    since!(Rel5, signature),
)
.names(&["ptmsisig"])
.often_reserved();

pub static LMSI: Descriptor = Descriptor::new(
    Field::Lmsi,
    Generation::GsmUmts,
    Notation::Bits,
    Privacy::HIDDEN,
    since!(Phase2, lmsi),
);

pub static TLLI: Descriptor = Descriptor::new(
    Field::Tlli,
    Generation::GsmUmts,
    Notation::Bits,
    Privacy::showing(&["type", "nri"]),
    since!(R97, tlli).then(since!(Rel5, tlli_with_nri)),
)
.likely(is_32_bits_in_hex);

fn is_32_bits_in_hex(Candidate { text, .. }: Candidate) -> bool {
    let bits = text.trim_matches(|c: char| !c.is_ascii_alphanumeric());
    bits.contains(|c: char| c.is_ascii_alphabetic()) && bits.len() == hex_prefix(bits) + 8
}

fn tmsi<E: Edition>() -> Definition {
    let assessor = describe(|tmsi: Tmsi, reading| reading.bits(tmsi.get(), 32))
        .bare(|octets, _| Tmsi::decode(octets).map(even_if_reserved))
        .decoder(Form::MobileIdentity, |octets, _| decode_identity::<E>(octets))
        .decoder(Form::EfLoci, |octets, _| {
            Ok(even_if_reserved(EfLoci::<E>::decode(octets)?.tmsi()))
        });
    let definition = Definition::new(E::CLAUSES.tmsi, assessor);
    in_mobile_identity::<E>(definition).range("width", &Tmsi::WIDTH, "{}").range(
        "values",
        &Tmsi::RESERVED,
        "{}",
    )
}

fn p_tmsi<E: Gprs>() -> Definition {
    let assessor = assess(|p_tmsi: PTmsi, assessment| {
        if Node::of(p_tmsi) != Node::Sgsn {
            assessment.note(Note::PTmsiTopBits, || {
                "an SGSN that shares its area with an MSC sets the top two bits".to_owned()
            });
        }
        assessment.detail(|reading| _ = reading.bits(p_tmsi.get(), 32));
        Ok(())
    })
    .bare(|octets, _| PTmsi::decode(octets).map(even_if_reserved))
    .decoder(Form::MobileIdentity, |octets, _| decode_identity::<E>(octets).map(PTmsi::from))
    .decoder(Form::EfLocigprs, |octets, _| {
        Ok(even_if_reserved(EfLociGprs::<E>::decode(octets)?.p_tmsi()))
    });
    let definition = Definition::new(E::CLAUSES.tmsi, assessor);
    let definition = in_mobile_identity::<E>(definition)
        .range("width", &PTmsi::WIDTH, "{}")
        .range("values", &PTmsi::RESERVED, "{}")
        .detail(|text, _, reading| {
            let p_tmsi = text.parse()?;
            reading.derive("local_tlli", Tlli::<E>::local(p_tmsi));
            reading.derive("foreign_tlli", Tlli::<E>::foreign(p_tmsi));
            Ok(())
        });
    with_node(definition)
}

fn decode_identity<E: Edition>(octets: &[u8]) -> Result<Tmsi, Error> {
    identity::<E, _>(octets, |identity| match identity {
        MobileIdentity::Tmsi(tmsi) => Some(even_if_reserved(tmsi)),
        _ => None,
    })
}

fn in_mobile_identity<E: Edition>(definition: Definition) -> Definition {
    definition.encoder(Form::MobileIdentity, |text| {
        Ok(MobileIdentity::<E>::Tmsi(text.parse()?).encode().to_vec())
    })
}

fn with_node(definition: Definition) -> Definition {
    let (text, clause) = ("11 for an SGSN, else a VLR, where both serve", definition.clause);
    definition.rule("top bits", text, clause, ["0xc0000000", "0xbfffffff"]).detail(
        |text, _, reading| {
            let node = Node::of(text.parse::<Tmsi>()?);
            reading.text("node", node).mark("node", 31, 2);
            Ok(())
        },
    )
}

fn tmsi_with_node<E: Gprs>() -> Definition {
    with_node(tmsi::<E>())
}

fn tmsi_with_nri<E: Rel5Plus>() -> Definition {
    with_nri::<E>(tmsi_with_node::<E>())
}

fn p_tmsi_with_nri<E: Rel5Plus>() -> Definition {
    with_nri::<E>(p_tmsi::<E>())
}

fn with_nri<E: Rel5Plus>(definition: Definition) -> Definition {
    with_nri_rule::<E>(definition).detail(|text, options, reading| {
        show_nri::<E>(text.parse::<Tmsi>()?.get(), options, reading);
        Ok(())
    })
}

fn tlli_with_nri<E: Rel5Plus>() -> Definition {
    with_nri_rule::<E>(tlli::<E>()).detail(|text, options, reading| {
        let tlli = text.parse::<Tlli<E>>()?;
        if matches!(tlli.tlli_type(), TlliType::Local | TlliType::Foreign) {
            show_nri::<E>(tlli.get(), options, reading);
        }
        Ok(())
    })
}

fn with_nri_rule<E: Rel5Plus>(definition: Definition) -> Definition {
    let (least, most) = NriLength::<E>::RANGE.allowed.bounds();
    let text = format!("{least} to {most} bits, from bit 23 down");
    let mut definition = definition.rule("NRI", text, NriLength::<E>::RANGE.clause, ["0xc1234567"]);
    if let Some(rule) = definition.rules.last_mut() {
        rule.nri_length = crate::NriLength::new(8).ok();
    }
    definition
}

fn show_nri<E: Rel5Plus>(bits: u32, options: Options, reading: &mut Reading) {
    let length = options.nri_length.and_then(|length| NriLength::<E>::new(length.get()).ok());
    if let Some(length) = length.filter(|length| length.get() > 0) {
        reading.number("nri", Nri::of(bits, length).get()).mark("NRI", 23, length.get().into());
    }
}

fn signature<E: Rel5Plus>() -> Definition {
    let assessor =
        describe(|signature: PTmsiSignature<E>, reading| reading.bits(signature.get(), 24))
            .bare(|octets, _| PTmsiSignature::decode(octets).map(even_if_reserved))
            .decoder(Form::EfLocigprs, |octets, _| {
                PTmsiSignature::decode(&EfLociGprs::<E>::decode(octets)?.signature())
                    .map(even_if_reserved)
            });
    Definition::new(PTmsiSignature::<E>::WIDTH.clause, assessor)
        .range("width", &PTmsiSignature::<E>::WIDTH, "{}")
        .range("values", &PTmsiSignature::<E>::RESERVED, "{}")
}

fn lmsi<E: Edition>() -> Definition {
    Definition::new(
        Lmsi::<E>::WIDTH.clause,
        describe(|lmsi: Lmsi<E>, reading| reading.bits(lmsi.get(), 32))
            .bare(|octets, _| Lmsi::decode(octets).map(even_if_reserved)),
    )
    .range("width", &Lmsi::<E>::WIDTH, "{}")
    .range("values", &Lmsi::<E>::RESERVED, "{}")
}

fn tlli<E: Gprs>() -> Definition {
    let assessor =
        describe(describe_tlli::<E>).bare(|octets, _| Tlli::decode(octets).map(even_if_reserved));
    let definition = Definition::new(E::TLLIS.clause, assessor);
    let mut definition = definition.range("width", &Tlli::<E>::WIDTH, "{}");

    // Every release's rules are cut at the same places, so that they can be compared.
    let tables = [gsmid_r97_6x::R97::TLLIS.value, gsmid_rel5::Rel5::TLLIS.value];
    let rows = tables.iter().copied().flatten().chain(E::TLLIS.value);
    let span = |row: &TlliRow| [0, 1].map(|next| u64::from(row.prefix + next) << (32 - row.width));
    let mut cuts: Vec<u64> = rows.flat_map(span).collect();
    cuts.sort_unstable();
    cuts.dedup();
    for pair in cuts.windows(2) {
        let text = match TlliRow::find(E::TLLIS.value, pair[0] as u32).map(|row| row.tlli_type) {
            Some(Some(tlli_type)) => tlli_type.to_string(),
            Some(None) => "reserved".to_owned(),
            None => "unassigned".to_owned(),
        };
        let ends = [pair[0], pair[1] - 1].map(|end| format!("{end:#010x}"));
        definition = definition.rule(ends.join(".."), text, E::TLLIS.clause, ends);
    }
    definition
}

fn describe_tlli<E: Gprs>(tlli: Tlli<E>, reading: &mut Reading) -> &mut Reading {
    reading.bits(tlli.get(), 32);
    let Some(row) = TlliRow::find(E::TLLIS.value, tlli.get()) else { return reading };
    reading.mark("type", 31, row.width as usize);
    if let Ok(tlli) = tlli.unreserved() {
        reading.text("type", tlli.tlli_type());
        if let Some(p_tmsi) = tlli.p_tmsi() {
            reading.derive("p_tmsi", p_tmsi);
        }
    }
    reading
}
