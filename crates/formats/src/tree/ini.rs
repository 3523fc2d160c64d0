//! INI and `.env` files: lines of `key = value`, perhaps under `[section]` lines.

use anyhow::{Result, bail};

use super::{Container, ScalarType, Tape, TreeSink};
use crate::line_error::LineError;

pub fn parse(text: &str) -> Tape {
    Tape::record(|tape| {
        tape.enter("", Container::Record, 1)?;
        let mut is_in_section = false;
        for (number, line) in (1..).zip(text.lines().map(str::trim)) {
            if line.is_empty() || line.starts_with(['#', ';']) {
                continue;
            }
            let bare = without_comment(line);
            let section = bare.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
            let setting = line.strip_prefix("export ").unwrap_or(line).split_once('=');
            match (section, setting) {
                (Some(name), _) if !name.contains(['[', ']']) => {
                    if std::mem::replace(&mut is_in_section, true) {
                        tape.leave()?;
                    }
                    tape.enter(name.trim(), Container::Record, number)?;
                }
                (_, Some((key, value))) if is_key(key.trim()) => {
                    setting_value(key.trim(), value, number, tape)?
                }
                // A switch, such as `skip-networking`.
                _ if is_in_section
                    && is_key(bare)
                    && !bare.contains(' ')
                    && !bare.starts_with(char::is_numeric) => {}
                _ => bail!(LineError::new(
                    "the INI file has neither a section nor a setting",
                    number
                )),
            }
        }
        (0..=usize::from(is_in_section)).try_for_each(|_| tape.leave())
    })
}

fn is_key(text: &str) -> bool {
    !text.is_empty() && text.chars().all(|c| c.is_alphanumeric() || "_-./ ".contains(c))
}

fn setting_value(key: &str, value: &str, line: u64, tape: &mut Tape) -> Result<()> {
    let quoted = ['"', '\'']
        .into_iter()
        .find_map(|quote| Some(value.trim_start().strip_prefix(quote)?.split_once(quote)?.0));
    let (text, scalar_type) =
        quoted.map_or((without_comment(value), ScalarType::Untyped), |it| (it, ScalarType::String));
    let is_number =
        |item: &str| item.trim().trim_start_matches('+').starts_with(|c: char| c.is_ascii_digit());
    if !text.contains(',') || !text.split(',').all(is_number) {
        return tape.scalar(key, text, scalar_type, line);
    }
    tape.enter(key, Container::List, line)?;
    text.split(',').try_for_each(|item| tape.scalar("", item.trim(), scalar_type, line))?;
    tape.leave()
}

/// A comment starts with `#` or `;` after white space.
fn without_comment(text: &str) -> &str {
    let starts = |(at, _): &(usize, &str)| text[..*at].ends_with(char::is_whitespace);
    text[..text.match_indices(['#', ';']).find(starts).map_or(text.len(), |(at, _)| at)].trim()
}
