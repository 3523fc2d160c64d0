//! The identifiers of GSM 03.03 / 3GPP TS 23.003, under the release that you choose.
//!
//! There is no default release: turn one on.
//!
//! | Feature | Adds |
//! |---|---|
//! | `phase2-4x` | `gsmid::phase2`: GSM Phase 2 (GSM 03.03 v4.9.0) |
//! | `r96-5x` | `gsmid::r96`: Release 1996 (GSM 03.03 v5.3.1) |
//! | `r97-6x` | `gsmid::r97`: Release 1997 (TS 03.03 v6.8.0) |
//! | `rel5` | `gsmid::rel5`: Release 5 (TS 23.003 v5) |
//! | `serde` | `Serialize` and `Deserialize` for the identifiers, as their text |
//! | `compare` | `gsmid::compare`: all releases at run time; needs `std` |
//!
//! ```
//! # #[cfg(feature = "phase2-4x")] {
//! let imsi: gsmid::phase2::Imsi = "001010000000042".parse().unwrap();
//! assert_eq!(imsi.plmn().to_string(), "001-01");
//! # }
//! ```
//!
//! With exactly one release on, its items are also at the root, as in `gsmid::Imsi`. With several
//! on, the root names are gone. Cargo merges the features that all crates of a build ask for, and
//! a compile error is better than a silent change of release. So **a library names the module**,
//! and only a program that controls its whole build uses the root.
#![no_std]

#[cfg(feature = "compare")]
#[doc(inline)]
pub use gsmid_compare as compare;
#[cfg(feature = "phase2-4x")]
#[doc(inline)]
pub use gsmid_phase2_4x as phase2;
#[cfg(feature = "r96-5x")]
#[doc(inline)]
pub use gsmid_r96_5x as r96;
#[cfg(feature = "r97-6x")]
#[doc(inline)]
pub use gsmid_r97_6x as r97;
#[cfg(feature = "rel5")]
#[doc(inline)]
pub use gsmid_rel5 as rel5;

#[cfg(all(
    feature = "phase2-4x",
    not(any(feature = "r96-5x", feature = "r97-6x", feature = "rel5"))
))]
pub use phase2::*;
#[cfg(all(
    feature = "r96-5x",
    not(any(feature = "phase2-4x", feature = "r97-6x", feature = "rel5"))
))]
pub use r96::*;
#[cfg(all(
    feature = "r97-6x",
    not(any(feature = "phase2-4x", feature = "r96-5x", feature = "rel5"))
))]
pub use r97::*;
#[cfg(all(
    feature = "rel5",
    not(any(feature = "phase2-4x", feature = "r96-5x", feature = "r97-6x"))
))]
pub use rel5::*;
