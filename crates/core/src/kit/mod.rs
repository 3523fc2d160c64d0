//! What identifiers and editions are written with: digits, limits, errors and the rule tables.

mod aliases;
mod bit_string;
mod check;
mod code_points;
mod constant;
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
mod pad;
mod part;
#[expect(missing_docs, reason = "it is outside the stable interface")]
mod pattern;
mod release;
#[expect(missing_docs, reason = "each constant is its own text")]
pub mod requirement;
mod reserved;
mod stored;
pub mod tbcd;
#[expect(missing_docs, reason = "it is outside the stable interface")]
mod user_at_realm;

pub(crate) use bit_string::bit_string;
pub use check::{hex_prefix, part_count};
pub use code_points::{SsnUse, TlliType};
pub use constant::{allocatable, must};
pub use digits::{
    Digits, decimal_of, digits_joined, digits_of, digits_padded, digits_within, digits_word,
    three_digits_of,
};
pub use edition::*;
pub use error::{Error, ErrorKind};
pub use field::Field;
pub use found::Found;
pub use identifier::{Coded, Counterpart, Identifier, reread};
pub(crate) use label::nid_label;
pub use label::{Caseless, check_host, host_name_fault, strip_prefix, strip_suffix};
pub use limit::{Allowed, Limit};
pub use octets::Octets;
pub use pad::pad;
pub use part::Part;
pub use pattern::{Pattern, annex_c, fits_labels, write_name, zone};
pub use release::{Clause, Release, clause_in, elsewhere, reconstructed_in};
pub(crate) use release::{E164_PLAN, MAP, NAS_EPS, RADIO, RANAP};
pub use requirement::Requirement;
pub use reserved::{Encodable, MaybeReserved, Reservable, Reserved, classified, even_if_reserved};
#[cfg(feature = "serde")]
pub use stored::deserialize;
pub use user_at_realm::{UserAtRealm, check_realm, check_user_name};
