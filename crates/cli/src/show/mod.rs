//! The commands that need no file.

mod catalogue;
mod figure;
mod value;
mod vectors;

pub use catalogue::{diff, rules};
pub use value::{decode, encode, explain};
pub use vectors::vectors;
