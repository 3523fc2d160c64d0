//! What the definitions of several kinds share.

use gsmid_core::internal::{
    Allowed, Coded, Found, Identifier, Limit, Part, digits_of, digits_within, even_if_reserved,
};
use gsmid_core::{
    Digits, Edition, Field, Imsi, MaybeReserved, Mcc, Mnc, MobileIdentity, Plmn, Uli,
};
use gsmid_rel18::MobileIdentity5gs;

use crate::descriptor::Candidate;
use crate::tidy::{Issuer, country_of};
use crate::{Error, Options, Reading};

/// Encodes a value, reserved or not.
pub fn encode<T: Coded<Octets: AsRef<[u8]>>>(text: &str) -> Result<Vec<u8>, Error> {
    Ok(T::parse(text)?.octets().as_ref().to_vec())
}

/// `limit`, for the `count` octets that its field takes.
pub const fn in_octets(limit: Limit, count: usize) -> Limit {
    Limit { allowed: Allowed::Octets(count, count), ..limit }
}

/// Reads a binary number from as many octets as `length` asks for.
pub fn code<T: Identifier>(octets: &[u8], length: &'static Limit) -> Result<T, Error> {
    length.octets(octets)?;
    T::assemble(&[Part::Number(octets.iter().fold(0, |code, &octet| code << 8 | u64::from(octet)))])
}

/// The identity in a Mobile Identity, if it is the one that `pick` takes.
pub fn identity<E: Edition, T>(
    octets: &[u8],
    pick: fn(MobileIdentity<E>) -> Option<T>,
) -> Result<T, Error> {
    present::<E, T>(pick(MobileIdentity::decode(octets)?))
}

/// Refuses octets that hold nothing, or something else, where a kind was asked for by name.
pub fn present<E: Edition, T>(value: Option<T>) -> Result<T, Error> {
    let limit = const {
        &Limit::new(
            Field::MobileIdentity,
            Allowed::Form("an identity of this kind"),
            E::CLAUSES.imsi,
        )
    };
    value.ok_or(limit.refuse(Found::That(&"is missing or of another kind")))
}

/// The network that issued an IMSI.
pub fn home_network<E: Edition>(imsi: Imsi<E>, options: Options) -> Result<Plmn<E>, Error> {
    let length = Issuer::of(imsi.digits(), options.mnc_length).mnc_length as usize;
    Plmn::new(imsi.mcc(), Mnc::assemble(&[Part::Digits(digits_within(imsi.nmsi(), 0, length))])?)
}

/// Names the country and the operator, where the network table knows them.
pub fn place(reading: &mut Reading, mcc: Mcc, mnc: Option<Digits>) {
    let Some(country) = gsmid_networks::country(mcc) else { return };
    reading.derive("country", country.name());
    if let Some(operator) = mnc.and_then(|mnc| country.operator(mnc)) {
        reading.derive("operator", operator);
    }
}

/// Whether a value starts with the MCC of a known country.
pub fn has_known_mcc(value: &str) -> bool {
    value.get(..3).and_then(digits_of).and_then(country_of).is_some()
}

/// Whether a PLMN, or an area within one, is written as one would be. Colons and slashes are as
/// likely those of a time or a date.
pub fn is_likely_area(Candidate { text, value }: Candidate) -> bool {
    has_known_mcc(value) && !text.contains([':', '/'])
}

type Decoded<T> = Result<MaybeReserved<T>, Error>;

/// An identity of a ULI, which the kind was asked for by name if it is not there.
pub fn in_uli<'a, E: Edition, T: Identifier>(
    octets: &'a [u8],
    pick: fn(Uli<'a, E>) -> Option<Decoded<T>>,
) -> Result<T, Error> {
    present::<E, _>(pick(Uli::decode(octets)?))?.map(even_if_reserved)
}

/// Refuses an element whose type is not the `expected` one.
pub fn of_type<E: Edition, T: PartialEq>(
    found: Result<T, Error>,
    expected: T,
) -> Result<(), Error> {
    present::<E, _>((found? == expected).then_some(()))
}

/// The octets of a 5GS mobile identity.
pub fn in_5gs_identity(identity: MobileIdentity5gs) -> Result<Vec<u8>, Error> {
    Ok(identity.encode()?.to_vec())
}
