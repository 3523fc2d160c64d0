//! The identities of the Cordless Telephony System.

use gsmid_core::internal::{Identifier, Limit};
use gsmid_core::{Ctsmsi, Field, Fpbi, Ifpei, Ifpsi, Rel5Plus};

use super::common::place;
use crate::assessor::describe;
use crate::by_release::since;
use crate::definition::Definition;
use crate::descriptor::{Descriptor, Generation, Privacy};
use crate::tidy::Notation;

pub static CTSMSI: Descriptor = Descriptor::new(
    Field::Ctsmsi,
    Generation::GsmUmts,
    Notation::Bits,
    Privacy::showing(&["type"]),
    since!(Rel5, ctsmsi),
);

pub static FPBI: Descriptor = Descriptor::new(
    Field::Fpbi,
    Generation::GsmUmts,
    Notation::Bits,
    Privacy::Public,
    since!(Rel5, fpbi),
);

pub static IFPEI: Descriptor = Descriptor::new(
    Field::Ifpei,
    Generation::GsmUmts,
    Notation::Digits,
    Privacy::after(8, &["tac", "fac"], &["svn"]),
    since!(Rel5, ifpei),
);

pub static IFPSI: Descriptor = Descriptor::new(
    Field::Ifpsi,
    Generation::GsmUmts,
    Notation::Digits,
    Privacy::after(6, &["mcc", "con"], &[]),
    since!(Rel5, ifpsi),
);

/// The two values at each end of the four runs that the top two bits make.
fn quarters(width: &Limit) -> impl Iterator<Item = String> {
    let (quarter, digits) = (width.allowed.bounds().1 / 4 + 1, width.allowed.hex_width());
    let ends = move |run| [0, 1, quarter - 2, quarter - 1].map(|offset| run * quarter + offset);
    (0..4).flat_map(ends).map(move |value| format!("0x{value:0digits$x}"))
}

fn ctsmsi<E: Rel5Plus>() -> Definition {
    Definition::new(
        Ctsmsi::<E>::WIDTH.clause,
        describe(|id: Ctsmsi<E>, reading| {
            reading.bits(id.get(), 22).mark("type", 21, 2).mark("significant part", 19, 20);
            if id.reservation().is_none() {
                reading.text("type", id.ctsmsi_type());
            }
            reading.number("significant_part", id.significant_part())
        }),
    )
    .range("width", &Ctsmsi::<E>::WIDTH, "{}")
    .stated("values", &Ctsmsi::<E>::RESERVED, quarters(&Ctsmsi::<E>::WIDTH))
}

fn fpbi<E: Rel5Plus>() -> Definition {
    Definition::new(
        Fpbi::<E>::WIDTH.clause,
        describe(|id: Fpbi<E>, reading| {
            reading.bits(id.get(), 19).mark("type", 18, 2).mark("significant part", 16, 17);
            reading.text("class", id.class()).number("significant_part", id.significant_part());
            reading.number("training_sequence", id.training_sequence())
        }),
    )
    .range("width", &Fpbi::<E>::WIDTH, "{}")
    .stated("values", &Fpbi::<E>::RESERVED, quarters(&Fpbi::<E>::WIDTH))
}

fn ifpei<E: Rel5Plus>() -> Definition {
    Definition::new(
        Ifpei::<E>::LENGTH.clause,
        describe(|id: Ifpei<E>, reading| {
            reading.part("tac", id.tac()).part("fac", id.fac());
            reading.part("snr", id.snr()).part("svn", id.svn())
        }),
    )
    .length("length", &Ifpei::<E>::LENGTH, "{}", "35123456789013")
    .stated("SVN", &Ifpei::<E>::RESERVED, ["3512345678901398", "3512345678901399"])
}

fn ifpsi<E: Rel5Plus>() -> Definition {
    Definition::new(
        Ifpsi::<E>::LENGTH.clause,
        describe(|id: Ifpsi<E>, reading| {
            place(reading, id.mcc(), None);
            reading.part("mcc", id.mcc()).part("con", id.con()).part("fpin", id.fpin())
        }),
    )
    .length("length", &Ifpsi::<E>::LENGTH, "{}", "001002000000042")
}
