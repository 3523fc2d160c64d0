//! How far a status page reaches, and with it the radio that one of its lines names.

use std::cmp::Ordering;

use super::shapes::is_void;

/// Where the label of a line stands.
#[derive(Clone, Copy)]
struct Level {
    indent: usize,
    colon: Option<usize>,
}

impl Level {
    fn of(line: &str) -> Self {
        let indent = line.len() - line.trim_start_matches([' ', '\t', '-']).len();
        Self { indent, colon: line.find(':') }
    }

    fn depth_beside(self, other: Self) -> Ordering {
        // Labels may be set flush right, so that only their colons line up.
        let is_flush = self.colon.is_some() && self.colon == other.colon;
        if is_flush { Ordering::Equal } else { self.indent.cmp(&other.indent) }
    }
}

/// Lines that start with their labels, and tell of one thing.
pub struct Page {
    /// That of its radio, or else of its first line.
    level: Level,
    has_radio: bool,
    /// It has had the code of a network, an area or a cell.
    has_codes: bool,
    /// All its lines are items of a list, as in Markdown. In YAML, an item has lines of its own.
    is_bulleted: bool,
}

impl Page {
    pub fn new(first_line: &str) -> Self {
        Self {
            level: Level::of(first_line),
            has_radio: false,
            has_codes: false,
            is_bulleted: is_item(first_line),
        }
    }

    pub fn take_radio(&mut self, line: &str) {
        (self.level, self.has_radio) = (Level::of(line), true);
    }

    pub fn take_code(&mut self) {
        self.has_codes = true;
    }

    pub fn has_codes(&self) -> bool {
        self.has_codes
    }

    /// Takes the next line, unless it leaves the section or begins another item or section.
    pub fn goes_on_with(&mut self, line: &str) -> bool {
        if is_void(line) || line.trim_start().starts_with('#') {
            return !line.trim().is_empty();
        }
        let is_heading = line.trim_end().ends_with(':') || !line.contains([':', '=', '\t']);
        let is_next_item = is_item(line) && !self.is_bulleted;
        self.is_bulleted &= is_item(line);
        match Level::of(line).depth_beside(self.level) {
            Ordering::Less => false,
            Ordering::Equal => !(is_next_item || (is_heading && self.has_codes && is_wordy(line))),
            Ordering::Greater => self.has_radio,
        }
    }
}

fn is_item(line: &str) -> bool {
    line.trim_start().starts_with("- ")
}

/// Whether a line has no value, where only spaces would part one from its label.
fn is_wordy(line: &str) -> bool {
    line.trim_end().ends_with(':') || line.bytes().filter(u8::is_ascii_digit).count() < 2
}
