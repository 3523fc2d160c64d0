//! One line on a terminal that says how far a long run has come.

use std::io::{IsTerminal, Write, stderr};
use std::time::{Duration, Instant};

use super::text::{WIDTH, escape};

pub struct Progress {
    /// When to show it next; never, without a terminal.
    due: Option<Instant>,
    shown: bool,
}

impl Progress {
    pub fn new() -> Self {
        let due = stderr().is_terminal().then(|| Instant::now() + Duration::from_millis(500));
        Self { due, shown: false }
    }

    pub fn is_due(&self) -> bool {
        self.due.is_some_and(|due| Instant::now() >= due)
    }

    pub fn show(&mut self, text: &str) {
        self.overwrite(text);
        (self.due, self.shown) = (Some(Instant::now() + Duration::from_millis(200)), true);
    }

    pub fn clear(&mut self) {
        if std::mem::take(&mut self.shown) {
            self.overwrite("");
        }
    }

    fn overwrite(&self, text: &str) {
        // A run does not fail for want of a progress line.
        let _ = write!(stderr(), "\r{:1$.1$}\r", escape(text), WIDTH - 1);
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.clear();
    }
}
