//! Code that serves several releases at once.

use std::collections::HashMap;

use gsmid::generic::{self, Edition, Error, MaybeReserved, Rel5Plus, Release};
use gsmid::{phase2, r97, rel5};

use crate::p;

fn read<E: Edition>(text: &str) -> (Release, Result<generic::Lai<E>, Error>) {
    (E::RELEASE, text.parse())
}

#[test]
fn one_function_reads_under_each_release() {
    let (release, lai) = read::<r97::R97>("310-260-4660");
    assert_eq!((release, lai.unwrap_err().clause().release()), (Release::R97, Some(Release::R97)));
    assert_eq!(read::<rel5::Rel5>("310-260-4660"), (Release::Rel5, Ok(p("310-260-4660"))));
}

#[test]
fn a_capability_brings_those_before_it() {
    fn usage<E: Rel5Plus>(number: u8) -> Option<generic::SsnUse> {
        generic::Ssn::<E>::new(number).usage()
    }
    assert_eq!(usage::<rel5::Rel5>(142), Some(generic::SsnUse::Ranap));
}

#[test]
fn a_release_says_anew_whether_a_value_is_reserved() {
    let zero: MaybeReserved<r97::Lmsi> = p("0x0");
    let later = MaybeReserved::<rel5::Lmsi>::from_edition(zero).unwrap();
    assert_eq!((zero.is_reserved(), later.is_reserved()), (false, true));
    assert_eq!(MaybeReserved::from_edition(later), Ok(zero));
    let deleted: MaybeReserved<rel5::Lai> = p("310-260-65534");
    assert!(MaybeReserved::<r97::Lai>::from_edition(deleted).is_err());
}

#[test]
fn a_mobile_identity_moves_between_releases() {
    for hex in ["f0", "0910100000000024", "3a15325476981003", "3315325476981093f9", "f4ffffffff"] {
        let octets = crate::octets(hex);
        let old = phase2::MobileIdentity::decode(&octets).unwrap();
        assert_eq!(rel5::MobileIdentity::from_edition(old), rel5::MobileIdentity::decode(&octets));
    }
    let spare = phase2::MobileIdentity::Imei(p("351234567890139"));
    assert!(rel5::MobileIdentity::from_edition(spare).is_err());
}

#[test]
fn one_device_is_one_key_in_every_form_and_release() {
    let keys = [
        p::<phase2::Imei>("351234567890130").equipment(),
        p::<rel5::Imei>("351234567890132").equipment(),
        p::<r97::Imeisv>("3512345678901307").equipment(),
        p("35123456789013"),
    ];
    assert_eq!(HashMap::<_, _>::from_iter(keys.map(|key| (key, ()))).len(), 1);
    crate::each::<generic::EquipmentId>("3512345678901 351234567890130", crate::MALFORMED);
}

#[test]
fn documented_bounds_suffice_for_code_over_reserved_values() {
    fn describe<T: generic::Encodable>(text: &str) -> (bool, String, Vec<u8>) {
        let value: MaybeReserved<T> = p(text);
        assert_eq!(value.usable().ok(), text.parse::<T>().ok());
        (value.is_reserved(), value.to_string(), value.encode().as_ref().to_vec())
    }
    let deleted = (true, "001-01-65534".to_owned(), crate::octets("00f110 fffe"));
    assert_eq!(describe::<rel5::Lai>("001-01-0xfffe"), deleted);
    assert_eq!(describe::<r97::Lmsi>("0"), (false, "0x00000000".to_owned(), vec![0; 4]));
}
