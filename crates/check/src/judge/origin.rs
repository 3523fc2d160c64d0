//! What may have happened to a cell, by how its file holds it.

use gsmid_compare::Origin;
use gsmid_formats::batch::{CellType, Record};

#[inline(always)]
pub fn origin(record: Record, index: usize) -> Origin {
    match record.cell_type(index) {
        CellType::Text => Origin::TextCell,
        CellType::Number => Origin::NumberCell,
        CellType::Date => Origin::DateCell,
        CellType::Uncomputed => Origin::UncomputedCell,
    }
}
