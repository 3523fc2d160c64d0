//! Finds the values in a line that a label stands before.

use std::ops::Range;
use std::sync::Arc;

use foldhash::HashMap;

use super::vocabulary::{Expects, Vocabulary};

/// The most words of a label, as in "mobile country code".
const MOST_WORDS: usize = 4;
/// The most octets of a label, and of a value.
pub const REACH: usize = 256;

#[derive(Clone, Debug)]
pub struct Labelled {
    pub label: Range<usize>,
    /// Empty for a label that ends its line, as one above a list does.
    pub value: Range<usize>,
    pub expects: Expects,
}

/// What stands between a label and its value.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Joint {
    /// A mark such as `:` or `=`, which is there to join them.
    Mark,
    /// A hyphen.
    Hyphen,
    Nothing,
    Space,
}

pub struct Finder {
    vocabulary: Arc<dyn Vocabulary>,
    /// A log says the same few words again and again.
    known: [HashMap<String, Option<Expects>>; 2],
}

impl Finder {
    pub fn new(vocabulary: Arc<dyn Vocabulary>) -> Self {
        Self { vocabulary, known: Default::default() }
    }

    fn expects(&mut self, words: &str, whole: bool) -> Option<Expects> {
        let known = &mut self.known[usize::from(whole)];
        if let Some(&expects) = known.get(words) {
            return expects;
        }
        if known.len() > 1 << 12 {
            known.clear();
        }
        *known.entry(words.to_owned()).or_insert(self.vocabulary.label(words, whole))
    }

    /// The first labelled value from `at` on.
    pub fn find(&mut self, line: &str, mut at: usize) -> Option<Labelled> {
        let octets = line.as_bytes();
        // Where the last few words start that only a space or a hyphen parts.
        let (mut starts, mut count, mut previous_end) = ([0; MOST_WORDS], 0, 0);
        loop {
            let start = at + octets[at..].iter().position(u8::is_ascii_alphabetic)?;
            let end = word_end(octets, start);
            let continues =
                count > 0 && previous_end + 1 == start && b" -".contains(&octets[start - 1]);
            count = if continues { (count + 1).min(MOST_WORDS) } else { 1 };
            starts.copy_within(..MOST_WORDS - 1, 1);
            (starts[0], previous_end, at) = (start, end, end);
            let follows_digit = start > 0 && octets[start - 1].is_ascii_digit();
            let Some((label_end, joint, value)) = joint(line, end).filter(|_| !follows_digit)
            else {
                continue;
            };
            let next = octets.get(value).copied();
            let is_pair = || count == 1 && line[..start].trim().is_empty();
            if end - starts[count - 1] > REACH
                || !(joint == Joint::Mark
                    || next.is_some_and(|c| c.is_ascii_digit() || c == b'+')
                    || is_pair())
            {
                continue;
            }
            let named = (0..count).rev().find_map(|index| {
                Some((starts[index], self.expects(&line[starts[index]..label_end], index > 0)?))
            });
            let Some((first, expects)) = named else { continue };
            let value =
                if (expects, joint) == (Expects::Prefixed, Joint::Hyphen) { start } else { value };
            let length = match next {
                None if joint == Joint::Mark => Some(0),
                _ => value_length(line, first, value, expects, joint),
            };
            if let Some(length) = length {
                return Some(Labelled {
                    label: first..label_end,
                    value: value..value + length,
                    expects,
                });
            }
        }
    }
}

/// The label and the value of a text that is nothing else, such as `IMSI-001010000000042`.
pub fn whole_label(text: &str, vocabulary: Arc<dyn Vocabulary>) -> Option<(&str, &str)> {
    let Labelled { label, value, .. } = Finder::new(vocabulary).find(text, 0)?;
    let around = |rest: &str| !rest.contains(char::is_alphanumeric);
    let is_whole = !value.is_empty()
        && !text[..label.start].contains(char::is_numeric)
        && around(&text[value.end..]);
    is_whole.then(|| (&text[label], &text[value]))
}

/// The end of a word. A digit or two belong to it if a mark follows, as in `IMEI2: …`.
fn word_end(line: &[u8], start: usize) -> usize {
    let is_letter = |at: usize| line.get(at).is_some_and(u8::is_ascii_alphabetic);
    let mut end = start;
    while is_letter(end) || (line.get(end) == Some(&b'_') && is_letter(end + 1)) {
        end += 1;
    }
    let number =
        line[end..].iter().take(4).take_while(|&&c| c.is_ascii_digit() || c == b'_').count();
    let after = line[end + number..].iter().take(4).find(|&&c| c != b' ');
    if number < 3 && matches!(after, Some(b':' | b'=')) { end + number } else { end }
}

/// After a word: where the label ends, what joins it to a value, and where that would start.
fn joint(line: &str, end: usize) -> Option<(usize, Joint, usize)> {
    let octets = line.as_bytes();
    let skip = |at: usize, set: &[u8]| {
        at + octets[at..].iter().take(REACH).take_while(|c| set.contains(c)).count()
    };
    let radix = [" (hex)", "(hex)", " (dec)", "(dec)"].into_iter().find(|radix| {
        line.get(end..end + radix.len()).is_some_and(|text| text.eq_ignore_ascii_case(radix))
    });
    let label_end = end + radix.map_or(0, str::len);
    let mark = skip(skip(label_end, b"\\\"')*`"), b" .");
    let (joint, after) = match &octets[mark..] {
        [b'=' | b'-', b'>', ..] | [b':' | b'=', b'=', ..] => (Joint::Mark, mark + 2),
        [b':' | b'=' | b'\t' | b'|', ..] => (Joint::Mark, mark + 1),
        [b'[' | b'(', ..] if mark == label_end => (Joint::Mark, mark + 1),
        [b'-' | b'_' | b'#', ..] if mark == label_end => {
            return Some((label_end, Joint::Hyphen, mark + 1));
        }
        _ if mark == label_end => return Some((label_end, Joint::Nothing, mark)),
        _ if octets[label_end..mark].contains(&b'.') && mark - label_end < 4 => return None,
        _ => (Joint::Space, mark),
    };
    Some((label_end, joint, skip(after, b" \t\\\"'`*[<")))
}

/// How long the value is that starts at `start`, if it is like one of its label.
fn value_length(
    line: &str,
    label: usize,
    start: usize,
    expects: Expects,
    joint: Joint,
) -> Option<usize> {
    let rest = &line.as_bytes()[start..line.len().min(start + REACH)];
    let digits = |length: usize| rest[..length].iter().filter(|c| c.is_ascii_digit()).count();
    let is_hex =
        |length: usize| rest[..length].iter().all(|c| c.is_ascii_hexdigit() || b"xX-".contains(c));
    let (length, fits) = match expects {
        Expects::Digits | Expects::Telephone => {
            let length = grouped_length(rest, expects, line.as_bytes()[start - 1]);
            let least = if matches!(joint, Joint::Mark | Joint::Hyphen) { 5 } else { 6 };
            (length, digits(length) >= least && (!rest[0].is_ascii_alphabetic() || is_hex(length)))
        }
        Expects::Number | Expects::Country => {
            let length = token_length(rest, b".");
            // In lower case and without a mark, it is as likely a name, such as "mnc001.mcc001".
            let shouts = line.as_bytes()[label].is_ascii_uppercase();
            let is_joined =
                matches!(joint, Joint::Mark | Joint::Space) || (joint == Joint::Hyphen && shouts);
            let is_number =
                rest.first().is_some_and(u8::is_ascii_digit) || (is_hex(length) && length > 1);
            (
                length,
                is_joined
                    && is_number
                    && (digits(length) > 0 || (joint == Joint::Mark && length >= 4)),
            )
        }
        Expects::Parts => {
            let length = token_length(rest, b"-");
            (length, joint != Joint::Nothing && digits(length) >= 5 && rest[0].is_ascii_digit())
        }
        Expects::Address => {
            let length =
                rest.iter().take_while(|c| c.is_ascii_hexdigit() || b".:".contains(c)).count();
            (length, digits(length) > 0 && rest[..length].iter().any(|c| b".:".contains(c)))
        }
        Expects::Prefixed => {
            let length = name_length(rest, line.as_bytes()[start.saturating_sub(1)]);
            // It may be a step of a URL.
            let length = rest[..length].iter().position(|c| b"/?".contains(c)).unwrap_or(length);
            let hyphens = rest[..length].iter().filter(|&&c| c == b'-').count();
            (length, hyphens >= 3 && digits(length) > 0 && line.is_char_boundary(start + length))
        }
        Expects::Name => {
            let length = name_length(rest, line.as_bytes()[start - 1]);
            let is_pair =
                || line[..label].trim().is_empty() && line[start + length..].trim().is_empty();
            let is_whole = line.is_char_boundary(start + length);
            (
                length,
                length > 0
                    && is_whole
                    && (joint == Joint::Mark || (joint == Joint::Space && is_pair())),
            )
        }
    };
    fits.then_some(length)
}

/// A run of letters and digits, with a sign, and with `joints` where a number goes on after them.
fn token_length(rest: &[u8], joints: &[u8]) -> usize {
    let run = |at: usize| {
        rest[at..].iter().take_while(|&&c| c.is_ascii_alphanumeric() || c == b'*').count()
    };
    let sign = usize::from(matches!(rest, [b'+' | b'-', next, ..] if next.is_ascii_digit()));
    let mut length = sign + run(sign);
    while let [joint, after @ ..] = &rest[length..]
        && length > 0
        && joints.contains(joint)
        && let next = &after[..run(length + 1)]
        && next.iter().all(|c| c.is_ascii_hexdigit() || b"xX".contains(c))
        && next.iter().any(u8::is_ascii_digit)
    {
        length += 1 + next.len();
    }
    // Stars that end a value close its emphasis in Markdown. Three or more hide digits.
    let stars = rest[..length].iter().rev().take_while(|&&c| c == b'*').count();
    length - if stars < 3 { stars } else { 0 }
}

/// A long number, whose groups go on after a space for as long as digits are missing.
fn grouped_length(rest: &[u8], expects: Expects, before: u8) -> usize {
    let in_number = |c: &&u8| c.is_ascii_digit() || b"+-() ".contains(c);
    let quoted = rest.iter().take_while(in_number).count();
    if b"\"'".contains(&before) && rest.get(quoted) == Some(&before) {
        return quoted;
    }
    let digits = |length: usize| rest[..length].iter().filter(|c| c.is_ascii_digit()).count();
    let (enough, most) = if expects == Expects::Telephone { (11, 15) } else { (15, 16) };
    let mut length = token_length(rest, b"-.");
    while digits(length) < enough && length > 0 && rest.get(length) == Some(&b' ') {
        let group = rest[length + 1..]
            .iter()
            .take_while(|c| c.is_ascii_digit() || b"-()".contains(c))
            .count();
        let end = length + 1 + group;
        let goes_on = rest.get(end).is_some_and(|c| c.is_ascii_alphabetic() || b":/".contains(c));
        let is_last =
            digits(length) == 14 && expects == Expects::Digits && !rest[..length].contains(&b' ');
        if digits(end) == digits(length)
            || digits(end) > most
            || goes_on
            || is_last
            || !rest[end - 1].is_ascii_digit()
        {
            break;
        }
        length = end;
    }
    length
}

fn name_length(rest: &[u8], before: u8) -> usize {
    let closing = |c: &u8| *c == before || *c == b'\\';
    let quoted = rest.iter().position(closing).filter(|_| b"\"'`".contains(&before));
    let bare = || {
        let length = rest.iter().take_while(|c| !b" \t,;|&\\\"'`<>()[]{}#".contains(c)).count();
        // A point or a colon after a name ends the sentence.
        length - usize::from(matches!(rest[..length], [_, .., b'.' | b':']))
    };
    if before == b'<' { 0 } else { quoted.unwrap_or_else(bare) }
}
