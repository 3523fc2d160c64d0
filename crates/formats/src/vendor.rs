//! The output file of a SIM vendor: a line `var_out:` names the columns, and the rows follow it.

use anyhow::Result;

use crate::batch::Sink;
use crate::named_rows::NamedRows;
use crate::shapes::{has_long_number, is_void, looks_like_value};
use crate::stream::Text;

/// What follows `var_out:`, if the line is that one.
pub fn column_list(line: &str) -> Option<&str> {
    let (label, list) = line.split_once(':')?;
    label.trim().eq_ignore_ascii_case("var_out").then_some(list.trim())
}

pub fn read(text: Text, sink: &mut Sink) -> Result<()> {
    let (mut rows, mut names) = (NamedRows::new(sink), Vec::new());
    let mut list_goes_on = false;
    let outcome = text.for_each_line(|number, line| {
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
            if !list_goes_on {
                rows.name_columns(&names);
            }
        } else if line.starts_with('*') && !has_long_number(line) {
            // After the rows, a new section is the header of another batch.
            names.retain(|_| !line.to_ascii_lowercase().contains("header"));
        } else if names.is_empty() || line.starts_with('*') {
            if has_long_number(line) {
                rows.pass_over(number)?;
            }
        } else if !is_void(line) {
            rows.name_columns(&names);
            match [';', ',', '/', '\t']
                .into_iter()
                .find(|&mark| line.matches(mark).count() + 1 >= names.len().max(2))
            {
                Some(mark) => rows.row(number, line.split(mark).map(str::trim))?,
                None => rows.row(number, line.split_whitespace())?,
            }
        }
        Ok(())
    });
    rows.finish(outcome)
}
