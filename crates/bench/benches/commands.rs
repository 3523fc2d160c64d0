//! `check` beside grep and DuckDB, and `scan` beside tshark. A peer that is missing is passed over.

use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use gsmid_bench::Values;
use gsmid_rel5::MobileIdentity;

const ROWS: usize = 10_000_000;
const ROUNDS: usize = 7;
const FRAMES: usize = 200_000;
/// It times the query alone, without the start of Python.
const DUCKDB: &str = "import duckdb, sys, time
start = time.time()
duckdb.execute(\"select count(*) from read_csv(?, all_varchar=true) where regexp_full_match(imsi, '[0-9]{6,15}')\", [sys.argv[1]]).fetchall()
print(time.time() - start)";

fn main() {
    let build =
        Command::new(env!("CARGO")).args(["build", "--release", "-q", "-p", "gsmid-cli"]).status();
    assert!(build.unwrap().success());
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
    let gsmid = folder.join("../release/gsmid");
    let ours = |command: &str, file: &Path| {
        seconds(Command::new(&gsmid).args([command, "--summary"]).arg(file))
    };
    let file = folder.join("input");

    for rows in [ROWS / 10, ROWS] {
        write(&file, b"", rows, |_, values| format!("{}\n", values.imsi()).into());
        let grep = || {
            seconds(
                Command::new("grep").env("LC_ALL", "C").args(["-cE", "^[0-9]{6,15}$"]).arg(&file),
            )
        };
        compare(&format!("check, {rows} IMSIs"), || ours("check", &file), "grep", grep);
    }

    let row = |index, values: &mut Values| {
        format!("{index},{},user{},active,{}.50\n", values.imsi(), index % 9973, index % 1000)
            .into()
    };
    write(&file, b"id,imsi,name,state,balance\n", ROWS, row);
    let duckdb = || {
        let output = Command::new("python3").args(["-c", DUCKDB]).arg(&file).output().ok()?;
        String::from_utf8(output.stdout).ok()?.trim().parse().ok()
    };
    compare("check, 5 columns", || ours("check", &file), "DuckDB", duckdb);

    // The header of a pcap file whose frames are raw IP.
    let header = [0xa1b2_c3d4_u32, 0x0004_0002, 0, 0, 0xffff, 101].map(u32::to_le_bytes).concat();
    write(&file, &header, FRAMES, |_, values| paging(&values.imsi()));
    let tshark = || {
        seconds(
            Command::new("tshark").args(["-n", "-T", "fields", "-e", "e212.imsi", "-r"]).arg(&file),
        )
    };
    compare("scan, an IMSI in every frame", || ours("scan", &file), "tshark", tshark);
    fs::remove_file(file).unwrap();
}

fn write(path: &Path, head: &[u8], count: usize, record: impl Fn(usize, &mut Values) -> Vec<u8>) {
    let (mut file, mut values) = (BufWriter::new(File::create(path).unwrap()), Values::default());
    file.write_all(head).unwrap();
    (0..count).for_each(|index| file.write_all(&record(index, &mut values)).unwrap());
    file.into_inner().unwrap().sync_all().unwrap();
}

/// The pcap record of a paging request in GSMTAP.
fn paging(imsi: &str) -> Vec<u8> {
    let ip = [0x45, 0, 0, 67, 0, 0, 0, 0, 64, 17, 0, 0, 192, 0, 2, 1, 192, 0, 2, 2];
    let udp = [0x12, 0x79, 0x12, 0x79, 0, 47, 0, 0];
    let gsmtap = [2, 4, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 0, 0, 0];
    let identity = MobileIdentity::Imsi(imsi.parse().unwrap()).encode();
    let lengths = [0, 0, 67, 67].map(u32::to_le_bytes).concat();
    [&lengths[..], &ip, &udp, &gsmtap, &[0x31, 0x06, 0x21, 0, 8], &identity, &[0x2b; 10]].concat()
}

fn seconds(command: &mut Command) -> Option<f64> {
    let start = Instant::now();
    // Into a pipe, as grep stops at its first match when it writes to /dev/null.
    let output = command.stdin(Stdio::null()).output().ok()?;
    (output.status.code()? < 2).then(|| start.elapsed().as_secs_f64())
}

/// Runs both in turn, so that a slow spell of the machine falls on both, and takes the fastest.
fn compare(
    job: &str,
    ours: impl Fn() -> Option<f64>,
    peer: &str,
    theirs: impl Fn() -> Option<f64>,
) {
    let rounds: Option<Vec<_>> = (0..ROUNDS).map(|_| theirs().zip(ours())).collect();
    match rounds.and_then(|rounds| rounds.into_iter().reduce(|a, b| (a.0.min(b.0), a.1.min(b.1)))) {
        Some((theirs, ours)) => println!(
            "{job:30} {ours:6.3} s   {peer:6} {theirs:6.3} s   {:.2} of its time",
            ours / theirs
        ),
        None => println!("{job:30} not compared: {peer} did not run"),
    }
}
