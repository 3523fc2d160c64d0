//! Hides what points at a person, so that a report can be shared.

use crate::tidy::Notation;
use crate::{Explanation, FieldValue};

/// The fields that lead a value and name only a network, a country or a model.
const LEADING: &[&str] = &["mcc", "mnc", "con", "cc", "tac", "fac"];
/// The other fields, and the derived values, that name no one. What is not listed is hidden.
const IMPERSONAL: &[&str] = &[
    "svn",
    "type",
    "node",
    "nri",
    "version",
    "scheme",
    "country",
    "operator",
    "apn_operator_id",
    "ims_domain",
];

impl Explanation {
    /// The same, with `*` for each digit that points at a subscriber or a device. Kinds that name
    /// only networks, areas and nodes stay whole.
    ///
    /// ```
    /// use gsmid_compare::{Input, Kind, Options, Release};
    ///
    /// let imsi = Input::new(Kind::Imsi, "001010000000042", Options::default());
    /// assert_eq!(imsi.explain(Release::ALL).masked().value(), Some("00101**********"));
    /// ```
    #[must_use]
    pub fn masked(mut self) -> Self {
        let Some(least) = self.kind.entry().public_digits else { return self };
        let leading = self.readings.iter().map(|reading| {
            let fields = reading.fields().filter(|(key, _)| LEADING.contains(key));
            fields.map(|(_, value)| value.to_string().len()).sum()
        });
        let shown = leading.fold(least, usize::max);
        self.input = hide(&self.input, if self.from_octets { 0 } else { shown });
        for reading in &mut self.readings {
            reading.value = reading.value.as_deref().map(|value| hide(value, shown));
            reading.figure.clear();
            for (key, value) in &mut reading.fields {
                if !LEADING.contains(key) && !IMPERSONAL.contains(key) {
                    *value = FieldValue::Text(hide(&value.to_string(), 0));
                }
            }
            reading.derived.retain(|derived| IMPERSONAL.contains(&derived.key));
            let notes = reading.notes.iter_mut().map(|(_, text)| text);
            notes.chain(&mut reading.reason).for_each(|text| *text = hide_quoted(text));
        }
        self
    }

    /// The same, but with the input starred if it is unreadable and long enough to hold a key. A
    /// row that has lost a cell or its delimiters may put one under an IMSI's header.
    #[doc(hidden)]
    #[must_use]
    pub fn without_keys(mut self) -> Self {
        /// An ICCID, the longest number that is mistaken for an identifier.
        const HARMLESS: usize = 20;
        let is_name = self.kind.entry().notation == Notation::Name;
        let pieces = self.input.split(|c: char| is_name && !c.is_ascii_hexdigit());
        let mut digits = pieces.map(|piece| piece.chars().filter(char::is_ascii_hexdigit).count());
        if self.value().is_none() && digits.any(|digits| digits > HARMLESS) {
            self.input = hide(&self.input, 0);
        }
        self
    }
}

/// Stars every letter and digit after the first `shown`, or after `0x`.
fn hide(text: &str, shown: usize) -> String {
    let shown = if text.starts_with("0x") { 2 } else { shown };
    let mut seen = 0;
    let star = |c: char| {
        seen += usize::from(c.is_alphanumeric());
        if c.is_alphanumeric() && seen > shown { '*' } else { c }
    };
    text.chars().map(star).collect()
}

/// Hides the long numbers that a sentence quotes, before it goes on to what was expected.
fn hide_quoted(sentence: &str) -> String {
    let (found, expected) =
        sentence.split_at(sentence.find("; expected").unwrap_or(sentence.len()));
    let words = found.split_inclusive(|c: char| !c.is_alphanumeric()).map(|word| {
        let long_number = word.len() > 6 && word.starts_with(|c: char| c.is_ascii_digit());
        if long_number { hide(word, 0) } else { word.to_owned() }
    });
    words.chain([expected.to_owned()]).collect()
}
