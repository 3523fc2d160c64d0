//! What a number format makes of a number.

use std::fmt::Write;

use crate::batch::CellType;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum NumberFormat {
    /// It adds nothing that matters to an identifier.
    #[default]
    Plain,
    Date,
    /// Places for digits among other characters, as in `000` or `"+"0`.
    Pattern(Vec<Token>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token {
    /// A digit, or 0 where the number has none.
    Digit,
    /// A digit, or nothing.
    Optional,
    Literal(char),
}

impl NumberFormat {
    /// A format that a workbook names by its number alone.
    pub fn built_in(id: u32) -> Self {
        if matches!(id, 14..=22 | 27..=36 | 45..=47 | 50..=58) { Self::Date } else { Self::Plain }
    }

    /// Reads a format code, of which only the part for positive numbers matters.
    pub fn parse(code: &str) -> Self {
        if code.get(..7).is_some_and(|start| start.eq_ignore_ascii_case("general")) {
            return Self::Plain;
        }
        let (mut tokens, mut rest, mut is_plain) = (Vec::new(), code.chars(), false);
        while let Some(c) = rest.next().filter(|&c| c != ';') {
            match c.to_ascii_lowercase() {
                '0' => tokens.push(Token::Digit),
                '#' | '?' => tokens.push(Token::Optional),
                '"' => tokens.extend(rest.by_ref().take_while(|&c| c != '"').map(Token::Literal)),
                '\\' => tokens.extend(rest.next().map(Token::Literal)),
                '_' | '*' => _ = rest.next(),
                // A condition picks another part for some numbers.
                '[' => {
                    is_plain |= rest
                        .by_ref()
                        .take_while(|&c| c != ']')
                        .filter(|c| "<>=".contains(*c))
                        .count()
                        > 0
                }
                'y' | 'm' | 'd' | 'h' | 's' => return Self::Date,
                '.' | ',' | '%' | 'e' | '@' | '/' => is_plain = true,
                _ => tokens.push(Token::Literal(c)),
            }
        }
        let has_digits = tokens.iter().any(|token| !matches!(token, Token::Literal(_)));
        if is_plain || !has_digits { Self::Plain } else { Self::Pattern(tokens) }
    }

    /// Writes the number as the sheet shows it, but with every digit, and says what the cell is.
    pub fn show(&self, number: f64, text: &mut String) -> CellType {
        let start = text.len();
        // Writing to a string does not fail.
        let _ = write!(text, "{number}");
        match self {
            Self::Date => return CellType::Date,
            Self::Pattern(tokens) if text[start..].bytes().all(|c| c.is_ascii_digit()) => {
                let digits = text.split_off(start);
                fill(tokens, &digits, text);
            }
            _ => {}
        }
        CellType::Number
    }
}

/// Puts digits into their places from the right. The first place takes those that are left over.
fn fill(tokens: &[Token], digits: &str, text: &mut String) {
    let mut places = tokens.iter().filter(|token| !matches!(token, Token::Literal(_))).count();
    let mut rest = digits;
    for &token in tokens {
        if let Token::Literal(c) = token {
            text.push(c);
            continue;
        }
        places -= 1;
        let (own, after) = rest.split_at(rest.len().saturating_sub(places));
        text.push_str(if own.is_empty() && token == Token::Digit { "0" } else { own });
        rest = after;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_format_gives_zeros_and_marks_and_drops_no_digit() {
        for (code, number, shown) in [
            ("000", 4.0, "004"),
            ("000", 12345.0, "12345"),
            ("\"+\"0", 447_700_900_123.0, "+447700900123"),
            ("000\\-00", 101.0, "001-01"),
            ("#0", 7.0, "7"),
            ("0.00E+00", 262_010_000_000_042.0, "262010000000042"),
            ("#,##0", 10877.0, "10877"),
            ("[Red]000;-0", 1.0, "001"),
            ("000", 1.5, "1.5"),
        ] {
            let mut text = String::new();
            NumberFormat::parse(code).show(number, &mut text);
            assert_eq!(text, shown, "{code}");
        }
        assert_eq!(NumberFormat::parse("mmm\\-yy"), NumberFormat::Date);
    }
}
