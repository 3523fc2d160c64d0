//! The identities of the IP multimedia subsystem.

use gsmid_rel5::{DerivedIms, Impi, Impu, ImsDomain, ImsDomainForm, Imsi};

use super::place;
use super::subscriber::Issuer;
use crate::definition::Definition;
use crate::tidy::Notation;
use crate::{Clause, Reading};

const CLAUSE: Clause = ImsDomain::LABELS.clause;

pub fn domain() -> Definition {
    let labels = [63, 64].map(|length| format!("{}.example", "a".repeat(length)));
    let names = [253, 254].map(|length| format!("{:a>length$}", ".example".repeat(30)));
    let derived = ["ims.mnc001.mcc001", "01.001.IMSI", "ims.mnc01.mcc001"];
    Definition::new(Notation::Name, CLAUSE, |text, sheet| {
        let domain = ImsDomain::parse(text)?;
        sheet.detail(|reading| {
            reading.value = Some(domain.to_string());
            describe_domain(domain, reading.draw("domain", domain));
        });
        Ok(())
    })
    .stated(
        "structure",
        &ImsDomain::LABELS,
        ["ims.example".to_owned()].iter().chain(&labels).chain(&names),
    )
    .stated(
        "derived",
        &ImsDomain::DERIVED,
        derived.map(|name| format!("{name}.3gppnetwork.org")),
    )
}

fn describe_domain(domain: ImsDomain, reading: &mut Reading) {
    if let Some((form, mcc, mnc)) = domain.derivation() {
        reading.text("form", form).text("mcc", mcc).text("mnc", mnc);
        place(reading, mcc, None);
    }
}

pub fn impi() -> Definition {
    Definition::new(Notation::Name, CLAUSE, |text, sheet| {
        let impi = Impi::parse(text)?;
        sheet.detail(|reading| {
            reading.value = Some(impi.to_string());
            reading.draw("user", impi.user()).text("user", impi.user());
            reading.draw("realm", impi.realm()).text("realm", impi.realm());
            describe_domain(impi.realm(), reading);
        });
        Ok(())
    })
    .personal_after(0)
    .stated("structure", &Impi::FORM, ["user@ims.example", "user", "@ims.example"])
    .rule(
        "derived",
        "the IMSI, @ and the derived domain",
        CLAUSE,
        ["001010000000042@ims.mnc001.mcc001.3gppnetwork.org"],
    )
}

pub fn impu() -> Definition {
    let probes = ["sip:user@ims.example", "sip:ims.example", "tel:+447700900123", "tel:900123"];
    Definition::new(Notation::Name, CLAUSE, |text, sheet| {
        let impu = Impu::parse(text)?;
        sheet.detail(|reading| {
            reading.value = Some(impu.to_string());
            reading.draw("scheme", impu.scheme()).text("scheme", impu.scheme());
            reading.draw("user", impu.user()).text("user", impu.user());
            if let Some(host) = impu.host() {
                reading.draw("host", host).text("host", host);
            }
        });
        Ok(())
    })
    .personal_after(0)
    .stated("structure", &Impu::FORM, probes)
    .rule(
        "derived",
        "sip: and the derived private identity",
        CLAUSE,
        ["sip:001010000000042@ims.mnc001.mcc001.3gppnetwork.org"],
    )
}

pub fn with_identities(definition: Definition) -> Definition {
    definition.detail(|text, options, reading| {
        let imsi = text.parse::<Imsi>()?;
        let length = Issuer::of(imsi.digits(), options).mnc_length;
        let ims = DerivedIms::new(imsi, length, ImsDomainForm::default())?;
        reading.derive("ims_domain", ims.domain()).by(CLAUSE);
        reading.derive("impi", ims.impi()).by(CLAUSE).derive("impu", ims.impu()).by(CLAUSE);
        Ok(())
    })
}
