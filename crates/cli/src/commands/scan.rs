//! `scan`: judges the identifiers in a capture.

use std::io::{Read, Write};

use anyhow::{Context, Result};
use gsmid_capture::{self as capture, Tshark};
use gsmid_check::judge::{CaptureJudge, Policy, TableName};
use gsmid_compare::Kind;
use gsmid_formats::source::Source;
use gsmid_report::{Medium, Page, Printer};

use super::args::Scan;
use super::exit::{Exit, is_closed_pipe};

/// These were on the wire before the specification listed them.
const EXCUSED: &[Kind] = &[Kind::Ssn, Kind::PTmsiSignature];

pub fn scan(args: &Scan, out: &mut dyn Write) -> Result<Exit> {
    let policy = Policy { excused: EXCUSED, ..args.report.judging.policy([], None)? };
    let layout = args.report.layout(policy, Medium::Capture);
    let name =
        layout.redactor.table(&TableName { file: args.file.display().to_string(), sheet: None });
    let source = Source::open(&args.file).with_context(|| name.file.clone())?;
    let mut printer = Printer::new(&layout, out);
    let mut judge =
        CaptureJudge::new(&layout.policy, args.report.judging.options(), layout.listing);
    let mut read = |pdml: &mut dyn Read| {
        capture::for_each_frame(pdml, |frame| {
            let mut page = Page::default();
            judge.judge(frame, &mut |finding| page.add(&layout, finding));
            printer.page(page)?;
            Ok(printer.progress(|| format!("frame {}", frame.number))?)
        })
    };
    let (outcome, fields_lacking) = match capture::is_export(source.head()) {
        true => (read(&mut source.into_text()), Vec::new()),
        false => Tshark::new(args.tshark.clone(), &args.tshark_args)
            .dissect(&args.file, source, &mut read),
    };
    judge.counts.fields_lacking = fields_lacking;
    // What was found before a failure still counts.
    if outcome.is_ok() || judge.counts.frames > 0 {
        printer.capture(&name, &judge)?;
    }
    match outcome {
        Ok(()) => Ok(Exit::failing_if(judge.fails())),
        Err(error) if is_closed_pipe(&error) => Err(error),
        Err(fault) => Ok(printer.fault(&name, &fault).map(|()| Exit::Trouble)?),
    }
}
