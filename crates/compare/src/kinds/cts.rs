//! The identities of the Cordless Telephony System.

use gsmid_core::internal::{Identifier, Limit};
use gsmid_rel5::{Ctsmsi, Fpbi, Ifpei, Ifpsi};

use super::{parsed, place};
use crate::definition::Definition;
use crate::tidy::Notation;

/// The two values at each end of the four runs that the top two bits make.
fn quarters(width: &Limit) -> impl Iterator<Item = String> {
    let (quarter, digits) = (width.allowed.bounds().1 / 4 + 1, width.allowed.hex_width());
    let ends = move |run| [0, 1, quarter - 2, quarter - 1].map(|offset| run * quarter + offset);
    (0..4).flat_map(ends).map(move |value| format!("0x{value:0digits$x}"))
}

pub fn ctsmsi() -> Definition {
    Definition::new(Notation::Bits, Ctsmsi::WIDTH.clause, |text, sheet| {
        parsed(text, sheet, |id: Ctsmsi, reading| {
            reading.bits(id.get(), 22).mark("type", 21, 2).mark("significant part", 19, 20);
            if id.reservation().is_none() {
                reading.text("type", id.ctsmsi_type());
            }
            reading.number("significant_part", id.significant_part())
        })
    })
    .personal_after(0)
    .range("width", &Ctsmsi::WIDTH, "{}")
    .stated("values", &Ctsmsi::RESERVED, quarters(&Ctsmsi::WIDTH))
}

pub fn fpbi() -> Definition {
    Definition::new(Notation::Bits, Fpbi::WIDTH.clause, |text, sheet| {
        parsed(text, sheet, |id: Fpbi, reading| {
            reading.bits(id.get(), 19).mark("type", 18, 2).mark("significant part", 16, 17);
            reading.text("class", id.class()).number("significant_part", id.significant_part());
            reading.number("training_sequence", id.training_sequence())
        })
    })
    .range("width", &Fpbi::WIDTH, "{}")
    .stated("values", &Fpbi::RESERVED, quarters(&Fpbi::WIDTH))
}

pub fn ifpei() -> Definition {
    Definition::new(Notation::Digits, Ifpei::LENGTH.clause, |text, sheet| {
        parsed(text, sheet, |id: Ifpei, reading| {
            reading.part("tac", id.tac()).part("fac", id.fac());
            reading.part("snr", id.snr()).part("svn", id.svn())
        })
    })
    .personal_after(8)
    .length("length", &Ifpei::LENGTH, "{}", "35123456789013")
    .stated("SVN", &Ifpei::RESERVED, ["3512345678901398", "3512345678901399"])
}

pub fn ifpsi() -> Definition {
    Definition::new(Notation::Digits, Ifpsi::LENGTH.clause, |text, sheet| {
        parsed(text, sheet, |id: Ifpsi, reading| {
            place(reading, id.mcc(), None);
            reading.part("mcc", id.mcc()).part("con", id.con()).part("fpin", id.fpin())
        })
    })
    .personal_after(6)
    .length("length", &Ifpsi::LENGTH, "{}", "001002000000042")
}
