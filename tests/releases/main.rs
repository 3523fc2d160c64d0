//! The releases side by side, through `gsmid::compare`.

mod agreement;
mod catalogue;
mod tolerance;
mod verdicts;

use gsmid::compare::{Explanation, Input, Kind, Options, Release};

fn explain(kind: &str, text: &str, options: Options) -> Explanation {
    Input::new(kind.parse::<Kind>().unwrap(), text, options).explain(Release::ALL)
}

/// The codes of the notes under Rel-5.
fn notes(explanation: &Explanation) -> Vec<String> {
    explanation.readings()[3].notes().map(|(note, _)| note.to_string()).collect()
}
