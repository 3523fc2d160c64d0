//! The names under which the DNS lists the cores of LTE and 5G, and their areas and nodes.

use core::fmt::{self, Write};

use gsmid_core::internal::{ArrayString, strip_prefix, strip_suffix};

use crate::{Apn, Guti, Plmn, Tai, Tai5gs};

/// A name under `3gppnetwork.org` (clauses 19 and 28).
///
/// It does not say whether its MNC has two digits or three, so it is only derived, never parsed.
///
/// ```
/// let name = gsmid_rel18::Fqdn::tai("001-01-4660".parse()?);
/// assert_eq!(name.as_str(), "tac-lb34.tac-hb12.tac.epc.mnc001.mcc001.3gppnetwork.org");
/// # Ok::<(), gsmid_rel18::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Fqdn(ArrayString<100>);

impl Fqdn {
    /// The home network domain of the EPC (clause 19.2).
    pub fn epc(plmn: Plmn) -> Self {
        Self::under(format_args!("epc"), plmn, "")
    }

    /// The home network domain of the 5G core (clause 28.2).
    pub fn core_5g(plmn: Plmn) -> Self {
        Self::under(format_args!("5gc"), plmn, "")
    }

    /// The name of a network's ePDG (clause 19.4.2.9.2).
    pub fn epdg(plmn: Plmn) -> Self {
        Self::under(format_args!("epdg.epc"), plmn, "pub.")
    }

    /// The name of the MME that allocated a GUTI (clause 19.4.2.4).
    pub fn mme(guti: Guti) -> Self {
        let (code, group) = (guti.mme_code(), guti.mme_group());
        Self::under(format_args!("mmec{code:02x}.mmegi{group:04x}.mme.epc"), guti.plmn(), "")
    }

    /// The name of a tracking area of LTE (clause 19.4.2.3).
    pub fn tai(tai: Tai) -> Self {
        let [high, low] = tai.tac().to_be_bytes();
        Self::under(format_args!("tac-lb{low:02x}.tac-hb{high:02x}.tac.epc"), tai.plmn(), "")
    }

    /// The name of a tracking area of 5G (clause 28.3.2.6).
    pub fn tai_5gs(tai: Tai5gs) -> Self {
        let [_, high, middle, low] = tai.tac().to_be_bytes();
        let labels = format_args!("tac-lb{low:02x}.tac-mb{middle:02x}.tac-hb{high:02x}.5gstac.5gc");
        Self::under(labels, tai.plmn(), "")
    }

    /// The name of an APN (clause 19.4.2.2). `None` unless it ends in a default operator identifier.
    pub fn apn(apn: &Apn) -> Option<Self> {
        let operator_id = apn.operator_id()?;
        let (mnc, mcc) = strip_suffix(operator_id.as_str(), ".gprs")?.split_once('.')?;
        let mnc = strip_prefix(mnc, "mnc").filter(|digits| digits.len() == 3)?;
        let plmn = Plmn::new(strip_prefix(mcc, "mcc")?.parse().ok()?, mnc.parse().ok()?).ok()?;
        Some(Self::under(format_args!("{}.apn.epc", apn.network_id()), plmn, ""))
    }

    /// The name, with dots between its labels.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    fn under(labels: fmt::Arguments, plmn: Plmn, zone: &str) -> Self {
        let (mut name, mcc, mnc) = (ArrayString::new(), plmn.mcc(), plmn.mnc());
        write!(name, "{labels}.mnc{mnc:0>3}.mcc{mcc}.{zone}3gppnetwork.org")
            .expect("the longest, that of an APN, has 100 characters");
        Self(name)
    }
}

impl fmt::Display for Fqdn {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0)
    }
}
