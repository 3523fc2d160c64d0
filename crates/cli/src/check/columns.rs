//! Decides which columns of a table are judged, and as what.

use std::collections::HashSet;

use anyhow::{Result, anyhow, ensure};
use gsmid_compare::internal::radix_of;
use gsmid_compare::{Kind, Radix};

use super::content::is_well_formed;
use super::header::{self, Confidence, Role};
use super::preamble::{Sample, same_name};
use super::rows::Row;
use crate::args::{Check, ColumnChoice};
use crate::report::Tally;
use crate::text::join;

const MOST_COLUMNS: usize = 1000;

/// One identifier of each row, in one cell or in several.
#[derive(Clone, Debug)]
pub struct Column {
    /// Its headers or numbers, joined by `+`.
    pub name: String,
    pub kind: Kind,
    pub cells: Vec<usize>,
    pub radix: Option<Radix>,
    /// Those of its cells whose header says that their bare numbers are hex.
    pub hex: Vec<usize>,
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
    /// The columns whose header names an identifier, and whose cells are none.
    pub passed_over: Vec<String>,
}

impl Plan {
    pub fn new(rows: &[Row], args: &Check) -> Result<Self> {
        let rows: Vec<_> = rows.iter().filter(|row| row.filled() > 0).cloned().collect();
        let sample = Sample::new(&rows, args);
        let roles = sample.roles();
        let recognised = roles.iter().flatten().count();
        ensure!(
            recognised <= MOST_COLUMNS,
            "{recognised} columns hold identifiers, and the limit is {MOST_COLUMNS}"
        );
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
                let stated = |index: usize| header::radix(sample.header.get(index)?);
                let radix = || stated(cells[0]).or_else(|| radix_of(sample.cells(cells[0]).0));
                let radix = kind.is_bit_string().then(radix).flatten();
                let numeric =
                    spatial || matches!(kind, Kind::Rac | Kind::Bsic | Kind::Ssn | Kind::PointCode);
                let hex = cells
                    .iter()
                    .copied()
                    .filter(|&index| numeric && stated(index) == Some(Radix::Hex))
                    .collect();
                columns.push(Column { name, kind, cells, radix, hex, radio });
            }
        }
        let hinted = header::roles(sample.header).into_iter().zip(&roles).enumerate();
        let passed_over = hinted
            .filter(|(_, (hint, role))| matches!((hint, role), (Some((Role::Whole(_), _)), None)));
        let chosen_by_hand = args.kind.is_some() || !args.columns.is_empty();
        let passed_over =
            passed_over.filter(|_| !chosen_by_hand).map(|(index, _)| sample.name(index)).collect();
        Ok(Self {
            columns,
            header: sample.header.to_vec(),
            last_heading: sample.last_heading,
            passed_over,
        })
    }
}

/// A kind, and the cells that hold it.
type Pick = (Kind, Vec<usize>);

impl Sample<'_> {
    fn roles(&self) -> Vec<Option<Role>> {
        if self.header.is_empty() { self.roles_by_content() } else { self.roles_by_header() }
    }

    fn roles_by_header(&self) -> Vec<Option<Role>> {
        let found = header::roles(self.header);
        let sure = found.iter().flatten().filter(|(_, confidence)| *confidence == Confidence::Sure);
        let sure: HashSet<_> = sure.map(|&(role, _)| role).collect();
        let borne_out = |(index, role): (usize, &Option<(Role, Confidence)>)| {
            let ((role, confidence), cells) = ((*role)?, self.cells(index));
            let holds = match role {
                _ if confidence == Confidence::Sure => true,
                Role::Whole(kind) => cells.bear_out(kind),
                Role::Radio => cells.are_radios(),
                // "MCC name" beside "MCC" is no second MCC.
                _ => !sure.contains(&role) && cells.are_numbers_below(1 << 16),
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

    /// Names the columns and the option that picks one. It shows no cell of the data: any may be a key.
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
