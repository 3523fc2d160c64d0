//! Every kind and every release. A new one of either is registered here and nowhere else.

use std::sync::LazyLock;

use gsmid_core::internal::{GprsRules, TlliRow};
use gsmid_core::{Gprs, Phase2Plus};
use gsmid_phase2_4x::Phase2;
use gsmid_r96_5x::R96;
use gsmid_r97_6x::R97;
use gsmid_rel5::Rel5;
use strum::{EnumMessage, VariantArray};

use crate::definition::Definition;
use crate::kinds::{
    Shaped, address, apn, area, cts, equipment, group, ims, ssn, subscriber, temporary, utran,
};

use crate::tidy::Notation;

use crate::{Form, Release};

/// A kind of identifier. It prints and parses as its name on the command line, such as `p-tmsi`.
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
    strum::EnumMessage,
    strum::EnumString,
    strum::IntoStaticStr,
    strum::VariantArray,
)]
#[strum(serialize_all = "kebab-case", ascii_case_insensitive)]
#[non_exhaustive]
pub enum Kind {
    /// International mobile subscriber identity
    #[strum(message = "IMSI")]
    Imsi,
    /// Leading digits of the IMSIs of one HLR
    #[strum(message = "HLR id")]
    HlrId,
    /// Temporary mobile subscriber identity
    #[strum(message = "TMSI")]
    Tmsi,
    /// Packet TMSI
    #[strum(message = "P-TMSI")]
    PTmsi,
    /// Signature that goes with a P-TMSI
    #[strum(message = "P-TMSI signature")]
    PTmsiSignature,
    /// Local mobile station identity
    #[strum(message = "LMSI")]
    Lmsi,
    /// Temporary logical link identity
    #[strum(message = "TLLI")]
    Tlli,
    /// Telephone number of a subscriber
    #[strum(message = "MSISDN")]
    Msisdn,
    /// ISDN sub-address
    #[strum(message = "Sub-address")]
    Subaddress,
    /// Mobile station roaming number
    #[strum(message = "MSRN")]
    Msrn,
    /// Number of a circuit between two MSCs
    #[strum(message = "Handover number")]
    HandoverNumber,
    /// X.121 number of a mobile
    #[strum(message = "Data number")]
    DataNumber,
    /// IP address of a mobile
    #[strum(message = "PDP address")]
    PdpAddress,
    /// Network: MCC and MNC
    #[strum(message = "PLMN")]
    Plmn,
    /// Location area code
    #[strum(message = "LAC")]
    Lac,
    /// Routing area code
    #[strum(message = "RAC")]
    Rac,
    /// Cell identity
    #[strum(message = "CI")]
    Ci,
    /// Location area identification
    #[strum(message = "LAI")]
    Lai,
    /// Routing area identification
    #[strum(message = "RAI")]
    Rai,
    /// Cell global identification
    #[strum(message = "CGI")]
    Cgi,
    /// Base station identity code
    #[strum(message = "BSIC")]
    Bsic,
    /// Regional subscription zone identity
    #[strum(message = "RSZI")]
    Rszi,
    /// E.164 number of a place
    #[strum(message = "Location number")]
    LocationNumber,
    /// E.164 number of a node
    #[strum(message = "Entity number")]
    EntityNumber,
    /// Signalling point code
    #[strum(message = "Point code")]
    PointCode,
    /// IP address of a GPRS support node
    #[strum(message = "GSN address")]
    GsnAddress,
    /// International mobile equipment identity
    #[strum(message = "IMEI")]
    Imei,
    /// IMEI with software version
    #[strum(message = "IMEISV")]
    Imeisv,
    /// Group of voice group call subscribers
    #[strum(message = "Group ID")]
    GroupId,
    /// Area of a voice group call
    #[strum(message = "Group call area ID")]
    GroupCallAreaId,
    /// Reference of a voice group call
    #[strum(message = "Group call reference")]
    GroupCallRef,
    /// SCCP subsystem number
    #[strum(message = "SSN")]
    Ssn,
    /// Access point name
    #[strum(message = "APN")]
    Apn,
    /// Service area identifier
    #[strum(message = "SAI")]
    Sai,
    /// Global identifier of a radio network controller
    #[strum(message = "RNC-Id")]
    RncId,
    /// Global identifier of a core network node
    #[strum(message = "CN-Id")]
    CnId,
    /// Core network domain identifier
    #[strum(message = "CN domain id")]
    CnDomainId,
    /// Shared network area identifier
    #[strum(message = "SNA-Id")]
    SnaId,
    /// Localised service area identity
    #[strum(message = "LSA ID")]
    LsaId,
    /// CTS mobile subscriber identity
    #[strum(message = "CTSMSI")]
    Ctsmsi,
    /// CTS fixed part beacon identity
    #[strum(message = "FPBI")]
    Fpbi,
    /// CTS fixed part equipment identity
    #[strum(message = "IFPEI")]
    Ifpei,
    /// CTS fixed part subscription identity
    #[strum(message = "IFPSI")]
    Ifpsi,
    /// IMS home network domain name
    #[strum(message = "IMS domain")]
    ImsDomain,
    /// IMS private user identity
    #[strum(message = "IMPI")]
    Impi,
    /// IMS public user identity
    #[strum(message = "IMPU")]
    Impu,
}

/// The kinds that one release defines.
struct Catalogue(Vec<Option<Definition>>);

/// The TLLI tables of all releases, whose rules are cut alike so that they can be compared.
const TLLI_TABLES: &[&[TlliRow]] = &[R97::TLLIS.value, Rel5::TLLIS.value];

impl Catalogue {
    fn of(release: Release) -> Self {
        let empty = Self(Kind::ALL.iter().map(|_| None).collect());
        match release {
            Release::Phase2 => empty.common::<Phase2>(),
            Release::R96 => empty.common::<R96>().phase2_plus::<R96>(),
            Release::R97 => empty.common::<R97>().phase2_plus::<R97>().gprs::<R97>(),
            Release::Rel5 => empty.common::<Rel5>().phase2_plus::<Rel5>().gprs::<Rel5>().rel5(),
            _ => unimplemented!("{release} is not registered"),
        }
    }

    fn common<E: Shaped>(self) -> Self {
        self.add(Kind::Imsi, subscriber::imsi::<E>())
            .add(Kind::HlrId, subscriber::hlr_id::<E>())
            .add(Kind::Tmsi, temporary::tmsi::<E>())
            .add(Kind::Lmsi, temporary::lmsi::<E>())
            .add(Kind::Msisdn, address::msisdn::<E>())
            .add(Kind::Subaddress, address::subaddress::<E>())
            .add(Kind::Msrn, address::msrn::<E>())
            .add(Kind::HandoverNumber, address::handover_number::<E>())
            .add(Kind::DataNumber, address::data_number::<E>())
            .add(Kind::Plmn, area::plmn::<E>())
            .add(Kind::Lac, area::lac::<E>())
            .add(Kind::Ci, area::ci::<E>())
            .add(Kind::Lai, area::lai::<E>())
            .add(Kind::Cgi, area::cgi::<E>())
            .add(Kind::Bsic, area::bsic::<E>())
            .add(Kind::Rszi, address::rszi::<E>())
            .add(Kind::LocationNumber, address::location_number::<E>())
            .add(Kind::EntityNumber, address::entity_number::<E>())
            .add(Kind::PointCode, address::point_code::<E>())
            .add(Kind::Imei, equipment::imei::<E>())
            .add(Kind::Imeisv, equipment::imeisv::<E>())
    }

    fn phase2_plus<E: Phase2Plus>(self) -> Self {
        self.add(Kind::GroupId, group::group_id::<E>())
            .add(Kind::GroupCallAreaId, group::area_id::<E>())
            .add(Kind::GroupCallRef, group::call_reference::<E>())
            .add(Kind::Ssn, ssn::ssn::<E>())
    }

    fn gprs<E: Gprs>(self) -> Self {
        self.add(Kind::PTmsi, temporary::p_tmsi::<E>())
            .add(Kind::Tlli, temporary::tlli::<E>(TLLI_TABLES))
            .add(Kind::PdpAddress, address::pdp_address::<E>())
            .add(Kind::Rac, area::rac::<E>())
            .add(Kind::Rai, area::rai::<E>())
            .add(Kind::GsnAddress, address::gsn_address::<E>())
            .add(Kind::Apn, apn::apn::<E>())
            .amend(Kind::Imsi, apn::with_operator_id_of_imsi::<E>)
            .amend(Kind::Plmn, apn::with_operator_id_of_plmn::<E>)
            .amend(Kind::Tmsi, temporary::with_node)
    }

    fn rel5(self) -> Self {
        self.add(Kind::PTmsiSignature, temporary::signature())
            .add(Kind::Sai, utran::sai())
            .add(Kind::RncId, utran::rnc_id())
            .add(Kind::CnId, utran::cn_id())
            .add(Kind::CnDomainId, utran::cn_domain_id())
            .add(Kind::SnaId, utran::sna_id())
            .add(Kind::LsaId, area::lsa_id())
            .add(Kind::Ctsmsi, cts::ctsmsi())
            .add(Kind::Fpbi, cts::fpbi())
            .add(Kind::Ifpei, cts::ifpei())
            .add(Kind::Ifpsi, cts::ifpsi())
            .add(Kind::ImsDomain, ims::domain())
            .add(Kind::Impi, ims::impi())
            .add(Kind::Impu, ims::impu())
            .amend(Kind::Imsi, ims::with_identities)
            .amend(Kind::Tmsi, temporary::with_nri)
            .amend(Kind::PTmsi, temporary::with_nri)
            .amend(Kind::Tlli, temporary::with_nri_of_p_tmsi)
            .amend(Kind::Rai, area::with_dns_name)
    }

    fn add(mut self, kind: Kind, definition: Definition) -> Self {
        self.0[kind as usize] = Some(definition);
        self
    }

    /// Builds on what an earlier layer defined.
    fn amend(mut self, kind: Kind, amend: fn(Definition) -> Definition) -> Self {
        self.0[kind as usize] = self.0[kind as usize].take().map(amend);
        self
    }
}

/// One kind in every release.
pub(crate) struct Entry {
    pub kind: Kind,
    pub notation: Notation,
    pub public_digits: Option<usize>,

    by_release: [Option<Definition>; Release::ALL.len()],
}

static ENTRIES: LazyLock<Vec<Entry>> = LazyLock::new(|| {
    let mut catalogues: Vec<_> = Release::ALL.iter().copied().map(Catalogue::of).collect();
    let entry = |&kind: &Kind| {
        let by_release = std::array::from_fn(|index| catalogues[index].0[kind as usize].take());
        let any: Option<&Definition> = by_release.iter().flatten().next();
        let any = any.unwrap_or_else(|| unimplemented!("no release defines {kind}"));
        let (notation, public_digits) = (any.notation, any.public_digits);
        Entry { kind, notation, public_digits, by_release }
    };
    Kind::ALL.iter().map(entry).collect()
});

impl Entry {
    #[inline]
    pub fn definition(&self, release: Release) -> Option<&Definition> {
        self.by_release[release as usize].as_ref()
    }

    pub fn definitions(&self) -> impl Iterator<Item = &Definition> {
        self.by_release.iter().flatten()
    }
}

impl std::fmt::Debug for Entry {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.kind.fmt(f)
    }
}

impl Kind {
    /// Every kind, in the order of the clauses.
    pub const ALL: &[Self] = Self::VARIANTS;

    /// The name used in prose, such as `P-TMSI`.
    pub fn title(self) -> &'static str {
        self.get_message().unwrap_or_default()
    }

    /// The forms that [`Input::encode`](crate::Input::encode) can write it in.
    pub fn forms(self) -> impl Iterator<Item = Form> {
        let newest = self.entry().definitions().last();
        newest.into_iter().flat_map(|definition| &definition.encoders).map(|&(form, _)| form)
    }

    /// Whether it is written in hex, so that a [`Radix`](crate::Radix) applies.
    #[doc(hidden)]
    pub fn is_bit_string(self) -> bool {
        self.entry().notation == Notation::Bits
    }

    #[inline]
    pub(crate) fn entry(self) -> &'static Entry {
        &ENTRIES[self as usize]
    }

    pub(crate) fn definition(self, release: Release) -> Option<&'static Definition> {
        self.entry().definition(release)
    }
}
