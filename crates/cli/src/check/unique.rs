//! Finds the values that should occur only once, and do not.

use std::collections::hash_map::{Entry, HashMap};

use gsmid_compare::{Input, Kind, Release};

use crate::report::Location;

/// The digits that name the equipment in an IMEI or IMEISV.
const EQUIPMENT: usize = 14;

#[derive(Debug, Default)]
pub struct Seen {
    tables: Vec<(String, Option<String>)>,
    /// The table and line in which each value came first.
    firsts: HashMap<Key, (usize, u64)>,
}

/// The kind and the RNC, and the text with one character in each nibble.
#[derive(Debug, PartialEq, Eq, Hash)]
struct Key(Kind, u32, [u64; 2]);

impl Seen {
    /// Says that the next values are of another table.
    pub fn enter(&mut self, file: &str, sheet: Option<&str>) {
        self.tables.push((file.to_owned(), sheet.map(str::to_owned)));
    }

    /// Where a well-formed value came first, if this is a repeat.
    pub fn first(&mut self, input: &Input, rnc: Option<u64>, line: u64) -> Option<Location<'_>> {
        let packed = match input.kind() {
            Kind::Imsi => pack(&input.plain_text()),
            Kind::Imei | Kind::Imeisv => pack(input.plain_text().get(..EQUIPMENT)?),
            Kind::Cgi => pack(input.explain(Release::ALL.last_chunk::<1>()?).value()?),
            _ => return None,
        };
        match self.firsts.entry(Key(input.kind(), rnc.unwrap_or(0) as u32, packed)) {
            Entry::Occupied(first) => {
                let (table, line) = *first.get();
                let (file, sheet) = &self.tables[table];
                Some(Location { file, sheet: sheet.as_deref(), line })
            }
            Entry::Vacant(place) => {
                place.insert((self.tables.len() - 1, line));
                None
            }
        }
    }
}

/// Packs up to 31 digits and hyphens behind a leading 1, which keeps their zeros.
fn pack(text: &str) -> [u64; 2] {
    let packed = text.bytes().fold(1_u128, |packed, c| packed << 4 | u128::from(c & 0xf));
    [(packed >> 64) as u64, packed as u64]
}
