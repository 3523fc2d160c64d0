//! The names under which the GPRS DNS lists areas and nodes (Annex C, reconstructed).

use core::fmt::{self, Write};

use gsmid_core::internal::ArrayString;

use crate::rules::reconstructed;
use crate::{ApnOperatorId, Clause, Nri, Plmn, Rai, RncId};

/// The DNS name of a routing area, an SGSN or an RNC (Annex C, reconstructed).
///
/// The formats are those of late Rel-5; versions before 5.9.0 may have given MNC and MCC four
/// digits. A name does not say whether its MNC has two digits or three, so it is only derived,
/// never parsed.
///
/// ```
/// let name = gsmid_rel5::DnsName::routing_area("001-01-4660-171".parse()?);
/// assert_eq!(name.as_str(), "rac00AB.lac1234.mnc001.mcc001.gprs");
/// # Ok::<(), gsmid_rel5::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct DnsName(ArrayString<42>);

impl DnsName {
    #[doc(hidden)]
    pub const CLAUSE: Clause = reconstructed("Annex C");

    /// The name of a routing area.
    pub fn routing_area(rai: Rai) -> Self {
        Self::under(rai.lai().plmn(), &Self::area_labels(rai))
    }

    /// The name of the SGSN that has `nri` in the pool that serves `rai`.
    pub fn pooled_sgsn(nri: Nri, rai: Rai) -> Self {
        let [rac, lac] = Self::area_labels(rai);
        Self::under(rai.lai().plmn(), &[("nri", nri.get()), rac, lac])
    }

    /// The name of the SGSN that its operator numbers `id`.
    pub fn sgsn(plmn: Plmn, id: u16) -> Self {
        Self::under(plmn, &[("sgsn", id)])
    }

    /// The name of a target RNC.
    pub fn rnc(rnc: RncId) -> Self {
        Self::under(rnc.plmn(), &[("rnc", rnc.code())])
    }

    /// The name, with dots between its labels.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    fn area_labels(rai: Rai) -> [(&'static str, u16); 2] {
        [("rac", rai.rac().get().into()), ("lac", rai.lai().lac().get())]
    }

    fn under(plmn: Plmn, labels: &[(&str, u16)]) -> Self {
        let mut name = ArrayString::new();
        labels
            .iter()
            .try_for_each(|(word, number)| write!(name, "{word}{number:04X}."))
            .and_then(|()| write!(name, "{}", ApnOperatorId::default_for(plmn)))
            .expect("three labels and an operator identifier have 42 characters");
        Self(name)
    }
}

impl fmt::Display for DnsName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0)
    }
}
