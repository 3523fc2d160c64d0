//! The `gsmid` command. This library is there for its fuzz targets, and is no stable interface.
#![doc(hidden)]

mod args;
mod check;
mod json;
mod policy;
mod report;
mod scan;
mod show;
mod source;
mod text;

use std::ffi::OsString;
use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use anyhow::Result;
use clap::{CommandFactory, Parser};

use crate::args::{Cli, Command};

/// How a run ends. The worse of two is the greater.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exit {
    /// Nothing speaks against the values.
    #[default]
    Pass = 0,
    /// A value fails.
    Findings = 1,
    /// The call is wrong, or a file cannot be read.
    Trouble = 2,
}

impl Exit {
    const fn failing_if(fails: bool) -> Self {
        if fails { Self::Findings } else { Self::Pass }
    }
}

/// Runs the process's own command line.
pub fn main() -> ExitCode {
    let command = Cli::parse().command;
    // Tables are always styled; this stream drops the styles unless a terminal wants them.
    let stdout: Box<dyn Write> = match command.is_styled() {
        true => Box::new(anstream::stdout().lock()),
        false => Box::new(io::stdout().lock()),
    };
    let mut out = BufWriter::with_capacity(1 << 16, stdout);
    let outcome = dispatch(command, &mut out);
    let flushed = out.flush().map_err(Into::into);
    // A reader that has seen enough is no trouble, and changes no result that is known by then.
    let trouble = |error| if is_closed_pipe(&error) { Exit::Pass } else { complain(&error) };
    let exit =
        outcome.map_or_else(trouble, |exit| exit.max(flushed.map_or_else(trouble, |()| exit)));
    ExitCode::from(exit as u8)
}

/// Runs a command line, whose first word is the program's name.
///
/// # Errors
/// If the call is wrong, or its input cannot be read.
pub fn run(arguments: &[OsString], out: &mut dyn Write) -> Result<Exit> {
    dispatch(Cli::try_parse_from(arguments)?.command, out)
}

fn dispatch(command: Command, out: &mut dyn Write) -> Result<Exit> {
    match command {
        Command::Explain(args) => show::explain(&args, out),
        Command::Decode(args) => show::decode(&args, out),
        Command::Encode(args) => show::encode(&args, out),
        Command::Rules(args) => show::rules(&args, out),
        Command::Diff(args) => show::diff(&args, out),
        Command::Vectors(args) => show::vectors(&args, out),
        Command::Check(args) => check::check(&args, out),
        Command::Scan(args) => scan::scan(&args, out),
        Command::Completions { shell } => {
            // The generator panics on a closed pipe, so it writes to memory.
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "gsmid", &mut script);
            Ok(out.write_all(&script).map(|()| Exit::Pass)?)
        }
    }
}

fn is_closed_pipe(error: &anyhow::Error) -> bool {
    error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
}

fn complain(error: &anyhow::Error) -> Exit {
    let lines: Vec<_> =
        format!("{error:#}").lines().map(|line| text::escape(line).into_owned()).collect();
    // There is nowhere left to report a failure to write this.
    let _ = writeln!(io::stderr(), "gsmid: {}", lines.join("\n"));
    Exit::Trouble
}
