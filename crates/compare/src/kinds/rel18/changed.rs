//! The earlier kinds that have a type of their own in Rel-18, or from which more derives.

use gsmid_core::internal::{Identifier, Rules, even_if_reserved};
use gsmid_rel18::{Bsic, Fqdn, Msisdn, Plmn, Rel18};

use crate::assessor::{assess, describe};
use crate::definition::Definition;
use crate::kinds::address::{remark_on_number, with_number_rules};
use crate::kinds::area::describe_bsic;
use crate::kinds::common::{encode, home_network};
use crate::tidy::Notation;
use crate::{Form, Reading};

pub fn msisdn() -> Definition {
    let assessor = assess(|msisdn: Msisdn, assessment| {
        if msisdn.reservation().is_none() {
            remark_on_number(gsmid_core::Msisdn::from(msisdn), assessment);
        }
        Ok(())
    })
    .decoder(Form::AddressString, |octets, _| Msisdn::decode(octets).map(even_if_reserved));
    with_number_rules(Definition::new(Notation::Telephone, Rel18::CLAUSES.msisdn, assessor))
        .stated("values", &Msisdn::RESERVED, ["+000000000000000", "+00000000000000"])
        .personal_after(1)
        .encoder(Form::AddressString, encode::<Msisdn>)
}

pub fn bsic() -> Definition {
    let assessor = describe(|bsic: Bsic, reading| {
        describe_bsic::<Rel18>(bsic.six_bits(), reading);
        match bsic.rcc() {
            Some(rcc) => reading.draw("RCC", format_args!("{rcc:03b}")).number("rcc", rcc),
            None => reading,
        }
    });
    let (form, range) = (&Bsic::FORM, &Bsic::RANGE);
    Definition::new(Notation::Codes, form.clause, assessor).range("range", range, "{}").stated(
        "structure",
        form,
        ["63", "64", "0-5-3"],
    )
}

pub fn with_domains_of_imsi(definition: Definition) -> Definition {
    definition.detail(|text, options, reading| {
        derive_domains(home_network(text.parse()?, options)?, reading);
        Ok(())
    })
}

pub fn with_domains_of_plmn(definition: Definition) -> Definition {
    definition.detail(|text, _, reading| {
        derive_domains(text.parse()?, reading);
        Ok(())
    })
}

fn derive_domains(plmn: Plmn, reading: &mut Reading) {
    reading.derive("epc_domain", Fqdn::epc(plmn)).derive("5gc_domain", Fqdn::core_5g(plmn));
    reading.derive("epdg_name", Fqdn::epdg(plmn));
}

pub fn with_fqdn(definition: Definition) -> Definition {
    definition.detail(|text, _, reading| {
        if let Some(name) = Fqdn::apn(&text.parse()?) {
            reading.derive("dns_name", name);
        }
        Ok(())
    })
}
