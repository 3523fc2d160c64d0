//! Every value of the 32-bit identifiers and of the PLMN codings, against plain references that
//! are written from the texts. They take a minute in release mode, and are ignored by default.

use std::hint::black_box;

use gsmid::rel5::{Error, ErrorKind, MaybeReserved, Node, TlliType};
use gsmid::{phase2, r96, r97, rel5};

/// The first value, if any, for which `agrees` does not hold.
fn first_failure(agrees: impl Fn(u32) -> bool) -> Option<u32> {
    // Opaque, or the compiler would answer for the library without running it.
    (0..=u32::MAX).find(|&bits| !agrees(black_box(bits)))
}

fn kind<T>(result: Result<T, Error>) -> Result<T, ErrorKind> {
    result.map_err(|error| error.kind())
}

fn r97_tlli(bits: u32) -> Result<TlliType, ErrorKind> {
    match bits {
        0xc000_0000.. => Ok(TlliType::Local),
        0x8000_0000.. => Ok(TlliType::Foreign),
        0x7800_0000.. => Ok(TlliType::Random),
        0x7000_0000.. => Ok(TlliType::Auxiliary),
        _ => Err(ErrorKind::Reserved),
    }
}

#[test]
#[ignore = "slow without --release"]
fn every_tlli_of_r97() {
    let agrees = |bits| kind(r97::Tlli::new(bits)).map(r97::Tlli::tlli_type) == r97_tlli(bits);
    assert_eq!(first_failure(agrees), None);
}

#[test]
#[ignore = "slow without --release"]
fn every_tlli_of_rel5() {
    let expected = |bits| match bits {
        0x4000_0000.. => r97_tlli(bits),
        0x2000_0000.. => Err(ErrorKind::Unassigned),
        0x1000_0000.. => Ok(TlliType::GRntiRandom),
        _ => Ok(TlliType::GRntiAssigned),
    };
    let agrees = |bits| kind(rel5::Tlli::new(bits)).map(rel5::Tlli::tlli_type) == expected(bits);
    assert_eq!(first_failure(agrees), None);
}

#[test]
#[ignore = "slow without --release"]
fn every_tmsi_and_p_tmsi() {
    let agrees = |bits| {
        let expected = match bits {
            0xffff_ffff => Err(ErrorKind::Reserved),
            0xc000_0000.. => Ok(Node::Sgsn),
            _ => Ok(Node::Vlr),
        };
        [kind(rel5::Tmsi::new(bits)).map(Node::of), kind(rel5::PTmsi::new(bits)).map(Node::of)]
            == [expected; 2]
    };
    assert_eq!(first_failure(agrees), None);
}

#[test]
#[ignore = "slow without --release"]
fn every_lmsi() {
    let agrees = |bits| {
        let earlier = [
            phase2::Lmsi::new(bits).map(u32::from),
            r96::Lmsi::new(bits).map(u32::from),
            r97::Lmsi::new(bits).map(u32::from),
        ];
        let expected = if bits == 0 { Err(ErrorKind::Reserved) } else { Ok(bits) };
        earlier == [Ok(bits); 3] && kind(rel5::Lmsi::new(bits)).map(u32::from) == expected
    };
    assert_eq!(first_failure(agrees), None);
}

/// The text of three octets, or `None` if they are no PLMN.
fn reference(octets: [u8; 3], ranap: bool, three_digits: bool) -> Option<String> {
    let [[a, b], [c, d], [e, f]] = octets.map(|octet| [octet % 16, octet / 16]);
    let mnc = match d {
        15 => vec![e, f],
        _ if !three_digits => return None,
        _ if ranap => vec![d, e, f],
        _ => vec![e, f, d],
    };
    let text = |digits: &[u8]| {
        digits.iter().map(|&digit| char::from_digit(digit.into(), 10)).collect::<Option<String>>()
    };
    Some(format!("{}-{}", text(&[a, b, c])?, text(&mnc)?))
}

macro_rules! every_plmn {
    ($name:ident, $plmn:ty, three_digits: $three:literal, escape_reserved: $escape:literal) => {
        #[test]
        #[ignore = "slow without --release"]
        fn $name() {
            for bits in 0..1_u32 << 24 {
                let [_, octets @ ..] = bits.to_be_bytes();
                for (ranap, decoded) in
                    [(false, <$plmn>::decode(&octets)), (true, <$plmn>::decode_ranap(&octets))]
                {
                    let expected = reference(octets, ranap, $three);
                    assert_eq!(
                        decoded.ok().map(|plmn| plmn.to_string()),
                        expected,
                        "{octets:02x?}"
                    );
                    let Ok(plmn) = decoded else { continue };
                    assert_eq!(if ranap { plmn.encode_ranap() } else { plmn.encode() }, octets);
                    let reserved = $escape && expected.as_deref() == Some("901-08");
                    assert_eq!(matches!(plmn, MaybeReserved::Reserved(_)), reserved);
                }
            }
        }
    };
}

every_plmn!(every_plmn_of_phase2, phase2::Plmn, three_digits: false, escape_reserved: false);
every_plmn!(every_plmn_of_r96, r96::Plmn, three_digits: false, escape_reserved: false);
every_plmn!(every_plmn_of_r97, r97::Plmn, three_digits: true, escape_reserved: false);
every_plmn!(every_plmn_of_rel5, rel5::Plmn, three_digits: true, escape_reserved: true);
