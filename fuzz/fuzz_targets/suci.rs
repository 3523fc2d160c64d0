//! Any text as a SUCI. What is taken must read back as itself, and be made of its parts.
#![no_main]

use gsmid_rel18::Suci;

libfuzzer_sys::fuzz_target!(|rest: &str| {
    let Ok(suci) = format!("suci-{rest}").parse::<Suci>() else { return };
    assert_eq!(suci.as_str().parse(), Ok(suci));
    let (network, routing) = (suci.home_network(), suci.routing_indicator());
    let (kind, scheme, key, output) =
        (suci.supi_type(), suci.scheme(), suci.key_id(), suci.output());
    assert_eq!(suci.as_str(), format!("suci-{kind}-{network}-{routing}-{scheme:x}-{key}-{output}"));
    assert_eq!(suci.imsi().is_some(), kind == 0 && scheme == 0);
});
