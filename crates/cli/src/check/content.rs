//! What the first cells of a column say about it.

use gsmid_compare::internal::{is_blank, suggests, whole_number};
use gsmid_compare::{Input, Kind, Options, Release};

use super::rows::{Radio, Row};

/// The kinds that digits beside other columns are safely taken for. A key or PIN is none of them.
const AMONG_OTHERS: &[Kind] =
    &[Kind::Cgi, Kind::Lai, Kind::Msisdn, Kind::Imeisv, Kind::Imei, Kind::Imsi];
/// What a list of one value a line may also be. Of kinds that fit equally well, the last wins.
const ALONE: &[Kind] = &[Kind::Apn, Kind::Impu, Kind::ImsDomain, Kind::Tmsi, Kind::Plmn];

/// The first cells of one column that are not blank.
pub struct Cells<'a>(pub Vec<&'a str>);

impl<'a> Cells<'a> {
    pub fn of(rows: &'a [Row], index: usize) -> Self {
        let cells = rows.iter().filter_map(|row| row.cells.get(index));
        Self(cells.map(String::as_str).filter(|cell| !is_blank(cell)).collect())
    }

    fn count(&self, test: impl Fn(&str) -> bool) -> usize {
        self.0.iter().take(50).filter(|cell| test(cell)).count()
    }

    /// Whether at least half pass, as all do of none.
    fn mostly(&self, test: impl Fn(&str) -> bool) -> bool {
        2 * self.count(test) >= self.count(|_| true)
    }

    /// Whether the cells are of `kind`, or look like damaged ones.
    pub fn bear_out(&self, kind: Kind) -> bool {
        let long = matches!(kind, Kind::Imsi | Kind::Imei | Kind::Imeisv | Kind::Msisdn);
        let damaged = |cell: &str| {
            (6..=20).contains(&cell.chars().filter(char::is_ascii_digit).count())
                && !has_word(cell)
                && !is_date(cell)
        };
        self.mostly(|cell| if long { damaged(cell) } else { is_well_formed(cell, kind) })
    }

    pub fn look_like(&self, kind: Kind) -> bool {
        !self.0.is_empty() && self.mostly(|cell| suggests(cell, kind))
    }

    /// The kind that the cells look like, if any. `alone`, they are the table's only column.
    pub fn kind(&self, alone: bool) -> Option<Kind> {
        let kinds = ALONE.iter().filter(|_| alone).chain(AMONG_OTHERS).copied();
        let fits = |kind| {
            self.count(|cell| suggests(cell, kind) && (kind != Kind::Apn || cell.contains('.')))
        };
        let (count, kind) = kinds.map(|kind| (fits(kind), kind)).max_by_key(|&(count, _)| count)?;
        let enough = if alone && AMONG_OTHERS.contains(&kind) {
            1
        } else {
            self.count(|_| true).div_ceil(2)
        };
        (count > 0 && count >= enough).then_some(kind)
    }

    pub fn are_numbers_below(&self, limit: u64) -> bool {
        !self.0.is_empty()
            && self.mostly(|cell| whole_number(cell).is_some_and(|number| number < limit))
    }

    pub fn are_mccs(&self) -> bool {
        !self.0.is_empty()
            && self.mostly(|cell| {
                cell.trim().len() == 3 && suggests(&format!("{cell}-01"), Kind::Plmn)
            })
    }

    pub fn are_radios(&self) -> bool {
        !self.0.is_empty() && self.mostly(|cell| Radio::named(cell).is_some())
    }
}

pub fn is_well_formed(cell: &str, kind: Kind) -> bool {
    let input = Input::new(kind, cell, Options::default());
    Release::ALL.iter().any(|&release| input.judge(release).status().is_well_formed())
}

/// Whether a cell looks like a subscriber's or a device's number, which no heading does.
pub fn is_identifier(cell: &str) -> bool {
    cell.contains(char::is_numeric) && AMONG_OTHERS.iter().any(|&kind| suggests(cell, kind))
}

/// Whether a cell is empty, or a piece of a line drawn between rows.
pub fn is_void(cell: &str) -> bool {
    let cell = cell.trim();
    cell.is_empty() || (cell.contains("--") && cell.chars().all(|c| "+-:|".contains(c)))
}

/// Whether a cell has letters that no number, decimal or hex, would.
pub fn has_word(cell: &str) -> bool {
    let wordy = |run: &str| {
        run.chars().count() > 2
            && !run.trim_start_matches('x').chars().all(|c| c.is_ascii_hexdigit())
    };
    !cell.contains(char::is_numeric) || cell.split(|c: char| !c.is_alphabetic()).any(wordy)
}

fn is_date(cell: &str) -> bool {
    let lengths: Vec<_> = cell.split(['-', '/', '.', ' ', 'T']).map(str::len).take(3).collect();
    matches!(lengths[..], [4, 2, 2] | [1 | 2, 1 | 2, 4])
}
