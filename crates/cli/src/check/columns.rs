//! Decides which columns of a table are judged, and as what.

use std::cmp::Reverse;

use anyhow::{Result, anyhow, ensure};
use gsmid_compare::internal::{is_blank, radix_of};
use gsmid_compare::{Kind, Radix};

use super::content::{Cells, has_word, is_identifier, is_well_formed};
use super::header::{self, Confidence, Role};
use super::rows::Row;
use crate::args::{Check, ColumnChoice};
use crate::report::Tally;
use crate::text::join;

/// How far down a header may stand.
const HEADER_ROWS: usize = 30;

/// One identifier of each row, in one cell or in several.
#[derive(Clone, Debug)]
pub struct Column {
    /// Its headers or numbers, joined by `+`.
    pub name: String,
    pub kind: Kind,
    pub cells: Vec<usize>,
    pub radix: Option<Radix>,
    /// The cell that names the row's radio technology, where that matters to the kind.
    pub radio: Option<usize>,
}

impl Column {
    /// The RNC-Ids inside UMTS cell numbers have no column of their own.
    pub fn is_hidden_rnc(&self) -> bool {
        self.kind == Kind::RncId && self.radio.is_some()
    }

    pub fn is_worth_counting(&self, tally: &Tally) -> bool {
        tally.values() > 0 || !self.is_hidden_rnc()
    }
}

#[derive(Clone, Debug)]
pub struct Plan {
    pub columns: Vec<Column>,
    pub header: Vec<String>,
    /// The line of the header or title that ends the preamble, or 0.
    pub last_heading: u64,
}

/// The first rows of a table, parted into header and data.
struct Sample<'a> {
    header: &'a [String],
    last_heading: u64,
    data: &'a [Row],
    width: usize,
}

impl Plan {
    pub fn new(rows: &[Row], args: &Check) -> Result<Self> {
        let rows: Vec<_> = rows.iter().filter(|row| row.filled() > 0).cloned().collect();
        let sample = Sample::new(&rows, args);
        let roles = sample.roles();
        let picks = match args.kind {
            _ if !args.columns.is_empty() => {
                args.columns.iter().map(|choice| sample.chosen(choice)).collect::<Result<_>>()?
            }
            Some(kind) => sample.picks_of(kind, &roles),
            None => compose(&roles),
        };
        ensure!(!picks.is_empty(), sample.advice(args.kind));

        let radio = roles.iter().position(|&role| role == Some(Role::Radio));
        let mut columns = Vec::new();
        for (kind, cells) in picks {
            let spatial = matches!(
                kind,
                Kind::Lac | Kind::Ci | Kind::Lai | Kind::Rai | Kind::Cgi | Kind::Sai
            );
            let radio = radio.filter(|_| spatial);
            let rnc = match cells[..] {
                [mcc, mnc, _, cell]
                    if kind == Kind::Cgi && radio.is_some() && args.kind.is_none() =>
                {
                    Some((Kind::RncId, vec![mcc, mnc, cell]))
                }
                _ => None,
            };
            for (kind, cells) in [(kind, cells)].into_iter().chain(rnc) {
                let name = join(cells.iter().map(|&index| sample.name(index)), "+");
                let radix =
                    kind.is_bit_string().then(|| radix_of(sample.cells(cells[0]).0)).flatten();
                columns.push(Column { name, kind, cells, radix, radio });
            }
        }
        Ok(Self { columns, header: sample.header.to_vec(), last_heading: sample.last_heading })
    }
}

/// A kind, and the cells that hold it.
type Pick = (Kind, Vec<usize>);

impl<'a> Sample<'a> {
    fn new(rows: &'a [Row], args: &Check) -> Self {
        let width =
            rows.iter().filter(|row| !row.comment).map(|row| row.cells.len()).max().unwrap_or(0);
        let used = |index: &usize| {
            rows.iter().any(|row| {
                !row.comment && row.cells.get(*index).is_some_and(|cell| !is_blank(cell))
            })
        };
        let wide = (0..width).filter(used).nth(1).is_some();
        let above_data = rows
            .iter()
            .take(HEADER_ROWS)
            .take_while(|row| row.comment || !row.cells.iter().any(|cell| is_identifier(cell)));
        let above_data = &rows[..above_data.count()];

        // A title or a comment may name an identifier too, but has fewer cells and other words.
        let merit = |index: &usize| {
            let row = &rows[*index];
            let chosen = |name: &&String| {
                args.columns
                    .iter()
                    .any(|choice| names(choice).any(|wanted| same_name(name, wanted)))
            };
            let roles = header::roles(&row.cells).into_iter().flatten();
            let sure =
                roles.clone().filter(|(_, confidence)| *confidence == Confidence::Sure).count();
            let score = sure
                + roles.count()
                + 9 * row.cells.iter().filter(|cell| has_word(cell)).filter(chosen).count();
            let shaped = if row.comment {
                sure > 0 && row.cells.len() == width
            } else {
                !wide || sure > 0 || row.filled() > 1
            };
            let wordy = row.cells.iter().all(|cell| has_word(cell));
            (score > 0 && shaped && (wordy || sure > 0)).then_some((
                wordy,
                score,
                row.filled(),
                Reverse(*index),
            ))
        };
        let named = (0..above_data.len()).max_by_key(merit).filter(|index| merit(index).is_some());

        // Failing that, rows of words above rows with numbers are titles, and the last a header.
        let is_value = |row: &Row| match args.kind {
            Some(kind) if !wide => row.cells.iter().any(|cell| is_well_formed(cell, kind)),
            _ => {
                !wide
                    && Cells::of(rows, 0)
                        .kind(true)
                        .is_some_and(|kind| is_well_formed(&row.cells[0], kind))
            }
        };
        let heading = |row: &&Row| {
            row.comment || (row.cells.iter().all(|cell| has_word(cell)) && !is_value(row))
        };
        let headings = match above_data.iter().take_while(heading).count() {
            all if all == rows.len() || all == HEADER_ROWS => {
                let comments = usize::from(rows.first().is_some_and(|row| row.comment));
                rows.len().min(comments + usize::from(wide))
            }
            headings => headings,
        };
        let last = named.or(headings.checked_sub(1));
        let header = last
            .map(|last| &rows[last])
            .filter(|row| named.is_some() || (!row.comment && row.filled() > 1));
        Self {
            header: header.map_or(&[], |row| &row.cells),
            last_heading: last.map_or(0, |last| rows[last].line),
            data: &rows[last.map_or(0, |last| last + 1)..],
            width,
        }
    }

    fn cells(&self, index: usize) -> Cells<'a> {
        Cells::of(self.data, index)
    }

    fn name(&self, index: usize) -> String {
        let name = self.header.get(index).map(|name| name.trim()).filter(|name| !name.is_empty());
        name.map_or_else(|| (index + 1).to_string(), str::to_owned)
    }

    /// The column, if only one has anything in it.
    fn only_column(&self) -> Option<usize> {
        let mut filled = (0..self.width).filter(|&index| !self.cells(index).0.is_empty());
        let first = filled.next().or((self.width <= 1).then_some(0));
        first.filter(|_| filled.next().is_none())
    }

    fn roles(&self) -> Vec<Option<Role>> {
        if self.header.is_empty() { self.roles_by_content() } else { self.roles_by_header() }
    }

    fn roles_by_header(&self) -> Vec<Option<Role>> {
        let found = header::roles(self.header);
        let borne_out = |(index, role): (usize, &Option<(Role, Confidence)>)| {
            let ((role, confidence), cells) = ((*role)?, self.cells(index));
            let holds = match role {
                _ if confidence == Confidence::Sure => true,
                Role::Whole(kind) => cells.bear_out(kind),
                Role::Radio => cells.are_radios(),
                // "MCC name" beside "MCC" is no second MCC.
                _ => {
                    !found.contains(&Some((role, Confidence::Sure)))
                        && cells.are_numbers_below(1 << 16)
                }
            };
            holds.then_some(role)
        };
        found.iter().enumerate().map(borne_out).collect()
    }

    fn roles_by_content(&self) -> Vec<Option<Role>> {
        let alone = self.only_column().is_some();
        let mut roles: Vec<_> =
            (0..self.width).map(|index| self.cells(index).kind(alone).map(Role::Whole)).collect();
        let is_plmn = |&index: &usize| {
            self.cells(index).are_mccs() && self.cells(index + 1).are_numbers_below(1000)
        };
        if let Some(mcc) = (0..self.width).find(is_plmn) {
            (roles[mcc], roles[mcc + 1]) = (Some(Role::Mcc), Some(Role::Mnc));
            let after_radio = mcc > 0 && self.cells(mcc - 1).are_radios();
            if after_radio {
                roles[mcc - 1] = Some(Role::Radio);
            }
            // Further numbers are an area and a cell only in a table that is plainly one of cells.
            for (index, kind) in (mcc + 2..self.width).zip([Kind::Lac, Kind::Ci]) {
                if (after_radio || self.width <= 4) && self.cells(index).are_numbers_below(1 << 36)
                {
                    roles[index] = roles[index].or(Some(Role::Whole(kind)));
                }
            }
        }
        roles
    }

    /// The columns for `--kind`: those named so, else the only one, else those that look so.
    fn picks_of(&self, kind: Kind, roles: &[Option<Role>]) -> Vec<Pick> {
        let all = || 0..self.width;
        let named: Vec<_> =
            all().filter(|&index| roles.get(index) == Some(&Some(Role::Whole(kind)))).collect();
        let recognised: Vec<_> =
            all().filter(|&index| matches!(roles.get(index), Some(Some(Role::Whole(_))))).collect();
        let cells = match (spanned(kind, roles), self.only_column()) {
            (Some(cells), _) if named.is_empty() => return vec![(kind, cells)],
            _ if !named.is_empty() => named,
            (_, Some(only)) => vec![only],
            _ if recognised.len() == 1 && self.cells(recognised[0]).bear_out(kind) => recognised,
            _ => all()
                .filter(|&index| kind != Kind::Apn && self.cells(index).look_like(kind))
                .collect(),
        };
        cells.into_iter().map(|index| (kind, vec![index])).collect()
    }

    /// The cells for `--column`.
    fn chosen(&self, choice: &ColumnChoice) -> Result<Pick> {
        let find = |wanted: &str| {
            let by_number = || {
                wanted
                    .trim()
                    .parse::<usize>()
                    .ok()?
                    .checked_sub(1)
                    .filter(|&index| index < self.width.max(1))
            };
            self.header.iter().position(|name| same_name(name, wanted)).or_else(by_number)
        };
        let missing =
            |name| anyhow!("there is no column '{name}'\n{}", self.listing(Some(choice.kind)));
        let cells: Vec<_> = match find(&choice.name) {
            Some(index) => vec![index],
            None => choice
                .name
                .split('+')
                .map(|name| find(name).ok_or_else(|| missing(name)))
                .collect::<Result<_>>()?,
        };
        let example = join(["001", "01", "1", "1"].iter().take(cells.len()), "-");
        ensure!(
            cells.len() == 1
                || (cells.len() <= 4
                    && is_well_formed(&example, choice.kind)
                    && is_spannable(choice.kind)),
            "{} is not made of these {} columns; join an MCC, an MNC and its further parts",
            choice.kind,
            cells.len(),
        );
        Ok((choice.kind, cells))
    }

    fn advice(&self, kind: Option<Kind>) -> String {
        match (self.width, kind) {
            (0, _) => "there are no rows".to_owned(),
            (_, Some(kind)) => {
                format!("no column was recognised as {kind}\n{}", self.listing(Some(kind)))
            }
            (_, None) => {
                format!("no column was recognised as an identifier\n{}", self.listing(None))
            }
        }
    }

    /// Names the columns and the option that picks one. It shows no cell: any may be a key.
    fn listing(&self, kind: Option<Kind>) -> String {
        let line = |index: usize| {
            let (name, seeming) = (self.name(index), self.cells(index).kind(false));
            let name = if name.len() > 30 { (index + 1).to_string() } else { name };
            let kind = kind.or(seeming).map_or("KIND", <&str>::from);
            let hint = seeming.map(|kind| format!("  (it looks like {kind})")).unwrap_or_default();
            format!("  column {}: --column '{name}={kind}'{hint}", index + 1)
        };
        let alone = if self.only_column().is_some() && kind.is_none() {
            ", or give --kind KIND"
        } else {
            ""
        };
        format!("Pick one{alone}:\n{}", join((0..self.width.min(100)).map(line), "\n"))
    }
}

fn names(choice: &ColumnChoice) -> impl Iterator<Item = &str> {
    [choice.name.as_str()].into_iter().chain(choice.name.split('+'))
}

fn same_name(name: &str, wanted: &str) -> bool {
    name.trim().to_lowercase() == wanted.trim().to_lowercase()
}

/// Whether the kind starts with an MCC and an MNC that are parts of their own.
fn is_spannable(kind: Kind) -> bool {
    parts(kind).is_some()
        || matches!(kind, Kind::RncId | Kind::CnId | Kind::SnaId | Kind::CnDomainId)
}

/// The roles after MCC and MNC of the kinds that headers can add up to.
fn parts(kind: Kind) -> Option<&'static [Role]> {
    const LAC: Role = Role::Whole(Kind::Lac);
    Some(match kind {
        Kind::Plmn => &[],
        Kind::Lai => &[LAC],
        Kind::Rai => &[LAC, Role::Whole(Kind::Rac)],
        Kind::Cgi => &[LAC, Role::Whole(Kind::Ci)],
        Kind::Sai => &[LAC, Role::Sac],
        _ => return None,
    })
}

/// The first columns that add up to `kind`.
fn spanned(kind: Kind, roles: &[Option<Role>]) -> Option<Vec<usize>> {
    let wanted = [Role::Mcc, Role::Mnc].iter().chain(parts(kind)?);
    wanted.map(|&part| roles.iter().position(|&role| role == Some(part))).collect()
}

/// Joins parts into the largest identifiers that they make; other columns stand alone.
fn compose(roles: &[Option<Role>]) -> Vec<Pick> {
    let (mut roles, mut picks) = (roles.to_vec(), Vec::new());
    let levels: [&[Kind]; 3] = [&[Kind::Cgi, Kind::Rai, Kind::Sai], &[Kind::Lai], &[Kind::Plmn]];
    // A table may have several, such as a serving cell and its neighbour.
    loop {
        let found = |kinds: &[Kind]| {
            kinds
                .iter()
                .filter_map(|&kind| Some((kind, spanned(kind, &roles)?)))
                .collect::<Vec<_>>()
        };
        let Some(largest) = levels.into_iter().map(found).find(|found| !found.is_empty()) else {
            break;
        };
        largest.iter().flat_map(|(_, cells)| cells).for_each(|&index| roles[index] = None);
        picks.extend(largest);
    }
    picks.extend(roles.iter().enumerate().filter_map(|(index, role)| match role {
        Some(Role::Whole(kind)) => Some((*kind, vec![index])),
        _ => None,
    }));
    picks.sort_by_key(|(_, cells)| cells[0]);
    picks
}
