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

use gsmid_core::internal::digits_word;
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
    BY_MCC[usize::from(mcc.number())]
}

/// The row of each MCC, and for each row a bit for each MNC that has an operator. The number of
/// the bit is the MNC's first three nibbles.
static ROWS: [u8; 1000] = {
    let (mut rows, mut row) = ([0; 1000], 0);
    assert!(tables::COUNTRIES.len() <= 256);
    while row < tables::COUNTRIES.len() {
        rows[tables::COUNTRIES[row].mcc as usize] = row as u8;
        row += 1;
    }
    rows
};
static OPERATORS: [[u64; 64]; tables::COUNTRIES.len()] = {
    let (mut bits, mut row) = ([[0; 64]; tables::COUNTRIES.len()], 0);
    while row < bits.len() {
        let mut operators = tables::COUNTRIES[row].operators;
        while let [(digits, mnc, _), rest @ ..] = operators {
            let [hundreds, tens, ones] =
                [*mnc as usize / 100, *mnc as usize / 10 % 10, *mnc as usize % 10];
            let bit = if *digits == 2 {
                0xf00 | ones << 4 | tens
            } else {
                ones << 8 | tens << 4 | hundreds
            };
            bits[row][bit / 64] |= 1 << (bit % 64);
            operators = rest;
        }
        row += 1;
    }
    bits
};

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

    /// Whether [`operator`](Self::operator) has one for this MNC, in a fraction of the time.
    #[inline(always)]
    pub fn has_operator(&self, mnc: Digits) -> bool {
        let (word, bits) = (digits_word(mnc), &OPERATORS[usize::from(ROWS[usize::from(self.mcc)])]);
        (word >> 12 & 0xf == 0xf) & (bits[word as usize / 64 % 64] >> (word % 64) & 1 == 1)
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

#[cfg(test)]
mod tests {
    extern crate std;

    #[test]
    fn the_bits_agree_with_the_rows() {
        let mncs =
            (1..=4).flat_map(|width| (0..1000).map(move |mnc| std::format!("{mnc:0width$}")));
        for mnc in mncs.map(|mnc| mnc.parse().unwrap()) {
            for country in super::tables::COUNTRIES {
                assert_eq!(
                    country.has_operator(mnc),
                    country.operator(mnc).is_some(),
                    "{country:?} {mnc}"
                );
            }
        }
    }
}
