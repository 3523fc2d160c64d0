//! Every value of the 32-bit identifiers and of the PLMN codings, against plain references that
//! are written from the texts. They take some minutes in release mode, and are ignored by default.

#[macro_use]
#[path = "library/editions.rs"]
mod editions;

use std::hint::black_box;

use gsmid::rel5::{Error, ErrorKind, TlliType};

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

each_edition!(
    #[ignore = "slow without --release"]
    every_tlli,
    R97,
    {
        let expected = |bits| match bits {
            _ if RELEASE == Release::R97 => r97_tlli(bits),
            0x4000_0000.. => r97_tlli(bits),
            0x2000_0000.. => Err(ErrorKind::Unassigned),
            0x1000_0000.. => Ok(TlliType::GRntiRandom),
            _ => Ok(TlliType::GRntiAssigned),
        };
        let agrees = |bits| kind(Tlli::new(bits)).map(Tlli::tlli_type) == expected(bits);
        assert_eq!(first_failure(agrees), None);
    }
);

each_edition!(
    #[ignore = "slow without --release"]
    every_tmsi_and_p_tmsi,
    R97,
    {
        let agrees = |bits| {
            let expected = match bits {
                0xffff_ffff => Err(ErrorKind::Reserved),
                0xc000_0000.. => Ok(Node::Sgsn),
                _ => Ok(Node::Vlr),
            };
            [kind(Tmsi::new(bits)).map(Node::of), kind(PTmsi::new(bits)).map(Node::of)]
                == [expected; 2]
        };
        assert_eq!(first_failure(agrees), None);
    }
);

each_edition!(
    #[ignore = "slow without --release"]
    every_lmsi,
    Phase2,
    {
        let reserves_zero = RELEASE >= Release::Rel5;
        let expected =
            |bits| if bits == 0 && reserves_zero { Err(ErrorKind::Reserved) } else { Ok(bits) };
        assert_eq!(
            first_failure(|bits| kind(Lmsi::new(bits)).map(u32::from) == expected(bits)),
            None
        );
    }
);

each_edition!(
    #[ignore = "slow without --release"]
    every_eci_and_csg_id,
    Rel10,
    {
        let agrees = |bits| {
            (Eci::new(bits).is_ok(), CsgId::new(bits).is_ok()) == (bits < 1 << 28, bits < 1 << 27)
        };
        assert_eq!(first_failure(agrees), None);
    }
);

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

each_edition!(
    #[ignore = "slow without --release"]
    every_plmn,
    Phase2,
    {
        let has_escape = matches!(RELEASE, Release::Rel5 | Release::Rel10);
        let has_three_digits = RELEASE >= Release::R97;
        for bits in 0..1_u32 << 24 {
            let [_, octets @ ..] = bits.to_be_bytes();
            for (ranap, decoded) in
                [(false, Plmn::decode(&octets)), (true, Plmn::decode_ranap(&octets))]
            {
                let expected = reference(octets, ranap, has_three_digits);
                assert_eq!(decoded.ok().map(|plmn| plmn.to_string()), expected, "{octets:02x?}");
                let Ok(plmn) = decoded else { continue };
                assert_eq!(if ranap { plmn.encode_ranap() } else { plmn.encode() }, octets);
                let reserved = has_escape && expected.as_deref() == Some("901-08");
                assert_eq!(matches!(plmn, MaybeReserved::Reserved(_)), reserved);
            }
        }
    }
);
