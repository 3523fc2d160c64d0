//! Prints the report of `check` or `scan` in order.

use std::io::{self, Write};

use gsmid_check::judge::{CaptureJudge, Counts, Listing, TableName};
use gsmid_compare::Status;

use super::causes::Causes;
use super::format::RowFormat;
use super::layout::Layout;
use super::page::Page;
use super::progress::Progress;
use super::summary::{self, Summary};
use super::text::{BOLD, DAGGER_LEGEND, DIM, escape, hang, overhang, paint, status_style, title};
use super::{coverage, finding, frames, oldest};

pub struct Printer<'a> {
    layout: &'a Layout,
    out: &'a mut dyn Write,
    progress: Progress,
    causes: Causes,
    /// Whether anything has been printed, from which a table's next paragraph is set off.
    has_begun: bool,
    has_dagger: bool,
}

impl<'a> Printer<'a> {
    pub fn new(layout: &'a Layout, out: &'a mut dyn Write) -> Self {
        let (progress, causes) = (Progress::new(), Causes::default());
        Self { layout, out, progress, causes, has_begun: false, has_dagger: false }
    }

    /// Makes the output ready for more. A CSV report starts with its header.
    fn begin(&mut self) -> io::Result<()> {
        self.progress.clear();
        match (self.layout.format, std::mem::replace(&mut self.has_begun, true)) {
            (RowFormat::Csv, false) if self.layout.listing == Listing::Nothing => {
                summary::csv_head(self.out)
            }
            (RowFormat::Csv, false) => finding::csv_head(self.out, self.layout),
            _ => Ok(()),
        }
    }

    fn paragraph(&mut self) -> io::Result<()> {
        let follows = self.has_begun && self.layout.format == RowFormat::Table;
        self.begin()?;
        if follows { writeln!(self.out) } else { Ok(()) }
    }

    pub fn page(&mut self, page: Page) -> io::Result<()> {
        self.causes.absorb(page.causes);
        self.has_dagger |= page.has_dagger;
        if !page.text.is_empty() {
            self.begin()?;
            self.out.write_all(&page.text)?;
        }
        Ok(())
    }

    /// Prints the findings that were grouped, and explains the mark that any has.
    fn causes(&mut self) -> io::Result<()> {
        if !self.causes.is_empty() {
            self.paragraph()?;
            self.has_dagger |= std::mem::take(&mut self.causes).write(self.out, self.layout)?;
        }
        if self.has_dagger {
            writeln!(self.out, "{}", paint(DIM, DAGGER_LEGEND))?;
        }
        Ok(())
    }

    /// Ends the report of `check`.
    pub fn tables(&mut self, tables: &[(TableName, Counts)]) -> io::Result<()> {
        self.causes()?;
        if self.layout.format == RowFormat::Csv {
            self.begin()?;
        }
        // JSON ends with a summary, so sheets without one are not left for last.
        let last = tables.iter().rposition(|(_, counts)| counts.columns().next().is_some());
        let together =
            last.filter(|_| self.layout.format == RowFormat::Json).unwrap_or(tables.len());
        for group in tables[..together].chunks(1).chain([&tables[together..]]) {
            group.iter().try_for_each(|(name, counts)| self.coverage(name, counts))?;
            for (table, counts) in group {
                let summaries = counts.columns().map(|counted| Summary {
                    table,
                    column: Some(&counted.column.name),
                    kind: counted.column.kind,
                    radix: counted.column.radix.as_deref(),
                    distinct: None,
                    tally: &counted.tally,
                });
                self.summaries(&summaries.collect::<Vec<_>>())?;
                self.warnings(table, counts)?;
            }
        }
        Ok(())
    }

    fn coverage(&mut self, table: &TableName, counts: &Counts) -> io::Result<()> {
        self.paragraph()?;
        let (name, words) =
            (escape(&title(table)).into_owned(), escape(&coverage::in_words(counts)).into_owned());
        match self.layout.format {
            RowFormat::Table => overhang(self.out, &format!("{}: {words}", paint(BOLD, name))),
            RowFormat::Json => {
                coverage::json(self.out, table, counts, &self.layout.policy.releases)
            }
            RowFormat::Csv if counts.rows_unread == 0 && counts.columns_unread.is_empty() => Ok(()),
            RowFormat::Csv => self.aside(&format!("{name}: {words}")),
        }
    }

    /// CSV has no place for them. JSON has, but a skipped sheet must not be missed.
    fn warnings(&mut self, table: &TableName, counts: &Counts) -> io::Result<()> {
        let is_skipped = counts.columns().next().is_none();
        let skipped = || vec!["skipped, as no column was recognised".to_owned()];
        let warnings = if is_skipped {
            skipped()
        } else {
            coverage::warnings(counts, &self.layout.policy.releases)
        };
        match self.layout.format {
            RowFormat::Json if !is_skipped => Ok(()),
            _ => warnings.iter().try_for_each(|warning| self.warn(table, warning)),
        }
    }

    fn warn(&mut self, table: &TableName, warning: &str) -> io::Result<()> {
        let (label, warning) = (paint(status_style(Status::Reserved), "warning:"), escape(warning));
        match self.layout.format {
            RowFormat::Table => hang(self.out, &format!("{label} {warning}")),
            _ => self.aside(&format!("{}: {warning}", escape(&title(table)))),
        }
    }

    /// Ends the report of `scan`. A table leads with the answer, and JSON ends with it.
    pub fn capture(&mut self, table: &TableName, judge: &CaptureJudge) -> io::Result<()> {
        self.paragraph()?;
        let summaries = judge.kinds.iter().map(|(&kind, (tally, distinct))| Summary {
            table,
            column: None,
            kind,
            radix: None,
            distinct: Some(distinct),
            tally,
        });
        let summaries: Vec<_> = summaries.collect();
        if self.layout.format == RowFormat::Json {
            frames::json(self.out, &table.file, &judge.counts)?;
            self.summaries(&summaries)?;
            return oldest::json(judge, self.out, &table.file);
        }
        let is_table = self.layout.format == RowFormat::Table;
        let (name, words) = (escape(&table.file), frames::in_words(&judge.counts));
        if is_table {
            overhang(self.out, &format!("{}: {}", paint(BOLD, name), escape(&words)))?;
        } else if judge.counts.out_of_scope + judge.counts.undissected > 0 {
            self.aside(&format!("{name}: {}", escape(&words)))?;
        }
        frames::warnings(&judge.counts).iter().try_for_each(|warning| self.warn(table, warning))?;
        if is_table && !summaries.is_empty() {
            oldest::table(judge, self.out)?;
            self.paragraph()?;
        }
        self.summaries(&summaries)?;
        self.causes()
    }

    fn summaries(&mut self, summaries: &[Summary]) -> io::Result<()> {
        let Self { layout, out, .. } = self;
        match layout.format {
            RowFormat::Table => summary::table(out, layout, summaries),
            RowFormat::Json => summaries.iter().try_for_each(|it| summary::json(out, layout, it)),
            RowFormat::Csv if layout.listing != Listing::Nothing => Ok(()),
            RowFormat::Csv => summaries.iter().try_for_each(|it| summary::csv(out, layout, it)),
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

    /// Reports a file that cannot be read to its end.
    pub fn fault(&mut self, table: &TableName, fault: &anyhow::Error) -> io::Result<()> {
        self.progress.clear();
        self.out.flush()?;
        self.layout.redactor.print_error(&format!("{}: ", table.file), fault);
        Ok(())
    }

    fn aside(&mut self, text: &str) -> io::Result<()> {
        self.out.flush()?;
        writeln!(io::stderr(), "gsmid: {text}")
    }
}
