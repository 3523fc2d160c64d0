//! The SUCI in a 5GS mobile identity element (TS 24.501, clause 9.11.3.4).

use core::fmt::Write;

use gsmid_core::internal::{Allowed, ArrayString, Found, Limit, tbcd};

use crate::cite::NAS_5GS;
use crate::suci::{
    CABLE, IMSI, LINE, MAC, MOST_CHARACTERS, NETWORK_SPECIFIC, NULL, ephemeral_key_digits,
};
use crate::{Digits, Error, Field, MncLength, Octets, Plmn, Suci};

/// The longest SUCI as a NAI, which has more words around its parts, after one octet of header.
pub const MOST_OCTETS: usize = MOST_CHARACTERS + 64;
/// How many octets come before the scheme output of an IMSI.
const HEADER: usize = 8;

/// The SUPI type of each SUPI format. TS 24.501 numbers the cable and the line the other way round
/// from clause 2.2B, and reads the spare formats as an IMSI.
const SUPI_TYPES: [u8; 8] = [IMSI, NETWORK_SPECIFIC, CABLE, LINE, IMSI, IMSI, IMSI, IMSI];

const fn limit(allowed: Allowed) -> Limit {
    Limit::new(Field::MobileIdentity5gs, allowed, NAS_5GS)
}

const OCTETS: Limit = limit(Allowed::Octets(HEADER + 1, MOST_CHARACTERS / 2));
const NULL_SCHEME_OCTETS: Limit = limit(Allowed::Octets(HEADER + 1, HEADER + 5));
const NAI: Limit = limit(Allowed::Form("a NAI in UTF-8 after the first octet"));
const FORMAT: Limit = limit(Allowed::Form("the SUPI format of the NAI that follows"));
const WHOLE_IMSI: Limit = limit(Allowed::Form("an MSIN that leaves the IMSI at most 15 digits"));
const WHOLE_OCTETS: Limit = Limit::new(Field::SchemeOutput, Allowed::Form("whole octets"), NAS_5GS);

/// Reads an element whose type says that it holds a SUCI.
#[inline(never)]
pub fn decode(octets: &[u8]) -> Result<Suci, Error> {
    let supi_type = SUPI_TYPES[usize::from(octets[0] >> 4 & 0b111)];
    if supi_type == IMSI {
        return decode_imsi(octets);
    }
    NAI.require(octets.len() > 1, Found::Missing { octet: 2 })?;
    let nai = str::from_utf8(&octets[1..]).map_err(|error| {
        let index = error.valid_up_to() + 1;
        NAI.refuse(Found::Octet { value: octets[index], octet: index + 1 })
    })?;
    let suci = Suci::from_nai(nai, MncLength::Two)?.usable()?;
    FORMAT
        .require(suci.supi_type() == supi_type, Found::Octet { value: octets[0], octet: 1 })
        .map(|()| suci)
}

fn decode_imsi(octets: &[u8]) -> Result<Suci, Error> {
    OCTETS.octets(octets)?;
    let (header, output) = octets.split_at(HEADER);
    let [_, a, b, c, first, second, scheme, key] = OCTETS.array(header)?;
    // The bits above the scheme are spare, and a receiver ignores them.
    let (plmn, scheme) = (Plmn::within([a, b, c], 1)?, scheme & 0xf);
    let routing = routing_indicator([first, second]).map_err(|error| error.shifted(4))?;
    Suci::KEY
        .require((key == 0) == (scheme == NULL), Found::Octet { value: key, octet: HEADER })?;

    let mut text = ArrayString::<{ MOST_CHARACTERS + 32 }>::new();
    let mut written = write!(text, "suci-{IMSI}-{plmn}-{routing}-{scheme:x}-{key}-");
    if scheme == NULL {
        NULL_SCHEME_OCTETS.octets(octets)?;
        let msin = tbcd::read(output, &Suci::MSIN).map_err(|error| error.shifted(HEADER))?;
        let last = Found::Octet { value: octets[octets.len() - 1], octet: octets.len() };
        WHOLE_IMSI.require(3 + plmn.mnc().digits().len() + msin.len() <= 15, last)?;
        written = written.and(write!(text, "{msin}"));
    } else {
        let is_long_enough =
            ephemeral_key_digits(scheme).is_none_or(|key| 2 * output.len() > key + MAC);
        Suci::CONCEALED.require(is_long_enough, Found::Missing { octet: octets.len() + 1 })?;
        written = written.and(output.iter().try_for_each(|octet| write!(text, "{octet:02x}")));
    }
    written.expect("the length was checked");
    text.parse()
}

/// Reads one to four digits, which fillers follow.
fn routing_indicator(octets: [u8; 2]) -> Result<Digits, Error> {
    tbcd::read(octets.strip_suffix(&[0xff]).unwrap_or(&octets), &Suci::ROUTING)
}

/// Writes an element of `identity_type` that holds a SUCI.
pub fn encode(identity_type: u8, suci: &Suci) -> Result<Octets<MOST_OCTETS>, Error> {
    let Some(plmn) = suci.plmn() else {
        let format = SUPI_TYPES.iter().position(|&supi_type| supi_type == suci.supi_type());
        let format = format.ok_or(Suci::ASSIGNED.refuse(Found::Number(suci.supi_type().into())))?;
        let mut nai = ArrayString::<{ MOST_OCTETS - 1 }>::new();
        write!(nai, "{}", suci.nai()).expect("the words of a NAI take fewer than 64 octets");
        return Ok(Octets::prefixed(16 * format as u8 + identity_type, nai.as_bytes()));
    };
    let (mut buffer, [a, b, c]) = ([0xff; MOST_OCTETS], plmn.encode());
    let routing = tbcd::write(suci.routing_indicator());
    let (first, second) = (routing[0], routing.get(1).copied().unwrap_or(0xff));
    buffer[..HEADER].copy_from_slice(&[
        identity_type,
        a,
        b,
        c,
        first,
        second,
        suci.scheme(),
        suci.key_id(),
    ]);

    let output = suci.output();
    if suci.scheme() == NULL {
        let msin = tbcd::write(output.parse()?);
        buffer[HEADER..][..msin.len()].copy_from_slice(&msin);
    } else {
        WHOLE_OCTETS.require(output.len().is_multiple_of(2), Found::DigitCount(output.len()))?;
        for (octet, start) in buffer[HEADER..].iter_mut().zip((0..output.len()).step_by(2)) {
            *octet = u8::from_str_radix(&output[start..start + 2], 16).expect("the output is hex");
        }
    }
    Ok(Octets::new(buffer, HEADER + output.len().div_ceil(2)))
}
