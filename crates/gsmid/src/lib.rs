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
//! | `rel10` | `gsmid::rel10`: Release 10 (TS 23.003 v10.10.0) |
//! | `rel18` | `gsmid::rel18`: Release 18 (TS 23.003 v18.8.0) |
//! | `serde` | `Serialize` and `Deserialize` for the identifiers, as their text; `Serialize` for the results of `compare` |
//! | `compare` | `gsmid::compare`: all releases at run time; needs `std` |
//! | `check` | `gsmid::check`: finds and judges the identifiers in files; needs `std` |
//! | `threads`, `workbooks` | `check` on all cores; `check` for xlsx, xls and ods |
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
//!
//! One function serves several releases through [`generic`], which is always there:
//!
//! ```
//! use gsmid::generic::{Edition, Error, Lai};
//!
//! fn read<E: Edition>(text: &str) -> Result<Lai<E>, Error> {
//!     text.parse()
//! }
//! # #[cfg(feature = "phase2-4x")]
//! assert!(read::<gsmid::phase2::Phase2>("310-260-4660").is_err());
//! ```
#![no_std]
#![expect(unexpected_cfgs, reason = "one condition is there only to be quoted")]

#[cfg(feature = "check")]
#[doc(inline)]
pub use gsmid_check as check;
#[cfg(feature = "compare")]
#[doc(inline)]
pub use gsmid_compare as compare;
#[doc(inline)]
pub use gsmid_core as generic;

/// Gives each edition its module, and the root to the one that is on alone.
macro_rules! editions {
    ([$($before:literal)*]) => {};
    ([$($before:literal)*] $feature:literal => $source:ident as $module:ident, $($after:literal => $next:ident as $name:ident,)*) => {
        #[cfg(feature = $feature)]
        #[doc(inline)]
        pub use $source as $module;
        #[cfg(all(feature = $feature, not(any($(feature = $before,)* $(feature = $after,)*))))]
        pub use $module::*;

        editions!([$($before)* $feature] $($after => $next as $name,)*);
    };
}

editions!([]
    "phase2-4x" => gsmid_phase2_4x as phase2,
    "r96-5x" => gsmid_r96_5x as r96,
    "r97-6x" => gsmid_r97_6x as r97,
    "rel5" => gsmid_rel5 as rel5,
    "rel10" => gsmid_rel10 as rel10,
    "rel18" => gsmid_rel18 as rel18,
);

// This is never compiled. Where one of these names is missing, rustc quotes the condition.
#[cfg(
    gsmid_needs = "exactly one release feature that has it; or name the module, as in gsmid::rel5::Imsi"
)]
pub use one_release::{
    Apn, Bsic, Cgi, Ci, Ecgi, Error, Guti, HlrId, Imei, Imeisv, Imsi, Lac, Lai, Lmsi,
    MaybeReserved, Mcc, Mnc, MobileIdentity, Msisdn, Ncgi, PTmsi, Plmn, Rac, Rai, Sai, Ssn, Suci,
    Tai, Tlli, Tmsi,
};
