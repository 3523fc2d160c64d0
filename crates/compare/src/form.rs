//! The wire forms.

use crate::Release;

/// A coding of identifiers in octets: the value of an element, without its tag and length.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    strum::Display,
    strum::EnumString,
    strum::IntoStaticStr,
    strum::VariantArray,
)]
#[strum(serialize_all = "kebab-case", ascii_case_insensitive)]
#[non_exhaustive]
pub enum Form {
    /// An IMSI, IMEI, IMEISV or TMSI on the radio (GSM 04.08).
    MobileIdentity,
    /// The three octets of GSM 04.08, MAP and the SIM.
    Plmn,
    /// The three octets of RANAP, which orders a 3-digit MNC differently.
    RanapPlmn,
    /// PLMN and LAC.
    Lai,
    /// PLMN, LAC and RAC.
    Rai,
    /// PLMN, LAC and CI.
    Cgi,
    /// PLMN, LAC and SAC.
    Sai,
    /// Labels, each after its length.
    Apn,
    /// An octet of type and length, then an IP address.
    GsnAddress,
    /// An IMSI in plain TBCD.
    MapImsi,
    /// An IMEI or IMEISV in plain TBCD.
    MapImei,
    /// An octet of type and plan, then a number in TBCD.
    AddressString,
    /// The reference of a group call (GSM 04.68).
    CallReference,
    /// The SIM file with the IMSI.
    EfImsi,
    /// The SIM file with the last TMSI and LAI.
    EfLoci,
    /// The SIM file with the last P-TMSI, its signature and the RAI.
    EfLocigprs,
    /// The SIM file with the forbidden networks.
    EfFplmn,
    /// The SIM file with the length of the MNC.
    EfAd,
}

impl Form {
    /// Every form.
    pub const ALL: &[Self] = <Self as strum::VariantArray>::VARIANTS;

    /// Whether the protocol that has it was there in a release. Earlier ones can still read and
    /// write it.
    pub fn is_in(self, release: Release) -> bool {
        self != Self::RanapPlmn || release >= Release::Rel5
    }
}

/// The octets that one identifier lies in.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Element<'a> {
    /// `None` for the bare octets of the value.
    pub form: Option<Form>,
    pub octets: &'a [u8],
    /// Which identifier of a list it is.
    pub slot: usize,
}

impl Element<'_> {
    pub fn hex(self) -> String {
        self.octets.iter().map(|octet| format!("{octet:02x}")).collect()
    }
}

/// Moves the nibbles of a PLMN from RANAP's order into that of GSM 04.08, in which all forms of a
/// longer identifier have it.
///
/// ```
/// assert_eq!(gsmid_compare::plmn_from_ranap([0x13, 0x20, 0x06]), [0x13, 0x00, 0x62]);
/// ```
pub const fn plmn_from_ranap(octets: [u8; 3]) -> [u8; 3] {
    gsmid_core::internal::plmn_from_ranap(octets)
}
