//! The octets that one identifier lies in, and what they say beside it.

use gsmid_rel18::{EfLoci, EfLociGprs, EpsMobileIdentity, MobileIdentity5gs};

use crate::reason::Hint;
use crate::{Form, Reading};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Element<'a> {
    /// `None` for the bare octets of the value.
    pub form: Option<Form>,
    pub octets: &'a [u8],
    /// Which identifier of a list it is.
    pub slot: usize,
}

impl Element<'_> {
    pub fn hex(self) -> String {
        self.octets.iter().map(|octet| format!("{octet:02x}")).collect()
    }

    /// Adds what the element says about its identifier, such as how the update ended that a SIM
    /// file is from.
    pub fn describe(self, reading: &mut Reading) {
        let status = match self.form {
            Some(Form::EfLoci) => EfLoci::decode(self.octets).ok().and_then(EfLoci::status),
            Some(Form::EfLocigprs) => {
                EfLociGprs::decode(self.octets).ok().and_then(EfLociGprs::status)
            }
            _ => None,
        };
        if let Some(status) = status {
            reading.derive("update_status", status);
        }
        if self.form == Some(Form::SNssai) && self.slot == 1 {
            reading.derive("role", "the slice of the home network that the first maps to");
        }
    }

    /// Names a newer form that the octets would fit, as the three mobile identities look alike.
    pub fn hint(self) -> Option<Hint> {
        let form = match self.form? {
            Form::MobileIdentity if EpsMobileIdentity::decode(self.octets).is_ok() => {
                Form::EpsMobileIdentity
            }
            Form::MobileIdentity if MobileIdentity5gs::decode(self.octets).is_ok() => {
                Form::MobileIdentity5gs
            }
            _ => return None,
        };
        Some(Hint { text: "the octets would fit the form", example: Some(form.to_string()) })
    }
}
