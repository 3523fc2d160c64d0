//! The IMSI and the HLR id, and the question of how long their MNC is.

use gsmid_core::internal::{FixedMnc, Identifier, MncRule, OpenMnc, digits_within, elsewhere};
use gsmid_core::{Digits, Edition, HlrId, Imsi, Mcc, MncLength, MobileIdentity};

use super::common::{identity, place, present};
use crate::assessment::Assessment;
use crate::assessor::assess;
use crate::definition::Definition;
use crate::tidy::Notation;
use crate::{Error, Form, Note, Status};

const SEED: &str = "001010000000042";

/// How an edition cuts an IMSI into MNC and MSIN, when its issuer gave the MNC `length` digits.
pub trait Split<E: Edition> {
    /// The MNC and the MSIN, and the length that the release gives the MNC.
    fn split(imsi: Imsi<E>, length: MncLength) -> Result<(Digits, Digits, MncLength), Error>;
}

impl<E: Edition<ImsiShape = Self>> Split<E> for FixedMnc {
    #[inline(always)]
    fn split(imsi: Imsi<E, Self>, _: MncLength) -> Result<(Digits, Digits, MncLength), Error> {
        Ok((imsi.mnc().digits(), imsi.msin(), MncLength::Two))
    }
}

impl<E: Edition<ImsiShape = Self>> Split<E> for OpenMnc {
    #[inline(always)]
    fn split(imsi: Imsi<E, Self>, length: MncLength) -> Result<(Digits, Digits, MncLength), Error> {
        Ok((imsi.mnc(length).digits(), imsi.msin(length)?, length))
    }
}

pub fn imsi<E: Edition<ImsiShape: Split<E>>>() -> Definition {
    let assessor = assess(
        #[inline(always)]
        |imsi, assessment| remark::<E>(imsi, assessment),
    )
    .decoder(Form::MobileIdentity, |octets, _| {
        identity(octets, |identity| match identity {
            MobileIdentity::Imsi(imsi) => Some(imsi),
            _ => None,
        })
    })
    .decoder(Form::MapImsi, |octets, _| Imsi::<E>::decode(octets))
    .decoder(Form::EfImsi, |octets, _| present::<E, _>(Imsi::decode_ef(octets)?));
    let definition = Definition::new(Notation::Subscriber, E::CLAUSES.imsi, assessor);
    with_mnc_rule::<E>(definition.length("length", &Imsi::<E>::LENGTH, "{}", SEED))
        .rule("shortest", "one digit of MSIN", elsewhere("reading 1"), ["001010", "00101"])
        .personal_after(5)
        .encoder(Form::MobileIdentity, |text| {
            Ok(MobileIdentity::<E>::Imsi(text.parse()?).encode().to_vec())
        })
        .encoder(Form::MapImsi, encode_tbcd::<E>)
        .encoder(Form::EfImsi, |text| Ok(Imsi::<E>::parse(text)?.encode_ef().to_vec()))
}

pub fn hlr_id<E: Edition<ImsiShape: Split<E>>>() -> Definition {
    let definition = Definition::new(
        Notation::Subscriber,
        E::CLAUSES.hlr_id,
        assess(|id: HlrId<E>, assessment| remark(id.imsi(), assessment)),
    );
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

#[inline(always)]
pub fn note_gprs_only<E: Edition>(mnc_length: usize, assessment: &mut Assessment) {
    let holds = E::MNC.value == MncRule::ThreeForGprs && mnc_length == 3;
    assessment
        .note_if(holds, Note::GprsOnly, || "a 3-digit MNC is allowed for GPRS only".to_owned());
}

#[inline(always)]
pub fn note_mixed_lengths<E: Edition>(mcc: Mcc, is_mixed: bool, assessment: &mut Assessment) {
    assessment.note_if(
        E::MNC.value == MncRule::ByMcc && is_mixed,
        Note::MixedMncLengths,
        move || format!("MCC {mcc} has MNCs of both lengths, which this release advises against"),
    );
}

#[inline(always)]
fn remark<E: Edition<ImsiShape: Split<E>>>(
    imsi: Imsi<E>,
    assessment: &mut Assessment,
) -> Result<(), Error> {
    let issuer = assessment.issuer(imsi.digits());
    let (mcc, nmsi) = (imsi.mcc(), imsi.nmsi());
    let length = issuer.mnc_length as usize;
    assessment.note(issuer.source, move || match issuer.source {
        Note::MncGiven => format!("the MNC has {length} digits, as given"),
        Note::MncFromTable => format!("the MNC has {length} digits, by the network table"),
        Note::MncAmbiguous => format!(
            "{mcc}-{} and {mcc}-{} are both known networks; {length} digits are the usual length",
            digits_within(nmsi, 0, 2),
            digits_within(nmsi, 0, 3),
        ),
        _ => format!("nothing says how long the MNC is, so it is taken as {length} digits"),
    });
    let (mnc, msin, taken) = E::ImsiShape::split(imsi, issuer.mnc_length)?;
    assessment.object_if(taken != issuer.mnc_length, Status::Misread, E::MNC.clause, move || {
        format!(
            "the MNC is {}, but this release always splits after {mnc}",
            digits_within(nmsi, 0, length)
        )
    });
    note_gprs_only::<E>(taken as usize, assessment);
    note_mixed_lengths::<E>(mcc, issuer.mixed, assessment);
    assessment.detail(move |reading| {
        reading.part("mcc", mcc).part("mnc", mnc).part("msin", msin);
        place(reading, mcc, Some(digits_within(nmsi, 0, length)));
        reading.derive("nmsi", nmsi);
    });
    Ok(())
}
