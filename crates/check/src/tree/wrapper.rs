//! Looks through the records that only wrap a value: `{"imsi": {"S": …}}`, `<Data Name="IMSI">…</Data>`.

use gsmid_formats::shapes::looks_like_value;

use super::keys::{Key, KeyClass};
use super::record::View;
use crate::plan::{Meaning, PlanOptions};

/// A value with the key that it really has.
pub struct Unwrapped {
    pub key: String,
    /// The index of the field with the value.
    pub value: usize,
    /// The indexes of the fields that only describe the value.
    pub spent: Vec<usize>,
    /// The value belongs to the record around this one.
    pub moves_up: bool,
}

/// `own` is the key of the record.
pub fn unwrap(record: View, own: &Key, options: &PlanOptions) -> Option<Unwrapped> {
    let position = |test: &dyn Fn(&Key) -> bool| {
        record.fields.iter().position(|field| test(record.key(field)))
    };
    let named = |words: &[&str]| {
        position(&|key| words.iter().any(|word| word.eq_ignore_ascii_case(&key.text)))
    };
    let value = position(&|key| key.class == KeyClass::Payload)?;
    let is_text = record.key(&record.fields[value]).text.is_empty();
    let is_known =
        |name: &str| Meaning::of(name).within(true).is_some() || options.naming(name).is_some();
    let name = named(&["name", "key"]).filter(|&index| {
        let name = record.text(&record.fields[index]);
        !own.is_sure && name.len() < 40 && !looks_like_value(name) && (is_text || is_known(name))
    });
    let key = match name {
        Some(index) => record.text(&record.fields[index]),
        None if is_text || own.is_sure => &own.text,
        None => return None,
    };
    let spent: Vec<_> = name.into_iter().chain(named(&["type"])).collect();
    let has_more = record
        .fields
        .iter()
        .enumerate()
        .any(|(index, field)| !spent.contains(&index) && record.key(field).content.is_some());
    Some(Unwrapped { key: key.to_owned(), value, spent, moves_up: !has_more })
}
