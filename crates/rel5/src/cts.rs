//! The identities of the Cordless Telephony System (clause 10, reconstructed).

use gsmid_core::internal::{Allowed, Found, Identifier, Limit};

use crate::rules::reconstructed;
use crate::{Clause, Digits, Error, Field, Mcc};

const CLAUSE: Clause = reconstructed("10");

/// CTS mobile subscriber identity: a 2-bit type above a 20-bit significant part (clause 10,
/// reconstructed).
///
/// Type 01 is reserved, as are the assigned identities 00000 and FFFFF. The exception is type 11
/// with FFFFF, which addresses a broadcast.
///
/// ```
/// use gsmid_rel5::{Ctsmsi, CtsmsiType};
///
/// let ctsmsi = Ctsmsi::from_parts(CtsmsiType::AssignedIndividual, 0x2a)?;
/// assert_eq!(ctsmsi.to_string(), "0x20002a");
/// assert!(Ctsmsi::new(0x10_002a).is_err());
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Ctsmsi(u32);

/// What a [`Ctsmsi`] addresses.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, strum::Display)]
#[strum(serialize_all = "kebab-case")]
#[non_exhaustive]
pub enum CtsmsiType {
    /// One mobile, by the low part of its IMSI.
    DefaultIndividual = 0b00,
    /// One mobile, by a value that the fixed part gave it.
    AssignedIndividual = 0b10,
    /// A connectionless group.
    AssignedGroup = 0b11,
}

#[doc(hidden)]
impl Ctsmsi {
    pub const WIDTH: Limit = Limit::new(Field::Ctsmsi, Allowed::Bits(22), CLAUSE);
    pub const RESERVED: Limit = Limit {
        allowed: Allowed::Unreserved("type 00, type 10 or 11 with 0x00001 to 0xffffe, or 0x3fffff"),
        ..Self::WIDTH
    };
    const PART: Limit = Limit { allowed: Allowed::Bits(20), ..Self::WIDTH };

    const fn wrap(bits: u32) -> Self {
        Self(bits)
    }

    fn reserved(value: u32) -> Option<Error> {
        let reserved = matches!(value, 0x10_0000..=0x20_0000 | 0x2f_ffff | 0x30_0000);
        reserved.then(|| Self::RESERVED.refuse(Found::Hex { value, width: 6 }))
    }
}

impl Ctsmsi {
    /// Joins a type and a significant part.
    ///
    /// # Errors
    /// If the part is wider than 20 bits, or reserved for that type.
    pub fn from_parts(ctsmsi_type: CtsmsiType, significant_part: u32) -> Result<Self, Error> {
        Self::new(((ctsmsi_type as u32) << 20) + Self::PART.fit::<u32>(significant_part.into())?)
    }

    /// What the top two bits say.
    pub const fn ctsmsi_type(self) -> CtsmsiType {
        match self.0 >> 20 {
            0b00 => CtsmsiType::DefaultIndividual,
            0b10 => CtsmsiType::AssignedIndividual,
            _ => CtsmsiType::AssignedGroup,
        }
    }

    /// The low 20 bits.
    pub const fn significant_part(self) -> u32 {
        self.0 & 0xf_ffff
    }
}

gsmid_core::bit_string!(Ctsmsi, 3 octets);

/// Fixed part beacon identity: a 2-bit type above a 17-bit significant part (clause 10,
/// reconstructed). Types 10 and 11 are reserved.
///
/// ```
/// use gsmid_rel5::{Fpbi, FpbiClass};
///
/// let fpbi = Fpbi::from_parts(FpbiClass::B, 0x2a)?;
/// assert_eq!((fpbi.get(), fpbi.training_sequence()), (0x2_002a, 2));
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Fpbi(u32);

/// How the significant part of an [`Fpbi`] is made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, strum::Display)]
#[non_exhaustive]
pub enum FpbiClass {
    /// From the serial number of a single-cell fixed part.
    A,
    /// From the network, fixed part and radio part numbers, in widths that the installer sets.
    B,
}

#[doc(hidden)]
impl Fpbi {
    pub const WIDTH: Limit = Limit::new(Field::Fpbi, Allowed::Bits(19), CLAUSE);
    pub const RESERVED: Limit =
        Limit { allowed: Allowed::Unreserved("type 00 or 01"), ..Self::WIDTH };
    const PART: Limit = Limit { allowed: Allowed::Bits(17), ..Self::WIDTH };

    const fn wrap(bits: u32) -> Self {
        Self(bits)
    }

    fn reserved(value: u32) -> Option<Error> {
        (value >> 17 > 0b01).then(|| Self::RESERVED.refuse(Found::Hex { value, width: 5 }))
    }
}

impl Fpbi {
    /// Joins a class and a significant part.
    ///
    /// # Errors
    /// If the part is wider than 17 bits.
    pub fn from_parts(class: FpbiClass, significant_part: u32) -> Result<Self, Error> {
        Self::new(((class as u32) << 17) + Self::PART.fit::<u32>(significant_part.into())?)
    }

    /// What the top two bits say.
    pub const fn class(self) -> FpbiClass {
        if self.0 >> 17 == 0b01 { FpbiClass::B } else { FpbiClass::A }
    }

    /// The low 17 bits.
    pub const fn significant_part(self) -> u32 {
        self.0 & 0x1_ffff
    }

    /// The training sequence code: the low three bits.
    pub const fn training_sequence(self) -> u8 {
        self.0 as u8 & 0b111
    }
}

gsmid_core::bit_string!(Fpbi, 3 octets);

/// International fixed part equipment identity: TAC, FAC, serial number and software version in
/// 6, 2, 6 and 2 digits. Version 99 is reserved (clause 10, reconstructed).
///
/// ```
/// let ifpei: gsmid_rel5::Ifpei = "3512345678901307".parse()?;
/// assert_eq!(ifpei.fac(), "56");
/// assert!("3512345678901399".parse::<gsmid_rel5::Ifpei>().is_err());
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Ifpei(Digits);

const fn exactly(field: Field, count: usize) -> Limit {
    Limit::new(field, Allowed::Digits(count, count), CLAUSE)
}

impl Ifpei {
    #[doc(hidden)]
    pub const LENGTH: Limit = exactly(Field::Ifpei, 16);
    #[doc(hidden)]
    pub const RESERVED: Limit = crate::Imeisv::RESERVED.cited(CLAUSE);

    /// Joins the four parts.
    ///
    /// # Errors
    /// If one has the wrong length, or the version is 99.
    pub fn new(tac: Digits, fac: Digits, snr: Digits, svn: Digits) -> Result<Self, Error> {
        let parts = [
            const { &exactly(Field::Tac, 6) }.count(tac)?,
            const { &exactly(Field::Fac, 2) }.count(fac)?,
            const { &exactly(Field::Snr, 6) }.count(snr)?,
            const { &exactly(Field::Svn, 2) }.count(svn)?,
        ];
        Self(Digits::join(&Self::LENGTH, &parts)?).unreserved()
    }

    /// All 16 digits.
    pub const fn digits(self) -> Digits {
        self.0
    }

    /// The type approval code.
    pub const fn tac(self) -> Digits {
        self.0.head(6)
    }

    /// The final assembly code.
    pub const fn fac(self) -> Digits {
        self.0.tail(6).head(2)
    }

    /// The serial number.
    pub const fn snr(self) -> Digits {
        self.0.tail(8).head(6)
    }

    /// The software version number.
    pub const fn svn(self) -> Digits {
        self.0.tail(14)
    }
}

impl Identifier for Ifpei {
    fn parse(text: &str) -> Result<Self, Error> {
        Self::LENGTH.digits(text).map(Self)
    }

    fn reservation(self) -> Option<Error> {
        (self.svn() == "99").then(|| Self::RESERVED.refuse(Found::Digits(self.svn())))
    }
}

gsmid_core::identifier!(Ifpei, transparent);

/// International fixed part subscription identity: MCC, a 3-digit CTS operator number and the
/// fixed part's own number, in at most 15 digits (clause 10, reconstructed).
///
/// ```
/// let ifpsi: gsmid_rel5::Ifpsi = "001002000000042".parse()?;
/// assert_eq!((ifpsi.con(), ifpsi.fpin().value()), ("002".parse()?, 42));
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Ifpsi(Digits);

impl Ifpsi {
    #[doc(hidden)]
    pub const LENGTH: Limit = Limit::new(Field::Ifpsi, Allowed::Digits(7, 15), CLAUSE);

    /// Joins the three parts.
    ///
    /// # Errors
    /// If `con` does not have three digits, or there are more than 15 in all.
    pub fn new(mcc: Mcc, con: Digits, fpin: Digits) -> Result<Self, Error> {
        let con = const { &exactly(Field::Con, 3) }.count(con)?;
        Digits::join(&Self::LENGTH, &[mcc.digits(), con, fpin]).map(Self)
    }

    /// All the digits.
    pub const fn digits(self) -> Digits {
        self.0
    }

    /// The mobile country code.
    pub const fn mcc(self) -> Mcc {
        Mcc::leading(self.0)
    }

    /// The national identity: CON and FPIN.
    pub const fn nfpsi(self) -> Digits {
        self.0.tail(3)
    }

    /// The CTS operator number.
    pub const fn con(self) -> Digits {
        self.nfpsi().head(3)
    }

    /// The fixed part identification number.
    pub const fn fpin(self) -> Digits {
        self.nfpsi().tail(3)
    }
}

impl Identifier for Ifpsi {
    fn parse(text: &str) -> Result<Self, Error> {
        Self::LENGTH.digits(text).map(Self)
    }
}

gsmid_core::identifier!(Ifpsi, transparent);
