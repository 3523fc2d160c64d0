//! `check`: judges the identifiers in tables.

mod blocks;
mod columns;
mod content;
mod dialect;
mod header;
mod parallel;
mod picks;
mod preamble;
mod records;
mod roles;
mod rows;
mod unique;
mod workbook;

use std::io::Write;
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};

use anyhow::{Context, Result, bail, ensure};
use gsmid_compare::{Options, Origin};

use self::blocks::Blocks;
use self::columns::Plan;
use self::records::Block;
use self::rows::{Judge, Row, SAMPLE_ROWS, Table, Yield};
use self::unique::Seen;
use crate::Exit;
use crate::args::Check;
use crate::json::Text;
use crate::policy::Policy;
use crate::report::{Layout, Medium, Report, Subject, Tally};
use crate::source::Source;
use crate::text::join;

pub fn check(args: &Check, out: &mut dyn Write) -> Result<Exit> {
    let layout = Layout::new(&args.report, Policy::new(&args.report.judging), Medium::Tables);
    let mut run = Run {
        args,
        options: args.report.judging.options().with_origin(Origin::TextCell),
        report: Report::new(&layout, out),
        seen: args.unique.then(Seen::default),
        counted: Vec::new(),
    };
    for path in &args.files {
        let outcome = run.file(path).with_context(|| path.display().to_string());
        run.report.survive(outcome)?;
    }

    let Run { mut report, counted, .. } = run;
    report.end_findings()?;
    for (table, tallies) in &counted {
        for (column, tally) in table.plan.columns.iter().zip(tallies) {
            let (file, sheet) = (&table.file, table.sheet.as_deref());
            let subject =
                Subject { file, sheet, column: Some(&column.name), kind: Text(column.kind) };
            if column.is_worth_counting(tally) {
                report.summarize(&subject, tally)?;
            }
        }
    }
    Ok(report.exit())
}

struct Run<'a> {
    args: &'a Check,
    options: Options,
    report: Report<'a>,
    seen: Option<Seen>,
    /// Each table so far, with a tally for each of its columns.
    counted: Vec<(Table, Vec<Tally>)>,
}

impl Run<'_> {
    fn file(&mut self, path: &Path) -> Result<()> {
        let (source, file) = (Source::open(path)?, path.display().to_string());
        ensure!(!source.is_capture(), "this is a capture, not a table; `gsmid scan` reads it");
        if workbook::is_workbook(source.head()) {
            self.workbook(source, &file)
        } else {
            self.text(source, &file)
        }
    }

    fn text(&mut self, source: Source, file: &str) -> Result<()> {
        let mut blocks = Blocks::new(source.into_text())?;
        let (delimiter, sample) = (blocks.delimiter(), blocks.sample()?);
        let table = self.begin(file, None, Plan::new(&sample, self.args)?)?;

        let (layout, options, full) = (self.report.layout, self.options, AtomicBool::new(false));
        let work = |block: Block, seen: Option<&mut Seen>| {
            let batch = layout.batch();
            let batch = if full.load(Ordering::Relaxed) { batch.without_room() } else { batch };
            let mut judge = Judge::new(&table, layout, options, batch, seen);
            block.for_each_row(delimiter, |line, cells| judge.row(line, cells, &[]));
            judge.finish()
        };
        let mut seen = self.seen.take();
        let mut keep = |yielded| {
            self.keep(&yielded)?;
            full.store(self.report.is_full(), Ordering::Relaxed);
            Ok(())
        };
        // Which of two equal values is the repeat depends on their order.
        let outcome = match &mut seen {
            Some(seen) => blocks.try_for_each(|block| keep(work(block?, Some(seen)))),
            None => parallel::in_order(blocks, |block| work(block, None), keep),
        };
        self.seen = seen;
        outcome
    }

    fn workbook(&mut self, source: Source, file: &str) -> Result<()> {
        let (mut refusals, before) = (Vec::new(), self.counted.len());
        workbook::for_each_sheet(source, |sheet, rows| {
            let mut chunk = || (&mut *rows).take(SAMPLE_ROWS).collect::<Result<Vec<Row>>>();
            let mut rows = chunk()?;
            let table = match Plan::new(&rows, self.args) {
                _ if rows.is_empty() => return Ok(()),
                Ok(plan) => self.begin(file, Some(sheet), plan)?,
                Err(refusal) => {
                    refusals.push((sheet.to_owned(), refusal));
                    return Ok(());
                }
            };
            while !rows.is_empty() {
                let layout = self.report.layout;
                let mut judge =
                    Judge::new(&table, layout, self.options, layout.batch(), self.seen.as_mut());
                rows.iter().for_each(|row| judge.row(row.line, &row.texts(), &row.numeric));
                let yielded = judge.finish();
                self.keep(&yielded)?;
                rows = chunk()?;
            }
            Ok(())
        })?;
        if self.counted.len() == before {
            ensure!(!refusals.is_empty(), "the workbook has no rows");
            bail!(join(
                refusals.iter().map(|(sheet, refusal)| format!("sheet {sheet}: {refusal}")),
                "\n"
            ));
        }
        for (sheet, _) in refusals {
            self.report.warn(&format!("{file}[{sheet}]: skipped, as no column was recognised"))?;
        }
        Ok(())
    }

    /// Says which columns of a table are taken, and starts to count them.
    fn begin(&mut self, file: &str, sheet: Option<&str>, plan: Plan) -> Result<Table> {
        let table = Table { file: file.to_owned(), sheet: sheet.map(str::to_owned), plan };
        self.report.remark(&table.to_string())?;
        if let Some(seen) = &mut self.seen {
            seen.enter(file, sheet);
        }
        self.counted.push((table.clone(), vec![Tally::default(); table.plan.columns.len()]));
        Ok(table)
    }

    /// Takes in what some rows of the latest table yielded.
    fn keep(&mut self, yielded: &Yield) -> Result<()> {
        self.report.print(&yielded.batch)?;
        if let Some((table, tallies)) = self.counted.last_mut() {
            tallies.iter_mut().zip(&yielded.tallies).for_each(|(tally, part)| tally.absorb(part));
            self.report.progress(|| format!("line {} of {}", yielded.last_line, table.file))?;
        }
        Ok(())
    }
}
