//! What each release defines. A new release or kind is registered here.

use std::sync::LazyLock;

use gsmid_core::internal::{GprsRules, TlliRow};
use gsmid_core::{Edition, Gprs, Phase2Plus, Rel5Plus};
use gsmid_phase2_4x::Phase2;
use gsmid_r96_5x::R96;
use gsmid_r97_6x::R97;
use gsmid_rel5::Rel5;
use gsmid_rel18::Rel18;

use crate::definition::Definition;
use crate::kinds::{
    address, apn, area, cts, equipment, group, ims, rel18, ssn, subscriber, temporary, utran,
};
use crate::tidy::Notation;
use crate::{Form, Kind, Radix, Release};

/// The kinds that one release defines.
struct Catalogue(Vec<Option<Definition>>);

/// The TLLI tables of all releases, whose rules are cut alike so that they can be compared.
const TLLI_TABLES: &[&[TlliRow]] = &[R97::TLLIS.value, Rel5::TLLIS.value];

/// An edition whose IMSI and IMEI have a known shape.
trait Shaped:
    Edition<ImsiShape: subscriber::Split<Self>, ImeiShape: equipment::TypeCode<Self>>
{
}
impl<E: Edition<ImsiShape: subscriber::Split<E>, ImeiShape: equipment::TypeCode<E>>> Shaped for E {}

// Each layer builds on the one before.
impl Catalogue {
    fn of(release: Release) -> Self {
        let empty = Self(Kind::ALL.iter().map(|_| None).collect());
        match release {
            Release::Phase2 => empty.common::<Phase2>().require::<Phase2>(),
            Release::R96 => empty.phase2_plus::<R96>().require::<R96>(),
            Release::R97 => empty.gprs::<R97>().require::<R97>(),
            Release::Rel5 => empty.rel5_plus::<Rel5>().require::<Rel5>(),
            Release::Rel18 => empty.rel5_plus::<Rel18>().rel18().require::<Rel18>(),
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

    fn phase2_plus<E: Shaped + Phase2Plus>(self) -> Self {
        self.common::<E>()
            .add(Kind::GroupId, group::group_id::<E>())
            .add(Kind::GroupCallAreaId, group::area_id::<E>())
            .add(Kind::GroupCallRef, group::call_reference::<E>())
            .add(Kind::Ssn, ssn::ssn::<E>())
    }

    fn gprs<E: Shaped + Gprs>(self) -> Self {
        self.phase2_plus::<E>()
            .add(Kind::PTmsi, temporary::p_tmsi::<E>())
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

    fn rel5_plus<E: Shaped + Rel5Plus>(self) -> Self {
        self.gprs::<E>()
            .add(Kind::PTmsiSignature, temporary::signature::<E>())
            .add(Kind::Sai, utran::sai::<E>())
            .add(Kind::RncId, utran::rnc_id::<E>())
            .add(Kind::CnId, utran::cn_id::<E>())
            .add(Kind::CnDomainId, utran::cn_domain_id::<E>())
            .add(Kind::SnaId, utran::sna_id::<E>())
            .add(Kind::LsaId, area::lsa_id::<E>())
            .add(Kind::Ctsmsi, cts::ctsmsi::<E>())
            .add(Kind::Fpbi, cts::fpbi::<E>())
            .add(Kind::Ifpei, cts::ifpei::<E>())
            .add(Kind::Ifpsi, cts::ifpsi::<E>())
            .add(Kind::ImsDomain, ims::domain::<E>())
            .add(Kind::Impi, ims::impi::<E>())
            .add(Kind::Impu, ims::impu::<E>())
            .amend(Kind::Imsi, ims::with_identities::<E>)
            .amend(Kind::Tmsi, temporary::with_nri::<E>)
            .amend(Kind::PTmsi, temporary::with_nri::<E>)
            .amend(Kind::Tlli, temporary::with_nri_of_p_tmsi::<E>)
            .amend(Kind::Rai, area::with_dns_name::<E>)
    }

    fn rel18(self) -> Self {
        self.add(Kind::Msisdn, rel18::msisdn())
            .add(Kind::Bsic, rel18::bsic())
            .add(Kind::Suci, rel18::suci())
            .add(Kind::Guti, rel18::guti())
            .add(Kind::STmsi, rel18::s_tmsi())
            .add(Kind::Guti5g, rel18::guti_5g())
            .add(Kind::STmsi5g, rel18::s_tmsi_5g())
            .add(Kind::Tai, rel18::tai())
            .add(Kind::Tai5gs, rel18::tai_5gs())
            .add(Kind::Ecgi, rel18::ecgi())
            .add(Kind::Ncgi, rel18::ncgi())
            .add(Kind::SNssai, rel18::s_nssai())
            .amend(Kind::Imsi, rel18::with_domains_of_imsi)
            .amend(Kind::Plmn, rel18::with_domains_of_plmn)
            .amend(Kind::Apn, rel18::with_fqdn)
    }

    /// Files each requirement under the kind that has the name of its subject.
    fn require<E: Edition>(mut self) -> Self {
        for &requirement in E::REQUIREMENTS {
            let subject = format!("{:?}", requirement.value.subject);
            let index = Kind::ALL.iter().position(|kind| format!("{kind:?}") == subject);
            let definition = index.and_then(|index| self.0[index].as_mut());
            definition.expect("a requirement is about a kind of its release").require(requirement);
        }
        self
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
    /// The forms that [`Input::encode`](crate::Input::encode) can write it in.
    pub fn forms(self) -> impl Iterator<Item = Form> {
        let newest = self.entry().definitions().last();
        newest.into_iter().flat_map(|definition| &definition.encoders).map(|&(form, _)| form)
    }

    /// Whether a release has this kind of identifier.
    pub fn is_in(self, release: Release) -> bool {
        self.definition(release).is_some()
    }

    /// The radix that its binary numbers are printed in, if it has any: hex for a bit string such
    /// as a TMSI, and decimal for a code such as a LAC.
    pub fn radix(self) -> Option<Radix> {
        match self.entry().notation {
            Notation::Bits => Some(Radix::Hex),
            Notation::Number | Notation::PointCode | Notation::Codes | Notation::Parts => {
                Some(Radix::Decimal)
            }
            _ => None,
        }
    }

    #[inline]
    pub(crate) fn entry(self) -> &'static Entry {
        &ENTRIES[self as usize]
    }

    pub(crate) fn definition(self, release: Release) -> Option<&'static Definition> {
        self.entry().definition(release)
    }
}
