//! Country and MNC length of each mobile country code, and operator names.
//!
//! The tables describe the world as it was when they were made; the README gives their sources and
//! dates. They inform a reading. A network that they lack is not invalid for that.
//!
//! ```
//! use gsmid_core::MncLength;
//!
//! let country = gsmid_networks::country("310".parse()?).unwrap();
//! assert_eq!((country.name(), country.mnc_length()), ("United States", MncLength::Three));
//! assert_eq!(country.operator("260".parse()?), Some("T-Mobile"));
//! assert_eq!(country.operator("26".parse()?), None);
//! # Ok::<(), gsmid_core::Error>(())
//! ```
#![no_std]

mod tables;

use gsmid_core::{Digits, Mcc, MncLength};

/// What an MCC is assigned to: a country, a territory, or a shared use such as test networks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Country {
    mcc: u16,
    usual: MncLength,
    mixed: bool,
    name: &'static str,
    /// The digits of the MNC, the MNC and the name, in rising order.
    operators: &'static [(u8, u16, &'static str)],
}

/// The country of an MCC, if it is assigned.
#[inline]
pub fn country(mcc: Mcc) -> Option<&'static Country> {
    // Tables of millions of rows ask once a row, so this is an index and not a search.
    static BY_MCC: [Option<&Country>; 1000] = {
        let (mut index, mut row) = ([None; 1000], 0);
        while row < tables::COUNTRIES.len() {
            index[tables::COUNTRIES[row].mcc as usize] = Some(&tables::COUNTRIES[row]);
            row += 1;
        }
        index
    };
    BY_MCC[mcc.number()]
}

impl Country {
    /// The name, in English.
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// The length that all or most MNCs under this MCC have.
    pub const fn mnc_length(&self) -> MncLength {
        self.usual
    }

    /// Whether public networks under this MCC have MNCs of both lengths.
    pub const fn mixes_mnc_lengths(&self) -> bool {
        self.mixed
    }

    /// The operator that has this MNC, if the table knows one.
    #[inline]
    pub fn operator(&self, mnc: Digits) -> Option<&'static str> {
        let key = (mnc.len() as u32) << 16 | u32::from(u16::try_from(mnc.value()).ok()?);
        let row = self.operators.binary_search_by_key(&key, |&(digits, mnc, _)| {
            u32::from(digits) << 16 | u32::from(mnc)
        });
        Some(self.operators[row.ok()?].2)
    }
}
