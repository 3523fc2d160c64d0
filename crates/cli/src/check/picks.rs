//! Which cells make an identifier: by the columns' roles, or as the user says.

use anyhow::{Result, anyhow, ensure};
use gsmid_compare::Kind;

use super::content::is_well_formed;
use super::header::Role;
use super::preamble::{Sample, same_name};
use crate::args::ColumnChoice;
use crate::text::join;

/// A kind, and the cells that hold it.
pub type Pick = (Kind, Vec<usize>);

impl Sample<'_> {
    /// The columns for `--kind`: those named so, else the only one, else those that look so.
    pub fn picks_of(&self, kind: Kind, roles: &[Option<Role>]) -> Vec<Pick> {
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
    pub fn chosen(&self, choice: &ColumnChoice) -> Result<Pick> {
        let find = |wanted: &str| {
            let by_number =
                || (0..self.width.max(1)).find(|index| wanted.trim().parse() == Ok(index + 1));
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

    pub fn advice(&self, kind: Option<Kind>) -> String {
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

    /// Names the columns and the option that picks one. It shows no data, which may be keys.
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
pub fn compose(roles: &[Option<Role>]) -> Vec<Pick> {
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
