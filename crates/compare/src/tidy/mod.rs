//! The first step: from text or cells to raw parts. It knows no release, and is the one place that
//! forgives what people and spreadsheets do to identifiers.

mod cell;
mod clean;
mod later;
mod lex;
mod lookalike;
mod network;
mod notation;
mod parts;
mod remark;

pub use cell::Cell;
pub use clean::narrow;
pub(crate) use lookalike::lookalike;
pub(crate) use network::{Issuer, country_of};
pub(crate) use notation::Notation;
pub(crate) use parts::{MOST_PARTS, Noticed, Piece, Tidier};
pub(crate) use remark::Remark;
