//! A value on its way to the judges.

use std::borrow::Cow;

use crate::definition::Definition;
use crate::form::Element;
use crate::registry::Entry;
use crate::sheet::Sheet;
use crate::tidy::{self, Tidied};
use crate::verdict::Verdicts;
use crate::{Error, Explanation, Form, Kind, Options, Reading, Release, Status, Verdict};

/// Text or octets that are meant as one kind of identifier.
///
/// Text is taken as people paste it and spreadsheets save it: with spaces and hyphens, a leading
/// apostrophe, full-width digits, `="…"`, a trailing `.0`, or an exponent that kept every digit.
/// Octets come from [`Form::decode`].
#[derive(Clone, Debug)]
pub struct Input<'a> {
    entry: &'static Entry,
    options: Options,
    source: Source<'a>,
}

#[derive(Clone, Debug)]
enum Source<'a> {
    Text { given: Cow<'a, str>, tidied: Tidied<'a> },
    Octets(Element<'a>),
}

impl<'a> Input<'a> {
    /// Takes text. It allocates only if the text needs tidying.
    #[inline]
    pub fn new(kind: Kind, text: &'a str, options: Options) -> Self {
        let entry = kind.entry();
        let tidied = tidy::whole(kind, entry.notation, text, options);
        Self { entry, options, source: Source::Text { given: text.into(), tidied } }
    }

    /// Takes an MCC, an MNC and any further parts from the cells of a row. An MCC or MNC gets back
    /// the zeros that it lost, with a note.
    ///
    /// ```
    /// use gsmid_compare::{Input, Kind, Options, Release};
    ///
    /// let lai = Input::from_cells(Kind::Lai, &["1", "1", "4660.0"], Options::default());
    /// assert_eq!(lai.explain(Release::ALL).value(), Some("001-01-4660"));
    /// ```
    pub fn from_cells(kind: Kind, cells: &[&str], options: Options) -> Self {
        let (given, tidied) = (cells.join("-").into(), tidy::cells(cells, options));
        Self { entry: kind.entry(), options, source: Source::Text { given, tidied } }
    }

    pub(crate) fn from_element(kind: Kind, element: Element<'a>, options: Options) -> Self {
        Self { entry: kind.entry(), options, source: Source::Octets(element) }
    }

    /// The kind that it is meant as.
    #[inline]
    pub const fn kind(&self) -> Kind {
        self.entry.kind
    }

    /// The status and note codes under one release. For text, this allocates nothing.
    #[inline]
    pub fn judge(&self, release: Release) -> Verdict {
        let mut sheet = Sheet::new(self.options, None);
        self.run(release, &mut sheet);
        sheet.verdict
    }

    /// [`judge`](Self::judge) under every release.
    #[doc(hidden)]
    pub fn judge_all(&self) -> Verdicts {
        std::array::from_fn(|index| self.judge(Release::ALL[index]))
    }

    /// The verdicts under some releases, with fields, clauses and reasons.
    pub fn explain(&self, releases: &[Release]) -> Explanation {
        let (input, from_octets) = match &self.source {
            Source::Text { given, .. } => (given.to_string(), false),
            Source::Octets(element) => (element.hex(), true),
        };
        let readings = releases.iter().map(|&release| self.read(release)).collect();
        Explanation { kind: self.kind(), input, from_octets, readings }
    }

    /// The octets of the value in one of its [`Kind::forms`]. Reserved values have them too.
    ///
    /// `None` if the kind lacks that form, or the release cannot read the value.
    ///
    /// # Errors
    /// If the value is well formed, but too big for the form.
    pub fn encode(&self, form: Form, release: Release) -> Option<Result<Vec<u8>, Error>> {
        let encoders = &self.entry.definition(release)?.encoders;
        let (_, encode) = encoders.iter().find(|(known, _)| *known == form)?;
        let reading = self.read(release);
        reading.value.filter(|_| reading.status.is_well_formed()).map(|value| encode(&value))
    }

    /// Text that is the same for the same value in another spelling or coding, more cheaply than
    /// [`explain`](Self::explain) gives it. Numbers in it are not brought to one radix.
    #[doc(hidden)]
    pub fn plain_text(&self) -> Cow<'_, str> {
        match &self.source {
            Source::Text { tidied, .. } => Cow::Borrowed(&tidied.text),
            Source::Octets(element) => {
                let sheet = &mut Sheet::new(self.options, None);
                let newest = self.entry.definitions().last();
                let text = newest.and_then(|definition| element.text(definition, sheet).ok());
                text.unwrap_or_else(|| element.hex()).into()
            }
        }
    }

    pub(crate) fn read(&self, release: Release) -> Reading {
        let definition = self.entry.definition(release);
        let clause = definition.map(|definition| definition.clause);
        let mut reading = Reading { clause, ..Reading::blank(release) };
        let mut sheet = Sheet::new(self.options, Some(&mut reading));
        self.run(release, &mut sheet);
        reading.status = sheet.verdict.status();
        if let Some((definition, value)) = definition.zip(reading.value.clone()) {
            for detail in &definition.details {
                // Nothing derives from a reserved value, which is all that can fail here.
                let _ = detail(&value, self.options, &mut reading);
            }
        }
        reading
    }

    #[inline]
    fn run(&self, release: Release, sheet: &mut Sheet) {
        let Some(definition) = self.entry.definition(release) else {
            return sheet.object(Status::Undefined, || "no such identifier".to_owned());
        };
        let outcome = match &self.source {
            Source::Text { tidied, .. } if tidied.is_plain() => {
                (definition.judge)(&tidied.text, sheet)
            }
            _ => self.run_with_care(definition, sheet),
        };
        if let Err(error) = outcome {
            sheet.refuse(error);
        }
    }

    fn run_with_care(&self, definition: &Definition, sheet: &mut Sheet) -> Result<(), Error> {
        match &self.source {
            Source::Octets(element) => (definition.judge)(&element.text(definition, sheet)?, sheet),
            Source::Text { tidied, .. } => tidied.judge(definition, sheet),
        }
    }
}
