//! The plan for a table: which columns are judged, as what, and how they are read.

use anyhow::{Result, ensure};
use gsmid_compare::internal::radix_of;
use gsmid_compare::{Kind, Radix};

use super::header::{self, Role};
use super::picks::{Pick, compose};
use super::preamble::Sample;
use super::rows::Row;
use crate::args::Check;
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
    fn new((kind, cells): Pick, radio: Option<usize>, sample: &Sample) -> Self {
        use Kind::{Bsic, Cgi, Ci, Lac, Lai, PointCode, Rac, Rai, Sai, Ssn};
        let name = join(cells.iter().map(|&index| sample.name(index)), "+");
        let stated = |index: usize| header::radix(sample.header.get(index)?);
        let radix = || stated(cells[0]).or_else(|| radix_of(sample.cells(cells[0]).0));
        let radix = kind.is_bit_string().then(radix).flatten();
        let is_place = matches!(kind, Lac | Ci | Lai | Rai | Cgi | Sai);
        let is_number = is_place || matches!(kind, Rac | Bsic | Ssn | PointCode);
        let is_hex = |&index: &usize| is_number && stated(index) == Some(Radix::Hex);
        let hex = cells.iter().copied().filter(is_hex).collect();
        Self { name, kind, cells, radix, hex, radio: radio.filter(|_| is_place) }
    }

    /// For a column of cells that may be UMTS, the column of the RNC-Ids inside their numbers.
    fn hidden_rnc(&self, sample: &Sample) -> Option<Self> {
        let (Kind::Cgi, &[mcc, mnc, _, cell], Some(_)) = (self.kind, &self.cells[..], self.radio)
        else {
            return None;
        };
        let named = Self::new((Kind::RncId, vec![mcc, mnc, cell]), None, sample);
        Some(Self { radio: self.radio, hex: self.hex.clone(), ..named })
    }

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
        let by_hand = args.kind.is_some() || !args.columns.is_empty();
        let columns = picks.into_iter().flat_map(|pick| {
            let column = Column::new(pick, radio, &sample);
            let rnc = column.hidden_rnc(&sample).filter(|_| !by_hand);
            [column].into_iter().chain(rnc)
        });
        Ok(Self {
            columns: columns.collect(),
            header: sample.header.to_vec(),
            last_heading: sample.last_heading,
            passed_over: if by_hand { Vec::new() } else { sample.passed_over(&roles) },
        })
    }
}
