//! Answers the readers' questions about names.

use gsmid_compare::Kind;
use gsmid_compare::internal::Notation;
use gsmid_formats::shapes::looks_like_value;

use super::lexicon::{Confidence, Content, ECI, Meaning, NCI, TAC};
use super::options::PlanOptions;
use super::radio::Radio;
use crate::read::{Expects, Vocabulary};

impl Vocabulary for PlanOptions {
    fn is_header(&self, name: &str) -> bool {
        let is_telling = |(content, _)| content != Content::Radio;
        let is_named =
            || Meaning::of(name).alone.is_some_and(is_telling) || self.naming(name).is_some();
        name.contains(char::is_alphabetic) && !looks_like_value(name) && is_named()
    }

    fn is_inherited(&self, name: &str) -> bool {
        // This is asked of each name in each batch, so most are turned down at a glance.
        let lower = name.to_ascii_lowercase();
        ["ra", "tech", "net"].iter().any(|piece| lower.contains(piece))
            && Meaning::of(name).alone == Some((Content::Radio, Confidence::Sure))
    }

    fn label(&self, words: &str, whole: bool) -> Option<Expects> {
        if let Some(choice) = self.naming(words) {
            return Some(if choice.name.contains('+') {
                Expects::Number
            } else {
                expects(choice.kind)
            });
        }
        if ["type", "mode", "act"].iter().any(|word| word.eq_ignore_ascii_case(words)) {
            return Some(Expects::Radio);
        }
        let meaning = Meaning::of(words);
        let (content, confidence) = meaning.within(true)?;
        let is_exact = confidence == Confidence::Sure
            || (meaning.alone.is_some()
                && (is_phrase(words, content) || is_numbered(words, &meaning)));
        match content {
            _ if whole && !is_exact => None,
            // Any word would do as its value, so the label must leave no doubt.
            Content::Whole(kind) if expects(kind) == Expects::Name && !is_exact => None,
            ECI | NCI => Some(Expects::Cell),
            Content::Whole(kind) => Some(expects(kind)),
            Content::Radio => Some(Expects::Radio),
            Content::Mcc => Some(Expects::Country),
            _ => Some(Expects::Number),
        }
    }

    fn is_radio(&self, word: &str) -> bool {
        Radio::named(word).is_some()
    }

    fn offers_radios(&self, line: &str) -> bool {
        const STARTS: &[&str] = &["allow", "auto", "avail", "capab", "pref", "support"];
        let line = line.to_ascii_lowercase();
        let mut words = line.split(|c: char| !c.is_ascii_alphanumeric());
        let radios = || words.clone().filter_map(Radio::named);
        // NR may have an anchor of LTE.
        let has_several = radios()
            .min()
            .is_some_and(|oldest| oldest <= Radio::Umts && radios().any(|other| other != oldest));
        has_several || words.any(|word| STARTS.iter().any(|start| word.starts_with(start)))
    }

    fn is_directed(&self) -> bool {
        self.are_directed()
    }
}

/// Whether a name means its content only with all its words, as "calling number" does.
fn is_phrase(words: &str, content: Content) -> bool {
    let rest = words.split_once([' ', '-', '/']).map_or("", |(_, rest)| rest);
    let holds =
        |name: &str| Meaning::of(name).within(true).is_some_and(|(other, _)| other == content);
    let start = words.rsplit_once([' ', '-', '/']).map_or("", |(start, _)| start);
    !holds(rest) && !holds(start) && words.split([' ', '-', '/']).count() <= 2
}

/// Whether a name is a known one and a word that adds nothing, as "IMEI number" is.
fn is_numbered(words: &str, meaning: &Meaning) -> bool {
    let start = words.rsplit_once(' ').map_or("", |(start, _)| start);
    meaning.group.is_empty() && matches!(Meaning::of(start).alone, Some((_, Confidence::Sure)))
}

fn expects(kind: Kind) -> Expects {
    let descriptor = kind.descriptor();
    match descriptor.notation() {
        _ if kind == Kind::Ci => Expects::Cell,
        _ if kind == Kind::Suci => Expects::Prefixed,
        Notation::Telephone => Expects::Telephone,
        Notation::Subscriber => Expects::Digits,
        Notation::Digits if descriptor.is_personal() => Expects::Digits,
        Notation::Codes if descriptor.is_personal() => Expects::Parts,
        Notation::Digits | Notation::Codes | Notation::Number | Notation::PointCode => {
            Expects::Number
        }
        Notation::Parts => Expects::Parts,
        Notation::Bits => Expects::Bits,
        Notation::Address => Expects::Address,
        Notation::Octets | Notation::Name => Expects::Name,
    }
}

/// The kind that a label names.
pub fn kind_named(label: &str) -> Option<Kind> {
    match Meaning::of(label).within(true)? {
        // A TAC may be of LTE, of NR or of an IMEI.
        (TAC, _) => None,
        (Content::Whole(kind), _) => Some(kind),
        _ => None,
    }
}
