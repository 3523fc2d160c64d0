//! The name of a subscription towards applications.

use core::fmt;

use gsmid_core::internal::{Allowed, Found, Identifier, Limit, Part, UserAtRealm};

use crate::cite::clause;
use crate::{Error, Field};

/// External identifier: `local@domain`, which names a subscription without giving away its IMSI
/// (clause 19.7.2). In 5G it is the GPSI of a subscription that has no MSISDN.
///
/// ```
/// let id: gsmid_rel18::ExternalId = "meter42@Example.com".parse()?;
/// assert_eq!((id.local(), id.domain()), ("meter42", "example.com"));
/// assert!("meter42@localhost".parse::<gsmid_rel18::ExternalId>().is_err());
/// # Ok::<(), gsmid_rel18::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ExternalId(UserAtRealm);

#[doc(hidden)]
impl ExternalId {
    pub const FORM: Limit =
        Limit::new(Field::ExternalId, Allowed::Form("local identifier@domain"), clause("19.7.2"));
}

impl ExternalId {
    /// The whole identifier.
    pub fn as_str(&self) -> &str {
        self.0.as_str()
    }

    /// The local identifier, before the `@`.
    pub fn local(&self) -> &str {
        self.0.user()
    }

    /// The domain identifier, in lower case.
    pub fn domain(&self) -> &str {
        self.0.realm()
    }
}

impl Identifier for ExternalId {
    fn assemble(parts: &[Part]) -> Result<Self, Error> {
        let id = Self(UserAtRealm::parse(Self::FORM.text(parts)?, &Self::FORM)?);
        Self::FORM
            .require(!id.local().is_empty(), Found::That(&"has nothing before the @"))
            .map(|()| id)
    }
}

impl fmt::Display for ExternalId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

gsmid_core::identifier!(ExternalId);
