//! The IMEI and the IMEISV.

use gsmid_core::internal::{
    EpsIdentityType, LastDigit, Tac8, TacFac, digits_padded, even_if_reserved,
};
use gsmid_core::{Digits, Edition, Field, Imei, Imeisv, MobileIdentity};
use gsmid_rel18::{EpsMobileIdentity, IdentityType5gs, MobileIdentity5gs};

use super::common::{encode, identity, in_5gs_identity, of_type};
use super::hints;
use super::subscriber::looks_like_imsi;
use crate::assessor::{Bulk, assess, describe};
use crate::by_release::since;
use crate::definition::Definition;
use crate::descriptor::{Candidate, Descriptor, Generation, Identity, Privacy};
use crate::reason::Hint;
use crate::tidy::{Notation, is_decimal};
use crate::{Error, Form, Note, Reading};

const PRIVACY: Privacy = Privacy::after(8, &["tac", "fac"], &["svn"]);
/// The first 14 digits name the device.
const EQUIPMENT: Identity = Identity::LeadingDigits(14);

pub static IMEI: Descriptor = Descriptor::new(
    Field::Imei,
    Generation::GsmUmts,
    Notation::Digits,
    PRIVACY,
    since!(Phase2, imei),
)
.names(&["internationalmobileequipmentidentity"])
.ambiguous_names(&["equipmentid", "pei"])
.prefixes(&["imei-", "urn:gsma:imei:"])
.likely(is_likely_imei)
.lost_zeros(15, has_lost_zeros)
.hint(imei_hint)
.identity(EQUIPMENT);

pub static IMEISV: Descriptor = Descriptor::new(
    Field::Imeisv,
    Generation::GsmUmts,
    Notation::Digits,
    PRIVACY,
    since!(Phase2, imeisv),
)
.prefixes(&["imeisv-"])
.likely(|it| !it.text.starts_with('+') && has_common_type_code(it.value))
.lost_zeros(16, |digits| digits.len() == 15 && digits.iter().next() == Some(1))
.hint(imeisv_hint)
.identity(EQUIPMENT);

fn is_likely_imei(Candidate { text, value }: Candidate) -> bool {
    let is_labelled = text.contains(char::is_alphabetic) && !text.contains("E+");
    let has_check_digit =
        value.parse::<gsmid_rel5::Imei>().is_ok_and(|imei| imei == imei.with_check_digit());
    !text.starts_with('+')
        && (is_labelled || !looks_like_imsi(value))
        && (has_common_type_code(value) || has_check_digit)
}

/// Whether digits start as the type codes of the bodies that have issued most.
fn has_common_type_code(digits: &str) -> bool {
    ["01", "33", "35", "44", "45", "49", "52", "86"].contains(&&digits[..2])
}

/// The IMEIs of the American and the test ranges start with 01 and 00.
fn has_lost_zeros(digits: Digits) -> bool {
    let checks_out = || digits_padded(digits, 15).to_string().parse::<gsmid_rel5::Imei>().is_ok();
    match digits.len() {
        12 | 13 => true,
        14 => digits.iter().next() == Some(1) && checks_out(),
        _ => false,
    }
}

fn imei_hint(text: &str) -> Option<Hint> {
    let bare = hints::bare(text);
    other_number_hint(text).or_else(|| match bare.len() {
        18 if is_decimal(&bare) => Some("it looks like an MEID in its decimal form".into()),
        16 if is_decimal(&bare) => {
            Some("it looks like an IMEISV, which ends in a software version".into())
        }
        _ => None,
    })
}

fn imeisv_hint(text: &str) -> Option<Hint> {
    let bare = hints::bare(text);
    let is_imei = matches!(bare.len(), 14 | 15) && is_decimal(&bare);
    other_number_hint(text)
        .or_else(|| is_imei.then(|| "it looks like an IMEI, which has no software version".into()))
}

fn other_number_hint(text: &str) -> Option<Hint> {
    let bare = hints::bare(text);
    let is_meid = matches!(bare.len(), 14 | 15)
        && bare.bytes().all(|c| c.is_ascii_hexdigit())
        && bare.starts_with(char::is_alphabetic);
    hints::iccid(text)
        .or_else(|| is_meid.then(|| "it looks like an MEID, the number of a CDMA device".into()))
}

const SEED: &str = "35123456789013";

/// What an edition makes of the first eight digits.
trait TypeCode<E: Edition> {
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

fn imei<E: Edition<ImeiShape: TypeCode<E>>>() -> Definition {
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
    .decoder(Form::MapImei, |octets, _| Imei::<E>::decode(octets))
    .decoder(Form::EpsMobileIdentity, |octets, _| {
        of_type::<E, _>(EpsIdentityType::of(octets), EpsIdentityType::Imei)?;
        EpsIdentityType::DIGITS.imei(octets)
    })
    .decoder(Form::MobileIdentity5gs, |octets, _| {
        of_type::<E, _>(IdentityType5gs::of(octets), IdentityType5gs::Imei)?;
        IdentityType5gs::DIGITS.imei(octets)
    });
    let last_digit = match E::IMEI_LAST_DIGIT.value {
        LastDigit::Spare => "spare: any digit",
        LastDigit::CheckDigit => "the Luhn check digit, or 0",
    };
    Definition::new(E::CLAUSES.imei, Bulk(assessor))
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
        .encoder(Form::EpsMobileIdentity, |text| {
            Ok(EpsMobileIdentity::Imei(device::<E>(text)?).encode().to_vec())
        })
        .encoder(Form::MobileIdentity5gs, |text| {
            in_5gs_identity(MobileIdentity5gs::Imei(device::<E>(text)?))
        })
}

/// The 14 digits that name a device, as Rel-18 writes them. The 15th is not sent.
fn device<E: Edition>(text: &str) -> Result<gsmid_rel18::Imei, Error> {
    text.parse::<Imei<E>>()?.equipment().to_string().parse()
}

fn imeisv<E: Edition<ImeiShape: TypeCode<E>>>() -> Definition {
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
    .decoder(Form::MapImei, |octets, _| Imeisv::<E>::decode(octets).map(even_if_reserved))
    .decoder(Form::MobileIdentity5gs, |octets, _| {
        of_type::<E, _>(IdentityType5gs::of(octets), IdentityType5gs::Imeisv)?;
        IdentityType5gs::DIGITS.imeisv(octets).map(even_if_reserved)
    });
    Definition::new(E::CLAUSES.imeisv, Bulk(assessor))
        .length("length", &Imeisv::<E>::LENGTH, "{}", SEED)
        .rule("type code", E::ImeiShape::RULE, E::CLAUSES.imeisv, [format!("{SEED}07")])
        .stated("SVN", &Imeisv::<E>::RESERVED, [98, 99].map(|svn| format!("{SEED}{svn}")))
        .encoder(Form::MobileIdentity, |text| {
            Ok(MobileIdentity::<E>::Imeisv(text.parse()?).encode().to_vec())
        })
        .encoder(Form::MapImei, encode::<Imeisv<E>>)
        .encoder(Form::MobileIdentity5gs, |text| {
            in_5gs_identity(MobileIdentity5gs::Imeisv(text.parse()?))
        })
}
