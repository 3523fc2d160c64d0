//! What a value looks like when no one has said what it is.

use gsmid_core::internal::{digits_of, hex_prefix, strip_prefix};

use crate::tidy::country_of;
use crate::{Input, Kind, Options, Release};

impl Kind {
    /// Whether `text` is not only well formed as this kind, but looks like one. Any 15 digits are
    /// a group ID, and nothing suggests that they are.
    ///
    /// ```
    /// use gsmid_compare::Kind;
    ///
    /// let likely = Kind::ALL.iter().filter(|kind| kind.is_likely("351234567890132"));
    /// assert!(likely.eq(&[Kind::Imei]));
    /// ```
    pub fn is_likely(self, text: &str) -> bool {
        // These are written after their own names, which an APN may start with too.
        let is_named = |kind: &Self| {
            let rest =
                strip_prefix(text.trim_start_matches(|c: char| !c.is_alphanumeric()), kind.into());
            matches!(rest.map(str::as_bytes), Some([b'-', b'0'..=b'9', ..]))
        };
        if let Some(named) = [Self::Suci, Self::Guti5g].into_iter().find(is_named) {
            return self == named;
        }
        let input = Input::new(self, text, Options::default());
        let Some(release) = input.verdicts(Release::ALL).reader() else { return false };
        let explanation = input.explain_briefly(&[release]);
        let value = explanation.value().unwrap_or_default();
        let placed = || value.get(..3).and_then(digits_of).and_then(country_of).is_some();
        match self {
            Self::Imsi | Self::Imei | Self::Imeisv if text.starts_with('+') => false,
            Self::Imsi => {
                (value.len() >= 14 || value.starts_with("001"))
                    && placed()
                    && !surely_an_imei(value)
            }
            Self::Imei if Self::Imsi.is_likely(text) => false,
            Self::Imei => from_reporting_body(value) || has_check_digit(value),
            Self::Imeisv => from_reporting_body(value),
            Self::Msisdn => text.contains('+') && !text.contains("E+") && value.len() > 7,
            // Other marks between the parts are as likely those of a time or a date.
            Self::Plmn | Self::Lai | Self::Rai | Self::Cgi => {
                placed() && !text.contains([':', '/'])
            }
            Self::Guti | Self::Guti5g => placed() && text.contains("-0x"),
            Self::Tmsi | Self::Tlli => {
                let bits = text.trim_matches(|c: char| !c.is_ascii_alphanumeric());
                let letters = bits.contains(|c: char| c.is_ascii_alphabetic());
                letters && bits.len() == hex_prefix(bits) + 8
            }
            Self::GsnAddress | Self::Impi | Self::Impu => true,
            Self::ImsDomain => {
                input.explain(Release::ALL).derived().any(|it| it.key() == "country")
            }
            Self::Apn => {
                let plain = |c: char| c.is_ascii_alphanumeric() || c == '.' || c == '-';
                let wordy =
                    value.contains(|c: char| c.is_ascii_alphabetic() && !c.is_ascii_hexdigit());
                wordy && value.chars().all(plain) && !value.starts_with("0x")
            }
            _ => false,
        }
    }
}

/// The commonest type codes start like the MCCs of some Caribbean islands.
fn surely_an_imei(digits: &str) -> bool {
    digits.starts_with("35") && digits.parse::<gsmid_rel5::Imei>().is_ok()
}

fn has_check_digit(digits: &str) -> bool {
    digits.parse::<gsmid_rel5::Imei>().is_ok_and(|imei| imei == imei.with_check_digit())
}

/// Whether digits start as the type codes of the bodies that have issued most.
fn from_reporting_body(digits: &str) -> bool {
    ["01", "33", "35", "44", "45", "49", "52", "86"].contains(&&digits[..2])
}
