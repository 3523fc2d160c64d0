//! From records or octets to verdicts, tallies, repeats and coverage. It knows no format, in or out.

mod coverage;
mod finding;
mod gather;
mod oldest;
mod policy;
mod pool;
mod rows;
mod tally;
mod unique;

pub use coverage::Counts;
pub use finding::{Finding, Listing, Location, Place, TableName};
pub use oldest::{Objections, Oldest};
pub use policy::Policy;
pub use pool::{Pool, with_pool};
pub use rows::{Job, Table, TableJudge};
pub use tally::Tally;
pub use unique::Seen;
