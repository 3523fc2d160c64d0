//! The names under which the GPRS DNS lists areas and nodes (Annex C).

use core::fmt;
use core::marker::PhantomData;

use arrayvec::ArrayString;

use super::numbers::{area_numbers, number_of};
use crate::kit::{annex_c, write_name, zone};
use crate::{Field, Nri, Plmn, Rai, Rel5Plus, RncId};

/// The DNS name of a routing area, an SGSN or an RNC (Annex C).
///
/// A name does not say whether its MNC has two digits or three, so it never turns back into
/// a PLMN. From Rel-10, [`Fqdn`](crate::Fqdn) reads its fields.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct DnsName<E>(ArrayString<42>, PhantomData<E>);

impl<E: Rel5Plus> DnsName<E> {
    /// The name of a routing area.
    pub fn routing_area(rai: Rai<E>) -> Self {
        Self::write(annex_c::ROUTING_AREA, rai.lai().plmn(), &area_numbers(rai))
    }

    /// The name of the SGSN that has `nri` in the pool that serves `rai`.
    pub fn pooled_sgsn(nri: Nri<E>, rai: Rai<E>) -> Self {
        let [rac, lac] = area_numbers(rai);
        Self::write(
            annex_c::POOLED_SGSN,
            rai.lai().plmn(),
            &[(Field::Nri, nri.get().into()), rac, lac],
        )
    }

    /// The name of the SGSN that its operator numbers `id`.
    pub fn sgsn(plmn: Plmn<E>, id: u16) -> Self {
        Self::write(annex_c::SGSN, plmn, &[(Field::SgsnId, id.into())])
    }

    /// The name of a target RNC.
    pub fn rnc(rnc: RncId<E>) -> Self {
        Self::write(annex_c::RNC, rnc.plmn(), &[(Field::RncId, rnc.code().into())])
    }

    /// The name, with dots between its labels.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    fn write(labels: &str, plmn: Plmn<E>, numbers: &[(Field, u64)]) -> Self {
        let mut name = ArrayString::new();
        write_name(&mut name, [labels, zone::GPRS], number_of(plmn, numbers), "")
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
