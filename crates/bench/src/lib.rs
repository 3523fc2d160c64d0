//! Invented but varied values for the benchmarks, the same on every run.

use fastrand::Rng;
use gsmid_rel5::Imei;

const NETWORKS: &[&str] = &[
    "00101", "20801", "23415", "26201", "26202", "310260", "310410", "40445", "405854", "46000",
    "50501",
];
const WORDS: &[&str] =
    &["internet", "web", "mms", "wap", "iot", "m2m", "corp", "data", "mobile", "net-1"];

/// A source of values.
#[derive(Debug)]
pub struct Values(Rng);

impl Default for Values {
    fn default() -> Self {
        Self(Rng::with_seed(303))
    }
}

impl Values {
    fn digits(&mut self, start: &str, length: usize) -> String {
        start.chars().chain(std::iter::repeat_with(|| self.0.digit(10))).take(length).collect()
    }

    fn pick(&mut self, words: &[&'static str]) -> &'static str {
        words[self.0.usize(..words.len())]
    }

    /// Fifteen digits in one of eleven networks, three of which have a 3-digit MNC.
    pub fn imsi(&mut self) -> String {
        let network = self.pick(NETWORKS);
        self.digits(network, 15)
    }

    /// Fourteen digits and their check digit.
    pub fn imei(&mut self) -> String {
        let imei: Imei = self.digits("35", 14).parse().expect("14 digits are an IMEI");
        imei.with_check_digit().to_string()
    }

    /// Any MCC from 200 to 799, with an MNC of three digits one time in four.
    pub fn plmn(&mut self) -> String {
        let length = if self.0.u8(..4) == 0 { 3 } else { 2 };
        format!("{}-{}", self.0.u16(200..800), self.digits("", length))
    }

    /// Such a PLMN, and any LAC that is not reserved.
    pub fn lai(&mut self) -> String {
        format!("{}-{}", self.plmn(), self.0.u16(1..0xfffe))
    }

    /// A network identifier of one to three labels.
    pub fn apn(&mut self) -> String {
        (0..self.0.u8(1..=3)).map(|_| self.pick(WORDS)).collect::<Vec<_>>().join(".")
    }

    /// The same, and a default operator identifier.
    pub fn full_apn(&mut self) -> String {
        format!("{}.mnc{}.mcc{}.gprs", self.apn(), self.digits("0", 3), self.0.u16(200..800))
    }
}
