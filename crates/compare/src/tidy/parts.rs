//! Turns the cells of one value into its parts.

use std::borrow::Cow;
use std::hint::select_unpredictable;

use gsmid_core::internal::{Part, digits_padded};

use super::cell::{Cell, Content, Written};
use super::clean::{clean, is_space, narrow, unlabel, unwrap};
use super::codes;
use super::lex::{self, Lexed};
use super::network::{Issuer, ThreeDigits, padded};
use super::notation::Notation;
use super::remark::Remark;
use super::syntax::{Code, Syntax};
use crate::{Kind, Options, Origin, Radix};

/// More parts than any kind has. Those beyond are dropped, which leaves a value invalid.
pub const MOST_PARTS: usize = 7;

/// A part, or text that tidying made and could not read as one.
#[derive(Clone, Debug)]
pub enum Piece<'a> {
    Part(Part<'a>),
    Made(String),
}

impl<'a> Piece<'a> {
    #[inline]
    pub fn part(&self) -> Part<'_> {
        match self {
            Self::Part(part) => *part,
            Self::Made(text) => Part::Text(text),
        }
    }

    pub fn into_owned(self) -> Piece<'static> {
        Piece::Part(match self {
            Self::Part(Part::Text(text)) => return Piece::Made(text.to_owned()),
            Self::Made(text) => return Piece::Made(text),
            Self::Part(Part::Digits(digits)) => Part::Digits(digits),
            Self::Part(Part::Number(value)) => Part::Number(value),
            Self::Part(Part::Hex(value, digits)) => Part::Hex(value, digits),
        })
    }

    fn text(text: Cow<'a, str>) -> Self {
        match text {
            Cow::Borrowed(text) => Self::Part(Part::Text(text)),
            Cow::Owned(text) => Self::Made(text),
        }
    }
}

/// What tidying found out about a value, beside its parts.
#[derive(Clone, Copy, Debug, Default)]
pub struct Noticed {
    pub remark: Option<Remark>,
    pub issuer: Option<Issuer>,
}

impl From<Option<Remark>> for Noticed {
    #[inline]
    fn from(remark: Option<Remark>) -> Self {
        Self { remark, issuer: None }
    }
}

/// Tidies the values of one kind.
///
/// Text is first read as it stands. Only what that fails on is cleaned, and read again.
#[derive(Clone, Copy, Debug)]
pub struct Tidier {
    pub kind: Kind,
    pub syntax: Syntax,
    pub options: Options,
}

impl Tidier {
    /// Gives `push` the parts of one value, of which there are at most [`MOST_PARTS`].
    /// `notation` is the tidier's own, which a loop can give as a constant.
    #[inline(always)]
    pub fn tidy<'a>(
        &self,
        notation: Notation,
        cells: &[Cell<'a>],
        mut push: impl FnMut(Piece<'a>),
    ) -> Noticed {
        let push = &mut push;
        let [Cell(Content::Written(cell))] = *cells else {
            return self.several(cells, push).into();
        };
        match damage(cell.origin) {
            None => match self.plain(notation, cell, push) {
                Some(noticed) => noticed,
                None => self.untidy(cell, push),
            },
            remark => remark.into(),
        }
    }

    /// Pushes nothing, unless the text needs no tidying.
    #[inline(always)]
    fn plain<'a>(
        &self,
        notation: Notation,
        cell: Written<'a>,
        push: &mut impl FnMut(Piece<'a>),
    ) -> Option<Noticed> {
        let is_bare = |c: Option<&u8>| c.is_some_and(u8::is_ascii_alphanumeric);
        if notation != Notation::Name {
            return self.lex(notation, cell, &mut |part| push(Piece::Part(part)));
        }
        let octets = cell.text.as_bytes();
        (is_bare(octets.first()) && is_bare(octets.last())).then(|| {
            push(Piece::Part(Part::Text(cell.text)));
            Noticed::default()
        })
    }

    #[inline(always)]
    fn lex(
        &self,
        notation: Notation,
        cell: Written,
        push: &mut impl FnMut(Part<'static>),
    ) -> Option<Noticed> {
        let Written { text, radix, origin } = cell;
        let mut one = |(part, remark): Lexed| {
            push(part);
            Noticed::from(remark)
        };
        match notation {
            Notation::Digits | Notation::Subscriber => {
                let (digits, remark) = lex::digits(text, origin, self.syntax.lost_zeros)?;
                let issuer = match notation {
                    Notation::Subscriber => Some(Issuer::of(digits, self.options.mnc_length)),
                    _ => None,
                };
                Some(Noticed { issuer, ..one((Part::Digits(digits), remark)) })
            }
            Notation::Telephone => lex::telephone(text, origin, self.options.country_code).map(one),
            Notation::Number | Notation::PointCode => lex::number(text, radix, origin).map(one),
            Notation::Bits => lex::bits(text, radix, origin).map(one),
            Notation::Parts | Notation::Codes => self.lex_parts(cell, push),
            Notation::Octets | Notation::Address | Notation::Name => None,
        }
    }

    #[inline]
    fn lex_parts(&self, cell: Written, push: &mut impl FnMut(Part<'static>)) -> Option<Noticed> {
        if self.syntax.may_be_packed
            && let Some(parts) = codes::packed(&self.syntax, cell.text)
        {
            parts.into_iter().for_each(push);
            return Some(Some(Remark::ReadAsHex).into());
        }
        let (mut parts, mut count, mut remark) = ([Part::Number(0); MOST_PARTS], 0, None);
        for text in cell.text.split('-') {
            let (part, noticed) = self.lex_part(count, Written { text, ..cell })?;
            *parts.get_mut(count)? = part;
            (count, remark) = (count + 1, Remark::graver(remark, noticed));
        }
        parts[..count].iter().for_each(|&part| push(part));
        Some(remark.into())
    }

    #[inline(always)]
    fn lex_part(&self, index: usize, cell: Written) -> Option<Lexed> {
        if index < self.syntax.notation.decimal_parts() {
            lex::digits(cell.text, cell.origin, None).map(|(it, remark)| (Part::Digits(it), remark))
        } else if let Some(code) = self.syntax.code_at(index) {
            codes::code(code, cell.text, cell.radix, cell.origin)
        } else {
            lex::number(cell.text, cell.radix, cell.origin)
        }
    }

    #[cold]
    #[inline(never)]
    fn untidy<'a>(&self, cell: Written<'a>, push: &mut dyn FnMut(Piece<'a>)) -> Noticed {
        let text = unwrap(cell.text);
        if self.syntax.notation == Notation::Name {
            push(Piece::Part(Part::Text(text)));
            let padded = cell.text.starts_with(is_space) || cell.text.ends_with(is_space);
            return padded.then_some(Remark::WhiteSpace).into();
        }
        let text = unlabel(self.kind, self.syntax.notation, text);
        if self.syntax.notation == Notation::Address {
            push(Piece::text(narrow(text)));
            return Noticed::default();
        }
        let groups = (self.syntax.notation == Notation::PointCode)
            .then(|| lex::point_code_groups(&narrow(text)));
        if let Some((part, remark)) = groups.flatten() {
            push(Piece::Part(part));
            return remark.into();
        }
        let clean = match clean(self.syntax.notation, text) {
            Ok(clean) => clean,
            Err(remark) => return Some(remark).into(),
        };
        let origin = if clean.was_number && clean.text.len() == 16 {
            Origin::NumberCell
        } else {
            cell.origin
        };
        let (radix, assumed) = self.radix_of(Written { text: &clean.text, ..cell });
        let cell = Written { text: &clean.text, radix, origin };
        match self.lex(self.syntax.notation, cell, &mut |part| push(Piece::Part(part))) {
            Some(noticed) => Noticed { remark: Remark::graver(noticed.remark, assumed), ..noticed },
            None => {
                // Each release says in its own terms what is wrong with the text.
                push(Piece::text(clean.text));
                assumed.filter(|remark| remark.note().is_none()).into()
            }
        }
    }

    /// The radix of clean text, and what its hex letters mean. One value has one radix.
    fn radix_of(&self, cell: Written) -> (Option<Radix>, Option<Remark>) {
        let has_letters = match self.syntax.notation {
            Notation::Number | Notation::PointCode | Notation::Bits => lex::is_bare_hex(cell.text),
            Notation::Parts | Notation::Codes => {
                // The hex of a bit string says nothing about the radix of the other parts.
                let is_bit_string =
                    |index| self.syntax.code_at(index).is_some_and(Code::is_bit_string);
                let mut codes =
                    cell.text.split('-').enumerate().skip(self.syntax.notation.decimal_parts());
                codes.any(|(index, text)| !is_bit_string(index) && lex::is_bare_hex(text))
            }
            _ => false,
        };
        match cell.radix {
            Some(Radix::Decimal) if has_letters => (cell.radix, Some(Remark::HexInDecimalColumn)),
            None if has_letters
                && cell.origin == Origin::Typed
                && self.syntax.notation != Notation::Bits =>
            {
                (Some(Radix::Hex), Some(Remark::ReadAsHex))
            }
            _ => (cell.radix, None),
        }
    }

    /// A value with a cell for each part. An MCC or MNC gets back the zeros that it lost.
    #[inline(always)]
    fn several<'a>(&self, cells: &[Cell<'a>], push: &mut impl FnMut(Piece<'a>)) -> Option<Remark> {
        let cells = &cells[..cells.len().min(MOST_PARTS)];
        let (2, [mcc, mnc, codes @ ..]) = (self.syntax.notation.decimal_parts(), cells) else {
            return self.codes_alone(cells, push);
        };
        let (network, remark) = match short_digits(mcc).zip(short_digits(mnc)) {
            None => self.untidy_network([*mcc, *mnc], push),
            network => (network, None),
        };
        let mut is_padded = false;
        if let Some((mcc, mnc)) = network {
            let ([mcc, mnc], has_lost) = padded(mcc, mnc, self.options.mnc_length);
            push(Piece::Part(Part::Digits(mcc)));
            push(Piece::Part(Part::Digits(mnc)));
            is_padded = has_lost;
        }
        let padded = select_unpredictable(is_padded, Some(Remark::Padded), None);
        self.codes(codes, remark, push).or(padded)
    }

    /// Binary numbers, after parts that gave `remark`.
    #[inline(always)]
    fn codes<'a>(
        &self,
        cells: &[Cell<'a>],
        mut remark: Option<Remark>,
        push: &mut impl FnMut(Piece<'a>),
    ) -> Option<Remark> {
        for cell in cells {
            match self.code(*cell) {
                Some((part, None)) => push(Piece::Part(part)),
                _ => remark = self.untidy_code(cell, remark, push),
            }
        }
        remark
    }

    #[inline(never)]
    fn codes_alone<'a>(
        &self,
        cells: &[Cell<'a>],
        mut push: &mut dyn FnMut(Piece<'a>),
    ) -> Option<Remark> {
        self.codes(cells, None, &mut push)
    }

    #[cold]
    #[inline(never)]
    fn untidy_code<'a>(
        &self,
        cell: &Cell<'a>,
        earlier: Option<Remark>,
        push: &mut dyn FnMut(Piece<'a>),
    ) -> Option<Remark> {
        let (piece, remark) = self.untidy_part(Notation::Number, *cell);
        push(piece);
        Remark::graver(earlier, remark)
    }

    /// The digits of an MCC and an MNC. If either has none, both are pushed as they are.
    #[cold]
    #[inline(never)]
    fn untidy_network<'a>(
        &self,
        cells: [Cell<'a>; 2],
        push: &mut dyn FnMut(Piece<'a>),
    ) -> (Option<(ThreeDigits, ThreeDigits)>, Option<Remark>) {
        let [(mcc, first), (mnc, second)] =
            cells.map(|cell| self.untidy_part(Notation::Digits, cell));
        let remark = Remark::graver(first, second);
        if let (Piece::Part(Part::Digits(mcc)), Piece::Part(Part::Digits(mnc))) = (&mcc, &mnc) {
            return (Some((ThreeDigits::new(*mcc), ThreeDigits::new(*mnc))), remark);
        }
        // So that the one that is well formed is not blamed for its zeros.
        for (piece, width) in [(mcc, 3), (mnc, 2)] {
            push(match piece {
                Piece::Part(Part::Digits(digits)) => {
                    Piece::Part(Part::Digits(digits_padded(digits, width)))
                }
                piece => piece,
            });
        }
        (None, remark)
    }

    /// A binary number that needs no tidying.
    #[inline(always)]
    fn code(&self, cell: Cell) -> Option<Lexed> {
        match cell.0 {
            Content::Number(number) => Some((Part::Number(number), None)),
            Content::Written(cell) if damage(cell.origin).is_some() => None,
            Content::Written(cell) => lex::number(cell.text, cell.radix, cell.origin),
        }
    }

    #[cold]
    #[inline(never)]
    fn untidy_part<'a>(&self, notation: Notation, cell: Cell<'a>) -> (Piece<'a>, Option<Remark>) {
        let cell = match cell.0 {
            Content::Number(number) => return (Piece::Part(Part::Number(number)), None),
            Content::Written(cell) => cell,
        };
        let mut piece = Piece::Part(Part::Text(""));
        let untidy = || {
            Self { syntax: Syntax::new(notation), ..*self }
                .untidy(cell, &mut |it| piece = it)
                .remark
        };
        let remark = damage(cell.origin).or_else(untidy);
        (piece, remark)
    }
}

/// The digits of an MCC or MNC that needs no tidying.
#[inline(always)]
fn short_digits(cell: &Cell) -> Option<ThreeDigits> {
    match cell.0 {
        Content::Written(cell) if damage(cell.origin).is_none() => ThreeDigits::read(cell.text),
        _ => None,
    }
}

#[inline(always)]
const fn damage(origin: Origin) -> Option<Remark> {
    match origin {
        Origin::DateCell => Some(Remark::Date),
        Origin::UncomputedCell => Some(Remark::Uncomputed),
        Origin::Typed | Origin::TextCell | Origin::NumberCell => None,
    }
}

impl Cell<'_> {
    /// The binary number in the cell, unless it is damaged or a placeholder.
    #[inline(always)]
    pub fn number(self) -> Option<u64> {
        const TIDIER: Tidier = Tidier {
            kind: Kind::Ci,
            syntax: Syntax::new(Notation::Number),
            options: Options::DEFAULT,
        };
        let number = |part| match part {
            Part::Number(number) | Part::Hex(number, _) => Some(number),
            _ => None,
        };
        if let Some((part, None)) = TIDIER.code(self) {
            return number(part);
        }
        match TIDIER.untidy_part(Notation::Number, self) {
            (_, Some(remark)) if remark.note().is_none() => None,
            (piece, _) => number(piece.part()),
        }
    }
}
