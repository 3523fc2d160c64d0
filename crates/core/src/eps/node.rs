//! The nodes of LTE: MMEs and eNBs.

use core::fmt;

use crate::kit::{Allowed, Identifier, Limit, Part, elsewhere, pad};
use crate::{Error, Field, Plmn, Rel10Plus};

/// Globally unique MME identifier: a PLMN, an MME group ID and an MME code, written
/// `001-01-32769-42` (clause 2.8.1).
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Gummei<E: Rel10Plus> {
    plmn: Plmn<E>,
    mme_group: u16,
    mme_code: u8,
}

#[doc(hidden)]
impl<E: Rel10Plus> Gummei<E> {
    pub const FORM: Limit =
        Limit::new(Field::Gummei, Allowed::Form("MCC-MNC-group-code"), E::REL10_CLAUSES.guti_parts);
    pub const GROUP: Limit =
        Limit::new(Field::MmeGroup, Allowed::Number(0xffff), Self::FORM.clause);
    pub const CODE: Limit = Limit::new(Field::MmeCode, Allowed::Number(0xff), Self::FORM.clause);
}

impl<E: Rel10Plus> Gummei<E> {
    /// Joins a network, an MME group ID and an MME code.
    pub const fn new(plmn: Plmn<E>, mme_group: u16, mme_code: u8) -> Self {
        Self { plmn, mme_group, mme_code }
    }

    /// The network.
    pub const fn plmn(self) -> Plmn<E> {
        self.plmn
    }

    /// The MME group ID, which names a pool of MMEs.
    pub const fn mme_group(self) -> u16 {
        self.mme_group
    }

    /// The MME code, which names an MME within its pool.
    pub const fn mme_code(self) -> u8 {
        self.mme_code
    }
}

impl<E: Rel10Plus> Identifier for Gummei<E> {
    fn assemble(parts: &[Part]) -> Result<Self, Error> {
        let [mcc, mnc, group, code] = Self::FORM.parts(parts)?;
        Ok(Self::new(
            Plmn::assemble(&[mcc, mnc])?,
            Self::GROUP.number(&[group])?,
            Self::CODE.number(&[code])?,
        ))
    }

    #[inline]
    fn reservation(self) -> Option<Error> {
        self.plmn.reservation()
    }
}

impl<E: Rel10Plus> fmt::Display for Gummei<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, format_args!("{}-{}-{}", self.plmn, self.mme_group, self.mme_code))
    }
}

crate::identifier!(Gummei<E: Rel10Plus>);

/// Global eNB ID: a PLMN and the ID of an eNB, written `001-01-411` (clause 19.4.2.10).
///
/// A macro eNB has an ID of 20 bits, and a home eNB one of 28. The value does not say which it is.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct GlobalEnbId<E: Rel10Plus> {
    plmn: Plmn<E>,
    enb_id: u32,
}

#[doc(hidden)]
impl<E: Rel10Plus> GlobalEnbId<E> {
    pub const FORM: Limit = Limit::new(
        Field::GlobalEnbId,
        Allowed::Form("MCC-MNC-eNB ID"),
        E::REL10_CLAUSES.global_enb_id,
    );
    pub const ENB_ID: Limit =
        Limit::new(Field::EnbId, Allowed::Number((1 << 28) - 1), elsewhere("TS 36.413"));
}

impl<E: Rel10Plus> GlobalEnbId<E> {
    /// Joins a network and an eNB ID.
    ///
    /// # Errors
    /// If the ID has more than 28 bits.
    pub fn new(plmn: Plmn<E>, enb_id: u32) -> Result<Self, Error> {
        Ok(Self { plmn, enb_id: Self::ENB_ID.fit(enb_id.into())? })
    }

    /// The network.
    pub const fn plmn(self) -> Plmn<E> {
        self.plmn
    }

    /// The ID of the eNB within its network.
    pub const fn enb_id(self) -> u32 {
        self.enb_id
    }
}

impl<E: Rel10Plus> Identifier for GlobalEnbId<E> {
    fn assemble(parts: &[Part]) -> Result<Self, Error> {
        let [mcc, mnc, enb_id] = Self::FORM.parts(parts)?;
        Ok(Self { plmn: Plmn::assemble(&[mcc, mnc])?, enb_id: Self::ENB_ID.number(&[enb_id])? })
    }

    fn reservation(self) -> Option<Error> {
        self.plmn.reservation()
    }
}

impl<E: Rel10Plus> fmt::Display for GlobalEnbId<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, format_args!("{}-{}", self.plmn, self.enb_id))
    }
}

crate::identifier!(GlobalEnbId<E: Rel10Plus>);
