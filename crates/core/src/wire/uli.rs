//! The User Location Information element of GTPv2 (TS 29.274, clause 8.21).

use core::marker::PhantomData;

use crate::kit::{Allowed, Found, Limit, elsewhere};
use crate::{
    Cgi, Ecgi, Edition, Error, Field, GlobalEnbId, Gprs, Lai, MaybeReserved, Plmn, Rai, Rel5Plus,
    Rel10Plus, Sai, Tai,
};

/// The value of a User Location Information element of GTPv2, without its tag and length.
///
/// Its first octet says which identities follow. Each method gives `None` if its identity is not
/// there, and an error if that one is malformed, so one bad identity does not hide the others.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Uli<'a, E>(&'a [u8], PhantomData<E>);

/// The identities in their order, which is also that of their flags from the lowest bit up.
#[derive(Clone, Copy)]
enum Identity {
    Cgi,
    Sai,
    Rai,
    Tai,
    Ecgi,
    Lai,
    MacroEnb,
    ExtendedMacroEnb,
}

/// How many octets each [`Identity`] takes.
const LENGTHS: [usize; 8] = [7, 7, 7, 5, 7, 5, 6, 6];

const fn limit(text: &'static str) -> Limit {
    Limit::new(Field::Uli, Allowed::Form(text), elsewhere("TS 29.274"))
}

const LENGTH: Limit = limit("an octet of flags, and each identity that they announce");
const ONE_ENB: Limit = limit("the flag of a macro eNB ID or that of an extended one, but not both");
const RAC_FILLER: Limit = limit("0xff after a RAC");

type Held<T> = Option<Result<MaybeReserved<T>, Error>>;

impl<'a, E: Edition> Uli<'a, E> {
    /// Checks that the element has all the identities that its flags announce.
    ///
    /// # Errors
    /// If it is cut short, or announces both kinds of eNB ID. [`Error::octet`] says where.
    pub fn decode(octets: &'a [u8]) -> Result<Self, Error> {
        let &flags = octets.first().ok_or(LENGTH.refuse(Found::Missing { octet: 1 }))?;
        ONE_ENB.require(
            flags >> Identity::MacroEnb as u8 != 0b11,
            Found::Octet { value: flags, octet: 1 },
        )?;
        let uli = Self(octets, PhantomData);
        LENGTH.require(
            octets.len() >= uli.end_of(LENGTHS.len()),
            Found::Missing { octet: octets.len() + 1 },
        )?;
        Ok(uli)
    }

    /// The cell of GSM.
    pub fn cgi(self) -> Option<Result<MaybeReserved<Cgi<E>>, Error>> {
        self.read(Identity::Cgi, Cgi::decode)
    }

    /// The location area.
    pub fn lai(self) -> Option<Result<MaybeReserved<Lai<E>>, Error>> {
        self.read(Identity::Lai, Lai::decode)
    }

    /// The octets after the last identity. Later versions of GTP may add some, so they are no error.
    pub fn extension(self) -> &'a [u8] {
        &self.0[self.end_of(LENGTHS.len())..]
    }

    /// Where the identities with the lowest `count` flags end.
    fn end_of(self, count: usize) -> usize {
        let present = (0..count).filter(|flag| self.0[0] >> flag & 1 == 1);
        1 + present.map(|flag| LENGTHS[flag]).sum::<usize>()
    }

    fn read<T>(
        self,
        identity: Identity,
        decode: impl FnOnce(&[u8]) -> Result<MaybeReserved<T>, Error>,
    ) -> Held<T> {
        let (start, end) = (self.end_of(identity as usize), self.end_of(identity as usize + 1));
        (start < end).then(|| decode(&self.0[start..end]).map_err(|error| error.shifted(start)))
    }
}

impl<E: Gprs> Uli<'_, E> {
    /// The routing area.
    pub fn rai(self) -> Option<Result<MaybeReserved<Rai<E>>, Error>> {
        self.read(Identity::Rai, |octets| {
            let rai = Rai::decode(&octets[..6])?;
            RAC_FILLER
                .require(octets[6] == 0xff, Found::Octet { value: octets[6], octet: 7 })
                .map(|()| rai)
        })
    }
}

impl<E: Rel5Plus> Uli<'_, E> {
    /// The service area of UMTS.
    pub fn sai(self) -> Option<Result<MaybeReserved<Sai<E>>, Error>> {
        self.read(Identity::Sai, Sai::decode)
    }
}

impl<E: Rel10Plus> Uli<'_, E> {
    /// The tracking area.
    pub fn tai(self) -> Option<Result<MaybeReserved<Tai<E>>, Error>> {
        self.read(Identity::Tai, Tai::decode)
    }

    /// The cell of LTE.
    pub fn ecgi(self) -> Option<Result<MaybeReserved<Ecgi<E>>, Error>> {
        self.read(Identity::Ecgi, |octets| {
            Ecgi::new(plmn(octets)?, low_bits(octets, 28)).map(MaybeReserved::classify)
        })
    }

    /// The eNB, from a macro eNB ID of 20 bits or an extended one of 21 or 18.
    pub fn enb_id(self) -> Option<Result<MaybeReserved<GlobalEnbId<E>>, Error>> {
        let enb = |octets: &[u8], bits| {
            GlobalEnbId::new(plmn(octets)?, low_bits(octets, bits)).map(MaybeReserved::classify)
        };
        self.read(Identity::MacroEnb, |octets| enb(octets, 20)).or_else(|| {
            // The top bit after the PLMN marks the short form.
            self.read(Identity::ExtendedMacroEnb, |octets| {
                enb(octets, if octets[3] >> 7 == 1 { 18 } else { 21 })
            })
        })
    }
}

fn plmn<E: Edition>(identity: &[u8]) -> Result<Plmn<E>, Error> {
    Plmn::within([identity[0], identity[1], identity[2]], 0)
}

/// The last `count` bits of an identity. A receiver ignores the spare ones before them.
fn low_bits(identity: &[u8], count: u32) -> u32 {
    identity[3..].iter().fold(0, |bits, &octet| bits * 256 + u32::from(octet)) % (1 << count)
}
