//! The SUCI (clause 2.2B), in the text form of TS 29.571.

use core::fmt;

use gsmid_core::internal::{
    Allowed, ArrayString, Found, Identifier, Limit, Part, check_host, check_realm, check_user_name,
    elsewhere, strip_prefix,
};

use crate::cite::clause;
use crate::{Digits, Error, Field, Imsi, Plmn};

const PREFIX: &str = "suci-";
/// The clause sets no length. This holds the longest NAI under either profile.
pub const MOST_CHARACTERS: usize = 1024;
// Types of SUPI.
pub const IMSI: u8 = 0;
pub const NETWORK_SPECIFIC: u8 = 1;
pub const LINE: u8 = 2;
pub const CABLE: u8 = 3;
// Protection schemes.
pub const NULL: u8 = 0;
const PROFILE_A: u8 = 1;
const PROFILE_B: u8 = 2;
/// The hex digits of the MAC, after the ephemeral key and the ciphertext.
pub const MAC: usize = 16;

/// How many hex digits the ephemeral key has that leads the output of profile A or B.
pub const fn ephemeral_key_digits(scheme: u8) -> Option<usize> {
    match scheme {
        PROFILE_A => Some(64),
        PROFILE_B => Some(66),
        _ => None,
    }
}

const fn limit(field: Field, allowed: Allowed) -> Limit {
    Limit::new(field, allowed, clause("2.2B"))
}

/// Subscription concealed identifier, written `suci-0-001-01-678-0-0-0000000042` (clause 2.2B).
///
/// Its parts are the type of the SUPI, the home network, a routing indicator, the protection scheme,
/// the ID of the key, and the scheme's output. The network is a PLMN for an IMSI, and a domain name
/// for the other types. It is kept in lower case, but for a user name in the clear.
///
/// ```
/// let suci: gsmid_rel18::Suci = "suci-0-001-01-678-0-0-0000000042".parse()?;
/// assert_eq!(suci.imsi(), Some("001010000000042".parse()?));
/// assert!("suci-0-001-01-678-0-27-0000000042".parse::<gsmid_rel18::Suci>().is_err());
/// # Ok::<(), gsmid_rel18::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Suci {
    text: ArrayString<MOST_CHARACTERS>,
    supi_type: u8,
    /// Where the home network ends, and where the output starts.
    bounds: [u16; 2],
    routing_indicator: Digits,
    scheme: u8,
    key_id: u8,
}

#[doc(hidden)]
impl Suci {
    pub const FORM: Limit =
        limit(Field::Suci, Allowed::Form("suci-type-network-routing-scheme-key-output"));
    pub const LENGTH: Limit =
        Limit::new(Field::Suci, Allowed::Octets(1, MOST_CHARACTERS), elsewhere("reading 22"));
    pub const TYPE: Limit = limit(Field::SupiType, Allowed::Number(7));
    pub const ASSIGNED: Limit = limit(Field::SupiType, Allowed::Assigned("0 to 3"));
    pub const REALM: Limit =
        limit(Field::HomeNetwork, Allowed::Form("a domain name of two labels or more"));
    pub const ROUTING: Limit = limit(Field::RoutingIndicator, Allowed::Digits(1, 4));
    pub const SCHEME: Limit =
        limit(Field::Scheme, Allowed::Form("one hex digit, which is 0 for a line or a cable"));
    pub const KEY: Limit =
        limit(Field::KeyId, Allowed::Form("0 under the null scheme, and 1 to 255 under any other"));
    pub const MSIN: Limit = limit(Field::Msin, Allowed::Digits(1, 10));
    pub const USER: Limit = limit(Field::SchemeOutput, Allowed::Form("the user name of a NAI"));
    pub const CONCEALED: Limit = limit(
        Field::SchemeOutput,
        Allowed::Form(
            "hex digits: 64 of key in profile A or 66 in B, then whole octets of ciphertext and 16 of MAC",
        ),
    );
}

impl Suci {
    /// The whole text.
    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// What it conceals: 0 is an IMSI, 1 a network specific identifier, 2 a global line identifier
    /// and 3 a global cable identifier.
    pub const fn supi_type(&self) -> u8 {
        self.supi_type
    }

    /// The home network as it is written: MCC and MNC, or a domain name.
    pub fn home_network(&self) -> &str {
        &self.text[PREFIX.len() + "0-".len()..self.bounds[0].into()]
    }

    /// The home network of an IMSI.
    pub fn plmn(&self) -> Option<Plmn> {
        self.home_network().parse().ok().filter(|_| self.supi_type == IMSI)
    }

    /// The routing indicator: one to four digits, whose zeros count.
    pub const fn routing_indicator(&self) -> Digits {
        self.routing_indicator
    }

    /// The protection scheme, from 0 to 15: 0 is the null scheme, 1 profile A and 2 profile B.
    pub const fn scheme(&self) -> u8 {
        self.scheme
    }

    /// Which public key of the home network was used; 0 under the null scheme.
    pub const fn key_id(&self) -> u8 {
        self.key_id
    }

    /// The MSIN or user name under the null scheme, and hex digits under any other.
    pub fn output(&self) -> &str {
        &self.text[self.bounds[1].into()..]
    }

    /// The IMSI, if the null scheme leaves one in the clear.
    pub fn imsi(&self) -> Option<Imsi> {
        let msin = self.output().parse().ok().filter(|_| self.scheme == NULL)?;
        Imsi::new(self.plmn()?, msin).ok()
    }
}

/// The six parts after the prefix, as they are written.
struct Written<'a> {
    supi_type: &'a str,
    network: &'a str,
    routing: &'a str,
    scheme: &'a str,
    key: &'a str,
    output: &'a str,
}

impl<'a> Written<'a> {
    /// A domain name and a user name may have hyphens too. So a name ends at the first hyphen that
    /// the other parts can follow.
    fn cut(text: &'a str) -> Option<Self> {
        let (supi_type, rest) = text.split_once('-')?;
        let cut_at = |(end, _)| {
            let (routing, after) = rest[end + 1..].split_once('-')?;
            let (scheme, after) = after.split_once('-')?;
            let (key, output) = after.split_once('-')?;
            Some(Self { supi_type, network: &rest[..end], routing, scheme, key, output })
        };
        let mut cuts = rest.match_indices('-').map_while(cut_at);
        let is_number = |text: &str| !text.is_empty() && text.bytes().all(|c| c.is_ascii_digit());
        let fits = |it: &Self| {
            let may_follow = it.scheme == "0" || !it.output.contains('-');
            is_number(it.routing) && it.scheme.len() == 1 && is_number(it.key) && may_follow
        };
        if supi_type == "0" { cuts.nth(1) } else { cuts.clone().find(fits).or_else(|| cuts.next()) }
    }

    fn supi_type(&self) -> Result<u8, Error> {
        let supi_type = Suci::TYPE.number(&[Part::Text(self.supi_type)])?;
        Suci::TYPE.require(self.supi_type.len() == 1, Found::DigitCount(self.supi_type.len()))?;
        Ok(supi_type)
    }

    fn scheme(&self, supi_type: u8) -> Result<u8, Error> {
        Suci::SCHEME.require(self.scheme.len() == 1, Found::DigitCount(self.scheme.len()))?;
        let scheme = u8::from_str_radix(self.scheme, 16);
        let scheme = scheme.map_err(|_| Suci::SCHEME.refuse(Found::That(&"is no hex digit")))?;
        let fits = scheme == NULL || !matches!(supi_type, LINE | CABLE);
        Suci::SCHEME.require(fits, Found::Number(scheme.into())).map(|()| scheme)
    }

    fn key_id(&self, scheme: u8) -> Result<u8, Error> {
        let key_id: u8 = Suci::KEY.number(&[Part::Text(self.key)])?;
        let is_padded = self.key.len() > 1 && self.key.starts_with('0');
        Suci::KEY.require(!is_padded, Found::That(&"has a leading zero"))?;
        Suci::KEY
            .require((key_id == 0) == (scheme == NULL), Found::Number(key_id.into()))
            .map(|()| key_id)
    }

    fn check_output(&self, supi_type: u8, scheme: u8, plmn: Option<Plmn>) -> Result<(), Error> {
        let around_ciphertext = match (scheme, plmn) {
            (NULL, Some(plmn)) => {
                return Imsi::new(plmn, Suci::MSIN.digits(&[Part::Text(self.output)])?).map(drop);
            }
            (NULL, None) => {
                // Only an anonymous SUCI has no name.
                let is_named = !self.output.is_empty() || supi_type == NETWORK_SPECIFIC;
                Suci::USER.require(is_named, Found::That(&"is empty"))?;
                return check_user_name(self.output, &Suci::USER);
            }
            _ => ephemeral_key_digits(scheme).map_or(0, |key| key + MAC),
        };
        Suci::CONCEALED.refuse_any(Found::stray(self.output, 0, |c| c.is_ascii_hexdigit()))?;
        Suci::CONCEALED
            .require(self.output.len() > around_ciphertext, Found::DigitCount(self.output.len()))
    }
}

impl Identifier for Suci {
    fn assemble(parts: &[Part]) -> Result<Self, Error> {
        let suci = Self::parse_stored(Self::FORM.text(parts)?)?;
        if suci.supi_type != IMSI {
            check_realm(suci.home_network(), &Self::REALM)?;
        }
        let digits = suci.output().len();
        let is_whole = ephemeral_key_digits(suci.scheme).is_none() || digits.is_multiple_of(2);
        Self::CONCEALED.require(is_whole, Found::DigitCount(digits)).map(|()| suci)
    }

    /// Version 0.2 took a domain name of one label, and a ciphertext that ends in half an octet.
    fn parse_stored(whole: &str) -> Result<Self, Error> {
        let mut text = ArrayString::from(whole)
            .map_err(|_| Suci::LENGTH.refuse(Found::OctetCount(whole.len())))?;
        let rest = strip_prefix(whole, PREFIX)
            .ok_or(Suci::FORM.refuse(Found::That(&"does not start with suci-")))?;
        let written = Written::cut(rest).ok_or(Suci::FORM.refuse(Found::That(&"lacks a part")))?;

        let supi_type = written.supi_type()?;
        let plmn = match supi_type {
            IMSI => Some(Plmn::parse(written.network)?),
            _ => check_host(written.network, &Suci::REALM).map(|()| None)?,
        };
        let routing_indicator = Suci::ROUTING.digits(&[Part::Text(written.routing)])?;
        let scheme = written.scheme(supi_type)?;
        let key_id = written.key_id(scheme)?;
        written.check_output(supi_type, scheme, plmn)?;

        let bounds =
            [PREFIX.len() + "0-".len() + written.network.len(), whole.len() - written.output.len()];
        text[..if scheme == NULL { bounds[1] } else { whole.len() }].make_ascii_lowercase();
        let bounds = bounds.map(|bound| bound as u16);
        Ok(Self { text, supi_type, bounds, routing_indicator, scheme, key_id })
    }

    fn reservation(self) -> Option<Error> {
        (self.supi_type > CABLE)
            .then(|| Suci::ASSIGNED.refuse(Found::Number(self.supi_type.into())))
    }
}

impl fmt::Display for Suci {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.text)
    }
}

gsmid_core::identifier!(Suci);
