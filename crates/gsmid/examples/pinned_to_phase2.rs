//! Tooling pinned to Phase 2: nothing from a later release compiles or is accepted.
//!
//! `cargo run -p gsmid --features phase2-4x --example pinned_to_phase2`

use gsmid::phase2::{Error, Imsi, Lai, MobileIdentity, Plmn};

const HOME: Plmn = Plmn::constant("001", "01");

fn main() -> Result<(), Error> {
    // The MNC always has two digits, so an IMSI splits without help. The batch ends with its network.
    let first = Imsi::from_number(HOME, 9_999_999_998)?;
    for imsi in std::iter::successors(Some(first), |imsi| imsi.checked_add(1)) {
        println!("IMSI {imsi} is subscriber {} of network {}", imsi.msin(), imsi.plmn());
        println!("on the radio it is {:x}", MobileIdentity::Imsi(imsi).encode());
    }

    for broadcast in [[0x00, 0xf1, 0x10, 0x12, 0x34], [0x13, 0x00, 0x62, 0x12, 0x34]] {
        match Lai::decode(&broadcast).and_then(|lai| lai.usable()) {
            Ok(lai) => println!("camping in {lai}, LAC {:#06x}", lai.lac()),
            Err(error) => println!("not camping: {error}"),
        }
    }
    Ok(())
}
