//! From a file to rows of named cells, by what its names mean.

mod boxed;
mod detect;
mod json;
mod label_finder;
mod log_parser;
mod records;
mod status_page;
mod value_extent;
mod vendor;
mod vocabulary;
mod xml;

pub use detect::read;
pub use label_finder::whole_label;
pub use vocabulary::{Expects, Vocabulary};
