//! The one error type.

use core::fmt;

use crate::limit::{Allowed, Limit};
use crate::{Clause, Digits, Field};

/// Why a value was refused: the field, what was found, what is allowed, and the clause.
///
/// ```
/// use gsmid_core::{ErrorKind, Field, Lac};
///
/// let error = Lac::new(0xfffe).unwrap_err();
/// assert_eq!((error.kind(), error.field()), (ErrorKind::Reserved, Field::Lac));
/// assert_eq!(
///     error.to_string(),
///     "LAC is 0xfffe, which is reserved; expected any value but 0x0000 and 0xfffe (clause 4.1)",
/// );
/// ```
#[derive(Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[error("{} ({})", self.reason(), self.limit.clause)]
pub struct Error {
    pub(crate) limit: &'static Limit,
    pub(crate) found: Found,
}

/// The broad class of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The value breaks the identifier's structure or a requirement on it.
    Malformed,
    /// The value is well formed, and the release sets it aside.
    Reserved,
    /// The value is well formed, and the release gives it no meaning.
    Unassigned,
}

impl Error {
    /// Whether the value is malformed, reserved or unassigned.
    pub const fn kind(&self) -> ErrorKind {
        match self.limit.allowed {
            Allowed::Except { .. } | Allowed::Unreserved(_) => ErrorKind::Reserved,
            Allowed::Assigned(_) => ErrorKind::Unassigned,
            _ => ErrorKind::Malformed,
        }
    }

    /// The part of the value that is at fault.
    pub const fn field(&self) -> Field {
        self.limit.field
    }

    /// The release and clause of the rule that the value breaks.
    pub const fn clause(&self) -> Clause {
        self.limit.clause
    }

    /// For an error in a wire coding, the octet at fault, counted from 1.
    pub fn octet(&self) -> Option<usize> {
        { self.found }.octet().copied()
    }

    /// The message without the release and clause.
    pub fn reason(&self) -> impl fmt::Display + use<> {
        Reason(*self)
    }

    /// The same error, for an element that starts `by` octets into a larger one.
    pub(crate) fn shifted(mut self, by: usize) -> Self {
        if let Some(octet) = self.found.octet() {
            *octet += by;
        }
        self
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}({self})", self.kind())
    }
}

struct Reason(Error);

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Error { limit, found } = self.0;
        let class = match self.0.kind() {
            ErrorKind::Malformed => "",
            ErrorKind::Reserved => ", which is reserved",
            ErrorKind::Unassigned => ", which has no meaning",
        };
        write!(f, "{} {found}{class}; expected {}", limit.field, limit.allowed)
    }
}

/// What stood where a [`Limit`] wanted something else. Positions count from 1.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Found {
    DigitCount(usize),
    OctetCount(usize),
    PartCount(usize),
    Character {
        value: char,
        position: usize,
    },
    Number(u64),
    Hex {
        value: u32,
        width: u8,
    },
    Digits(Digits),
    /// A predicate, such as "has an empty label". The double reference keeps the error small.
    That(&'static &'static str),
    Prefix(&'static &'static str),
    CheckDigit {
        found: u8,
        check: u8,
    },
    Spare {
        value: u8,
        octet: usize,
    },
    Nibble {
        value: u8,
        octet: usize,
    },
    Filler {
        value: u8,
        octet: usize,
    },
    Parity {
        octet: usize,
    },
    Dot {
        octet: usize,
    },
    Octet {
        value: u8,
        octet: usize,
    },
    Missing {
        octet: usize,
    },
    Surplus {
        octet: usize,
    },
}

impl Found {
    /// The first character of `text`, from byte `skip` on, that `allowed` turns down.
    pub fn stray(text: &str, skip: usize, allowed: impl Fn(char) -> bool) -> Option<Self> {
        let mut characters = text.chars().zip(1..).skip(skip);
        let (value, position) = characters.find(|&(value, _)| !allowed(value))?;
        Some(Self::Character { value, position })
    }

    fn octet(&mut self) -> Option<&mut usize> {
        match self {
            Self::Spare { octet, .. }
            | Self::Nibble { octet, .. }
            | Self::Filler { octet, .. }
            | Self::Parity { octet }
            | Self::Dot { octet }
            | Self::Octet { octet, .. }
            | Self::Missing { octet }
            | Self::Surplus { octet } => Some(octet),
            _ => None,
        }
    }
}

impl fmt::Display for Found {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let plural = |count| if count == 1 { "" } else { "s" };
        match *self {
            Self::DigitCount(n) => write!(f, "has {n} digit{}", plural(n)),
            Self::OctetCount(n) => write!(f, "takes {n} octet{}", plural(n)),
            Self::PartCount(n) => write!(f, "has {n} part{}", plural(n)),
            Self::Character { value, position } => {
                write!(f, "has {value:?} at position {position}")
            }
            Self::Number(value) => write!(f, "is {value}"),
            Self::Hex { value, width } => write!(f, "is 0x{value:00$x}", usize::from(width)),
            Self::Digits(digits) => write!(f, "is {digits}"),
            Self::That(predicate) => f.write_str(predicate),
            Self::Prefix(prefix) => write!(f, "starts with {prefix:?}"),
            Self::CheckDigit { found, check } => {
                write!(f, "is {found}, but the check digit is {check}")
            }
            Self::Spare { value, octet } => write!(f, "is {value} in octet {octet}"),
            Self::Nibble { value, octet } => {
                write!(f, "has the non-decimal digit {value:#x} in octet {octet}")
            }
            Self::Filler { value, octet } => {
                write!(f, "has {value:#x} in place of the filler 0xf in octet {octet}")
            }
            Self::Parity { octet } => write!(f, "has the wrong odd/even flag in octet {octet}"),
            Self::Dot { octet } => write!(f, "has a dot inside a label, in octet {octet}"),
            Self::Octet { value, octet } => write!(f, "has {value:#04x} in octet {octet}"),
            Self::Missing { octet } => write!(f, "is cut short: octet {octet} is missing"),
            Self::Surplus { octet } => write!(f, "is too long from octet {octet} on"),
        }
    }
}
