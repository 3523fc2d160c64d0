//! The identifiers of UTRAN and of the Iu interface (clause 12, reconstructed). The clause only
//! joins the parts; their sizes are those of RANAP.

use core::fmt;

use gsmid_core::internal::{
    Allowed, Coded, Found, Identifier, Limit, Marker, decode_in_area, encode_in_area,
    parse_in_area, parse_in_plmn,
};

use crate::rules::reconstructed;
use crate::{Error, Field, Lai, MaybeReserved, Plmn, Rai};

/// Service area identifier: a LAI and a 16-bit service area code, written `001-01-4660-5`
/// (clause 12.5, reconstructed).
///
/// ```
/// let sai: gsmid_rel5::Sai = "001-01-4660-5".parse()?;
/// assert_eq!(sai.encode(), [0x00, 0xf1, 0x10, 0x12, 0x34, 0x00, 0x05]);
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Sai {
    lai: Lai,
    sac: u16,
}

impl Sai {
    #[doc(hidden)]
    pub const SAC: Limit = Limit::new(Field::Sac, Allowed::Number(0xffff), reconstructed("12.5"));
    const TEXT: Limit = Limit::new(Field::Sai, Allowed::Form("MCC-MNC-LAC-SAC"), Self::SAC.clause);
    const OCTETS: Limit = Limit { allowed: Allowed::Octets(7, 7), ..Self::TEXT };

    /// Joins a location area and a service area code.
    pub const fn new(lai: Lai, sac: u16) -> Self {
        Self { lai, sac }
    }

    /// The location area.
    pub const fn lai(self) -> Lai {
        self.lai
    }

    /// The service area code.
    pub const fn sac(self) -> u16 {
        self.sac
    }

    /// Reads the seven octets of BSSMAP, MAP and GTP.
    ///
    /// # Errors
    /// On a wrong length, or a digit that is not decimal.
    pub fn decode(octets: &[u8]) -> Result<MaybeReserved<Self>, Error> {
        let (lai, sac) = decode_in_area(octets, &Self::OCTETS)?;
        Ok(MaybeReserved::classify(Self { lai, sac }))
    }

    /// The seven octets of BSSMAP, MAP and GTP.
    pub const fn encode(self) -> [u8; 7] {
        encode_in_area(self.lai, self.sac)
    }
}

impl Identifier for Sai {
    fn parse(text: &str) -> Result<Self, Error> {
        parse_in_area(text, &Self::TEXT, &Self::SAC).map(|(lai, sac)| Self { lai, sac })
    }

    fn reservation(self) -> Option<Error> {
        self.lai.reservation()
    }
}

impl Coded for Sai {
    type Octets = [u8; 7];
    type Parts = (MaybeReserved<Lai>, u16);

    fn octets(self) -> [u8; 7] {
        self.encode()
    }

    fn parts(self) -> Self::Parts {
        (MaybeReserved::classify(self.lai), self.sac)
    }
}

impl fmt::Display for Sai {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}-{}", self.lai, self.sac)
    }
}

gsmid_core::identifier!(Sai);

/// A PLMN and a number that is unique within it, written `001-01-42`. Use it through [`RncId`],
/// [`CnId`] or [`SnaId`].
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct GlobalId<R> {
    plmn: Plmn,
    code: u16,
    role: core::marker::PhantomData<R>,
}

/// Global RNC-Id: a PLMN and a number from 0 to 4095 (clause 12.4, reconstructed).
///
/// ```
/// assert_eq!("001-01-4095".parse::<gsmid_rel5::RncId>()?.code(), 4095);
/// assert!("001-01-4096".parse::<gsmid_rel5::RncId>().is_err());
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
pub type RncId = GlobalId<Rnc>;

/// Global CN-Id: a PLMN and a number from 0 to 4095 (clause 12.3, reconstructed).
///
/// ```
/// assert_eq!(gsmid_rel5::CnId::new("001-01".parse()?, 7)?.to_string(), "001-01-7");
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
pub type CnId = GlobalId<Cn>;

/// Shared network area identifier: a PLMN and a 16-bit code (clause 12.6, reconstructed).
///
/// ```
/// assert_eq!("001-01-65535".parse::<gsmid_rel5::SnaId>()?.code(), 65_535);
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
pub type SnaId = GlobalId<Sna>;

/// What a [`GlobalId`] numbers.
pub trait GlobalRole: Marker {
    /// The range of the number.
    const CODE: Limit;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Rnc {}
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Cn {}
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Sna {}

impl GlobalRole for Rnc {
    const CODE: Limit = Limit::new(Field::RncId, Allowed::Number(4095), reconstructed("12.4"));
}
impl GlobalRole for Cn {
    const CODE: Limit = Limit::new(Field::CnId, Allowed::Number(4095), reconstructed("12.3"));
}
impl GlobalRole for Sna {
    const CODE: Limit = Limit::new(Field::SnaId, Allowed::Number(0xffff), reconstructed("12.6"));
}

impl<R: GlobalRole> GlobalId<R> {
    const TEXT: Limit = Limit { allowed: Allowed::Form("MCC-MNC-number"), ..R::CODE };

    /// Joins a network and a number.
    ///
    /// # Errors
    /// If the number is out of range.
    pub fn new(plmn: Plmn, code: u16) -> Result<Self, Error> {
        Ok(Self { plmn, code: R::CODE.fit(code.into())?, role: core::marker::PhantomData })
    }

    /// The network.
    pub const fn plmn(self) -> Plmn {
        self.plmn
    }

    /// The number within it.
    pub const fn code(self) -> u16 {
        self.code
    }
}

impl<R: GlobalRole> Identifier for GlobalId<R> {
    fn parse(text: &str) -> Result<Self, Error> {
        let (plmn, code) = parse_in_plmn(text, &Self::TEXT, &R::CODE)?;
        Self::new(plmn, code)
    }

    fn reservation(self) -> Option<Error> {
        self.plmn.reservation()
    }
}

impl<R> fmt::Display for GlobalId<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}-{}", self.plmn, self.code)
    }
}

gsmid_core::identifier!(@text format_args!("{:?}", R::CODE.field), GlobalId<R: GlobalRole>);

/// Core network domain identifier, which has the parts of a LAI or of a RAI (clause 12.2,
/// reconstructed).
///
/// ```
/// use gsmid_rel5::CnDomainId;
///
/// assert!(matches!("001-01-4660".parse()?, CnDomainId::Cs(_)));
/// assert!(matches!("001-01-4660-5".parse()?, CnDomainId::Ps(_)));
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum CnDomainId {
    /// The circuit-switched domain: PLMN and LAC.
    Cs(Lai),
    /// The packet-switched domain: PLMN, LAC and RAC.
    Ps(Rai),
}

impl CnDomainId {
    #[doc(hidden)]
    pub const TEXT: Limit = Limit::new(
        Field::CnDomainId,
        Allowed::Form("MCC-MNC-LAC, or MCC-MNC-LAC-RAC"),
        reconstructed("12.2"),
    );
}

impl Identifier for CnDomainId {
    fn parse(text: &str) -> Result<Self, Error> {
        match text.split('-').count() {
            3 => Lai::parse(text).map(Self::Cs),
            4 => Rai::parse(text).map(Self::Ps),
            count => Err(Self::TEXT.refuse(Found::PartCount(count))),
        }
    }

    fn reservation(self) -> Option<Error> {
        match self {
            Self::Cs(lai) => lai.reservation(),
            Self::Ps(rai) => rai.reservation(),
        }
    }
}

impl fmt::Display for CnDomainId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Cs(lai) => lai.fmt(f),
            Self::Ps(rai) => rai.fmt(f),
        }
    }
}

gsmid_core::identifier!(CnDomainId);
