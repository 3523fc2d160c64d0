//! From names and a sample of cells to a plan: which cells make which identifier, how they are
//! written, and what is left unread. It knows no file format.

mod choice;
mod columns;
mod compose;
mod content;
mod filler;
mod header;
mod heading;
mod planner;
mod profile;
mod radio;
mod vocabulary;
mod wishes;
mod words;

pub use choice::{option_for, unselected};
pub use columns::{Column, Plan, Scope, Slot};
pub use content::is_blank;
pub use filler::Class;
pub use planner::{Planner, ensure_few, is_sample};
pub use radio::{Radio, RadioCells};
pub use vocabulary::kind_named;
pub use wishes::{ColumnChoice, Wishes};
