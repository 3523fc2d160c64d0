//! The TMSI and its relatives: bit strings that a VLR or SGSN hands out.

use gsmid_core::internal::{Identifier, TlliRow};
use gsmid_core::{
    Edition, EfLoci, EfLociGprs, Gprs, Lmsi, MobileIdentity, Node, PTmsi, Tlli, TlliType, Tmsi,
};
use gsmid_rel5::{Nri, NriLength, PTmsiSignature, Rel5};

use super::{decode_identity, parsed};
use crate::definition::Definition;
use crate::tidy::Notation;
use crate::{Form, Note, Options, Reading};

pub fn tmsi<E: Edition>() -> Definition {
    let definition = Definition::new(Notation::Bits, E::CLAUSES.tmsi, |text, sheet| {
        parsed(text, sheet, |tmsi: Tmsi, reading| reading.bits(tmsi.get(), 32))
    });
    in_mobile_identity::<E>(definition)
        .range("width", &Tmsi::WIDTH, "{}")
        .range("values", &Tmsi::RESERVED, "{}")
        .decoder(Form::EfLoci, |octets, _| Ok(EfLoci::<E>::decode(octets)?.tmsi().to_string()))
}

pub fn p_tmsi<E: Gprs>() -> Definition {
    let definition = Definition::new(Notation::Bits, E::CLAUSES.tmsi, |text, sheet| {
        let p_tmsi = sheet.read::<PTmsi>(text)?;
        if Node::of(p_tmsi) != Node::Sgsn {
            sheet.note(Note::PTmsiTopBits, || {
                "an SGSN that shares its area with an MSC sets the top two bits".to_owned()
            });
        }
        sheet.detail(|reading| _ = reading.bits(p_tmsi.get(), 32));
        Ok(())
    });
    let definition = in_mobile_identity::<E>(definition)
        .range("width", &PTmsi::WIDTH, "{}")
        .range("values", &PTmsi::RESERVED, "{}")
        .decoder(Form::EfLocigprs, |octets, _| {
            Ok(EfLociGprs::<E>::decode(octets)?.p_tmsi().to_string())
        })
        .detail(|text, _, reading| {
            let p_tmsi = text.parse()?;
            reading.derive("local_tlli", Tlli::<E>::local(p_tmsi));
            reading.derive("foreign_tlli", Tlli::<E>::foreign(p_tmsi));
            Ok(())
        });
    with_node(definition)
}

fn in_mobile_identity<E: Edition>(definition: Definition) -> Definition {
    definition
        .personal_after(0)
        .decoder(Form::MobileIdentity, decode_identity::<E>)
        .encoder(Form::MobileIdentity, |text| {
            Ok(MobileIdentity::<E>::Tmsi(text.parse()?).encode().to_vec())
        })
}

pub fn with_node(definition: Definition) -> Definition {
    let (text, clause) = ("11 for an SGSN, else a VLR, where both serve", definition.clause);
    definition.rule("top bits", text, clause, ["0xc0000000", "0xbfffffff"]).detail(
        |text, _, reading| {
            let node = Node::of(text.parse::<Tmsi>()?);
            reading.text("node", node).mark("node", 31, 2);
            Ok(())
        },
    )
}

pub fn with_nri(definition: Definition) -> Definition {
    with_nri_rule(definition).detail(|text, options, reading| {
        show_nri(text.parse::<Tmsi>()?.get(), options, reading);
        Ok(())
    })
}

pub fn with_nri_of_p_tmsi(definition: Definition) -> Definition {
    with_nri_rule(definition).detail(|text, options, reading| {
        let tlli = text.parse::<Tlli<Rel5>>()?;
        if matches!(tlli.tlli_type(), TlliType::Local | TlliType::Foreign) {
            show_nri(tlli.get(), options, reading);
        }
        Ok(())
    })
}

fn with_nri_rule(definition: Definition) -> Definition {
    let (least, most) = NriLength::RANGE.allowed.bounds();
    let text = format!("{least} to {most} bits, from bit 23 down");
    let mut definition = definition.rule("NRI", text, NriLength::RANGE.clause, ["0xc1234567"]);
    if let Some(rule) = definition.rules.last_mut() {
        rule.nri_length = NriLength::new(8).ok();
    }
    definition
}

fn show_nri(bits: u32, options: Options, reading: &mut Reading) {
    if let Some(length) = options.nri_length.filter(|length| length.get() > 0) {
        reading.number("nri", Nri::of(bits, length).get()).mark("NRI", 23, length.get().into());
    }
}

pub fn signature() -> Definition {
    Definition::new(Notation::Bits, PTmsiSignature::WIDTH.clause, |text, sheet| {
        parsed(text, sheet, |signature: PTmsiSignature, reading| reading.bits(signature.get(), 24))
    })
    .personal_after(0)
    .range("width", &PTmsiSignature::WIDTH, "{}")
    .range("values", &PTmsiSignature::RESERVED, "{}")
    .decoder(Form::EfLocigprs, |octets, _| {
        Ok(PTmsiSignature::decode(&EfLociGprs::<Rel5>::decode(octets)?.signature())?.to_string())
    })
}

pub fn lmsi<E: Edition>() -> Definition {
    Definition::new(Notation::Bits, Lmsi::<E>::WIDTH.clause, |text, sheet| {
        parsed(text, sheet, |lmsi: Lmsi<E>, reading| reading.bits(lmsi.get(), 32))
    })
    .personal_after(0)
    .range("width", &Lmsi::<E>::WIDTH, "{}")
    .range("values", &Lmsi::<E>::RESERVED, "{}")
}

pub fn tlli<E: Gprs>(tables: &[&[TlliRow]]) -> Definition {
    let definition = Definition::new(Notation::Bits, E::TLLIS.clause, |text, sheet| {
        parsed(text, sheet, describe_tlli::<E>)
    });
    let mut definition = definition.personal_after(0).range("width", &Tlli::<E>::WIDTH, "{}");

    let rows = tables.iter().copied().flatten().chain(E::TLLIS.value);
    let span = |row: &TlliRow| [0, 1].map(|next| u64::from(row.prefix + next) << (32 - row.width));
    let mut cuts: Vec<u64> = rows.flat_map(span).collect();
    cuts.sort_unstable();
    cuts.dedup();
    for pair in cuts.windows(2) {
        let text = match Tlli::<E>::row(pair[0] as u32).map(|row| row.tlli_type) {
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
    let Some(row) = Tlli::<E>::row(tlli.get()) else { return reading };
    reading.mark("type", 31, row.width as usize);
    if let Ok(tlli) = tlli.unreserved() {
        reading.text("type", tlli.tlli_type());
        if let Some(p_tmsi) = tlli.p_tmsi() {
            reading.derive("p_tmsi", p_tmsi);
        }
    }
    reading
}
