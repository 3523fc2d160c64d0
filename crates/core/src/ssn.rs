//! SCCP subsystem numbers.

use core::marker::PhantomData;

use crate::edition::Rule;
use crate::identifier::Identifier;
use crate::limit::{Allowed, Limit};
use crate::{Error, Field, Phase2Plus};

/// SCCP subsystem number: one octet that names an application within a node (clause 8).
///
/// Networks use numbers that the specification does not list, so every octet is an `Ssn`;
/// [`usage`](Self::usage) says whether the release allocates it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Ssn<E>(u8, PhantomData<E>);

/// What a subsystem number is allocated to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, strum::Display)]
#[non_exhaustive]
pub enum SsnUse {
    /// CAP, under the number that R96 phases out.
    #[strum(to_string = "CAP (until the migration ends)")]
    CapMigration,
    /// MAP at the home location register.
    #[strum(to_string = "HLR (MAP)")]
    Hlr,
    /// MAP at the visitor location register.
    #[strum(to_string = "VLR (MAP)")]
    Vlr,
    /// MAP at the mobile switching centre.
    #[strum(to_string = "MSC (MAP)")]
    Msc,
    /// MAP at the equipment identity register.
    #[strum(to_string = "EIR (MAP)")]
    Eir,
    /// Kept for later use, perhaps by the authentication centre.
    #[strum(to_string = "evolution (perhaps the AuC)")]
    Evolution,
    /// Between an RNC and the core network.
    #[strum(to_string = "RANAP")]
    Ranap,
    /// Between RNCs.
    #[strum(to_string = "RNSAP")]
    Rnsap,
    /// MAP at the gateway mobile location centre.
    #[strum(to_string = "GMLC (MAP)")]
    Gmlc,
    /// The CAMEL application part.
    #[strum(to_string = "CAP")]
    Cap,
    /// MAP at the CAMEL service control function.
    #[strum(to_string = "gsmSCF (MAP)")]
    GsmScf,
    /// MAP at the CAMEL service control function, or at the IMS service switching function.
    #[strum(to_string = "gsmSCF or IM-SSF (MAP)")]
    GsmScfOrImSsf,
    /// MAP at the shared interworking function.
    #[strum(to_string = "SIWF (MAP)")]
    Siwf,
    /// MAP at the serving GPRS support node.
    #[strum(to_string = "SGSN (MAP)")]
    Sgsn,
    /// MAP at the gateway GPRS support node.
    #[strum(to_string = "GGSN (MAP)")]
    Ggsn,
    /// The positioning calculation application part.
    #[strum(to_string = "PCAP")]
    Pcap,
    /// Location services at the BSC.
    #[strum(to_string = "BSC (BSSAP-LE)")]
    BscBssapLe,
    /// Location services at the MSC.
    #[strum(to_string = "MSC (BSSAP-LE)")]
    MscBssapLe,
    /// Location services at the serving mobile location centre.
    #[strum(to_string = "SMLC (BSSAP-LE)")]
    SmlcBssapLe,
    /// Operation and maintenance over the A interface.
    #[strum(to_string = "BSS O&M (A interface)")]
    BssOm,
    /// The A interface itself.
    #[strum(to_string = "BSSAP (A interface)")]
    Bssap,
}

/// The part of the number space that a subsystem number lies in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, strum::Display)]
#[strum(serialize_all = "kebab-case")]
#[non_exhaustive]
pub enum SsnRange {
    /// 1 to 31: standardised worldwide.
    Global,
    /// 129 to 150: national, and set aside for use between networks.
    BetweenNetworks,
    /// 32 to 128 and 151 to 254: national, for use within one network.
    WithinNetwork,
}

impl<E: Phase2Plus> Ssn<E> {
    #[doc(hidden)]
    pub const RANGE: Limit = Limit::new(Field::Ssn, Allowed::Number(0xff), E::SSN_RANGES);

    /// Makes the number from its octet.
    pub const fn new(number: u8) -> Self {
        Self(number, PhantomData)
    }

    /// The number.
    pub const fn get(self) -> u8 {
        self.0
    }

    /// What the release allocates the number to, if anything.
    pub fn usage(self) -> Option<SsnUse> {
        self.entry().map(|entry| entry.value.1)
    }

    /// The range that the number lies in; 0 and 255 lie in none.
    pub const fn range(self) -> Option<SsnRange> {
        match self.0 {
            0 | 255 => None,
            1..=31 => Some(SsnRange::Global),
            129..=150 => Some(SsnRange::BetweenNetworks),
            32..=128 | 151..=254 => Some(SsnRange::WithinNetwork),
        }
    }

    #[doc(hidden)]
    pub fn entry(self) -> Option<&'static Rule<(u8, SsnUse)>> {
        E::SSNS.iter().find(|entry| entry.value.0 == self.0)
    }
}

impl<E: Phase2Plus> Identifier for Ssn<E> {
    fn parse(text: &str) -> Result<Self, Error> {
        Self::RANGE.number(text).map(Self::new)
    }
}

crate::identifier!(Ssn<E: Phase2Plus>, transparent);
