//! Says in one line what was read of a table.

use gsmid_check::InputFormat;
use gsmid_check::engine::CheckedTable;

use super::text::{count, first_of, join};

/// How many unread columns a table names.
const NAMED: usize = 12;

/// `csv, 6 rows, 1 unread (line 7); columns unread: iccid, ki`. Most keys of a configuration and most
/// lines of a log hold no identifier, so those are not listed.
pub fn in_words(CheckedTable { format, counts, .. }: &CheckedTable) -> String {
    if !format.has_headers() {
        let noun = if *format == InputFormat::Log { "line" } else { "record" };
        return format!("{format}, {}", count(counts.rows, noun));
    }
    let mut text = format!("{format}, {}", count(counts.rows, "row"));
    if counts.rows_unread > 0 {
        let lines = if counts.rows_unread == 1 { "line" } else { "lines" };
        let more = if counts.rows_unread > counts.first_unread.len() as u64 { ", …" } else { "" };
        let mut first = counts.first_unread.clone();
        first.dedup();
        text += &format!(", {} unread ({lines} {}{more})", counts.rows_unread, join(first, ", "));
    }
    match &counts.columns_unread[..] {
        [] if counts.rows_unread == 0 && counts.rows > 0 => text + ", all read",
        [] => text,
        names => format!(
            "{text}; columns unread: {}",
            first_of(names.iter().take(NAMED), names.len() as u64)
        ),
    }
}
