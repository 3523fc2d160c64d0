//! The names under which the GPRS DNS lists areas and nodes (Annex C).

use core::fmt::{self, Write};

use core::marker::PhantomData;

use arrayvec::ArrayString;

use crate::{ApnOperatorId, Nri, Plmn, Rai, Rel5Plus, RncId};

/// The DNS name of a routing area, an SGSN or an RNC (Annex C).
///
/// A name does not say whether its MNC has two digits or three, so it is only derived,
/// never parsed.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct DnsName<E>(ArrayString<42>, PhantomData<E>);

impl<E: Rel5Plus> DnsName<E> {
    /// The name of a routing area.
    pub fn routing_area(rai: Rai<E>) -> Self {
        Self::under(rai.lai().plmn(), &Self::area_labels(rai))
    }

    /// The name of the SGSN that has `nri` in the pool that serves `rai`.
    pub fn pooled_sgsn(nri: Nri<E>, rai: Rai<E>) -> Self {
        let [rac, lac] = Self::area_labels(rai);
        Self::under(rai.lai().plmn(), &[("nri", nri.get()), rac, lac])
    }

    /// The name of the SGSN that its operator numbers `id`.
    pub fn sgsn(plmn: Plmn<E>, id: u16) -> Self {
        Self::under(plmn, &[("sgsn", id)])
    }

    /// The name of a target RNC.
    pub fn rnc(rnc: RncId<E>) -> Self {
        Self::under(rnc.plmn(), &[("rnc", rnc.code())])
    }

    /// The name, with dots between its labels.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    fn area_labels(rai: Rai<E>) -> [(&'static str, u16); 2] {
        [("rac", rai.rac().get().into()), ("lac", rai.lai().lac().get())]
    }

    fn under(plmn: Plmn<E>, labels: &[(&str, u16)]) -> Self {
        let mut name = ArrayString::new();
        labels
            .iter()
            .try_for_each(|(word, number)| write!(name, "{word}{number:04X}."))
            .and_then(|()| write!(name, "{}", ApnOperatorId::default_for(plmn)))
            .expect("three labels and an operator identifier have 42 characters");
        Self(name, PhantomData)
    }
}

impl<E: Rel5Plus> fmt::Display for DnsName<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0)
    }
}

impl<E> fmt::Debug for DnsName<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("DnsName").field(&self.0).finish()
    }
}
