//! The typed editions. Expected values are worked out from the specification's texts.

#[macro_use]
mod editions;

mod differences;
mod domain_names;
mod errors;
mod generic;
mod lte;
mod making;
mod nai;
mod numbers;
mod operations;
mod properties;
mod rel18;
mod rel5_only;
mod stored;
mod suci;
mod wire;
mod wire_lte;

use std::fmt::Debug;
use std::str::FromStr;

use gsmid::rel5::{Error, ErrorKind};

/// Parses what must be well formed.
#[track_caller]
fn p<T: FromStr<Err: Debug>>(text: &str) -> T {
    text.parse().unwrap()
}

/// Why text is refused, or `None` if it is taken.
fn refusal<T: FromStr<Err = Error>>(text: &str) -> Option<ErrorKind> {
    text.parse::<T>().err().map(|error| error.kind())
}

/// Asserts that each of the texts is taken, or refused as `expected`.
#[track_caller]
fn each<T: FromStr<Err = Error>>(texts: &str, expected: Option<ErrorKind>) {
    for text in texts.split(' ') {
        assert_eq!(refusal::<T>(text), expected, "{text} as {}", std::any::type_name::<T>());
    }
}

const VALID: Option<ErrorKind> = None;
const MALFORMED: Option<ErrorKind> = Some(ErrorKind::Malformed);
const RESERVED: Option<ErrorKind> = Some(ErrorKind::Reserved);
const UNASSIGNED: Option<ErrorKind> = Some(ErrorKind::Unassigned);

fn octets(hex: &str) -> Vec<u8> {
    hex::decode(hex.replace(' ', "")).unwrap()
}
