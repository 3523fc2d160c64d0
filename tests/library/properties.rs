//! Round trips and the absence of panics, over seeded random input.

use std::fmt::{Debug, Display};
use std::str::FromStr;

use fastrand::Rng;
use gsmid::rel5::Error;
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

/// For the types whose decoders return only usable values.
macro_rules! as_usable_octets {
    ($($type:ty = $pattern:literal),* $(,)?) => {$(
        for value in values::<$type>($pattern) {
            assert_eq!(<$type>::decode(value.encode().as_ref()), Ok(value));
        }
    )*};
}

each_edition!(the_kinds_of_gsm_survive_text_serde_and_octets, Phase2, {
    as_text!(
        Digits = "DD",
        Mcc = "ddd",
        Mnc = "dd",
        HlrId = "dddddD",
        Lac = "0xX",
        Ci = "D",
        Bsic = "dd",
        Rszi = "44-D-ddd",
        Subaddress = "xxXX",
        DataNumber = "DD",
        PointCode = "D",
        LocationNumber = "+DD",
        Imei = "ddddddddddddddd",
        Msisdn = "+DD"
    );
    as_octets!(
        Plmn = "ddd-dd",
        Lai = "ddd-dd-D",
        Cgi = "ddd-dd-d-D",
        Tmsi = "X",
        Lmsi = "X",
        Imeisv = "dddddddddddddddd"
    );
    as_usable_octets!(Msrn = "DD", HandoverNumber = "00DD", EntityNumber = "DD");
    for number in values::<Msisdn>("+DD") {
        assert_eq!(
            Msisdn::decode(&number.encode()).map(|it| it.to_string()),
            Ok(number.to_string())
        );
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
});

each_edition!(the_group_numbers_survive_text_serde_and_octets, R96, {
    as_text!(GroupId = "D", GroupCallAreaId = "DD", Ssn = "ddd");
    for call in values::<GroupCallRef>("1ddddddd") {
        assert_eq!(
            GroupCallRef::decode(&call.encode().unwrap()).unwrap().digits().value(),
            call.digits().value()
        );
    }
});

each_edition!(the_kinds_of_gprs_survive_text_serde_and_octets, R97, {
    as_text!(Mnc = "ddd", Rac = "dd", PdpAddress = "xxx::xx", ApnOperatorId = "W.W.gprs");
    as_octets!(Plmn = "dddddd", Rai = "ddd-dd-D-dd", PTmsi = "0xX", Tlli = "xxxxxxxx");
    as_usable_octets!(GsnAddress = "x::x:xxxx", Apn = "W.W.W.W.gprs");
});

each_edition!(the_kinds_of_umts_survive_text_serde_and_octets, Rel5, {
    as_text!(
        RncId = "ddd-dd-dddd",
        CnId = "ddd-ddd-ddd",
        SnaId = "ddd-dd-D",
        CnDomainId = "ddd-dd-D-dd",
        Ifpei = "dddddddddddddddd",
        Ifpsi = "ddddddD"
    );
    as_octets!(
        Lai = "ddd-ddd-D",
        Cgi = "ddd-ddd-d-D",
        Sai = "ddd-dd-d-D",
        LsaId = "X",
        PTmsiSignature = "X",
        Ctsmsi = "X",
        Fpbi = "X"
    );
    for plmn in values::<MaybeReserved<Plmn>>("ddd-ddd") {
        assert_eq!(Plmn::decode_ranap(&plmn.encode_ranap()), Ok(plmn));
    }
});

each_edition!(the_kinds_of_lte_survive_text_serde_and_octets, Rel10, {
    as_text!(
        STmsi = "dd-0xX",
        Gummei = "ddd-dd-dddd-dd",
        Tac = "dddd",
        Eci = "D",
        Ecgi = "ddd-ddd-D",
        CsgId = "D",
        GlobalEnbId = "ddd-dd-D",
        Nai = "W@W.W"
    );
    as_text!(Fqdn = "W.mncddd.mccddd.gprs", Nai = "W.W!W@W.W");
    as_octets!(Tai = "ddd-dd-dddd", Tai = "ddd-ddd-0xX");
    let gutis = values::<MaybeReserved<Guti>>("ddd-ddd-dddd-dd-0xX")
        .into_iter()
        .map(EpsMobileIdentity::Guti);
    for identity in gutis.chain(values::<Imsi>("DDD").into_iter().map(EpsMobileIdentity::Imsi)) {
        assert_eq!(EpsMobileIdentity::decode(&identity.encode()), Ok(identity));
    }
});

each_edition!(the_kinds_of_5g_survive_text_serde_and_octets, Rel18, {
    as_text!(
        AmfId = "dd-ddd-d",
        Guami = "ddd-dd-dd-ddd-d",
        Tac5gs = "D",
        Nci = "DD",
        Ncgi = "ddd-dd-D",
        Nid = "1xxxxxxxxxx",
        ExternalId = "W@W.W"
    );
    as_octets!(Tai5gs = "ddd-dd-D");
    for slice in values::<SNssai>("dd-0xX") {
        assert_eq!(SNssai::decode(&slice.encode(Some(slice))), Ok((slice, Some(slice))));
    }
    let sucis = ["suci-0-ddd-dd-dd-0-0-D", "suci-0-ddd-ddd-d-c-1d-xxxxxx", "suci-1-W.W-ddd-0-0-W"];
    let sucis = sucis.into_iter().flat_map(values).map(MobileIdentity5gs::Suci);
    let gutis = values("ddd-ddd-dd-ddd-d-0xX").into_iter().map(MobileIdentity5gs::Guti);
    let s_tmsis = values("ddd-d-0xX").into_iter().map(MobileIdentity5gs::STmsi);
    for identity in sucis.chain(gutis).chain(s_tmsis) {
        // Only a SUCI of a spare type, or with half an octet of output, has no coding.
        let Ok(octets) = identity.encode() else { continue };
        assert_eq!(MobileIdentity5gs::decode(&octets), Ok(identity));
    }
});

each_edition!(ims_identities_survive_text_and_serde, Rel5, {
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
});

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
        assert_eq!(
            gsmid::rel5::ImsDomain::parse(&name).is_ok(),
            name.split('.').all(is_label),
            "{name}"
        );
    }
}

/// Mostly decimal nibbles and fillers, or hardly any element would get past its first check.
fn elements() -> impl Iterator<Item = Vec<u8>> {
    let mut rng = Rng::with_seed(408);
    (0..30 * ROUNDS).map(move |_| {
        let mut nibble =
            || if rng.u8(..8) == 0 { rng.u8(10..16).max(rng.u8(10..16)) } else { rng.u8(..10) };
        let length = usize::from(nibble() + nibble() % 4);
        (0..length).map(|_| nibble() << 4 | nibble()).collect()
    })
}

/// Asserts that whatever `again` decodes and encodes comes out as it went in.
fn refused_or_encoded_back<const N: usize>(again: impl Fn(&[u8]) -> [Result<Vec<u8>, Error>; N]) {
    let mut taken = 0;
    for octets in elements() {
        for encoded in again(&octets).into_iter().flatten() {
            assert_eq!(encoded, octets);
            taken += 1;
        }
    }
    assert!(taken > ROUNDS / 10, "{taken}");
}

each_edition!(any_octets_of_gsm_are_refused_or_encode_back, Phase2, {
    refused_or_encoded_back(|octets| {
        // These forgive padding or drop bits, so they only must not panic.
        _ = (Imei::decode(octets), Imsi::decode_ef(octets));
        _ = EfFplmn::decode(octets).map(|file| file.slots().count());
        [
            Plmn::decode(octets).map(|it| it.encode().into()),
            Plmn::decode_ranap(octets).map(|it| it.encode_ranap().into()),
            Lai::decode(octets).map(|it| it.encode().into()),
            Cgi::decode(octets).map(|it| it.encode().into()),
            Imsi::decode(octets).map(|it| it.encode().to_vec()),
            Imeisv::decode(octets).map(|it| it.encode().into()),
            Msisdn::decode(octets).map(|it| it.encode().to_vec()),
            EfLoci::decode(octets).inspect(|it| _ = it.lai()).map(|it| it.encode().into()),
            MobileIdentity::decode(octets).map(|it| {
                if it == MobileIdentity::None { octets.into() } else { it.encode().to_vec() }
            }),
        ]
    });
});

each_edition!(any_octets_of_gprs_are_refused_or_encode_back, R97, {
    refused_or_encoded_back(|octets| {
        _ = (GroupCallRef::decode(octets), EfAd::decode(octets));
        [
            Rai::decode(octets).map(|it| it.encode().into()),
            Apn::decode(octets).map(|it| it.encode().to_vec()),
            GsnAddress::decode(octets).map(|it| it.encode().to_vec()),
            EfLociGprs::decode(octets).inspect(|it| _ = it.rai()).map(|it| it.encode().into()),
        ]
    });
});

each_edition!(any_octets_of_umts_are_refused_or_encode_back, Rel5, {
    refused_or_encoded_back(|octets| [Sai::decode(octets).map(|it| it.encode().into())]);
});

each_edition!(any_octets_of_lte_are_refused_or_encode_back, Rel10, {
    refused_or_encoded_back(|octets| {
        _ = Uli::decode(octets)
            .map(|it| (it.cgi(), it.sai(), it.rai(), it.tai(), it.ecgi(), it.lai(), it.enb_id()));
        [
            Tai::decode(octets).map(|it| it.encode().into()),
            EpsMobileIdentity::decode(octets).map(|it| it.encode().to_vec()),
        ]
    });
});

each_edition!(any_octets_of_5g_are_refused_or_encode_back, Rel18, {
    refused_or_encoded_back(|octets| {
        // These ignore spare bits, or an SD of all ones.
        _ = (MobileIdentity5gs::decode(octets), SNssai::decode(octets));
        [Tai5gs::decode(octets).map(|it| it.encode().into())]
    });
});
