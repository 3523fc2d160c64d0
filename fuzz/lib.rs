//! What the targets share.

use std::ffi::OsString;
use std::io::{Write, sink};

/// Runs a command on a file with the given content. It may refuse the file, but not panic.
pub fn run_on_file(command: &str, content: &[u8], options: &[&str]) {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    file.write_all(content).unwrap();
    let mut arguments: Vec<OsString> = vec!["gsmid".into(), command.into(), file.path().into()];
    arguments.extend(options.iter().map(OsString::from));
    _ = gsmid_cli::run(&arguments, &mut sink());
}

/// Runs `check` on `data` behind a `start` that decides its format, with one of several options.
pub fn check(start: &str, data: &[u8]) {
    let options: [&[&str]; 4] = [
        &["--all", "--mask", "--release", "all"],
        &["--unique", "--format", "csv"],
        &["--kind", "cgi", "--format", "json"],
        &["--column", "1+2=plmn", "--column", "imsi=apn", "--country-code", "44"],
    ];
    run_on_file("check", &[start.as_bytes(), data].concat(), options[data.len() % options.len()]);
}
