//! Prints single values: what `explain`, `decode` and `encode` answer.

use std::io::{self, Write};

use gsmid_check::report::Object;
use gsmid_compare::{Explanation, Form, Input, Kind, Release};
use serde::Serialize;

use super::format::ValueFormat;
use super::text::{DIM, escape, join, paint, titles, wrap};
use super::{figure, json};

/// Prints items one after the other.
pub struct Values<'a> {
    out: &'a mut dyn Write,
    format: ValueFormat,
    has_begun: bool,
}

/// What `decode` adds to something that is no identifier.
#[derive(Serialize)]
pub struct Octets<'a> {
    form: Form,
    input: String,
    fields: Object<&'a str, u8>,
    malformed: bool,
}

impl<'a> Octets<'a> {
    pub fn new(form: Form, octets: &[u8], fields: Vec<(&'a str, u8)>, malformed: bool) -> Self {
        Self { form, input: hex::encode(octets), fields: fields.into_iter().collect(), malformed }
    }
}

impl<'a> Values<'a> {
    pub fn new(out: &'a mut dyn Write, format: ValueFormat) -> Self {
        Self { out, format, has_begun: false }
    }

    /// Puts a blank line before each item of a table but the first.
    fn separate(&mut self) -> io::Result<()> {
        let follows = std::mem::replace(&mut self.has_begun, true);
        if follows && self.format == ValueFormat::Table { writeln!(self.out) } else { Ok(()) }
    }

    pub fn explanation(&mut self, explanation: &Explanation) -> io::Result<()> {
        self.separate()?;
        match self.format {
            ValueFormat::Table => figure::draw(self.out, explanation),
            ValueFormat::Json => json::identifier(self.out, explanation, ()),
        }
    }

    pub fn info(&mut self, text: &str, octets: Option<Octets>) -> io::Result<()> {
        #[derive(Serialize)]
        struct Info<'a> {
            text: &'a str,
            #[serde(flatten)]
            octets: Option<Octets<'a>>,
        }

        self.separate()?;
        match self.format {
            ValueFormat::Table => wrap(self.out, "", &escape(text)),
            ValueFormat::Json => json::line(self.out, "info", Info { text, octets }),
        }
    }

    /// Names the kinds that a value may be, beside those that were shown.
    pub fn offer(&mut self, kinds: &[Kind]) -> io::Result<()> {
        let Some(first) = kinds.first() else { return Ok(()) };
        let lead = if self.has_begun { "It could also be: " } else { "It could be: " };
        self.separate()?;
        wrap(self.out, lead, &join(kinds, ", "))?;
        let example = format!("Name the kind to see it, as in: gsmid explain {first} VALUE");
        writeln!(self.out, "{}", paint(DIM, example))
    }

    /// Prints the octets of a value in one form. A table names the form if it `is_named`.
    pub fn encoding(
        &mut self,
        explanation: &Explanation,
        encoding: &Encoding,
        is_named: bool,
    ) -> io::Result<()> {
        #[derive(Serialize)]
        struct Record<'a> {
            kind: Kind,
            input: &'a str,
            value: Option<&'a str>,
            #[serde(flatten)]
            encoding: &'a Encoding,
        }

        let Encoding { form, hex, releases } = encoding;
        if self.format == ValueFormat::Json {
            let (kind, input, value) =
                (explanation.kind(), explanation.input(), explanation.value());
            json::line(self.out, "encoding", Record { kind, input, value, encoding })
        } else if !is_named {
            writeln!(self.out, "{hex}")
        } else if releases.len() == explanation.readings().len() {
            writeln!(self.out, "{form:19} {hex}")
        } else {
            let able = titles(releases.iter().copied());
            writeln!(self.out, "{form:19} {hex}  {}", paint(DIM, format_args!("({able} only)")))
        }
    }
}

/// A value's octets in one form, and the releases that can write them.
#[derive(Serialize)]
pub struct Encoding {
    pub(super) form: Form,
    pub(super) hex: String,
    releases: Vec<Release>,
}

impl Encoding {
    pub fn of(input: &Input, form: Form, releases: &[Release]) -> Option<Self> {
        let encode = |&release| Some((release, input.encode(form, release)?.ok()?));
        let (releases, octets): (Vec<_>, Vec<_>) = releases.iter().filter_map(encode).unzip();
        Some(Self { form, hex: hex::encode(octets.last()?), releases })
    }

    /// The octets under those of the releases whose protocols have the form.
    pub fn offered(input: &Input, form: Form, releases: &[Release]) -> Option<Self> {
        let having = releases.iter().copied().filter(|&release| form.is_in(release));
        Self::of(input, form, &having.collect::<Vec<_>>())
    }
}
