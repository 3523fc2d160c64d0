//! Regional subscription zones.

use core::fmt;

use super::e164::whole_cc;
use crate::kit::{Allowed, E164_PLAN, Identifier, Limit, Part, pad};
use crate::{Clause, Digits, EntityNumber, Error, Field};

/// Regional subscription zone identity: CC, NDC and a 16-bit zone code, written `44-7700-7`
/// (clause 4.3; 4.4 from R97).
///
/// ```
/// use gsmid_core::Rszi;
///
/// let zones: [Rszi; 3] = ["44-77-1".parse()?, "44-7700-2".parse()?, "44-78-3".parse()?];
/// let vlr = "+447700900001".parse()?;
/// assert!(Rszi::select(&zones, vlr).map(Rszi::zc).eq([2]));
/// # Ok::<(), gsmid_core::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Rszi {
    cc: Digits,
    ndc: Digits,
    zc: u16,
}

#[doc(hidden)]
impl Rszi {
    pub const ZC: Limit =
        Limit::new(Field::Zc, Allowed::Number(0xffff), Clause::shared("4.3, later 4.4"));
    /// CC and NDC lead a node's number, which has at least one digit more.
    pub const PREFIX: Limit = Limit::new(Field::CcAndNdc, Allowed::Digits(2, 14), E164_PLAN);
    const CC: Limit = Limit::new(Field::Cc, Allowed::Digits(1, 3), Self::ZC.clause);
    const NDC: Limit = Limit::new(Field::Ndc, Allowed::Digits(1, 13), Self::ZC.clause);
    const TEXT: Limit = Limit::new(Field::Rszi, Allowed::Form("CC-NDC-ZC"), Self::ZC.clause);
}

impl Rszi {
    /// Joins a country code, a national destination code and a zone code.
    ///
    /// # Errors
    /// If `cc` is not one whole country code, or it and `ndc` have more than 14 digits.
    pub fn new(cc: Digits, ndc: Digits, zc: u16) -> Result<Self, Error> {
        Self::PREFIX.length(whole_cc(cc)?.len() + ndc.len())?;
        Ok(Self { cc, ndc, zc })
    }

    /// The country code.
    pub const fn cc(self) -> Digits {
        self.cc
    }

    /// The national destination code.
    pub const fn ndc(self) -> Digits {
        self.ndc
    }

    /// The zone code.
    pub const fn zc(self) -> u16 {
        self.zc
    }

    /// Whether the number of a VLR or SGSN starts with this CC and NDC.
    pub const fn covers(self, node: EntityNumber) -> bool {
        node.digits().starts_with(self.cc.then(self.ndc))
    }

    /// The zones that an HLR sends to `node`: of those that cover it, the ones with the longest NDC.
    pub fn select(zones: &[Self], node: EntityNumber) -> impl Iterator<Item = Self> {
        let covering = zones.iter().copied().filter(move |zone| zone.covers(node));
        let longest = covering.clone().map(|zone| zone.ndc.len()).max();
        covering.filter(move |zone| Some(zone.ndc.len()) == longest)
    }
}

impl Identifier for Rszi {
    #[inline(always)]
    fn assemble(parts: &[Part]) -> Result<Self, Error> {
        let [cc, ndc, zc] = Self::TEXT.parts(parts)?;
        Self::new(Self::CC.digits(&[cc])?, Self::NDC.digits(&[ndc])?, Self::ZC.number(&[zc])?)
    }
}

impl fmt::Display for Rszi {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, format_args!("{}-{}-{}", self.cc, self.ndc, self.zc))
    }
}

crate::identifier!(Rszi);
