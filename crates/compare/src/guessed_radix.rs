//! The notes that say which parts of a value were read in a radix that nobody gave.

use gsmid_core::internal::Part;

use crate::descriptor::Descriptor;
use crate::tidy::{Noticed, Piece, Remark};
use crate::{Note, Radix};

pub fn notes(descriptor: &Descriptor, noticed: Noticed, pieces: &[Piece]) -> Vec<(Note, String)> {
    let note = |radix, remark: Remark| {
        let guessed: Vec<_> = noticed.guessed(radix).collect();
        let label =
            |&index: &usize| Some(format!("the {}", descriptor.syntax.code_at(index)?.label));
        let text = match guessed.iter().filter_map(label).collect::<Vec<_>>()[..] {
            _ if guessed.is_empty() => return None,
            [] => remark.text().to_owned(),
            [ref one] => format!("{one} has no 0x, and was read as {radix}"),
            ref several => format!("{} have no 0x, and were read as {radix}", list(several)),
        };
        // The numbers would undo `--mask`.
        let has_numbers = radix == Radix::Decimal && !descriptor.is_personal();
        let numbers = guessed
            .iter()
            .filter(|_| has_numbers)
            .filter_map(|&index| both_readings(pieces.get(index)?));
        Some((remark.note()?, numbers.fold(text, |text, numbers| format!("{text}; {numbers}"))))
    };
    let notes = [note(Radix::Hex, Remark::ReadAsHex), note(Radix::Decimal, Remark::ReadAsDecimal)];
    notes.into_iter().flatten().collect()
}

fn both_readings(piece: &Piece) -> Option<String> {
    let Part::Number(decimal) = piece.part() else { return None };
    let hex = u64::from_str_radix(&decimal.to_string(), 16).ok()?;
    Some(format!("in hex, {decimal} would be {hex}"))
}

fn list(names: &[String]) -> String {
    names
        .split_last()
        .map_or_else(String::new, |(last, others)| format!("{} and {last}", others.join(", ")))
}
