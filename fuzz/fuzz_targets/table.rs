//! Any file as a table, whatever format it is taken for.
#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| gsmid_fuzz::check("", data));
