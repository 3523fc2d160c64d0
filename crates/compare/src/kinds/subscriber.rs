//! The IMSI and the HLR id, and the question of how long their MNC is.

use gsmid_core::internal::{FixedMnc, Identifier, MncRule, OpenMnc};
use gsmid_core::{Digits, Edition, HlrId, Imsi, Mcc, MncLength, MobileIdentity};

use super::{Shaped, decode_identity, place};
use crate::definition::Definition;
use crate::sheet::Sheet;
use crate::tidy::Notation;
use crate::{Error, Form, Note, Options, Status};

const SEED: &str = "001010000000042";

/// How an edition cuts an IMSI into MNC and MSIN, when its issuer gave the MNC `length` digits.
pub trait Split<E: Edition> {
    fn split(imsi: Imsi<E>, length: MncLength) -> Result<(Digits, Digits), Error>;
}

impl<E: Edition<ImsiShape = Self>> Split<E> for FixedMnc {
    #[inline]
    fn split(imsi: Imsi<E, Self>, _: MncLength) -> Result<(Digits, Digits), Error> {
        Ok((imsi.mnc().digits(), imsi.msin()))
    }
}

impl<E: Edition<ImsiShape = Self>> Split<E> for OpenMnc {
    #[inline]
    fn split(imsi: Imsi<E, Self>, length: MncLength) -> Result<(Digits, Digits), Error> {
        Ok((imsi.mnc(length).digits(), imsi.msin(length)?))
    }
}

pub fn imsi<E: Shaped>() -> Definition {
    let definition = Definition::new(Notation::Digits, E::CLAUSES.imsi, |text, sheet| {
        let imsi = sheet.read::<Imsi<E>>(text)?;
        judge(imsi, sheet)
    });
    with_mnc_rule::<E>(definition.length("length", &Imsi::<E>::LENGTH, "{}", SEED))
        .personal_after(5)
        .decoder(Form::MobileIdentity, decode_identity::<E>)
        .decoder(Form::MapImsi, |octets, _| Ok(Imsi::<E>::decode(octets)?.to_string()))
        .decoder(Form::EfImsi, |octets, _| {
            Ok(Imsi::<E>::decode_ef(octets)?.map(|imsi| imsi.to_string()).unwrap_or_default())
        })
        .encoder(Form::MobileIdentity, |text| {
            Ok(MobileIdentity::<E>::Imsi(text.parse()?).encode().to_vec())
        })
        .encoder(Form::MapImsi, encode_tbcd::<E>)
        .encoder(Form::EfImsi, |text| Ok(Imsi::<E>::parse(text)?.encode_ef().to_vec()))
}

pub fn hlr_id<E: Shaped>() -> Definition {
    let definition = Definition::new(Notation::Digits, E::CLAUSES.hlr_id, |text, sheet| {
        let id = sheet.read::<HlrId<E>>(text)?;
        judge(id.imsi(), sheet)
    });
    with_mnc_rule::<E>(definition.length("length", &HlrId::<E>::LENGTH, "{}", SEED))
        .encoder(Form::MapImsi, encode_tbcd::<E>)
}

fn encode_tbcd<E: Edition>(text: &str) -> Result<Vec<u8>, Error> {
    Ok(Imsi::<E>::parse(text)?.encode().to_vec())
}

fn with_mnc_rule<E: Edition>(definition: Definition) -> Definition {
    let probes = ["310260000000042", "3102600", "310260", "405854000000042"];
    definition.rule("MNC", mnc_rule::<E>(), E::MNC.clause, probes)
}

pub fn mnc_rule<E: Edition>() -> &'static str {
    match E::MNC.value {
        MncRule::TwoDigits => "2 digits",
        MncRule::ThreeForGprs => "2 digits, or 3 for GPRS only",
        MncRule::ByMcc => "2 or 3 digits; one MCC should not have both",
    }
}

pub fn note_gprs_only<E: Edition>(mnc: Digits, sheet: &mut Sheet) {
    if E::MNC.value == MncRule::ThreeForGprs && mnc.len() == 3 {
        sheet.note(Note::GprsOnly, || "a 3-digit MNC is allowed for GPRS only".to_owned());
    }
}

fn judge<E: Shaped>(imsi: Imsi<E>, sheet: &mut Sheet) -> Result<(), Error> {
    let issuer = Issuer::of(imsi.digits(), sheet.options);
    let (mcc, nmsi) = (imsi.mcc(), imsi.nmsi());
    let length = issuer.mnc_length as usize;
    sheet.note(issuer.source, move || match issuer.source {
        Note::MncGiven => format!("the MNC has {length} digits, as given"),
        Note::MncFromTable => format!("the MNC has {length} digits, by the network table"),
        Note::MncAmbiguous => format!(
            "{mcc}-{} and {mcc}-{} are both known networks; {length} digits are the usual length",
            nmsi.head(2),
            nmsi.head(3),
        ),
        _ => format!("nothing says how long the MNC is, so it is taken as {length} digits"),
    });
    let (mnc, msin) = E::ImsiShape::split(imsi, issuer.mnc_length)?;
    if mnc.len() != length {
        sheet.cite(E::MNC.clause);
        sheet.object(Status::Misread, move || {
            format!("the MNC is {}, but this release always splits after {mnc}", nmsi.head(length))
        });
    }
    note_gprs_only::<E>(mnc, sheet);
    if E::MNC.value == MncRule::ByMcc && issuer.mixed {
        sheet.note(Note::MixedMncLengths, move || {
            format!("MCC {mcc} has MNCs of both lengths, which this release advises against")
        });
    }
    sheet.detail(move |reading| {
        reading.part("mcc", mcc).part("mnc", mnc).part("msin", msin);
        place(reading, mcc, Some(nmsi.head(length)));
        reading.derive("nmsi", nmsi);
    });
    Ok(())
}

/// How many values [`imsi_class`] has.
pub const IMSI_CLASSES: usize = 4 * Note::ALL.len();

/// For 15 plain digits, a class within which all IMSIs get the same verdicts: at that length only
/// the issuer matters. A table of millions then needs only a few of them judged.
#[inline]
pub fn imsi_class(text: &str, options: Options) -> Option<usize> {
    let digits: Digits = Some(text).filter(|text| text.len() == 15)?.parse().ok()?;
    let Issuer { mnc_length, source, mixed } = Issuer::of(digits, options);
    Some(4 * source as usize + 2 * usize::from(mixed) + mnc_length as usize % 2)
}

/// What is known of the network that issued an IMSI.
#[derive(Clone, Copy)]
pub struct Issuer {
    pub mnc_length: MncLength,
    source: Note,
    mixed: bool,
}

impl Issuer {
    #[inline(always)]
    pub fn of(imsi: Digits, options: Options) -> Self {
        let country = gsmid_networks::country(Mcc::leading(imsi));
        let mixed = country.is_some_and(|country| country.mixes_mnc_lengths());
        let (mnc_length, source) = match (options.mnc_length, country) {
            (Some(length), _) => (length, Note::MncGiven),
            // Six digits leave no MSIN after an MNC of three.
            (None, Some(country)) if imsi.len() > 6 => {
                let known = |length| mixed && country.operator(imsi.tail(3).head(length)).is_some();
                match (known(2), known(3)) {
                    (false, false) => (country.mnc_length(), Note::MncFromTable),
                    (true, false) => (MncLength::Two, Note::MncFromTable),
                    (false, true) => (MncLength::Three, Note::MncFromTable),
                    (true, true) => (country.mnc_length(), Note::MncAmbiguous),
                }
            }
            (None, _) => (MncLength::Two, Note::MncAssumed),
        };
        Self { mnc_length, source, mixed }
    }
}
