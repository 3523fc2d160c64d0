//! What a line or a cell looks like, whatever it is of.

use std::borrow::Cow;

pub const BARS: [char; 5] = ['|', '│', '┃', '║', '┆'];

/// Whether a line is only drawn: a border, or the rule under a header.
pub fn is_rule(line: &str) -> bool {
    let line = line.trim();
    let drawn = |c: char| "-=+:| ".contains(c) || ('\u{2500}'..='\u{257f}').contains(&c);
    // A row of Markdown may have a lone hyphen for "none"; its rule then has no spaces.
    let long = || {
        ["--", "==", "─", "━", "═", "|-|", ":-|", "|-:"].iter().any(|stroke| line.contains(stroke))
    };
    line.chars().all(drawn) && long()
}

/// Whether a cell is empty, or a piece of a line drawn between rows.
pub fn is_void(cell: &str) -> bool {
    cell.trim().is_empty() || is_rule(cell)
}

/// Whether a line is what a database client says after a table, such as `(3 rows)` or `Rows: 3`.
pub fn is_row_count(line: &str) -> bool {
    let mut words = line.split([' ', '(', ')', '[', ']', '.', ',']).filter(|word| !word.is_empty());
    let counts = words.next().is_some_and(|word| word.len() < 12 && word.parse::<u64>().is_ok());
    let noun = |word: &str| {
        ["row", "rows", "record", "records"].iter().any(|it| word.eq_ignore_ascii_case(it))
    };
    let tells = || {
        let (words, count) = line.split_once(':')?;
        let last = words.rsplit(' ').next()?;
        let is_count = count.len() < 12 && count.trim().parse::<u64>().is_ok();
        let is_plain = words.bytes().all(|c| c.is_ascii_alphabetic() || c == b' ');
        (is_count && is_plain && (noun(last) || last.eq_ignore_ascii_case("shown"))).then_some(())
    };
    (counts && words.next().is_some_and(noun)) || tells().is_some()
}

/// Whether a cell has letters that no number, decimal or hex, would.
pub fn has_word(cell: &str) -> bool {
    let wordy = |run: &str| {
        run.chars().count() > 2
            && !run.trim_start_matches('x').chars().all(|c| c.is_ascii_hexdigit())
    };
    !cell.contains(char::is_numeric) || cell.split(|c: char| !c.is_alphabetic()).any(wordy)
}

/// Whether a text has as many digits in a row as an IMSI or an IMEI.
pub fn has_long_number(text: &str) -> bool {
    text.split(|c: char| !c.is_ascii_digit()).any(|run| run.len() >= 14)
}

/// Whether a cell is such a number or a telephone number, and nothing else.
pub fn is_long_number(cell: &str) -> bool {
    let cell = cell.trim_matches([' ', '"', '\'', '`']);
    let (digits, least) = cell.strip_prefix('+').map_or((cell, 14), |digits| (digits, 8));
    (least..=16).contains(&digits.len()) && digits.bytes().all(|c| c.is_ascii_digit())
}

/// Whether it is a date, or a time stamp such as `20260301120000`, which starts as a Greek IMSI does.
pub fn is_date(cell: &str) -> bool {
    let lengths: Vec<_> = cell.split(['-', '/', '.', ' ', 'T']).map(str::len).take(3).collect();
    let pair = |at: usize| {
        cell.get(at..at + 2).and_then(|pair| pair.parse::<u8>().ok()).unwrap_or(u8::MAX)
    };
    let is_stamp = (14..=17).contains(&cell.len())
        && matches!([0, 4, 6, 8, 10, 12].map(pair), [19 | 20, 1..=12, 1..=31, ..24, ..60, ..60]);
    is_stamp || matches!(lengths[..], [4, 2, 2] | [1 | 2, 1 | 2, 4])
}

/// Whether a name has so many digits that it may be a subscriber's number or a key.
pub fn looks_like_value(name: &str) -> bool {
    let hex = |run: &str| run.len() >= 16 || (run.len() >= 8 && !has_word(run));
    name.len() >= 7
        && (name.bytes().filter(u8::is_ascii_digit).count() >= 7
            || name.split(|c: char| !c.is_ascii_hexdigit()).any(hex))
}

/// Whether a line opens or closes a block of Markdown, from which a table was pasted.
pub fn is_fence(line: &str) -> bool {
    line.trim_end().strip_prefix("```").is_some_and(|name| name.chars().all(char::is_alphabetic))
}

/// A line without the codes that colour it on a terminal.
pub fn without_colour(line: &str) -> Cow<'_, str> {
    match line.contains('\u{1b}') {
        true => anstream::adapter::strip_str(line).to_string().into(),
        false => line.into(),
    }
}

/// Whether a line is one that was typed to a shell or a database client.
pub fn is_prompt(line: &str) -> bool {
    let first = line.split(' ').next().unwrap_or_default();
    first == "$"
        || line.starts_with("MariaDB [")
        || line.trim_start().starts_with("-> ")
        || ["=#", "=>", "-#"].iter().any(|end| first.ends_with(end))
        || (first.ends_with('>') && first.starts_with(char::is_alphabetic) && !first.contains(BARS))
}
