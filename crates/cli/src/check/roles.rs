//! What each column of a table holds, by its header or else by its cells.

use std::collections::HashSet;

use gsmid_compare::Kind;

use super::header::{self, Confidence, Role};
use super::preamble::Sample;

impl Sample<'_> {
    pub fn roles(&self) -> Vec<Option<Role>> {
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

    /// The columns whose header names an identifier, and that have no role for all that.
    pub fn passed_over(&self, roles: &[Option<Role>]) -> Vec<String> {
        let named = header::roles(self.header);
        let denied = |&index: &usize| {
            matches!((named[index], roles[index]), (Some((Role::Whole(_), _)), None))
        };
        (0..named.len()).filter(denied).map(|index| self.name(index)).collect()
    }
}
