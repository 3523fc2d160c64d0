//! The IMEI and the IMEISV.

use gsmid_core::internal::{LastDigit, Tac8, TacFac, even_if_reserved};
use gsmid_core::{Edition, Imei, Imeisv, MobileIdentity};

use super::common::{encode, identity};
use crate::assessor::{assess, describe};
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

fn describe_imei<E: Edition<ImeiShape: TypeCode<E>>>(
    imei: Imei<E>,
    reading: &mut Reading,
) -> &mut Reading {
    if E::IMEI_LAST_DIGIT.value == LastDigit::CheckDigit {
        reading.derive("check_digit", imei.check_digit()).by(E::IMEI_LAST_DIGIT.clause);
    }
    E::ImeiShape::describe(imei, reading).part("snr", imei.snr())
}

pub fn imei<E: Edition<ImeiShape: TypeCode<E>>>() -> Definition {
    let assessor = assess(
        #[inline(always)]
        |imei: Imei<E>, assessment| {
            let check = imei.check_digit();
            let last = imei.last_digit();
            assessment.note_if(last.is_none(), Note::NoCheckDigit, move || {
                format!("it has no 15th digit; labels print the check digit {check}")
            });
            let last = last.unwrap_or(0);
            assessment.note_if((last != 0) & (last != check), Note::WrongCheckDigit, move || {
                format!("the 15th digit is spare here, but labels print the check digit {check}, not {last}")
            });
            assessment.detail(move |reading| {
                describe_imei(imei, reading);
                if let Some(last) = imei.last_digit() {
                    let checks = E::IMEI_LAST_DIGIT.value == LastDigit::CheckDigit && last == check;
                    reading.draw(if checks { "check" } else { "spare" }, last);
                }
            });
            Ok(())
        },
    )
    .decoder(Form::MobileIdentity, |octets, _| {
        identity(octets, |identity| match identity {
            MobileIdentity::Imei(imei) => Some(imei),
            _ => None,
        })
    })
    .decoder(Form::MapImei, |octets, _| Imei::<E>::decode(octets));
    let last_digit = match E::IMEI_LAST_DIGIT.value {
        LastDigit::Spare => "spare: any digit",
        LastDigit::CheckDigit => "the Luhn check digit, or 0",
    };
    Definition::new(Notation::Digits, E::CLAUSES.imei, assessor)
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
        .encoder(Form::MobileIdentity, |text| {
            Ok(MobileIdentity::<E>::Imei(text.parse()?).encode().to_vec())
        })
        .encoder(Form::MapImei, |text| Ok(text.parse::<Imei<E>>()?.encode().to_vec()))
}

pub fn imeisv<E: Edition<ImeiShape: TypeCode<E>>>() -> Definition {
    let assessor = describe(|imeisv: Imeisv<E>, reading| {
        let imei = match E::IMEI_LAST_DIGIT.value {
            LastDigit::Spare => imeisv.imei(),
            LastDigit::CheckDigit => imeisv.imei().with_check_digit(),
        };
        reading.derive("imei", imei).by(E::IMEI_LAST_DIGIT.clause);
        describe_imei(imeisv.imei(), reading).part("svn", imeisv.svn())
    })
    .decoder(Form::MobileIdentity, |octets, _| {
        identity(octets, |identity| match identity {
            MobileIdentity::Imeisv(imeisv) => Some(even_if_reserved(imeisv)),
            _ => None,
        })
    })
    .decoder(Form::MapImei, |octets, _| Imeisv::<E>::decode(octets).map(even_if_reserved));
    Definition::new(Notation::Digits, E::CLAUSES.imeisv, assessor)
        .personal_after(8)
        .length("length", &Imeisv::<E>::LENGTH, "{}", SEED)
        .rule("type code", E::ImeiShape::RULE, E::CLAUSES.imeisv, [format!("{SEED}07")])
        .stated("SVN", &Imeisv::<E>::RESERVED, [98, 99].map(|svn| format!("{SEED}{svn}")))
        .encoder(Form::MobileIdentity, |text| {
            Ok(MobileIdentity::<E>::Imeisv(text.parse()?).encode().to_vec())
        })
        .encoder(Form::MapImei, encode::<Imeisv<E>>)
}
