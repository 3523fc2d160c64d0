//! The TLLI, whose leading bits say how it came about.

use core::marker::PhantomData;

use crate::kit::{Allowed, Found, Identifier, Limit, TlliRow, bit_string};
use crate::{Error, Field, Gprs, PTmsi, TlliType};

/// Temporary logical link identity: the 32 bits that address a mobile on GPRS (clause 2.6).
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Tlli<E>(u32, PhantomData<E>);

/// The bits that a TLLI takes from a P-TMSI.
const P_TMSI_BITS: u32 = 0x3fff_ffff;

#[doc(hidden)]
impl<E: Gprs> Tlli<E> {
    pub const WIDTH: Limit = Limit::new(Field::Tlli, Allowed::Bits(32), E::TLLIS.clause);
    const IN_USE: &str = match Self::row(0) {
        Some(TlliRow { tlli_type: Some(_), .. }) => {
            "0x70000000 or above, or a G-RNTI below 0x20000000"
        }
        _ => "0x70000000 or above: an auxiliary, random, foreign or local TLLI",
    };
    const FREE_BITS: Limit = Limit { allowed: Allowed::Bits(27), ..Self::WIDTH };
    const RESERVED: Limit = Limit { allowed: Allowed::Unreserved(Self::IN_USE), ..Self::WIDTH };
    const UNASSIGNED: Limit = Limit { allowed: Allowed::Assigned(Self::IN_USE), ..Self::WIDTH };
}

impl<E: Gprs> Tlli<E> {
    /// The row of table 1 that `bits` fall under.
    #[inline]
    const fn row(bits: u32) -> Option<&'static TlliRow> {
        TlliRow::find(E::TLLIS.value, bits)
    }

    const fn wrap(bits: u32) -> Self {
        Self(bits, PhantomData)
    }

    #[inline]
    const fn reserved(value: u32) -> Option<Error> {
        let found = Found::Hex { value, width: 8 };
        match Self::row(value) {
            Some(TlliRow { tlli_type: Some(_), .. }) => None,
            Some(_) => Some(Self::RESERVED.refuse(found)),
            None => Some(Self::UNASSIGNED.refuse(found)),
        }
    }
}

impl<E: Gprs> Tlli<E> {
    /// The local TLLI of a P-TMSI: 11, then its low 30 bits.
    pub fn local(p_tmsi: PTmsi) -> Self {
        Self::of_type(TlliType::Local, p_tmsi.get() & P_TMSI_BITS)
    }

    /// The foreign TLLI of a P-TMSI: 10, then its low 30 bits.
    pub fn foreign(p_tmsi: PTmsi) -> Self {
        Self::of_type(TlliType::Foreign, p_tmsi.get() & P_TMSI_BITS)
    }

    /// A random TLLI: 01111, then the 27 `bits` that the caller drew.
    ///
    /// # Errors
    /// If `bits` is wider than 27 bits.
    pub fn random(bits: u32) -> Result<Self, Error> {
        Ok(Self::of_type(TlliType::Random, Self::FREE_BITS.fit(bits.into())?))
    }

    /// An auxiliary TLLI: 01110, then the 27 `bits` that the SGSN chose.
    ///
    /// # Errors
    /// If `bits` is wider than 27 bits.
    pub fn auxiliary(bits: u32) -> Result<Self, Error> {
        Ok(Self::of_type(TlliType::Auxiliary, Self::FREE_BITS.fit(bits.into())?))
    }

    /// How the TLLI came about.
    #[inline]
    pub fn tlli_type(self) -> TlliType {
        let tlli_type = Self::row(self.0).and_then(|row| row.tlli_type);
        tlli_type.expect("a TLLI without a type is refused when it is made")
    }

    /// The P-TMSI behind a local or foreign TLLI, with its top two bits taken as 11.
    ///
    /// `None` for the other types, and where that would be the reserved P-TMSI.
    pub fn p_tmsi(self) -> Option<PTmsi> {
        let built_from_one = matches!(self.tlli_type(), TlliType::Local | TlliType::Foreign);
        PTmsi::wrap(self.0 | !P_TMSI_BITS).unreserved().ok().filter(|_| built_from_one)
    }

    fn of_type(tlli_type: TlliType, low_bits: u32) -> Self {
        let row = E::TLLIS.value.iter().find(|row| row.tlli_type == Some(tlli_type));
        let row = row.expect("every release with GPRS has the four types that can be built");
        Self::wrap((row.prefix << (32 - row.width)) + low_bits)
    }
}

bit_string!(Tlli<E: Gprs>, 4 octets);
