//! Where a judge writes. Counting and explaining run the same judge; only the second keeps words.

use gsmid_core::ErrorKind;
use gsmid_core::internal::Identifier;

use crate::{Clause, Error, Note, Options, Reading, Status, Verdict};

pub(crate) struct Sheet<'a> {
    pub options: Options,
    pub verdict: Verdict,
    reading: Option<&'a mut Reading>,
}

impl<'a> Sheet<'a> {
    #[inline]
    pub fn new(options: Options, reading: Option<&'a mut Reading>) -> Self {
        Self { options, verdict: Verdict::VALID, reading }
    }

    /// Runs a judge for its verdict alone.
    #[inline]
    pub fn verdict_of(
        options: Options,
        judge: impl FnOnce(&mut Sheet) -> Result<(), Error>,
    ) -> Verdict {
        let mut sheet = Sheet::new(options, None);
        match judge(&mut sheet) {
            Ok(()) => sheet.verdict,
            Err(error) => sheet.verdict.with_status(status_of(error)),
        }
    }

    /// Runs `write` only when words are wanted.
    #[inline]
    pub fn detail(&mut self, write: impl FnOnce(&mut Reading)) {
        if let Some(reading) = &mut self.reading {
            rarely(|| write(reading));
        }
    }

    /// Parses the value. A reserved one is marked so, and still returned for its fields.
    #[inline]
    pub fn read<T: Identifier>(&mut self, text: &str) -> Result<T, Error> {
        let value = T::parse(text)?;
        self.detail(move |reading| reading.value = Some(value.to_string()));
        if let Some(error) = value.reservation() {
            self.refuse(error);
        }
        Ok(value)
    }

    #[inline]
    pub fn note(&mut self, note: Note, text: impl FnOnce() -> String) {
        self.verdict = self.verdict.with_note(note);
        self.detail(move |reading| reading.notes.push((note, text())));
    }

    /// Sets a status other than valid.
    #[inline]
    pub fn object(&mut self, status: Status, reason: impl FnOnce() -> String) {
        self.verdict = self.verdict.with_status(status);
        self.detail(move |reading| reading.reason = Some(reason()));
    }

    #[inline]
    pub fn cite(&mut self, clause: Clause) {
        self.detail(move |reading| reading.clause = reading.clause.map(|own| cited(clause, own)));
    }

    pub fn refuse(&mut self, error: Error) {
        self.object(status_of(error), || error.reason().to_string());
        self.cite(error.clause());
    }
}

#[inline]
fn status_of(error: Error) -> Status {
    match error.kind() {
        ErrorKind::Reserved => Status::Reserved,
        ErrorKind::Unassigned => Status::Unassigned,
        _ => Status::Invalid,
    }
}

/// Keeps the code that builds text out of the way of the code that counts.
#[cold]
#[inline(never)]
fn rarely(work: impl FnOnce()) {
    work();
}

/// A rule that all releases share has no release of its own, and stands in the identifier's clause.
pub(crate) fn cited(clause: Clause, own: Clause) -> Clause {
    let shared = clause.release().is_none() && clause.number().starts_with(char::is_numeric);
    if shared { own } else { clause }
}
