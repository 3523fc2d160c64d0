//! One test that runs under each release.
//!
//! `cargo run -p gsmid --features phase2-4x,rel5 --example each_release`

use gsmid::generic::{Edition, Error, Lai, MaybeReserved};

fn read<E: Edition>(octets: &[u8]) -> Result<MaybeReserved<Lai<E>>, Error> {
    Lai::decode(octets)
}

fn camp<E: Edition>() {
    let release = E::RELEASE.title();
    for broadcast in [[0x13, 0x00, 0x62, 0x12, 0x34], [0x09, 0xf1, 0x80, 0x12, 0x34]] {
        match read::<E>(&broadcast) {
            Ok(lai) if lai.is_reserved() => println!("{release:8} {lai:13} is reserved"),
            Ok(lai) => println!("{release:8} {lai:13} will do"),
            Err(error) => println!("{release:8} {error}"),
        }
    }
}

fn main() {
    camp::<gsmid::phase2::Phase2>();
    camp::<gsmid::rel5::Rel5>();
}
