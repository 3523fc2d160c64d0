//! Any JSON and any XML.
#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    gsmid_fuzz::check(
        if data.len() % 8 < 4 { "{\"imsi\":" } else { "<?xml version='1.0'?><r>" },
        data,
    );
});
