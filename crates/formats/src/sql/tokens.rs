//! Cuts SQL into tokens as it streams by.

use std::io::BufRead;

use anyhow::{Result, bail, ensure};

use crate::line_error::LineError;
use crate::stream::{RECORD_LIMIT, Text};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token {
    /// A keyword, a bare name or a number.
    Word,
    /// A name in backticks or double quotes, or a string in the latter.
    Quoted,
    String,
    Mark(u8),
    End,
}

pub struct Tokens<'a> {
    pub input: Text<'a>,
    /// The text of the last token, without its quotes and escapes.
    pub text: String,
    /// In MySQL, a backslash escapes a quote, and `#` starts a comment.
    is_mysql: bool,
}

impl<'a> Tokens<'a> {
    pub fn new(input: Text<'a>, is_mysql: bool) -> Self {
        Self { input, text: String::new(), is_mysql }
    }

    /// Whether the last token was this keyword.
    pub fn is(&self, token: Token, keyword: &str) -> bool {
        token == Token::Word && self.text.eq_ignore_ascii_case(keyword)
    }

    pub fn next(&mut self) -> Result<Token> {
        let mut at_end = false;
        loop {
            let rest = self.input.rest();
            let start = rest.len() - rest.trim_start().len();
            self.text.clear();
            match scan(&rest[start..], self.is_mysql, &mut self.text) {
                // A token that reaches the end of what is known may go on.
                Some((token, length)) if at_end || start + length < rest.len() => {
                    self.input.consume(start + length);
                    if let Some(token) = token {
                        return Ok(token);
                    }
                }
                _ => {
                    self.input.consume(start);
                    let line = self.input.line();
                    if at_end {
                        bail!(LineError::new("the SQL is cut short", line));
                    }
                    let problem = "a value is longer than the limit of 1 MiB";
                    ensure!(self.input.rest().len() <= RECORD_LIMIT, LineError::new(problem, line));
                    at_end = !self.input.extend()?;
                }
            }
        }
    }
}

/// The first token, or none for a comment, and its length. `None` if it is not closed.
fn scan(sql: &str, is_mysql: bool, text: &mut String) -> Option<(Option<Token>, usize)> {
    let comment = || Some((None, sql.find('\n').unwrap_or(sql.len())));
    let is_in_word = |c: &u8| c.is_ascii_alphanumeric() || *c == b'_' || !c.is_ascii();
    match *sql.as_bytes() {
        [] => Some((Some(Token::End), 0)),
        // A backslash starts a command to psql, which has no semicolon.
        [b'-', b'-', ..] | [b'\\', ..] => comment(),
        [b'#', ..] if is_mysql => comment(),
        [b'/', b'*', ..] => Some((None, sql[2..].find("*/")? + 4)),
        [b'$', b'$', ..] => Some((Some(Token::String), sql[2..].find("$$")? + 4)),
        [b'\'', ..] => Some((Some(Token::String), quoted(sql, is_mysql, text)?)),
        [b'e' | b'E', b'\'', ..] => Some((Some(Token::String), 1 + quoted(&sql[1..], true, text)?)),
        [quote @ (b'"' | b'`'), ..] => {
            Some((Some(Token::Quoted), quoted(sql, is_mysql && quote == b'"', text)?))
        }
        [b'0'..=b'9', ..] | [b'-' | b'+', b'0'..=b'9', ..] => {
            let length =
                1 + sql[1..].bytes().take_while(|c| is_in_word(c) || b".+".contains(c)).count();
            text.push_str(&sql[..length]);
            Some((Some(Token::Word), length))
        }
        [first, ..] if is_in_word(&first) => {
            text.push_str(&sql[..sql.bytes().take_while(is_in_word).count()]);
            Some((Some(Token::Word), text.len()))
        }
        [mark, ..] => Some((Some(Token::Mark(mark)), 1)),
    }
}

/// Reads what stands between a quote and its match, and gives the length with both.
fn quoted(sql: &str, has_escapes: bool, text: &mut String) -> Option<usize> {
    let (quote, mut at) = (sql.as_bytes()[0], 1);
    let escape = if has_escapes { b'\\' } else { quote };
    loop {
        let mark = at + memchr::memchr2(quote, escape, &sql.as_bytes()[at..])?;
        text.push_str(&sql[at..mark]);
        let (is_quote, next) = (sql.as_bytes()[mark] == quote, sql[mark + 1..].chars().next());
        if is_quote && next != Some(quote.into()) {
            return Some(mark + 1);
        }
        text.push(unescaped(next?));
        at = mark + 1 + next?.len_utf8();
    }
}

fn unescaped(letter: char) -> char {
    match letter {
        '0' => '\0',
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        'Z' => '\x1a',
        other => other,
    }
}
