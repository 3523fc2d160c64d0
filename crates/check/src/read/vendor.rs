//! The output file of a SIM vendor: a line `var_out:` names the columns, and the rows follow it.

use std::sync::Arc;

use anyhow::Result;
use gsmid_formats::batch::Sink;
use gsmid_formats::shapes::{has_long_number, is_void, looks_like_value};
use gsmid_formats::stream::{Stream, Text};

use super::records::Records;
use super::vocabulary::Vocabulary;

/// What follows `var_out:`, if the line is that one.
pub fn column_list(line: &str) -> Option<&str> {
    let (label, list) = line.split_once(':')?;
    label.trim().eq_ignore_ascii_case("var_out").then_some(list.trim())
}

pub fn read(stream: Stream, vocabulary: &Arc<dyn Vocabulary>, sink: &mut Sink) -> Result<()> {
    let (mut records, mut names) = (Records::new(Arc::clone(vocabulary)), Vec::new());
    let mut list_goes_on = false;
    let outcome = Text::new(stream).for_each_line(|number, line| {
        let line = line.trim();
        // The last name may have a slash after it too.
        list_goes_on &= !line.split('/').any(looks_like_value);
        if let Some(list) = column_list(line).or(list_goes_on.then_some(line)) {
            if !list_goes_on {
                names.clear();
            }
            let listed = list.split(['/', ',', ';']).map(str::trim).filter(|name| !name.is_empty());
            names.extend(listed.map(str::to_owned));
            list_goes_on = list.is_empty() || list.ends_with('/');
            records.declare(&names);
        } else if line.starts_with('*') && !has_long_number(line) {
            // After the rows, a new section is the header of another batch.
            names.retain(|_| !line.to_ascii_lowercase().contains("header"));
        } else if names.is_empty() || line.starts_with('*') {
            if has_long_number(line) {
                records.pass_over(number);
            }
        } else if !is_void(line) {
            match [';', ',', '/', '\t']
                .into_iter()
                .find(|&mark| line.matches(mark).count() + 1 >= names.len().max(2))
            {
                Some(mark) => records
                    .row(&names, number, |cell| line.split(mark).map(str::trim).for_each(cell)),
                None => records.row(&names, number, |cell| line.split_whitespace().for_each(cell)),
            }
        }
        records.send_if_full(sink)
    });
    records.finish(outcome, sink)
}
