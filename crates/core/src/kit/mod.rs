//! What identifiers and editions are written with: digits, limits, errors and the rule tables.

mod bit_string;
mod check;
mod code_points;
pub(crate) mod digits;
#[expect(missing_docs, reason = "only the documented traits are public interface")]
mod edition;
mod error;
mod field;
#[expect(missing_docs, reason = "it is outside the stable interface")]
mod found;
mod identifier;
pub(crate) mod label;
#[expect(missing_docs, reason = "it is outside the stable interface")]
mod limit;
mod octets;
mod part;
mod release;
mod reserved;
mod stored;
pub(crate) mod tbcd;

pub(crate) use bit_string::bit_string;
pub use check::{hex_prefix, part_count};
pub use code_points::{SsnUse, TlliType};
pub use digits::{Digits, digits_joined, digits_of, digits_padded, digits_within, digits_word};
pub use edition::*;
pub use error::{Error, ErrorKind};
pub use field::Field;
pub use found::Found;
pub use identifier::{Coded, Identifier, reread};
pub use label::{Caseless, host_name_fault, strip_prefix, strip_suffix};
pub use limit::{Allowed, Limit};
pub use octets::Octets;
pub use part::Part;
pub use release::{Clause, Release, clause_in, reconstructed_in};
pub(crate) use release::{MAP, RADIO};
pub use reserved::{MaybeReserved, Reserved, even_if_reserved};
#[cfg(feature = "serde")]
pub use stored::deserialize;
