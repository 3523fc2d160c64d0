//! Tracking the specification: what each release changed in the identifiers that it inherited.
//!
//! `cargo run -p gsmid --features compare --example track_changes`

use gsmid::compare::{Release, diff};

fn main() {
    for pair in Release::ALL.windows(2) {
        println!("{} to {}", pair[0].title(), pair[1].title());
        for change in diff(pair[0], pair[1]) {
            match change.from().zip(change.to()) {
                Some((from, to)) => {
                    println!("  {} {}: {from} -> {to}", change.kind().title(), change.topic());
                }
                None => println!("  {} {}", change.kind().title(), change.change_type()),
            }
        }
    }
}
