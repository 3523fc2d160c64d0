//! Any file as a table.
#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let options: [&[&str]; 4] = [
        &["--all", "--mask"],
        &["--unique", "--format", "csv"],
        &["--kind", "cgi", "--format", "json"],
        &["--column", "1+2=plmn", "--column", "imsi=apn"],
    ];
    gsmid_fuzz::run_on_file("check", data, options[data.len() % options.len()]);
});
