//! From tshark or PDML to the octets of identifiers, by frame. Wireshark dissects; the octets are
//! ours to read.

mod extract;
mod fields;
mod pdml;
mod tshark;

pub use extract::sightings;
pub use pdml::{for_each_packet, is_xml};
pub use tshark::{Tshark, dissect};
