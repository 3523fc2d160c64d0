//! A definition for each kind, built from the typed editions.

pub mod address;
pub mod apn;
pub mod area;
pub mod cts;
pub mod equipment;
pub mod group;
pub mod ims;
pub mod ssn;
pub mod subscriber;
pub mod temporary;
pub mod utran;

use gsmid_core::internal::{Coded, Identifier};
use gsmid_core::{Digits, Edition, Mcc, MobileIdentity};

use crate::{Error, Reading};

/// An edition whose IMSI and IMEI have shapes that this crate can take apart.
pub trait Shaped:
    Edition<ImsiShape: subscriber::Split<Self>, ImeiShape: equipment::TypeCode<Self>>
{
}

impl<E> Shaped for E where
    E: Edition<ImsiShape: subscriber::Split<E>, ImeiShape: equipment::TypeCode<E>>
{
}

/// Encodes a value, reserved or not.
fn encode<T: Coded<Octets: AsRef<[u8]>>>(text: &str) -> Result<Vec<u8>, Error> {
    Ok(T::parse(text)?.octets().as_ref().to_vec())
}

/// The text of whichever identity the element holds.
fn decode_identity<E: Edition>(octets: &[u8], _: usize) -> Result<String, Error> {
    Ok(match MobileIdentity::<E>::decode(octets)? {
        MobileIdentity::Imsi(imsi) => imsi.to_string(),
        MobileIdentity::Imei(imei) => imei.to_string(),
        MobileIdentity::Imeisv(imeisv) => imeisv.to_string(),
        MobileIdentity::Tmsi(tmsi) => tmsi.to_string(),
        _ => String::new(),
    })
}

/// Names the country and the operator, where the network table knows them.
fn place(reading: &mut Reading, mcc: Mcc, mnc: Option<Digits>) {
    let Some(country) = gsmid_networks::country(mcc) else { return };
    reading.derive("country", country.name());
    if let Some(operator) = mnc.and_then(|mnc| country.operator(mnc)) {
        reading.derive("operator", operator);
    }
}

/// A judge for a value that has nothing to say beyond being well formed.
fn parsed<T: Identifier>(
    text: &str,
    sheet: &mut crate::sheet::Sheet,
    describe: impl FnOnce(T, &mut Reading) -> &mut Reading,
) -> Result<(), Error> {
    let value = sheet.read::<T>(text)?;
    sheet.detail(|reading| _ = describe(value, reading));
    Ok(())
}
