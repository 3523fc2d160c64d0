//! The move of CAP from one subsystem number to another (clause 8.3).

use core::fmt;

use gsmid_core::internal::{Allowed, Found, Limit, pad};

use crate::cite::clause;
use crate::{Error, Field, Ssn, SsnUse};

/// A day of the Gregorian calendar.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Date {
    year: u16,
    month: u8,
    day: u8,
}

impl Date {
    /// The first day of the CAP migration.
    pub const CAP_MIGRATION_START: Self = Self { year: 2000, month: 1, day: 1 };
    /// The last day of the CAP migration.
    pub const CAP_MIGRATION_END: Self = Self { year: 2001, month: 3, day: 31 };

    /// Makes a date; months and days count from 1.
    ///
    /// # Errors
    /// If the calendar has no such day.
    pub fn new(year: u16, month: u8, day: u8) -> Result<Self, Error> {
        const DAY: Limit = Limit::new(Field::Date, Allowed::Form("a real day"), clause("8.3"));
        let leap = year.is_multiple_of(if year.is_multiple_of(100) { 400 } else { 4 });
        let days = match month {
            2 => 28 + u8::from(leap),
            4 | 6 | 9 | 11 => 30,
            1..=12 => 31,
            _ => 0,
        };
        DAY.require((1..=days).contains(&day), Found::That(&"is not in the calendar"))?;
        Ok(Self { year, month, day })
    }
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, format_args!("{:04}-{:02}-{:02}", self.year, self.month, self.day))
    }
}

/// An end of a CAP dialogue (clause 8.3).
///
/// The gsmSSF opens every dialogue and uses one of the two numbers, never both. The gsmSCF
/// answers with the number that it was sent.
///
/// ```
/// use gsmid_r96_5x::{CapNode, Date, Obligation, Ssn};
///
/// let (during, after) = (Date::new(2001, 3, 31)?, Date::new(2001, 4, 1)?);
/// assert_eq!(CapNode::GsmSsf.obligation(Ssn::new(5), during), Obligation::Permitted);
/// assert_eq!(CapNode::GsmSsf.obligation(Ssn::new(5), after), Obligation::Forbidden);
/// # Ok::<(), gsmid_r96_5x::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum CapNode {
    /// The service switching function, which sends a number.
    GsmSsf,
    /// The service control function, which accepts one.
    GsmScf,
}

/// What clause 8.3 asks of a node about one subsystem number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Obligation {
    /// The node shall send it, or accept it, for CAP.
    Required,
    /// The node may.
    Permitted,
    /// The node shall not.
    Forbidden,
    /// The clause does not say.
    Unspecified,
}

impl CapNode {
    /// Whether this node must, may or must not use `ssn` for CAP on `date`.
    pub fn obligation(self, ssn: Ssn, date: Date) -> Obligation {
        let (before, after) = (date < Date::CAP_MIGRATION_START, date > Date::CAP_MIGRATION_END);
        match (self, ssn.usage()) {
            (Self::GsmSsf, Some(SsnUse::Cap)) if before => Obligation::Forbidden,
            (_, Some(SsnUse::Cap | SsnUse::CapMigration)) if before => Obligation::Unspecified,
            (_, Some(SsnUse::Cap)) if after => Obligation::Required,
            (Self::GsmSsf, _) if after => Obligation::Forbidden,
            (Self::GsmScf, Some(SsnUse::CapMigration)) if after => Obligation::Permitted,
            (Self::GsmSsf, Some(SsnUse::Cap | SsnUse::CapMigration)) => Obligation::Permitted,
            (Self::GsmScf, Some(SsnUse::Cap | SsnUse::CapMigration)) => Obligation::Required,
            _ => Obligation::Unspecified,
        }
    }
}
