//! `check`: judges the identifiers in files.

use std::io::{self, Write};
use std::path::Path;
use std::sync::Arc;

use anyhow::{Result, anyhow, bail};
use gsmid_check::judge::{Counts, Job, Pool, Seen, Table, TableJudge, TableName, with_pool};
use gsmid_check::plan::{self, PlanOptions, Planner};
use gsmid_check::read;
use gsmid_check::read::Vocabulary;
use gsmid_formats::batch::{Batch, Chunk, Event};
use gsmid_report::{Layout, Medium, Page, Printer, join};

use super::args::Check;
use super::exit::{Exit, is_closed_pipe};

/// After so many rows of a text with nothing to judge, no fault in it is waited for.
const ENOUGH: u64 = 10_000;

/// What a job gives: the fault, if any, ends its table.
type Judged = (Page, Counts, Result<()>);

pub fn check(args: &Check, out: &mut dyn Write) -> Result<Exit> {
    let layout = args.report.layout(args.policy()?, Medium::Tables);
    let plan_options = Arc::new(args.plan_options(&layout.policy));
    let judge = TableJudge {
        policy: &layout.policy,
        options: args.report.judging.options().with_country_code(args.written.country_code),
        listing: layout.listing,
        seen: args.unique.then(Seen::default),
    };
    let work = |job: Job| {
        let mut page = Page::default();
        let (counts, outcome) = judge.judge(job, &mut |finding| page.add(&layout, finding));
        (page, counts, outcome)
    };
    with_pool(work, |pool| {
        let printer = Printer::new(&layout, out);
        let (current, done, refusals) = Default::default();
        let seen = judge.seen.as_ref();
        let mut run = Checker {
            layout: &layout,
            plan_options,
            seen,
            pool,
            printer,
            jobs: 0,
            tables: 0,
            current,
            done,
            refusals,
        };
        let mut exit = Exit::Pass;
        for path in &args.files {
            exit = exit.max(run.file(path)?);
        }
        run.printer.tables(&run.done)?;
        let fails = |(_, counts): &(_, Counts)| counts.fails(&layout.policy);
        Ok(exit.max(Exit::failing_if(run.done.iter().any(fails))))
    })
}

/// The table that is being read.
struct Current {
    name: TableName,
    stage: Stage,
    counts: Counts,
}

enum Stage {
    /// Its first rows are gathered, to plan it by.
    Sampling(Vec<Batch>),
    Judging(Arc<Table>),
    /// It has nothing to judge, for this reason.
    Refused(anyhow::Error),
}

struct Checker<'a> {
    layout: &'a Layout,
    plan_options: Arc<PlanOptions>,
    seen: Option<&'a Seen>,
    pool: Pool<Job, Judged>,
    printer: Printer<'a>,
    jobs: u64,
    tables: usize,
    current: Option<Current>,
    done: Vec<(TableName, Counts)>,
    /// Why the tables of this file that have no column to judge have none.
    refusals: Vec<anyhow::Error>,
}

impl Checker<'_> {
    /// Reports a file that cannot be read, and goes on. An error of the output ends the run.
    fn file(&mut self, path: &Path) -> Result<Exit> {
        let (file, before) =
            (TableName { file: path.display().to_string(), sheet: None }, self.done.len());
        let vocabulary: Arc<dyn Vocabulary> = self.plan_options.clone();
        let outcome = read::read(path, &vocabulary, &mut |event| match event {
            Event::Table(sheet) => self.begin(&TableName { sheet, ..file.clone() }),
            Event::Rows(rows) => self.rows(rows),
        });
        // A fault in the rows that are still out comes before one of the reader.
        let mut outcome = self.end().and(outcome);
        let refusals = std::mem::take(&mut self.refusals);
        if self.done[before..].iter().all(|(_, counts)| counts.columns().next().is_none()) {
            self.done.truncate(before);
            let reasons = join(refusals.iter().map(|refusal| format!("{refusal:#}")), "\n");
            outcome = outcome.and(Err(anyhow!(if refusals.is_empty() {
                "the workbook has no rows".to_owned()
            } else {
                reasons
            })));
        }
        match outcome {
            Ok(()) => Ok(Exit::Pass),
            Err(error) if is_closed_pipe(&error) => Err(error),
            Err(fault) => Ok(self
                .printer
                .fault(&self.layout.redactor.table(&file), &fault)
                .map(|()| Exit::Trouble)?),
        }
    }

    fn begin(&mut self, name: &TableName) -> Result<()> {
        self.end()?;
        let (name, stage) = (self.layout.redactor.table(name), Stage::Sampling(Vec::new()));
        self.current = Some(Current { name, stage, counts: Counts::default() });
        Ok(())
    }

    fn rows(&mut self, rows: Chunk) -> Result<()> {
        let Some(Current { stage, counts, name }) = &mut self.current else { return Ok(()) };
        match stage {
            Stage::Sampling(sample) => {
                sample.push(rows.cut());
                if plan::is_sample(sample) { self.plan() } else { Ok(()) }
            }
            Stage::Judging(table) => {
                let job = Job { table: Arc::clone(table), number: self.jobs, rows };
                self.jobs += 1;
                self.pool.give(job).map_or(Ok(()), |judged| self.keep(judged))
            }
            // Only a workbook has other tables to go on to.
            Stage::Refused(refusal) if name.sheet.is_none() && counts.rows > ENOUGH => {
                bail!("{refusal:#}")
            }
            Stage::Refused(_) => {
                counts.leave_all(&rows.cut());
                Ok(())
            }
        }
    }

    fn plan(&mut self) -> Result<()> {
        let Some(Current { stage, name, .. }) = &mut self.current else { return Ok(()) };
        let Stage::Sampling(sample) = stage else { return Ok(()) };
        let sample = std::mem::take(sample);
        *stage = Planner::new(&sample, &self.plan_options).map_or_else(Stage::Refused, |planner| {
            self.seen.inspect(|seen| seen.enter(name));
            self.tables += 1;
            Stage::Judging(Arc::new(Table { number: self.tables - 1, name: name.clone(), planner }))
        });
        // A table without rows has its columns too.
        let sample = if sample.is_empty() { vec![Batch::empty()] } else { sample };
        sample.into_iter().try_for_each(|batch| self.rows(batch.into()))
    }

    fn keep(&mut self, (page, counts, outcome): Judged) -> Result<()> {
        let Some(current) = &mut self.current else { return outcome };
        current.counts.absorb(&counts);
        let printed: io::Result<()> = self.printer.page(page).and_then(|()| {
            self.printer.progress(|| format!("line {} of {}", counts.last_line, current.name.file))
        });
        let outcome = outcome
            .and(plan::ensure_few(current.counts.columns().count()))
            .and(printed.map_err(Into::into));
        // The rows after a fault count for nothing.
        outcome.inspect_err(|_| while self.pool.take().is_some() {})
    }

    /// Waits for the rows of the current table, and puts it among those that are done.
    fn end(&mut self) -> Result<()> {
        let mut outcome = self.plan();
        while let Some(judged) = self.pool.take() {
            outcome = outcome.and(self.keep(judged));
        }
        let Some(Current { name, stage, counts }) = self.current.take() else { return outcome };
        let refusal = match stage {
            Stage::Refused(refusal) if name.sheet.is_none() => Some(refusal),
            Stage::Refused(_) if counts.rows == 0 => return outcome,
            Stage::Refused(refusal) => Some(
                refusal.context(format!("sheet {}", name.sheet.as_deref().unwrap_or_default())),
            ),
            Stage::Judging(table) => {
                Some(table.planner.advice(&counts.columns_unread, counts.unselected))
            }
            Stage::Sampling(_) => None,
        };
        self.refusals.extend(refusal.filter(|_| counts.columns().next().is_none()));
        self.done.push((name, counts));
        outcome
    }
}
