//! The public identity of the IP multimedia subsystem (clause 13).

use core::fmt;
use core::marker::PhantomData;

use arrayvec::ArrayString;

use crate::kit::{Allowed, Found, Limit, check_host, strip_prefix};
use crate::{Error, Field, Msisdn, Rel5Plus};

const CONTEXT: &str = "phone-context=";

/// Public user identity: a SIP URI or a tel URL (clause 13).
///
/// The scheme, the user or number and the host are checked; parameters after `;` need only be
/// printable. Values compare as written.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Impu<'a, E> {
    pub(super) text: &'a str,
    pub(super) scheme: ImpuScheme,
    pub(super) user: &'a str,
    pub(super) host: Option<&'a str>,
    pub(super) edition: PhantomData<E>,
}

/// What an [`Impu`] starts with.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, strum::Display, strum::EnumString,
)]
#[strum(serialize_all = "lowercase", ascii_case_insensitive)]
#[non_exhaustive]
pub enum ImpuScheme {
    /// `sip:`
    Sip,
    /// `sips:`
    Sips,
    /// `tel:`
    Tel,
}

crate::serde_as_text!(ImpuScheme);

#[doc(hidden)]
impl<'a, E: Rel5Plus> Impu<'a, E> {
    pub const FORM: Limit = Limit::new(
        Field::Impu,
        Allowed::Form(match E::IMPU_NUMBERS_ARE_E164 {
            false => "sip:user@host or tel:number",
            true => "sip:user@host or tel:number, where a global number follows E.164",
        }),
        E::REL5_CLAUSES.impu,
    );
}

impl<'a, E: Rel5Plus> Impu<'a, E> {
    /// Checks a SIP URI or a tel URL.
    ///
    /// # Errors
    /// On another scheme, a SIP URI without user or host, or a tel URL whose number is neither
    /// international nor given a `phone-context`.
    pub fn parse(text: &'a str) -> Result<Self, Error> {
        let refuse = |predicate| Self::FORM.refuse(Found::That(predicate));
        if let Some(stray) = Found::stray(text, 0, |c| c.is_ascii_graphic() && !"<>\"".contains(c))
        {
            return Err(Self::FORM.refuse(stray));
        }
        let (scheme, rest) = text.split_once(':').ok_or(refuse(&"has no scheme"))?;
        let scheme = scheme.parse().map_err(|_| refuse(&"has another scheme"))?;
        if scheme == ImpuScheme::Tel {
            let user = Self::telephone_number(rest)?;
            return Ok(Self { text, scheme, user, host: None, edition: PhantomData });
        }
        let named = rest.split_once('@').filter(|(user, _)| !user.is_empty());
        let (user, address) = named.ok_or(refuse(&"has no user"))?;
        let host = sip_host(address, &Self::FORM)
            .ok_or(refuse(&"has no host name or IP address after the @"))?;
        let is_phone = address.split([';', '?']).any(|it| it.eq_ignore_ascii_case("user=phone"));
        if is_phone && E::IMPU_NUMBERS_ARE_E164 {
            Self::telephone_number(user)?;
        }
        Ok(Self { text, scheme, user, host: Some(host), edition: PhantomData })
    }

    /// The number before any parameters, as a tel URL has it.
    fn telephone_number(text: &str) -> Result<&str, Error> {
        let (number, parameters) = text.split_once(';').unwrap_or((text, ""));
        let global = number.strip_prefix('+');
        let digits = global.unwrap_or(number).chars().filter(|&c| !"-.()".contains(c));
        let is_digit = |c: char| {
            c.is_ascii_digit() || (global.is_none() && (c.is_ascii_hexdigit() || "*#".contains(c)))
        };
        let dialable = digits.clone().any(|c| c.is_ascii_digit()) && digits.clone().all(is_digit);
        Self::FORM.require(dialable, Found::That(&"has no telephone number"))?;
        if global.is_none() {
            let placed = parameters.contains(CONTEXT)
                || parameters.split(';').any(|it| strip_prefix(it, CONTEXT).is_some());
            Self::FORM
                .require(placed, Found::That(&"has a local number without a phone-context"))?;
        } else if E::IMPU_NUMBERS_ARE_E164 {
            let mut bare = ArrayString::<15>::new();
            let fits = { digits }.all(|digit| bare.try_push(digit).is_ok());
            let is_e164 = fits && !bare.starts_with('0') && bare.parse::<Msisdn>().is_ok();
            Self::FORM.require(is_e164, Found::That(&"has a number that is not of E.164"))?;
        }
        Ok(number)
    }

    /// The whole URI.
    pub const fn as_str(self) -> &'a str {
        self.text
    }

    /// The scheme.
    pub const fn scheme(self) -> ImpuScheme {
        self.scheme
    }

    /// The user of a SIP URI, or the number of a tel URL.
    pub const fn user(self) -> &'a str {
        self.user
    }

    /// The host of a SIP URI, without its port.
    pub const fn host(self) -> Option<&'a str> {
        self.host
    }
}

/// The host in `host[:port][;parameters][?headers]`, if it is well formed.
fn sip_host<'a>(address: &'a str, limit: &'static Limit) -> Option<&'a str> {
    let host_and_port = address.split([';', '?']).next()?;
    let host = match host_and_port.rsplit_once(':') {
        Some((host, port)) if port.parse::<u16>().is_ok() => host,
        _ => host_and_port,
    };
    let well_formed = match host.strip_prefix('[') {
        Some(literal) => literal.strip_suffix(']')?.parse::<core::net::Ipv6Addr>().is_ok(),
        None => check_host(host, limit).is_ok(),
    };
    well_formed.then_some(host)
}

impl<E> fmt::Display for Impu<'_, E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.text)
    }
}
