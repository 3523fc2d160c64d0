//! One value under several releases of GSM 03.03 / 3GPP TS 23.003, chosen at run time.
//!
//! An [`Input`] is text as people write it, or octets. [`Input::judge`] gives a small `Copy`
//! [`Verdict`] and builds no text; [`Input::explain`] gives the fields, clause and reason too.
//! A [`Column`] judges many values of one kind at once.
//! [`rules`], [`requirements`], [`diff`], [`diff_requirements`] and [`vectors`] describe the releases
//! themselves. With the feature `serde`, the results serialize with the keys of the command line.
//!
//! ```
//! use gsmid_compare::{Input, Kind, Options, Release, Status};
//!
//! let imsi = Input::new(Kind::Imsi, "310 260 000000042", Options::default());
//! assert_eq!(imsi.judge(Release::Phase2).status(), Status::Misread);
//! assert_eq!(imsi.judge(Release::Rel5).status(), Status::Valid);
//! assert_eq!(imsi.explain(Release::ALL).value(), Some("310260000000042"));
//! ```
//!
//! Every answer comes from the typed edition crates. Statuses, field names and note codes are
//! stable; the wording of reasons, notes and rules is not.

mod assessment;
mod assessor;
mod by_release;
mod column;
mod country_code;
mod decode;
mod definition;
mod descriptor;
mod diff;
mod element;
mod explanation;
mod form;
mod guess;
mod guessed_radix;
mod input;
mod kind;
mod kinds;
mod mask;
mod note;
mod options;
mod reading;
mod reason;
mod registry;
mod rule;
#[cfg(feature = "serde")]
mod serialize;
mod tidy;
mod verdict;

pub use column::Column;
pub use country_code::CountryCode;
pub use decode::Decoded;
pub use diff::{Change, ChangeType, DEFAULT_RELEASES, diff, diff_requirements};
pub use explanation::{Aspect, Explanation};
pub use form::{Form, plmn_from_ranap};
#[doc(no_inline)]
pub use gsmid_core::{Clause, Error, MncLength, Release};
#[doc(no_inline)]
pub use gsmid_rel5::NriLength;
#[doc(no_inline)]
pub use gsmid_rel18::GnbIdLength;
pub use input::Input;
pub use kind::Kind;
pub use note::{Level, Note};
pub use options::{Options, Origin, Radix};
pub use reading::{Derived, FieldValue, Reading};
pub use rule::{Rule, requirements, rules, vectors, vectors_of};
pub use tidy::Cell;
pub use verdict::{Status, Verdict, Verdicts};

/// What the other gsmid crates need to know about kinds. It is outside the stable interface.
#[doc(hidden)]
pub mod internal {
    pub use gsmid_core::Field;

    pub use crate::descriptor::{Descriptor, Generation, Names};
    pub use crate::guess::is_hardware_address;
    pub use crate::reason::Cause;
    pub use crate::tidy::Notation;
}
