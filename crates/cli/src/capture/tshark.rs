//! Runs tshark, and has it print no more than is needed.

use std::collections::HashSet;
use std::io::{self, BufRead, BufReader, Read};
use std::process::{Command, Stdio};
use std::thread;

use anyhow::{Result, anyhow, bail};

use super::fields;
use crate::read::Source;

/// How much of tshark's complaint is passed on.
const COMPLAINT_LIMIT: u64 = 1 << 14;

pub struct Tshark {
    pub program: std::path::PathBuf,
    pub file: std::path::PathBuf,
    pub arguments: Vec<std::ffi::OsString>,
}

/// Gives `read` the PDML of a capture.
pub fn dissect(
    args: &Tshark,
    source: Source,
    mut read: impl FnMut(&mut dyn Read) -> Result<()>,
) -> Result<()> {
    // A pipe cannot be opened again, so it gets one try, and is fed to tshark.
    if args.file.as_os_str() == "-" || !args.file.is_file() {
        return run(args, &known_names(args)?, Some(source), &mut read)?.into_result();
    }
    // Asking for the names takes as long as a small capture, so it waits for a filter to fail.
    let all: Vec<_> = fields::filter_names().collect();
    let ending = run(args, &all, None, &mut read)?;
    if matches!(ending, Ending::Refused(_))
        && let Ok(known) = known_names(args)
        && known != all
    {
        return run(args, &known, None, &mut read)?.into_result();
    }
    ending.into_result()
}

enum Ending {
    Done,
    /// tshark failed before it printed anything.
    Refused(anyhow::Error),
}

impl Ending {
    fn into_result(self) -> Result<()> {
        match self {
            Self::Done => Ok(()),
            Self::Refused(error) => Err(error),
        }
    }
}

fn run(
    args: &Tshark,
    names: &[&str],
    feed: Option<Source>,
    read: &mut dyn FnMut(&mut dyn Read) -> Result<()>,
) -> Result<Ending> {
    let mut command = Command::new(&args.program);
    command.args([
        "-n",
        "-T",
        "pdml",
        "-J",
        &fields::printed_names().collect::<Vec<_>>().join(" "),
    ]);
    if !names.is_empty() {
        command.args(["-Y", &fields::filter(names)]);
    }
    match feed {
        Some(_) => command.args(["-r", "-"]).stdin(Stdio::piped()),
        None => command.arg("-r").arg(&args.file).stdin(Stdio::null()),
    };
    command.args(&args.arguments).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().map_err(|error| cannot_run(args, &error))?;
    let (Some(stdout), Some(mut stderr)) = (child.stdout.take(), child.stderr.take()) else {
        bail!("tshark has no output");
    };
    if let Some((source, mut stdin)) = feed.zip(child.stdin.take()) {
        // If feeding fails, tshark sees a capture that is cut short, and says so.
        thread::spawn(move || io::copy(&mut source.into_reader(), &mut stdin));
    }
    let complaint = thread::spawn(move || {
        let mut text = Vec::new();
        stderr.by_ref().take(COMPLAINT_LIMIT).read_to_end(&mut text)?;
        io::copy(&mut stderr, &mut io::sink()).map(|_| text)
    });

    let mut pdml = BufReader::new(stdout);
    let silent = pdml.fill_buf()?.is_empty();
    let outcome = read(&mut pdml);
    // Where the reading stopped early, its error is the cause and tshark's end only the effect.
    let stopped_early = outcome.is_err() && !pdml.fill_buf()?.is_empty();
    if stopped_early {
        child.kill()?;
    }
    drop(pdml);
    let status = child.wait()?;
    if stopped_early || status.success() {
        return outcome.map(|()| Ending::Done);
    }
    let complaint = complaint.join().ok().and_then(Result::ok).unwrap_or_default();
    let complaint = String::from_utf8_lossy(&complaint);
    let lines = complaint
        .lines()
        .filter(|line| !line.trim().is_empty() && !line.starts_with("Running as user"));
    let error = anyhow!("tshark failed ({status})\n{}", lines.collect::<Vec<_>>().join("\n"));
    if silent { Ok(Ending::Refused(error)) } else { Err(error) }
}

/// The names of the filter that this version of tshark knows.
fn known_names(args: &Tshark) -> Result<Vec<&'static str>> {
    let mut command = Command::new(&args.program);
    let output = command.args(["-G", "fields"]).stdin(Stdio::null()).output();
    let output = output.map_err(|error| cannot_run(args, &error))?;
    let listing = String::from_utf8_lossy(&output.stdout);
    let known: HashSet<_> = listing.lines().filter_map(|line| line.split('\t').nth(2)).collect();
    Ok(fields::filter_names().filter(|name| known.contains(name)).collect())
}

fn cannot_run(args: &Tshark, error: &io::Error) -> anyhow::Error {
    anyhow!(
        "cannot run {}: {error}\n\
         Install tshark (on Debian: apt install tshark), or give its path with --tshark.\n\
         Or export the capture from Wireshark (File > Export Packet Dissections > As PDML XML)\n\
         and scan that file.",
        args.program.display(),
    )
}
