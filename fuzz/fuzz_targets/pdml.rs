//! Any XML as PDML. The start keeps it from being handed to tshark.
#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    gsmid_fuzz::run_on_file("scan", &[b"<pdml>", data].concat(), &["--all"]);
});
