//! The syntax `user@realm` of RFC 7542, which NAIs, external identifiers and some SUCIs share.

use arrayvec::ArrayString;

use super::{Allowed, Error, Field, Found, Limit, check_host, elsewhere};

/// The RFC sets no length. This is twice what RADIUS carries.
const MOST_OCTETS: usize = 512;

/// A user name, an `@` and a realm in lower case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct UserAtRealm {
    text: ArrayString<MOST_OCTETS>,
    at_sign: u16,
}

impl UserAtRealm {
    pub const USER: Limit = Limit::new(
        Field::UserName,
        Allowed::Form("words between dots, without spaces or any of <>()[]\\,;:@\""),
        elsewhere("RFC 7542"),
    );
    pub const REALM: Limit = Limit {
        field: Field::Realm,
        allowed: Allowed::Form("a host name of two labels or more"),
        ..Self::USER
    };
    pub const LENGTH: Limit =
        Limit::new(Field::Nai, Allowed::Octets(1, MOST_OCTETS), elsewhere("reading 27"));

    /// Checks a text, whose user name may be empty. `form` names the identifier as a whole.
    pub fn parse(whole: &str, form: &'static Limit) -> Result<Self, Error> {
        let mut text = ArrayString::from(whole)
            .map_err(|_| Self::LENGTH.refuse(Found::OctetCount(whole.len())))?;
        let (user, realm) = whole.rsplit_once('@').ok_or(form.refuse(Found::That(&"has no @")))?;
        check_user_name(user, &Self::USER)?;
        check_realm(realm, &Self::REALM)?;
        text[user.len()..].make_ascii_lowercase();
        Ok(Self { text, at_sign: user.len() as u16 })
    }

    pub fn as_str(&self) -> &str {
        &self.text
    }

    pub fn user(&self) -> &str {
        &self.text[..self.at_sign.into()]
    }

    pub fn realm(&self) -> &str {
        &self.text[usize::from(self.at_sign) + 1..]
    }
}

/// Holds a user name to the syntax of RFC 7542. An empty one passes.
pub fn check_user_name(user: &str, limit: &'static Limit) -> Result<(), Error> {
    let is_whole = user.is_empty() || !user.split('.').any(str::is_empty);
    limit.require(is_whole, Found::That(&"has a stray dot"))?;
    limit.refuse_any(Found::stray(user, 0, |c| !c.is_control() && !" <>()[]\\,;:@\"".contains(c)))
}

/// Holds a realm to the syntax of RFC 7542, as far as it is ASCII.
pub fn check_realm(realm: &str, limit: &'static Limit) -> Result<(), Error> {
    check_host(realm, limit)?;
    limit.require(realm.contains('.'), Found::That(&"has one label"))
}
