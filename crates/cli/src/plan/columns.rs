//! The plan for a grid: which columns are judged, as what, and how they are read.

use gsmid_compare::{Kind, Radix};

use super::compose::{Pick, Shape};
use super::content::Evidence;
use super::filler::Filler;
use super::radio::RadioCells;
use super::wishes::Wishes;

#[derive(Clone, Debug, Default)]
pub struct Plan {
    pub columns: Vec<Column>,
    /// The names of the columns that nothing reads.
    pub unread: Vec<String>,
    /// The columns that have had neither a name nor a cell so far. From `width` on, all are such.
    pub vacant: Vec<usize>,
    pub width: usize,
    /// Tells the records that are no data, in a table whose header is one of them.
    pub filler: Option<Filler>,
}

/// One identifier of each record, in one cell or in several.
#[derive(Clone, Debug)]
pub struct Column {
    /// Its headers or numbers, joined by `+`.
    pub name: String,
    /// How many columns before it have the same name and kind.
    pub turn: usize,
    pub kind: Kind,
    pub slots: Vec<Slot>,
    pub radio: Option<RadioCells>,
    pub scope: Scope,
    /// The radix of its binary numbers, in words: `hex`, or `lac in hex` if they differ.
    pub radix: Option<String>,
    /// Its bare telephone numbers seem to be national.
    pub seems_national: bool,
}

/// One cell of a value.
#[derive(Clone, Copy, Debug)]
pub struct Slot {
    pub index: usize,
    pub radix: Option<Radix>,
}

/// Which records a column has a value in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    /// All, though those of later radios are out of scope.
    All,
    /// Those of UMTS whose cell number holds an RNC-Id, which is the value.
    Rnc,
}

impl Plan {
    pub fn new(shape: &Shape, picks: &[Pick], wishes: &Wishes) -> Self {
        let (mut columns, mut is_read) = (Vec::<Column>::new(), vec![false; shape.profiles.len()]);
        for pick in picks {
            let column = Column::new(shape, pick, wishes);
            let telling = column.radio.iter().flat_map(|radio| [radio.name, radio.tac]).flatten();
            pick.cells.iter().copied().chain(telling).for_each(|index| is_read[index] = true);
            let rnc = column.rnc(shape, wishes).filter(|_| !wishes.are_directed());
            for mut column in [column].into_iter().chain(rnc) {
                column.turn = columns
                    .iter()
                    .filter(|it| (it.kind, &it.name) == (column.kind, &column.name))
                    .count();
                columns.push(column);
            }
        }
        let left = (0..is_read.len()).filter(|&index| !is_read[index]);
        let (vacant, unread): (Vec<_>, Vec<_>) = left.partition(|&index| {
            shape.profiles[index].is_empty && shape.profiles[index].name.is_none()
        });
        let unread = unread.into_iter().map(|index| shape.profiles[index].called(index)).collect();
        Self { columns, unread, vacant, width: is_read.len(), filler: None }
    }
}

impl Column {
    fn new(shape: &Shape, pick: &Pick, wishes: &Wishes) -> Self {
        let profile = |index: usize| shape.profiles[index];
        let names = |cells: &mut dyn Iterator<Item = usize>| {
            cells.map(|index| profile(index).called(index)).collect::<Vec<_>>().join("+")
        };
        let usual = pick.kind.radix();
        let binary = usual
            .map_or(&[][..], |_| if pick.cells.len() > 1 { &pick.cells[2..] } else { &pick.cells });
        let binary = if pick.kind == Kind::Plmn { &[] } else { binary };
        let evidence = |index: usize| match usual {
            Some(Radix::Hex) => profile(index).as_bits,
            _ => profile(index).as_codes,
        };
        let beside_hex = binary.iter().any(|&index| evidence(index) == Evidence::For(Radix::Hex));
        let radix = |index: usize| {
            let shown = match evidence(index) {
                Evidence::For(radix) => Some(radix),
                Evidence::OneLettered if beside_hex => Some(Radix::Hex),
                // The length of each bit string tells, where the column does not.
                _ => usual.filter(|&usual| usual == Radix::Decimal),
            };
            profile(index)
                .meaning
                .radix
                .or(wishes.radix)
                .or(shown)
                .filter(|_| binary.contains(&index))
        };
        let is_hex = |&index: &usize| {
            radix(index) != Some(Radix::Decimal) || evidence(index) == Evidence::AllMarked
        };
        let in_words = match binary.iter().filter(|index| is_hex(index)).count() {
            _ if binary.is_empty() => None,
            0 => Some(Radix::Decimal.to_string()),
            count if count == binary.len() => Some(Radix::Hex.to_string()),
            _ => Some(format!("{} in hex", names(&mut binary.iter().copied().filter(is_hex)))),
        };
        Self {
            name: names(&mut pick.cells.iter().copied()),
            turn: 0,
            kind: pick.kind,
            slots: pick.cells.iter().map(|&index| Slot { index, radix: radix(index) }).collect(),
            radio: shape.radio(pick),
            scope: Scope::All,
            radix: in_words,
            seems_national: pick.kind == Kind::Msisdn && profile(pick.cells[0]).seems_national,
        }
    }

    /// For a column of cells that may be UMTS, the column of the RNC-Ids inside their numbers.
    fn rnc(&self, shape: &Shape, wishes: &Wishes) -> Option<Self> {
        let (Kind::Cgi, &[mcc, mnc, _, cell]) = (self.kind, &self.slots[..]) else { return None };
        let radio = self.radio.filter(|radio| radio.name.is_some())?;
        let pick = Pick { kind: Kind::RncId, cells: vec![mcc.index, mnc.index, cell.index] };
        let (slots, radio) = (vec![mcc, mnc, cell], Some(radio));
        Some(Self { slots, radio, scope: Scope::Rnc, ..Self::new(shape, &pick, wishes) })
    }
}
