//! Access point names.

use core::fmt::Write;
use core::marker::PhantomData;

use arrayvec::ArrayString;

use crate::kit::{
    Allowed, ApnCharacters, Caseless, Found, Identifier, Limit, Part, Pattern, label, zone,
};
use crate::{Clause, Error, Field, Gprs, Octets, Plmn};

/// The most octets of an encoded APN. Its text is one shorter, as dots stand for all length
/// octets but the first.
const MOST_OCTETS: usize = 100;
const MOST_LABEL: usize = 63;
const NID_LABEL: usize = "nid".len() + 11;
const WILD_CARD: &str = "*";
const ROOT: &str = ".gprs";

type Name = Caseless<ArrayString<{ MOST_OCTETS - 1 }>>;

/// Access point name: a network identifier and perhaps an operator identifier (clause 9).
///
/// Case is kept for display and ignored in comparing.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Apn<E>(Name, PhantomData<E>);

#[doc(hidden)]
impl<E: Gprs> Apn<E> {
    pub const LENGTH: Limit =
        Limit::new(Field::Apn, Allowed::Octets(2, MOST_OCTETS), E::GPRS_CLAUSES.apn);
    pub const LABELS: Limit = Limit::new(
        Field::Apn,
        Allowed::Form(match E::APN_CHARACTERS.value {
            ApnCharacters::Recommended => "labels of printable ASCII",
            ApnCharacters::Required => "labels of letters, digits and inner hyphens",
        }),
        E::APN_CHARACTERS.clause,
    );
    pub const NETWORK_LENGTH: Limit =
        Limit::new(Field::NetworkId, Allowed::Octets(2, 63), E::APN_BANNED_STARTS.clause);
    pub const NETWORK_FORM: Limit = Limit {
        allowed: Allowed::Form(match E::APN_MAY_BE_GPRS {
            true => "a name other than * that does not end in .gprs",
            false => "a name other than * whose last label is not gprs",
        }),
        ..Self::NETWORK_LENGTH
    };
    const NETWORK_START: Limit = Limit {
        allowed: Allowed::Form("a start that is not kept for the names of areas and nodes"),
        ..Self::NETWORK_LENGTH
    };
    pub const LABEL_LENGTH: Limit =
        Limit { allowed: Allowed::Form("at most 63 octets in a label"), ..Self::LENGTH };
    const CODING: Limit =
        Limit { allowed: Allowed::Form("labels, each after its length octet"), ..Self::LENGTH };
}

impl<E: Gprs> Apn<E> {
    /// Joins a network identifier and an operator identifier.
    ///
    /// # Errors
    /// If `network_id` breaks clause 9.1.1, or the whole takes more than 100 octets.
    pub fn new(network_id: &str, operator_id: Option<ApnOperatorId<E>>) -> Result<Self, Error> {
        Self::check_labels(network_id)?;
        Self::check_network_id(network_id)?;
        let mut name = Self::store(network_id)?;
        if let Some(operator_id) = operator_id {
            let too_long = Found::OctetCount(network_id.len() + operator_id.as_str().len() + 2);
            write!(name.0, ".{operator_id}").map_err(|_| Self::LENGTH.refuse(too_long))?;
        }
        Self::check(&name.0).map(|()| Self(name, PhantomData))
    }

    /// The wild card `*`, with which a subscription admits any APN (clause 9.2).
    pub fn wild_card() -> Self {
        let mut name = ArrayString::new();
        name.push_str(WILD_CARD);
        Self(Caseless(name), PhantomData)
    }

    /// Whether this is the wild card.
    pub fn is_wild_card(&self) -> bool {
        self.as_str() == WILD_CARD
    }

    /// The whole name, with dots between its labels.
    pub fn as_str(&self) -> &str {
        &self.0.0
    }

    /// The network identifier: the name without its operator identifier.
    #[inline]
    pub fn network_id(&self) -> &str {
        Self::split(self.as_str()).map_or(self.as_str(), |(network_id, _)| network_id)
    }

    /// The operator identifier, if the name has one.
    pub fn operator_id(&self) -> Option<ApnOperatorId<E>> {
        let (_, operator_id) = Self::split(self.as_str())?;
        Some(ApnOperatorId(Self::store(operator_id).ok()?, PhantomData))
    }

    /// Whether the name keeps to the letters, digits and hyphens that clause 9.1 asks for.
    #[inline]
    pub fn has_recommended_characters(&self) -> bool {
        E::APN_CHARACTERS.value == ApnCharacters::Required
            || label::has_no_stray(self.as_str())
            || self.is_wild_card()
    }

    /// Reads labels that each follow an octet with their length.
    ///
    /// # Errors
    /// If a label is cut short, is empty or holds a dot, or the name breaks clause 9.
    pub fn decode(octets: &[u8]) -> Result<Self, Error> {
        Self::LENGTH.octets(octets)?;
        let mut name = ArrayString::<MOST_OCTETS>::new();
        let mut next_length_octet = 0;
        for (index, &value) in octets.iter().enumerate() {
            let found = Found::Octet { value, octet: index + 1 };
            if index == next_length_octet {
                Self::CODING.require(value > 0, found)?;
                next_length_octet += 1 + usize::from(value);
                name.push('.');
            } else {
                Self::CODING.require(value != b'.', Found::Dot { octet: index + 1 })?;
                Self::LABELS.require((b' '..=b'~').contains(&value), found)?;
                name.push(value.into());
            }
        }
        let whole = next_length_octet == octets.len();
        Self::CODING.require(whole, Found::Missing { octet: octets.len() + 1 })?;
        Self::parse(&name[1..])
    }

    /// The labels, each after an octet with its length.
    pub fn encode(&self) -> Octets<MOST_OCTETS> {
        let (mut buffer, mut len) = ([0; MOST_OCTETS], 0);
        for label in self.as_str().split('.') {
            buffer[len] = label.len() as u8;
            buffer[len + 1..][..label.len()].copy_from_slice(label.as_bytes());
            len += 1 + label.len();
        }
        Octets::new(buffer, len)
    }

    #[inline]
    fn store(text: &str) -> Result<Name, Error> {
        let too_long = |_| Self::LENGTH.refuse(Found::OctetCount(text.len() + 1));
        ArrayString::from(text).map(Caseless).map_err(too_long)
    }

    #[inline(always)]
    fn check(text: &str) -> Result<(), Error> {
        Self::check_labels(text)?;
        let network_id = Self::split(text).map_or(text, |(network_id, _)| network_id);
        Self::check_network_id(network_id)?;
        let is_operator_id_alone = Self::has_nid_first(text) && network_id.len() == NID_LABEL;
        Self::NETWORK_FORM.require(
            !is_operator_id_alone,
            Found::That(&"is missing before the operator identifier"),
        )?;
        Self::check_label_lengths(text)
    }

    /// Cuts a name into its network identifier and its operator identifier, if it has both.
    #[inline(always)]
    fn split(name: &str) -> Option<(&str, &str)> {
        let (network_id, operator_id) = split(name)?;
        let before_nid = network_id
            .len()
            .checked_sub(NID_LABEL + 1)
            .filter(|&dot| name.as_bytes()[dot] == b'.' && Self::has_nid_first(&name[dot + 1..]));
        Some(before_nid.map_or((network_id, operator_id), |dot| (&name[..dot], &name[dot + 1..])))
    }

    /// Whether `name` is the operator identifier of a non-public network, in a release that has them.
    #[inline(always)]
    fn has_nid_first(name: &str) -> bool {
        const SNPN: Pattern = Pattern::new("", "nidXXXXXXXXXXX", zone::GPRS, Clause::shared("9A"));
        E::APN_NID_LABEL.is_some()
            && name.len() == NID_LABEL + 1 + zone::GPRS.len()
            && SNPN.fits(name, &mut |_, _, _| ())
    }

    /// Version 0.1 took labels of any length in the operator identifier, and version 0.2 counted a
    /// `nid` label to the network identifier.
    fn check_as_stored(text: &str) -> Result<(), Error> {
        Self::check_labels(text)?;
        Self::check_network_id(split(text).map_or(text, |(network_id, _)| network_id))
    }

    #[inline(always)]
    fn check_label_lengths(text: &str) -> Result<(), Error> {
        let fit =
            text.len() <= MOST_LABEL || text.split('.').all(|label| label.len() <= MOST_LABEL);
        Self::LABEL_LENGTH.require(fit, Found::That(&"has a label that is too long"))
    }

    /// Takes the wild card, or finds the error again. Built inline, an error would have a good
    /// name moved in odd pieces, which stalls the processor.
    #[cold]
    #[inline(never)]
    fn parse_slowly(text: &str) -> Result<Self, Error> {
        if text != WILD_CARD {
            Self::check(text)?;
        }
        Ok(Self(Self::store(text)?, PhantomData))
    }

    #[inline(always)]
    fn check_labels(text: &str) -> Result<(), Error> {
        let fault = match (label::host_name_fault(text), E::APN_CHARACTERS.value) {
            (Some(_), ApnCharacters::Recommended) => label::printable_fault(text),
            (fault, _) => fault,
        };
        Self::LABELS.refuse_any(fault)
    }

    #[inline(always)]
    fn check_network_id(text: &str) -> Result<(), Error> {
        Self::NETWORK_LENGTH.length(text.len() + 1)?;
        // Most names differ from all banned starts in the first letter.
        let initial = text.as_bytes()[0].to_ascii_lowercase();
        let mut starts = E::APN_BANNED_STARTS.value.iter();
        if starts.clone().fold(false, |any, start| any | (start.as_bytes()[0] == initial))
            && let Some(start) = starts.find(|start| label::strip_prefix(text, start).is_some())
        {
            return Err(Self::NETWORK_START.refuse(Found::Prefix(start)));
        }
        let rooted = unrooted(text).is_some();
        Self::NETWORK_FORM.require(!rooted, Found::That(&"ends in .gprs"))?;
        let is_root = !E::APN_MAY_BE_GPRS && text.eq_ignore_ascii_case(&ROOT[1..]);
        Self::NETWORK_FORM.require(!is_root, Found::That(&"is the label gprs"))?;
        Self::NETWORK_FORM.require(text != WILD_CARD, Found::That(&"is the wild card"))
    }
}

/// `name` without a last label `gprs`.
#[inline(always)]
fn unrooted(name: &str) -> Option<&str> {
    // The letter before the last tells most names apart, in a branch that is easy to predict.
    let [r, _] = name.as_bytes().last_chunk()?;
    if r.eq_ignore_ascii_case(&b'r') { label::strip_suffix(name, ROOT) } else { None }
}

/// Cuts off the last three labels, if the last is `gprs` and another stands before them.
#[inline(always)]
fn split(name: &str) -> Option<(&str, &str)> {
    const USUAL: &[u8; 14] = b".mncNNN.mccNNN";
    let unrooted = unrooted(name)?.as_bytes();
    let dots_as_usual = |end: &[u8; 14]| {
        (0..14).fold(true, |all, at| all & ((end[at] == b'.') == (USUAL[at] == b'.')))
    };
    let dot = if unrooted.last_chunk().is_some_and(dots_as_usual) {
        unrooted.len() - USUAL.len()
    } else {
        (0..unrooted.len()).rev().filter(|&at| unrooted[at] == b'.').nth(1)?
    };
    Some((&name[..dot], &name[dot + 1..]))
}

impl<E: Gprs> Identifier for Apn<E> {
    #[inline(always)]
    fn assemble(parts: &[Part]) -> Result<Self, Error> {
        let (text, mut name) = (Self::LABELS.text(parts)?, ArrayString::new());
        if Self::check(text).is_ok() && name.try_push_str(text).is_ok() {
            Ok(Self(Caseless(name), PhantomData))
        } else {
            Self::parse_slowly(text)
        }
    }

    fn parse_stored(text: &str) -> Result<Self, Error> {
        match Self::check_as_stored(text) {
            Ok(()) => Ok(Self(Self::store(text)?, PhantomData)),
            Err(_) => Self::parse(text),
        }
    }

    /// No APN is reserved, so its 100 octets need not be moved once more.
    #[inline]
    fn parse_unreserved(text: &str) -> Result<Self, Error> {
        Self::parse(text)
    }
}

crate::identifier!(Apn<E: Gprs>, transparent);

/// The part of an APN that names the GGSN's network: three labels, the last `gprs` (clause 9.1.2).
///
/// From Rel-18, a non-public network puts a `nid` label before the default three (clause 9A).
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ApnOperatorId<E>(Name, PhantomData<E>);

#[doc(hidden)]
impl<E: Gprs> ApnOperatorId<E> {
    pub const FORM: Limit = Limit::new(
        Field::OperatorId,
        Allowed::Form(match E::APN_NID_LABEL {
            None => "three labels, the last of them gprs",
            Some(_) => "three labels, the last of them gprs, or nidX.mncNNN.mccNNN.gprs",
        }),
        E::GPRS_CLAUSES.apn_operator_id,
    );
}

impl<E: Gprs> ApnOperatorId<E> {
    /// The default for a network, such as `mnc001.mcc001.gprs`. A 2-digit MNC gains a leading 0.
    pub fn default_for(plmn: Plmn<E>) -> Self {
        let mut name = ArrayString::new();
        write!(name, "mnc{:0>3}.mcc{}{ROOT}", plmn.mnc(), plmn.mcc()).expect("18 characters fit");
        Self(Caseless(name), PhantomData)
    }

    /// The labels, with dots between them.
    pub fn as_str(&self) -> &str {
        &self.0.0
    }
}

impl<E: Gprs> Identifier for ApnOperatorId<E> {
    #[inline(always)]
    fn assemble(parts: &[Part]) -> Result<Self, Error> {
        let text = Self::FORM.text(parts)?;
        let operator_id = Self::parse_stored(text)?;
        Apn::<E>::check_label_lengths(text).map(|()| operator_id)
    }

    fn parse_stored(text: &str) -> Result<Self, Error> {
        Apn::<E>::check_labels(text)?;
        let labels = text.split('.').count();
        Self::FORM
            .require(labels == 3 || Apn::<E>::has_nid_first(text), Found::PartCount(labels))?;
        let rooted = unrooted(text).is_some();
        Self::FORM.require(rooted, Found::That(&"does not end in .gprs"))?;
        Ok(Self(Apn::<E>::store(text)?, PhantomData))
    }
}

crate::identifier!(ApnOperatorId<E: Gprs>, transparent);
