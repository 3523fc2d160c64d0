//! The report that `check` and `scan` share: findings, then counts.

mod finding;
mod progress;
mod summary;
mod tally;

use std::io::{self, Write};

pub use finding::{Location, Place};
use gsmid_compare::Input;
pub use summary::Subject;
pub use tally::{Outcome, Tally};

use self::progress::Progress;
use crate::Exit;
use crate::args::{self, RowFormat};
use crate::policy::Policy;
use crate::text::{DAGGER_LEGEND, DIM, count, escape, paint};

/// How many findings a table shows without `--all`.
const FIRST: usize = 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Listing {
    Nothing,
    Findings,
    All,
}

/// What the report is about, which decides the columns that say where a value was.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Medium {
    Tables,
    Capture,
}

/// What to print and how. Workers share it.
#[derive(Clone, Debug)]
pub struct Layout {
    pub policy: Policy,
    pub format: RowFormat,
    medium: Medium,
    listing: Listing,
    mask: bool,
}

impl Layout {
    pub fn new(args: &args::Report, policy: Policy, medium: Medium) -> Self {
        let listing = match (args.all, args.summary) {
            (true, _) => Listing::All,
            (_, true) => Listing::Nothing,
            _ => Listing::Findings,
        };
        Self { policy, format: args.format, medium, listing, mask: args.mask }
    }

    /// Whether a value is printed, given whether it is a finding.
    #[inline]
    pub fn lists(&self, finding: bool) -> bool {
        match self.listing {
            Listing::Nothing => false,
            Listing::Findings => finding,
            Listing::All => true,
        }
    }

    /// A batch with room for as many findings as the report takes in all.
    pub fn batch(&self) -> Batch {
        let cut_short = self.format == RowFormat::Table && self.listing != Listing::All;
        let room = if cut_short { FIRST } else { usize::MAX };
        Batch { text: Vec::new(), ends: Vec::new(), room, left_out: 0 }
    }
}

/// Findings that are printed to memory, so that a worker can prepare them.
#[derive(Debug)]
pub struct Batch {
    text: Vec<u8>,
    ends: Vec<usize>,
    room: usize,
    pub left_out: u64,
}

impl Batch {
    /// The same batch, for a report that is full already.
    pub fn without_room(self) -> Self {
        Self { room: 0, ..self }
    }

    /// Whether a further finding would only be counted.
    #[inline]
    pub fn leaves_out(&self) -> bool {
        self.ends.len() >= self.room
    }

    pub fn push<'a>(&mut self, layout: &Layout, input: &Input, place: impl FnOnce() -> Place<'a>) {
        if !self.leaves_out() {
            let written = finding::write(&mut self.text, layout, input, &place());
            written.expect("writing to memory does not fail");
            self.ends.push(self.text.len());
        } else {
            self.left_out += 1;
        }
    }
}

/// Prints in order, and keeps the exit status.
pub struct Report<'a> {
    pub layout: &'a Layout,
    out: &'a mut dyn Write,
    progress: Progress,
    room: usize,
    left_out: u64,
    /// Whether anything stands above, from which a table's next paragraph is set off.
    begun: bool,
    marked: bool,
    exit: Exit,
}

impl<'a> Report<'a> {
    pub fn new(layout: &'a Layout, out: &'a mut dyn Write) -> Self {
        let (progress, room) = (Progress::new(), layout.batch().room);
        Self {
            layout,
            out,
            progress,
            room,
            left_out: 0,
            begun: false,
            marked: false,
            exit: Exit::Pass,
        }
    }

    pub fn is_full(&self) -> bool {
        self.room == 0
    }

    /// The output, ready for the next record or paragraph.
    pub fn next(&mut self) -> io::Result<&mut dyn Write> {
        self.progress.clear();
        match (self.layout.format, std::mem::replace(&mut self.begun, true)) {
            (RowFormat::Table, true) => writeln!(self.out)?,
            (RowFormat::Csv, false) if self.layout.listing == Listing::Nothing => {
                summary::csv_head(self.out)?;
            }
            (RowFormat::Csv, false) => finding::csv_head(self.out, self.layout)?,
            _ => {}
        }
        Ok(self.out)
    }

    /// Says something that only a table says.
    pub fn remark(&mut self, text: &str) -> io::Result<()> {
        match self.layout.format {
            RowFormat::Table => writeln!(self.next()?, "{}", paint(DIM, escape(text))),
            _ => Ok(()),
        }
    }

    /// Says something that no reader should miss, and that has no place in JSON or CSV.
    pub fn warn(&mut self, text: &str) -> io::Result<()> {
        match self.layout.format {
            RowFormat::Table => self.remark(text),
            _ => writeln!(io::stderr(), "gsmid: {}", escape(text)),
        }
    }

    pub fn print(&mut self, batch: &Batch) -> io::Result<()> {
        let taken = batch.ends.len().min(self.room);
        self.room -= taken;
        self.left_out += batch.left_out + (batch.ends.len() - taken) as u64;
        let mut start = 0;
        for &end in &batch.ends[..taken] {
            let text = &batch.text[start..end];
            self.marked |= self.layout.format == RowFormat::Table
                && str::from_utf8(text).is_ok_and(|text| text.contains('†'));
            self.next()?.write_all(text)?;
            start = end;
        }
        Ok(())
    }

    /// Closes the list of findings.
    pub fn end_findings(&mut self) -> io::Result<()> {
        if self.left_out > 0 {
            let more = count(self.left_out, "more finding");
            self.remark(&format!("{more}; --all prints every value"))?;
        }
        if self.marked {
            self.remark(DAGGER_LEGEND)?;
        }
        self.next_csv_head()
    }

    /// A CSV report without findings still has its header.
    fn next_csv_head(&mut self) -> io::Result<()> {
        if self.layout.format == RowFormat::Csv {
            self.next()?;
        }
        Ok(())
    }

    pub fn summarize(&mut self, subject: &Subject, tally: &Tally) -> io::Result<()> {
        let layout = self.layout;
        self.exit = self.exit.max(Exit::failing_if(tally.fails()));
        match layout.format {
            RowFormat::Table => summary::table(self.next()?, layout, subject, tally),
            RowFormat::Json => summary::json(self.next()?, layout, subject, tally),
            RowFormat::Csv if layout.listing == Listing::Nothing => {
                summary::csv(self.next()?, layout, subject, tally)
            }
            RowFormat::Csv => Ok(()),
        }
    }

    /// Shows how far a long run has come, if a terminal is watching.
    pub fn progress(&mut self, text: impl FnOnce() -> String) -> io::Result<()> {
        if self.progress.is_due() {
            self.out.flush()?;
            self.progress.show(&text());
        }
        Ok(())
    }

    /// Reports a file that cannot be read, and goes on. An error of the output ends the run.
    pub fn survive(&mut self, outcome: anyhow::Result<()>) -> anyhow::Result<()> {
        match outcome {
            Err(error) if crate::is_closed_pipe(&error) => return Err(error),
            Err(error) => {
                self.progress.clear();
                self.out.flush()?;
                self.exit = crate::complain(&error);
            }
            Ok(()) => {}
        }
        Ok(())
    }

    pub fn exit(&self) -> Exit {
        self.exit
    }
}
