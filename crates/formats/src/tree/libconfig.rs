//! The format of libconfig, in which OpenAirInterface and srsRAN are configured.

use anyhow::{Result, bail, ensure};

use super::{Container, LineCounter, ScalarType, Tape, TreeSink};
use crate::line_error::LineError;

pub fn parse(text: &str) -> Tape {
    Tape::record(|tape| {
        tape.enter("", Container::Record, 1)?;
        Parser { text, at: 0, lines: LineCounter::new(text, 1), tape }.settings(None)
    })
}

struct Parser<'a> {
    text: &'a str,
    at: usize,
    lines: LineCounter<'a>,
    tape: &'a mut Tape,
}

impl<'a> Parser<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn line(&mut self) -> u64 {
        self.lines.at(self.at.min(self.text.trim_end().len()))
    }

    fn broken(&mut self, expected: &str) -> LineError {
        LineError::new("the libconfig file is broken", self.line())
            .with_detail(format!("expected {expected}"))
    }

    /// Skips white space, comments and `@include` lines, and gives the next character.
    fn peek(&mut self) -> Option<char> {
        loop {
            let rest = self.rest().trim_start();
            let end = match rest.as_bytes() {
                [b'/', b'*', ..] => rest[2..].find("*/").map(|at| at + 4),
                [b'#', ..] | [b'/', b'/', ..] => rest.find('\n'),
                _ if rest.starts_with("@include") => rest.find('\n'),
                _ => Some(0),
            };
            self.at = self.text.len() - rest.len() + end.unwrap_or(rest.len());
            if end == Some(0) {
                return rest.chars().next();
            }
        }
    }

    /// Takes the next character, if it is one of `wanted`.
    fn accept(&mut self, wanted: &str) -> bool {
        let is_next = self.peek().is_some_and(|next| wanted.contains(next));
        self.at += usize::from(is_next);
        is_next
    }

    fn word(&mut self, is_part: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let word = &rest[..rest.find(|c| !is_part(c)).unwrap_or(rest.len())];
        self.at += word.len();
        word
    }

    /// Reads the settings of a group up to `end`, or those of the file up to its end.
    fn settings(&mut self, end: Option<char>) -> Result<()> {
        while self.peek() != end {
            let name = self.word(|c| c.is_ascii_alphanumeric() || "_-*".contains(c));
            ensure!(!name.is_empty(), self.broken("the name of a setting"));
            ensure!(self.accept("=:"), self.broken("= or :"));
            self.value(name)?;
            self.accept(";,");
        }
        self.at += usize::from(end.is_some());
        self.tape.leave()
    }

    fn value(&mut self, key: &str) -> Result<()> {
        let (first, line) = (self.peek(), self.line());
        match first {
            Some('{') => {
                self.at += 1;
                self.tape.enter(key, Container::Record, line)?;
                self.settings(Some('}'))
            }
            Some(open @ ('(' | '[')) => {
                self.at += 1;
                self.tape.enter(key, Container::List, line)?;
                while !self.accept(if open == '(' { ")" } else { "]" }) {
                    self.value("")?;
                    self.accept(",");
                }
                self.tape.leave()
            }
            Some('"') => {
                let text = self.string()?;
                self.tape.scalar(key, &text, ScalarType::String, line)
            }
            // A template has yet to put a value in the place of `${NAME}`.
            Some('$') if self.rest().starts_with("${") => {
                let start = self.at;
                self.word(|c| c != '}' && c != '\n');
                ensure!(self.accept("}"), self.broken("}"));
                self.tape.scalar(key, &self.text[start..self.at], ScalarType::Untyped, line)
            }
            _ => {
                let word = self.word(|c| c.is_ascii_alphanumeric() || "+-._@$".contains(c));
                ensure!(!word.is_empty(), self.broken("a value"));
                let is_number = word.starts_with(|c: char| c.is_ascii_digit() || "+-.".contains(c));
                // An L marks a number of 64 bits.
                let number = word.trim_end_matches('L');
                let (text, scalar_type) = if is_number {
                    (number, ScalarType::Number)
                } else {
                    (word, ScalarType::Untyped)
                };
                self.tape.scalar(key, text, scalar_type, line)
            }
        }
    }

    /// Reads a string, and any that follow it, which belong to it.
    fn string(&mut self) -> Result<String> {
        let mut text = String::new();
        while self.accept("\"") {
            loop {
                text.push_str(self.word(|c| c != '"' && c != '\\'));
                let mut rest = self.rest().chars();
                match (rest.next(), rest.next()) {
                    (Some('"'), _) => break self.at += 1,
                    (Some(_), Some(escaped)) => {
                        text.push(if escaped == 'n' { '\n' } else { escaped });
                        self.at += 1 + escaped.len_utf8();
                    }
                    _ => bail!(self.broken("the end of a string")),
                }
            }
        }
        Ok(text)
    }
}
