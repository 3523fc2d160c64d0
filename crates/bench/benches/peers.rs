//! The library beside its peers: a million values each, every result consumed.

use std::collections::BTreeMap;
use std::convert::Infallible;
use std::hint::black_box;
use std::sync::Mutex;
use std::time::Instant;

use divan::Bencher;
use divan::counter::ItemsCount;
use gsmid_bench::Values;
use gsmid_rel5 as gsmid;
use gsmid_rel18::{EpsMobileIdentity, Guti, MobileIdentity5gs};
use oxirush_utils::identity as oxirush;

const COUNT: usize = 1_000_000;
const ROUNDS: usize = 7;
const GSMID: &str = "gsmid";
const OXIRUSH: &str = "oxirush-utils";
const MEDIATION: &str = "mediation";
const LUHN3: &str = "luhn3";
/// The type of identity that marks an IMSI.
const IMSI: u8 = 1;

/// Nanoseconds a value in each pass, by operation and library. Divan prints no ratios.
static PASSES: Mutex<BTreeMap<(&str, &str), Vec<f64>>> = Mutex::new(BTreeMap::new());

fn main() {
    // In rounds, so that a slow spell of the machine does not fall on one library alone.
    for _ in 0..ROUNDS {
        divan::Divan::default().sample_count(9).sample_size(1).config_with_args().main();
    }
    let passes = PASSES.lock().unwrap();
    // Other load on the machine only ever adds time, so the fastest pass is the steadiest figure.
    let fastest = |key| passes.get(&key)?.iter().copied().min_by(f64::total_cmp);
    for &(operation, peer) in passes.keys().filter(|(_, library)| *library != GSMID) {
        if let Some((ours, theirs)) = fastest((operation, GSMID)).zip(fastest((operation, peer))) {
            let ratio = theirs / ours;
            println!(
                "{operation:24} {ours:5.1} ns   {peer:14} {theirs:5.1} ns   {ratio:4.1} times as fast"
            );
        }
    }
}

/// Times `operation`, which must take every input.
fn measure<I, O, E>(
    bencher: Bencher,
    key: (&'static str, &'static str),
    inputs: &[I],
    operation: impl Fn(&I) -> Result<O, E>,
) {
    assert!(inputs.iter().all(|input| operation(input).is_ok()), "{key:?} refuses an input");
    bencher.counter(ItemsCount::new(inputs.len())).bench_local(|| {
        let start = Instant::now();
        black_box(inputs).iter().for_each(|input| _ = black_box(operation(input)));
        let each = start.elapsed().as_secs_f64() * 1e9 / inputs.len() as f64;
        PASSES.lock().unwrap().entry(key).or_default().push(each);
    });
}

/// Texts that lie end to end, as they do in a file.
fn texts(make: fn(&mut Values) -> String) -> Vec<&'static str> {
    let mut values = Values::default();
    (0..COUNT).map(|_| make(&mut values) + "\n").collect::<String>().leak().lines().collect()
}

fn parsed<T: std::str::FromStr<Err: std::fmt::Debug>>(
    make: fn(&mut Values) -> String,
) -> impl Iterator<Item = T> {
    texts(make).into_iter().map(|text| text.parse().unwrap())
}

#[divan::bench(args = [GSMID, OXIRUSH])]
fn imsi_from_text(bencher: Bencher, library: &'static str) {
    let (key, texts) = (("IMSI from text", library), texts(Values::imsi));
    match library {
        GSMID => measure(bencher, key, &texts, |text| text.parse::<gsmid::Imsi>()),
        _ => measure(bencher, key, &texts, |text| oxirush::Imsi::new(text)),
    }
}

#[divan::bench(args = [GSMID, OXIRUSH, LUHN3])]
fn imei_from_text(bencher: Bencher, library: &'static str) {
    let (key, texts) = (("IMEI from text", library), texts(Values::imei));
    match library {
        GSMID => measure(bencher, key, &texts, |text| text.parse::<gsmid::Imei>()),
        OXIRUSH => measure(bencher, key, &texts, |text| {
            oxirush::Imei::new(text)
                .map_err(drop)
                .and_then(|imei| imei.has_check_digit().then_some(imei).ok_or(()))
        }),
        _ => measure(bencher, key, &texts, |text| {
            luhn3::decimal::valid(text.as_bytes()).then_some(()).ok_or(())
        }),
    }
}

#[divan::bench(args = [GSMID, OXIRUSH])]
fn identity_decode(bencher: Bencher, library: &'static str) {
    let elements: Vec<_> =
        parsed(Values::imsi).map(|imsi| gsmid::MobileIdentity::Imsi(imsi).encode()).collect();
    let key = ("Mobile Identity decode", library);
    match library {
        GSMID => measure(bencher, key, &elements, |octets| gsmid::MobileIdentity::decode(octets)),
        _ => {
            measure(bencher, key, &elements, |octets| oxirush::Imsi::from_nas_octets(IMSI, octets))
        }
    }
}

#[divan::bench(args = [GSMID, OXIRUSH])]
fn identity_encode(bencher: Bencher, library: &'static str) {
    let key = ("Mobile Identity encode", library);
    if library == GSMID {
        let imsis: Vec<_> = parsed(Values::imsi).collect();
        measure(bencher, key, &imsis, |&imsi| {
            Ok::<_, Infallible>(gsmid::MobileIdentity::Imsi(imsi).encode())
        });
    } else {
        let imsis: Vec<oxirush::Imsi> = parsed(Values::imsi).collect();
        measure(bencher, key, &imsis, |imsi| imsi.to_nas_octets(IMSI));
    }
}

#[divan::bench(args = [GSMID, OXIRUSH, MEDIATION])]
fn plmn_decode(bencher: Bencher, library: &'static str) {
    let elements: Vec<_> = parsed(Values::plmn).map(gsmid::Plmn::encode).collect();
    let key = ("PLMN decode", library);
    match library {
        GSMID => measure(bencher, key, &elements, |octets| gsmid::Plmn::decode(octets)),
        OXIRUSH => {
            measure(bencher, key, &elements, |&octets| oxirush::Plmn::from_nas_octets(octets))
        }
        _ => measure(bencher, key, &elements, |octets| mediation::PlmnId::from_bcd(octets)),
    }
}

#[divan::bench(args = [GSMID, OXIRUSH, MEDIATION])]
fn lai_decode(bencher: Bencher, library: &'static str) {
    let elements: Vec<_> = parsed(Values::lai).map(gsmid::Lai::encode).collect();
    let key = ("LAI decode", library);
    match library {
        GSMID => measure(bencher, key, &elements, |octets| gsmid::Lai::decode(octets)),
        // It has no LAI; its tracking area has the same five octets.
        OXIRUSH => {
            measure(bencher, key, &elements, |&octets| oxirush::TaiEps::from_nas_octets(octets))
        }
        _ => measure(bencher, key, &elements, |octets| mediation::Lai::from_bytes(octets)),
    }
}

#[divan::bench(args = [GSMID, OXIRUSH])]
fn guti_decode(bencher: Bencher, library: &'static str) {
    let elements: Vec<_> =
        parsed(Values::guti).map(|guti| EpsMobileIdentity::Guti(guti).encode()).collect();
    let key = ("GUTI decode", library);
    match library {
        GSMID => {
            measure(bencher, key, &elements, |octets| match EpsMobileIdentity::decode(octets) {
                Ok(EpsMobileIdentity::Guti(guti)) => Ok(guti),
                _ => Err(()),
            })
        }
        _ => measure(bencher, key, &elements, |octets| oxirush::GutiEps::from_nas_octets(octets)),
    }
}

#[divan::bench(args = [GSMID, OXIRUSH])]
fn guti_5g_decode(bencher: Bencher, library: &'static str) {
    let encode = |guti: Guti| MobileIdentity5gs::Guti(guti.into()).encode().unwrap()[..].try_into();
    let elements: Vec<[u8; 11]> = parsed(Values::guti).map(|guti| encode(guti).unwrap()).collect();
    let key = ("5G-GUTI decode", library);
    match library {
        GSMID => {
            measure(bencher, key, &elements, |octets| match MobileIdentity5gs::decode(octets) {
                Ok(MobileIdentity5gs::Guti(guti)) => Ok(guti),
                _ => Err(()),
            })
        }
        _ => measure(bencher, key, &elements, |octets| oxirush::Guti5g::from_nas_octets(octets)),
    }
}

#[divan::bench(args = [GSMID, MEDIATION])]
fn apn_from_text(bencher: Bencher, library: &'static str) {
    apn(bencher, ("APN from text", library), &texts(Values::apn));
}

#[divan::bench(args = [GSMID, MEDIATION])]
fn full_apn_from_text(bencher: Bencher, library: &'static str) {
    apn(bencher, ("APN with operator id", library), &texts(Values::full_apn));
}

fn apn(bencher: Bencher, key: (&'static str, &'static str), texts: &[&str]) {
    match key.1 {
        GSMID => measure(bencher, key, texts, |text| text.parse::<gsmid::Apn>()),
        _ => measure(bencher, key, texts, |text| text.parse::<mediation::Dnn>()),
    }
}
