//! The IMEI and the IMEISV.

use gsmid_core::internal::{LastDigit, Tac8, TacFac};
use gsmid_core::{Edition, Imei, Imeisv, MobileIdentity};

use super::{Shaped, decode_identity, encode, parsed};
use crate::definition::Definition;
use crate::tidy::Notation;
use crate::{Form, Note, Reading};

const SEED: &str = "35123456789013";

/// What an edition makes of the first eight digits.
pub trait TypeCode<E: Edition> {
    const RULE: &str;

    fn describe(imei: Imei<E>, reading: &mut Reading) -> &mut Reading;
}

impl<E: Edition<ImeiShape = Self>> TypeCode<E> for TacFac {
    const RULE: &str = "a 6-digit TAC and a 2-digit FAC";

    fn describe(imei: Imei<E, Self>, reading: &mut Reading) -> &mut Reading {
        reading.part("tac", imei.tac()).part("fac", imei.fac())
    }
}

impl<E: Edition<ImeiShape = Self>> TypeCode<E> for Tac8 {
    const RULE: &str = "an 8-digit TAC";

    fn describe(imei: Imei<E, Self>, reading: &mut Reading) -> &mut Reading {
        reading.part("tac", imei.tac())
    }
}

fn describe<E: Shaped>(imei: Imei<E>, reading: &mut Reading) -> &mut Reading {
    reading.derive("check_digit", imei.check_digit()).by(E::IMEI_LAST_DIGIT.clause);
    E::ImeiShape::describe(imei, reading).part("snr", imei.snr())
}

pub fn imei<E: Shaped>() -> Definition {
    let last_digit = match E::IMEI_LAST_DIGIT.value {
        LastDigit::Spare => "spare: any digit",
        LastDigit::CheckDigit => "the Luhn check digit, or 0",
    };
    Definition::new(Notation::Digits, E::CLAUSES.imei, |text, sheet| {
        let imei = sheet.read::<Imei<E>>(text)?;
        let check = imei.check_digit();
        match imei.last_digit() {
            None => sheet.note(Note::NoCheckDigit, move || {
                format!("it has no 15th digit; the check digit is {check}")
            }),
            Some(last) if last != 0 && last != check => {
                sheet.note(Note::WrongCheckDigit, move || {
                    format!(
                        "the 15th digit is spare here, but the check digit is {check}, not {last}"
                    )
                });
            }
            Some(_) => {}
        }
        sheet.detail(move |reading| {
            describe(imei, reading);
            if let Some(last) = imei.last_digit() {
                let checks = E::IMEI_LAST_DIGIT.value == LastDigit::CheckDigit && last == check;
                reading.draw(if checks { "check" } else { "spare" }, last);
            }
        });
        Ok(())
    })
    .personal_after(8)
    .length("length", &Imei::<E>::LENGTH, "{}", SEED)
    .rule("type code", E::ImeiShape::RULE, E::CLAUSES.imei, [format!("{SEED}2")])
    .rule(
        "15th digit",
        last_digit,
        E::IMEI_LAST_DIGIT.clause,
        [0, 1, 2, 3].map(|last| format!("{SEED}{last}")),
    )
    .stated("15th digit as sent", &Imei::<E>::SENT, [format!("{SEED}0")])
    .decoder(Form::MobileIdentity, decode_identity::<E>)
    .decoder(Form::MapImei, |octets, _| Ok(Imei::<E>::decode(octets)?.to_string()))
    .encoder(Form::MobileIdentity, |text| {
        Ok(MobileIdentity::<E>::Imei(text.parse()?).encode().to_vec())
    })
    .encoder(Form::MapImei, |text| Ok(text.parse::<Imei<E>>()?.encode().to_vec()))
}

pub fn imeisv<E: Shaped>() -> Definition {
    Definition::new(Notation::Digits, E::CLAUSES.imeisv, |text, sheet| {
        parsed(text, sheet, |imeisv: Imeisv<E>, reading| {
            reading.derive("imei", imeisv.imei().with_check_digit()).by(E::IMEI_LAST_DIGIT.clause);
            describe(imeisv.imei(), reading).part("svn", imeisv.svn())
        })
    })
    .personal_after(8)
    .length("length", &Imeisv::<E>::LENGTH, "{}", SEED)
    .rule("type code", E::ImeiShape::RULE, E::CLAUSES.imeisv, [format!("{SEED}07")])
    .stated("SVN", &Imeisv::<E>::RESERVED, [98, 99].map(|svn| format!("{SEED}{svn}")))
    .decoder(Form::MobileIdentity, decode_identity::<E>)
    .decoder(Form::MapImei, |octets, _| Ok(Imeisv::<E>::decode(octets)?.to_string()))
    .encoder(Form::MobileIdentity, |text| {
        Ok(MobileIdentity::<E>::Imeisv(text.parse()?).encode().to_vec())
    })
    .encoder(Form::MapImei, encode::<Imeisv<E>>)
}
