//! From names and a sample of cells to a plan: which cells make which identifier, how they are
//! written, and what is left unread. It knows no file format.

mod choice;
mod columns;
mod compose;
mod content;
mod header_rows;
mod lexicon;
mod options;
mod planner;
mod profile;
mod radio;
mod row_class;
mod vocabulary;
mod words;

pub use choice::{option_for, unselected};
pub use columns::{Column, Plan, Scope, Slot};
pub use content::is_blank;
pub use options::{ColumnChoice, PlanOptions};
pub use planner::{Planner, ensure_few, is_sample};
pub use radio::{Radio, RadioCells};
pub use row_class::RowClass;
pub use vocabulary::kind_named;
