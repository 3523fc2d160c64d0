//! From a file to tables of named cells. It knows the formats, and nothing of releases or reports.

mod aligned;
mod batch;
mod delimited;
mod dialect;
mod drawn;
mod file;
mod foreign;
mod format;
mod json;
mod label_value;
mod labelled;
mod labels;
mod line_error;
mod page;
mod records;
mod shapes;
mod stream;
mod vendor;
mod vocabulary;
mod workbook;
mod xml;

pub use batch::{Batch, Chunk, Event, Grid, Record};
pub use file::FileContent;
pub use format::read;
pub use labels::whole_label;
pub use line_error::LineError;
pub use shapes::{
    has_long_number, has_word, is_date, is_fence, is_row_count, is_void, looks_like_value,
};
pub use vocabulary::{Expects, Vocabulary};
