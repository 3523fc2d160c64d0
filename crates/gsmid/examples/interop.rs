//! An interop test: which boundary values will two nodes of different releases disagree on?
//!
//! `cargo run -p gsmid --features compare --example interop`

use gsmid::compare::{Form, Input, Kind, Options, Release, vectors};

fn main() {
    let nodes = [Release::R97, Release::Rel5];
    for text in vectors(Kind::Lai) {
        let input = Input::new(Kind::Lai, text, Options::default());
        let explanation = input.explain(&nodes);
        let aspects: Vec<_> = explanation.differs_in().collect();
        if aspects.is_empty() {
            continue;
        }
        if let Some(Ok(octets)) = input.encode(Form::Lai, Release::Rel5) {
            println!("send LAI {text} as {octets:02x?}: they differ in {aspects:?}");
        }
        for reading in explanation.readings() {
            let (release, reason) = (reading.release().title(), reading.reason().unwrap_or(""));
            println!("  {release:6} {:9} {reason}", reading.status());
        }
    }
}
