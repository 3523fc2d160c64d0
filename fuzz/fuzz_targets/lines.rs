//! Any drawn or aligned table, vendor's file and labelled text.
#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let starts = [
        "imsi | lac\n--|--\n",
        "imsi  lac\n----  ---\n",
        "imsi    lac\n1       2\n",
        "var_out: imsi/ki\n",
        "imsi=001010 lac=1\n",
    ];
    gsmid_fuzz::check(starts[data.len() / 4 % starts.len()], data);
});
