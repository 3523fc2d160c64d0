//! An identifier as a frame holds it.

use gsmid_compare::{Cell, Decoded, Form, Input, Kind, Options};

#[derive(Clone, Debug)]
pub struct Sighting {
    pub protocol: &'static str,
    pub(super) carried: Carried,
}

#[derive(Clone, Debug)]
pub(super) enum Carried {
    /// Octets in a wire form, and their kind unless the form tells it.
    Coded(Option<Kind>, Form, Vec<u8>),
    /// The octets of the value alone.
    Bare(Kind, Vec<u8>),
    /// Bits that do not fill their octets.
    Number(Kind, u64),
    /// What the protocol itself sends as characters, or digit by digit.
    Text(Kind, String),
}

impl Sighting {
    /// `None` for octets that hold no identifier.
    pub fn input(&self, options: Options) -> Option<Input<'_>> {
        match &self.carried {
            Carried::Coded(Some(kind), form, octets) => form.decode_as(*kind, octets, options),
            Carried::Coded(None, form, octets) => match form.decode(octets, options).pop()? {
                Decoded::Identifier(input) => Some(input),
                _ => None,
            },
            Carried::Bare(kind, octets) => Input::from_octets(*kind, octets, options),
            Carried::Number(kind, number) => {
                Some(Input::from_row(*kind, &[Cell::from(*number)], options))
            }
            Carried::Text(kind, text) => Some(Input::new(*kind, text, options)),
        }
    }
}
