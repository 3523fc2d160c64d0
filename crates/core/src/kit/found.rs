//! What an error says was there.

use core::fmt;

use super::Digits;

/// What stood where a limit wanted something else. Positions count from 1.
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

    pub(crate) fn octet(&mut self) -> Option<&mut usize> {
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
