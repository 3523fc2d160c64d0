//! Domain names. They are core's, with further constructors for the names of 5G.

use gsmid_core::internal::{Identifier, Part, Pattern};

use crate::names::DOMAIN_NAMES;
use crate::{
    Apn, Digits, Error, Field, GlobalEnbId, Guami, Gummei, Guti, Mcc, Plmn, Rai, Rel18, RncId, Tai,
    Tai5gs,
};

type Generic = gsmid_core::Fqdn<Rel18>;

/// A domain name under `3gppnetwork.org` or `gprs` (clauses 13 to 28, and annex C).
///
/// [The generic type](gsmid_core::Fqdn) says which names are valid, and `From` converts to and from
/// it.
///
/// ```
/// use gsmid_rel18::{Field, Fqdn};
///
/// let name = Fqdn::tai("001-01-4660".parse()?);
/// assert_eq!(name.as_str(), "tac-lb34.tac-hb12.tac.epc.mnc001.mcc001.3gppnetwork.org");
///
/// let read: Fqdn = name.as_str().parse()?;
/// assert_eq!((read.form(), read.number(Field::TrackingAreaCode)), ("tai", Some(4660)));
/// assert!("epdg.epc.mnc001.mcc01.pub.3gppnetwork.org".parse::<Fqdn>().is_err());
/// # Ok::<(), gsmid_rel18::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Fqdn(Generic);

impl Fqdn {
    /// The home network domain of the 5G core (clause 28.2).
    pub fn core_5g(plmn: Plmn) -> Self {
        Self(Generic::write(const { Pattern::position(DOMAIN_NAMES, "5gc-domain") }, plmn, &[], ""))
    }

    /// The name of a tracking area of 5G (clause 28.3.2.6).
    pub fn tai_5gs(tai: Tai5gs) -> Self {
        let numbers = [(Field::TrackingAreaCode, tai.tac().into())];
        Self(Generic::write(
            const { Pattern::position(DOMAIN_NAMES, "5gs-tai") },
            tai.plmn(),
            &numbers,
            "",
        ))
    }

    /// The name of the AMF that has a GUAMI (clause 28.3.2.8).
    pub fn amf(guami: Guami) -> Self {
        let id = guami.amf_id();
        let numbers = [
            (Field::AmfRegion, id.region().into()),
            (Field::AmfSet, id.set().into()),
            (Field::AmfPointer, id.pointer().into()),
        ];
        Self(Generic::write(
            const { Pattern::position(DOMAIN_NAMES, "amf") },
            guami.plmn(),
            &numbers,
            "",
        ))
    }

    /// The home network domain of the EPC (clause 19.2).
    pub fn epc(plmn: Plmn) -> Self {
        Self(Generic::epc(plmn))
    }

    /// The name of a network's ePDG (clause 19.4.2.9.2).
    pub fn epdg(plmn: Plmn) -> Self {
        Self(Generic::epdg(plmn))
    }

    /// The name of the MME that allocated a GUTI (clause 19.4.2.4).
    pub fn mme(guti: Guti) -> Self {
        Self(Generic::mme(guti))
    }

    /// The name of the MME that has a GUMMEI (clause 19.4.2.4).
    pub fn gummei(mme: Gummei) -> Self {
        Self(Generic::gummei(mme))
    }

    /// The name of a tracking area of LTE (clause 19.4.2.3).
    pub fn tai(tai: Tai) -> Self {
        Self(Generic::tai(tai))
    }

    /// The name of a routing area in the EPC's domain (clause 19.4.2.5).
    pub fn rai(rai: Rai) -> Self {
        Self(Generic::rai(rai))
    }

    /// The name of an RNC in the EPC's domain (clause 19.4.2.7).
    pub fn rnc(rnc: RncId) -> Self {
        Self(Generic::rnc(rnc))
    }

    /// The name of an eNB (clause 19.4.2.10).
    pub fn enb(enb: GlobalEnbId) -> Self {
        Self(Generic::enb(enb))
    }

    /// The name of an APN (clause 19.4.2.2). `None` unless it ends in a default operator identifier.
    pub fn apn(apn: &Apn) -> Option<Self> {
        Generic::apn(apn).map(Self)
    }

    /// The name, with dots between its labels.
    pub fn as_str(&self) -> &str {
        self.0.as_str()
    }

    /// What the name is for, such as `tai` or `nrf`. It is `host` for an operator's own host.
    pub fn form(&self) -> &'static str {
        self.0.form()
    }

    /// The MCC. Only a few names, such as `unreachable.3gppnetwork.org`, have none.
    pub fn mcc(&self) -> Option<Mcc> {
        self.0.mcc()
    }

    /// The three digits that stand for the MNC. `001` may be the MNC 01 or the MNC 001.
    pub fn mnc(&self) -> Option<Digits> {
        self.0.mnc()
    }

    /// A number that the name holds, such as its [`Field::TrackingAreaCode`].
    pub fn number(&self, field: Field) -> Option<u64> {
        self.0.number(field)
    }
}

impl From<Generic> for Fqdn {
    fn from(name: Generic) -> Self {
        Self(name)
    }
}

impl From<Fqdn> for Generic {
    fn from(name: Fqdn) -> Self {
        name.0
    }
}

impl Identifier for Fqdn {
    fn assemble(parts: &[Part]) -> Result<Self, Error> {
        Generic::assemble(parts).map(Self)
    }

    fn reservation(self) -> Option<Error> {
        self.0.reservation()
    }
}

gsmid_core::identifier!(Fqdn, transparent);
