//! Keeps keys out of all that is printed, and under `--mask` the digits of subscribers and devices.

use std::borrow::Cow;
use std::io::{self, Write};

use gsmid_check::judge::TableName;
use gsmid_compare::Explanation;
use gsmid_formats::line_error::LineError;

use super::text::{escape, join};

/// The hex digits of a key.
const KEY: usize = 32;
/// So many digits may be a subscriber's number.
const NUMBER: usize = 7;

#[derive(Clone, Copy, Debug, Default)]
pub struct Redactor {
    pub masks: bool,
}

impl Redactor {
    pub fn explanation(self, explanation: Explanation) -> Explanation {
        if self.masks { explanation.masked() } else { explanation }
    }

    /// A name or a message, with stars for each key and, under the mask, each long number.
    fn text(self, text: &str) -> Cow<'_, str> {
        let text = starred(text.into(), KEY, u8::is_ascii_hexdigit, b" :-");
        if self.masks { starred(text, NUMBER, u8::is_ascii_digit, b" -()") } else { text }
    }

    /// Writes an error to standard error, after a `lead` that needs no redactor.
    pub fn print_error(self, lead: &str, error: &anyhow::Error) {
        let causes = error.chain().map(|cause| match cause.downcast_ref::<LineError>() {
            Some(fault) => fault.map_detail(|detail| self.text(detail).into_owned()).to_string(),
            None => self.text(&cause.to_string()).into_owned(),
        });
        let message = format!("{lead}{}", join(causes, ": "));
        // There is nowhere left to report a failure to write this.
        let _ = writeln!(io::stderr(), "gsmid: {}", join(message.lines().map(escape), "\n"));
    }

    /// The name of a file or sheet as it may be printed. A file's name may have a date, and is
    /// masked only where it has more digits than that.
    pub fn table(self, name: &TableName) -> TableName {
        // Without marks between the digits, as a UUID is no key.
        let file = starred(name.file.as_str().into(), KEY, u8::is_ascii_hexdigit, b"");
        let file = if self.masks { starred(file, 9, u8::is_ascii_digit, b"") } else { file };
        TableName {
            file: file.into_owned(),
            sheet: name.sheet.as_ref().map(|sheet| self.text(sheet).into_owned()),
        }
    }
}

/// Stars each run of at least `least` digits, between which single `marks` may stand.
fn starred<'a>(
    text: Cow<'a, str>,
    least: usize,
    is_digit: fn(&u8) -> bool,
    marks: &[u8],
) -> Cow<'a, str> {
    if text.len() < least {
        return text;
    }
    let (mut octets, mut start) = (Cow::from(text.as_bytes()), 0);
    while start < octets.len() {
        let is_joint = |at: usize| {
            at > start
                && marks.contains(&octets[at])
                && octets[at + 1..].iter().take(2).any(is_digit)
        };
        let end = (start..octets.len())
            .find(|&at| !is_digit(&octets[at]) && !is_joint(at))
            .unwrap_or(octets.len());
        if octets[start..end].iter().filter(|c| is_digit(c)).count() >= least {
            octets.to_mut()[start..end].iter_mut().filter(|c| is_digit(c)).for_each(|c| *c = b'*');
        }
        start = end + 1;
    }
    match octets {
        Cow::Owned(octets) => String::from_utf8_lossy(&octets).into_owned().into(),
        Cow::Borrowed(_) => text,
    }
}
