//! Round trips and the absence of panics, over seeded random input.

use std::fmt::{Debug, Display};
use std::str::FromStr;

use fastrand::Rng;
use gsmid::rel5::*;
use gsmid::{phase2, r97};
use serde::Serialize;
use serde::de::DeserializeOwned;

const ROUNDS: usize = 300;

/// Fills a pattern: `d` is a digit, `x` a hex digit, `w` a character of a name, and a capital one
/// to eight of them. One time in four, a character is then spoiled.
fn sample(rng: &mut Rng, pattern: &str) -> String {
    let mut text = Vec::new();
    for c in pattern.chars() {
        for _ in 0..if "DXW".contains(c) { rng.u8(1..=8) } else { 1 } {
            text.push(match c {
                'd' | 'D' => rng.digit(10),
                'x' | 'X' => rng.digit(16),
                'w' | 'W' => rng.alphanumeric(),
                _ => c,
            });
        }
    }
    if rng.u8(..4) == 0 {
        let at = rng.usize(..text.len());
        text[at] = rng.choice("-.+ fx0é\0@".chars().collect::<Vec<_>>()).unwrap();
    }
    text.into_iter().collect()
}

/// Values of a type, each of which has survived a trip through text, JSON and a binary format.
fn values<T>(pattern: &str) -> Vec<T>
where
    T: FromStr<Err = Error> + Display + Debug + PartialEq + Serialize + DeserializeOwned,
{
    let mut rng = Rng::with_seed(23_003);
    let values: Vec<T> =
        (0..ROUNDS).filter_map(|_| sample(&mut rng, pattern).parse().ok()).collect();
    assert!(values.len() > ROUNDS / 20, "{pattern} gives too few values");
    for value in &values {
        assert_eq!(value.to_string().parse::<T>().as_ref(), Ok(value));
        assert_eq!(
            &serde_json::from_str::<T>(&serde_json::to_string(value).unwrap()).unwrap(),
            value
        );
        assert_eq!(
            &postcard::from_bytes::<T>(&postcard::to_allocvec(value).unwrap()).unwrap(),
            value
        );
    }
    values
}

macro_rules! as_text {
    ($($type:ty = $pattern:literal),* $(,)?) => { $(values::<$type>($pattern);)* };
}

/// For the types whose decoders return reserved values too.
macro_rules! as_octets {
    ($($type:ty = $pattern:literal),* $(,)?) => {$(
        for value in values::<MaybeReserved<$type>>($pattern) {
            assert_eq!(<$type>::decode(value.encode().as_ref()), Ok(value));
        }
    )*};
}

#[test]
fn values_without_a_coding_survive_text_and_serde() {
    as_text!(
        Digits = "DD",
        Mcc = "ddd",
        Mnc = "ddd",
        HlrId = "dddddD",
        Lac = "0xX",
        Rac = "dd",
        Ci = "D",
        Bsic = "dd",
        Rszi = "44-D-ddd",
        Subaddress = "xxXX",
        DataNumber = "DD",
        PointCode = "D",
        PdpAddress = "xxx::xx",
        LocationNumber = "+DD",
        GroupId = "D",
        GroupCallAreaId = "DD",
        Ssn = "ddd",
        ApnOperatorId = "W.W.gprs",
        RncId = "ddd-dd-dddd",
        CnId = "ddd-ddd-ddd",
        SnaId = "ddd-dd-D",
        CnDomainId = "ddd-dd-D-dd",
        Ifpei = "dddddddddddddddd",
        Ifpsi = "ddddddD",
        Imei = "ddddddddddddddd",
    );
}

#[test]
fn values_with_a_coding_survive_that_too() {
    as_octets!(
        Plmn = "ddd-dd",
        Plmn = "dddddd",
        phase2::Plmn = "ddd-dd",
        Lai = "ddd-ddd-D",
        r97::Lai = "ddd-dd-d",
        Rai = "ddd-dd-D-dd",
        Cgi = "ddd-ddd-d-D",
        Sai = "ddd-dd-d-D",
        Tmsi = "X",
        PTmsi = "0xX",
        Lmsi = "X",
        Tlli = "xxxxxxxx",
        r97::Tlli = "xxxxxxxx",
        PTmsiSignature = "X",
        LsaId = "X",
        Ctsmsi = "X",
        Fpbi = "X",
        Imeisv = "dddddddddddddddd",
    );
    for plmn in values::<MaybeReserved<Plmn>>("ddd-ddd") {
        assert_eq!(Plmn::decode_ranap(&plmn.encode_ranap()), Ok(plmn));
    }
    for imsi in values::<Imsi>("DDD") {
        let identity = MobileIdentity::Imsi(imsi);
        assert_eq!(
            (Imsi::decode(&imsi.encode()), Imsi::decode_ef(&imsi.encode_ef())),
            (Ok(imsi), Ok(Some(imsi)))
        );
        assert_eq!(MobileIdentity::decode(&identity.encode()), Ok(identity));
    }
    for imei in values::<Imei>("dddddddddddddd0") {
        let identity = MobileIdentity::Imei(imei);
        assert!(Imei::decode(&imei.encode()).unwrap().same_equipment(imei));
        assert_eq!(
            MobileIdentity::decode(&identity.encode()).map(MobileIdentity::encode),
            Ok(identity.encode())
        );
    }
    values::<Msisdn>("+DD")
        .into_iter()
        .for_each(|it| assert_eq!(Msisdn::decode(&it.encode()), Ok(it)));
    values::<Msrn>("DD").into_iter().for_each(|it| assert_eq!(Msrn::decode(&it.encode()), Ok(it)));
    values::<HandoverNumber>("00DD")
        .into_iter()
        .for_each(|it| assert_eq!(HandoverNumber::decode(&it.encode()), Ok(it)));
    values::<EntityNumber>("DD")
        .into_iter()
        .for_each(|it| assert_eq!(EntityNumber::decode(&it.encode()), Ok(it)));
    values::<GsnAddress>("x::x:xxxx")
        .into_iter()
        .for_each(|it| assert_eq!(GsnAddress::decode(&it.encode()), Ok(it)));
    values::<r97::Apn>("W.W.W.W.gprs")
        .into_iter()
        .for_each(|it| assert_eq!(r97::Apn::decode(&it.encode()), Ok(it)));
    for call in values::<GroupCallRef>("1ddddddd") {
        assert_eq!(
            GroupCallRef::decode(&call.encode().unwrap()).unwrap().digits().value(),
            call.digits().value()
        );
    }
}

#[test]
fn ims_identities_survive_text_and_serde() {
    let (mut rng, mut taken) = (Rng::with_seed(13), 0);
    for _ in 0..ROUNDS {
        let text = sample(&mut rng, "sip:W@W.W");
        let (Ok(impu), Some(Ok(impi))) = (Impu::parse(&text), text.get(4..).map(Impi::parse))
        else {
            continue;
        };
        let all = (impu, impi, impi.realm());
        assert_eq!((impu.to_string(), impi.to_string()), (text.clone(), text[4..].to_owned()));
        assert_eq!(postcard::from_bytes(&postcard::to_allocvec(&all).unwrap()), Ok(all));
        taken += 1;
    }
    assert!(taken > ROUNDS / 2);
}

#[test]
fn the_quick_test_of_host_names_agrees_with_a_plain_one() {
    let mut rng = Rng::with_seed(1123);
    for round in 0..20 * ROUNDS {
        let mut name: Vec<u8> = (0..rng.usize(..64)).map(|_| rng.alphanumeric() as u8).collect();
        for _ in 0..(round % 4).min(name.len()) {
            let at = rng.usize(..name.len());
            let end = name.len().min(at + rng.usize(1..=2));
            name[at..end].fill_with(|| rng.choice(*b"....--_/:@[`{").unwrap());
        }
        let name = String::from_utf8(name).unwrap();
        let is_label = |label: &str| {
            !label.is_empty()
                && label.trim_matches('-') == label
                && label.chars().all(|c| c.is_ascii_alphanumeric() || c == '-')
        };
        assert_eq!(ImsDomain::parse(&name).is_ok(), name.split('.').all(is_label), "{name}");
    }
}

#[test]
fn any_octets_are_refused_or_encode_back() {
    let (mut rng, mut taken) = (Rng::with_seed(408), 0);
    for _ in 0..30 * ROUNDS {
        // Mostly decimal nibbles and fillers, or hardly any element would get past its first check.
        let mut nibble =
            || if rng.u8(..8) == 0 { rng.u8(10..16).max(rng.u8(10..16)) } else { rng.u8(..10) };
        let length = usize::from(nibble() + nibble() % 4);
        let octets: Vec<u8> = (0..length).map(|_| nibble() << 4 | nibble()).collect();
        let octets = &octets[..];
        let again: [Result<Vec<u8>, Error>; _] = [
            Plmn::decode(octets).map(|it| it.encode().into()),
            Plmn::decode_ranap(octets).map(|it| it.encode_ranap().into()),
            phase2::Lai::decode(octets).map(|it| it.encode().into()),
            Rai::decode(octets).map(|it| it.encode().into()),
            Cgi::decode(octets).map(|it| it.encode().into()),
            Sai::decode(octets).map(|it| it.encode().into()),
            Imsi::decode(octets).map(|it| it.encode().to_vec()),
            Imeisv::decode(octets).map(|it| it.encode().into()),
            Msisdn::decode(octets).map(|it| it.encode().to_vec()),
            r97::Apn::decode(octets).map(|it| it.encode().to_vec()),
            GsnAddress::decode(octets).map(|it| it.encode().to_vec()),
            EfLoci::decode(octets).inspect(|it| _ = it.lai()).map(|it| it.encode().into()),
            EfLociGprs::decode(octets).inspect(|it| _ = it.rai()).map(|it| it.encode().into()),
            MobileIdentity::decode(octets).map(|it| {
                if it == MobileIdentity::None { octets.into() } else { it.encode().to_vec() }
            }),
        ];
        for encoded in again.iter().flatten() {
            assert_eq!(encoded, octets);
            taken += 1;
        }
        // These forgive padding or drop bits, so they only must not panic.
        _ = (
            Imei::decode(octets),
            Imsi::decode_ef(octets),
            EfAd::decode(octets),
            GroupCallRef::decode(octets),
        );
        _ = EfFplmn::decode(octets).map(|file| file.slots().count());
    }
    assert!(taken > ROUNDS);
}
