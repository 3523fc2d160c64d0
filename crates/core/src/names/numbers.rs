//! The numbers that an identifier puts into a domain name.

use crate::{Edition, Field, Gprs, Plmn, Rai};

/// Looks a field up in a PLMN and some further `numbers`.
pub fn number_of<E: Edition>(plmn: Plmn<E>, numbers: &[(Field, u64)]) -> impl Fn(Field) -> u64 {
    let network =
        [(Field::Mcc, plmn.mcc().digits().value()), (Field::Mnc, plmn.mnc().digits().value())];
    move |wanted| {
        network.iter().chain(numbers).find(|(field, _)| *field == wanted).map_or(0, |found| found.1)
    }
}

pub fn area_numbers<E: Gprs>(rai: Rai<E>) -> [(Field, u64); 2] {
    [(Field::Rac, rai.rac().get().into()), (Field::Lac, rai.lai().lac().get().into())]
}
