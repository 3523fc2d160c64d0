//! The second step: from raw parts or octets to a verdict, by an edition's own constructors.

use gsmid_core::Digits;
use gsmid_core::internal::{Identifier, Part};

use crate::assessment::Assessment;
use crate::form::Element;
use crate::tidy::Noticed;
use crate::{Error, Form, Reading, Release, Status, Verdicts};

/// One of many tidied values.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Tidied {
    pub parts: Held,
    pub noticed: Noticed,
}

/// Where the parts of a value are.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Held {
    /// Digits that are the only part are kept at hand.
    Digits(Digits),
    /// Among the parts of all values, which lie end to end.
    Among { first: u32, count: u8 },
}

/// Assesses one kind under one release.
pub(crate) trait Assessor: Send + Sync {
    /// Makes the value and notes what there is to say of it.
    fn make(&self, parts: &[Part], assessment: &mut Assessment) -> Result<(), Error>;

    /// The same from octets. `None` if the release lacks their form.
    fn decode(&self, _: Element, _: &mut Assessment) -> Option<Result<(), Error>> {
        None
    }

    fn decodes(&self, _: Option<Form>) -> bool {
        false
    }

    #[inline(always)]
    fn assess(&self, parts: &[Part], assessment: &mut Assessment) {
        if !assessment.verdict.is(Status::Invalid)
            && let Err(error) = self.make(parts, assessment)
        {
            assessment.refuse(error);
        }
    }

    /// Adds this release to the verdicts on many values. The loop is compiled for each kind and
    /// release, without the code that builds words.
    fn assess_all(
        &self,
        release: Release,
        values: &[Tidied],
        parts: &[Part],
        all: &mut [Verdicts],
    ) {
        for (value, verdicts) in values.iter().zip(all) {
            let mut assessment = Assessment::new(value.noticed, None);
            // The usual shapes are spelled out, which compiles the constructor for each.
            match value.parts {
                Held::Digits(digits) => self.assess(&[Part::Digits(digits)], &mut assessment),
                Held::Among { first, count } => match parts[first as usize..][..count.into()] {
                    [
                        Part::Digits(mcc),
                        Part::Digits(mnc),
                        Part::Number(area),
                        Part::Number(code),
                    ] => {
                        let own = [
                            Part::Digits(mcc),
                            Part::Digits(mnc),
                            Part::Number(area),
                            Part::Number(code),
                        ];
                        self.assess(&own, &mut assessment);
                    }
                    ref own => self.assess(own, &mut assessment),
                },
            }
            *verdicts = verdicts.with(release, assessment.verdict);
        }
    }
}

/// Reads an identifier from octets. The number picks the slot of a list.
type Decode<T> = fn(&[u8], usize) -> Result<T, Error>;

/// The assessor of a type of an edition.
pub(crate) struct Typed<T, F> {
    remark: F,
    decoders: Vec<(Option<Form>, Decode<T>)>,
}

/// An assessor that has `remark` say what the type's constructor does not.
pub(crate) fn assess<T, F>(remark: F) -> Typed<T, F>
where
    F: Fn(T, &mut Assessment) -> Result<(), Error>,
{
    Typed { remark, decoders: Vec::new() }
}

/// An assessor of values that have nothing to say beyond their fields.
pub(crate) fn describe<T>(
    fields: impl Fn(T, &mut Reading) -> &mut Reading,
) -> Typed<T, impl Fn(T, &mut Assessment) -> Result<(), Error>> {
    assess(
        #[inline(always)]
        move |value, assessment| {
            assessment.detail(|reading| _ = fields(value, reading));
            Ok(())
        },
    )
}

impl<T, F> Typed<T, F> {
    pub fn decoder(mut self, form: Form, decode: Decode<T>) -> Self {
        self.decoders.push((Some(form), decode));
        self
    }

    /// Reads the octets of the value alone.
    pub fn bare(mut self, decode: Decode<T>) -> Self {
        self.decoders.push((None, decode));
        self
    }
}

impl<T, F> Assessor for Typed<T, F>
where
    T: Identifier,
    F: Fn(T, &mut Assessment) -> Result<(), Error> + Send + Sync,
{
    #[inline(always)]
    fn make(&self, parts: &[Part], assessment: &mut Assessment) -> Result<(), Error> {
        let value = T::assemble(parts)?;
        assessment.take(value);
        (self.remark)(value, assessment)
    }

    fn decode(&self, element: Element, assessment: &mut Assessment) -> Option<Result<(), Error>> {
        let (_, decode) = self.decoders.iter().find(|(form, _)| *form == element.form)?;
        Some(decode(element.octets, element.slot).and_then(|value| {
            assessment.take(value);
            (self.remark)(value, assessment)
        }))
    }

    fn decodes(&self, form: Option<Form>) -> bool {
        self.decoders.iter().any(|(known, _)| *known == form)
    }
}

/// The assessor of a type that borrows its text.
pub(crate) struct Borrowing(pub fn(&[Part], &mut Assessment) -> Result<(), Error>);

impl Assessor for Borrowing {
    fn make(&self, parts: &[Part], assessment: &mut Assessment) -> Result<(), Error> {
        (self.0)(parts, assessment)
    }
}
