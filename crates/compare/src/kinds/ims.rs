//! The identities of the IP multimedia subsystem.

use gsmid_core::{Field, Impi, Impu, ImsDomain, Rel5Plus};

use super::common::place;
use crate::Reading;
use crate::assessor::Borrowing;
use crate::by_release::since;
use crate::definition::Definition;
use crate::descriptor::{Candidate, Descriptor, Generation, Privacy};
use crate::tidy::Notation;

pub static IMS_DOMAIN: Descriptor = Descriptor::new(
    Field::ImsDomain,
    Generation::GsmUmts,
    Notation::Name,
    Privacy::Public,
    since!(Rel5, domain),
)
.likely(is_derived_domain);

pub static IMPI: Descriptor = Descriptor::new(
    Field::Impi,
    Generation::GsmUmts,
    Notation::Name,
    Privacy::showing(&["mcc", "mnc"]),
    since!(Rel5, impi),
)
.likely(|_| true);

pub static IMPU: Descriptor = Descriptor::new(
    Field::Impu,
    Generation::GsmUmts,
    Notation::Name,
    Privacy::showing(&["scheme"]),
    since!(Rel5, impu),
)
.likely(|_| true);

/// A well-formed IMS domain under `3gppnetwork.org` is always one that derives from an IMSI.
fn is_derived_domain(Candidate { value, .. }: Candidate) -> bool {
    gsmid_core::internal::strip_suffix(value, ".3gppnetwork.org").is_some()
}

fn domain<E: Rel5Plus>() -> Definition {
    let labels = [63, 64].map(|length| format!("{}.example", "a".repeat(length)));
    let names = [253, 254].map(|length| format!("{:a>length$}", ".example".repeat(30)));
    let derived = [
        "ims.mnc001.mcc001",
        "01.001.IMSI",
        "ims.mnc01.mcc001",
        "ims.nid00000000042.mnc001.mcc001",
    ];
    Definition::new(
        E::REL5_CLAUSES.ims_domain,
        Borrowing(|parts, assessment| {
            let domain = ImsDomain::<E>::parse(ImsDomain::<E>::LABELS.text(parts)?)?;
            assessment.name(domain);
            assessment.detail(|reading| {
                describe_domain(domain, reading.draw("domain", domain));
            });
            Ok(())
        }),
    )
    .stated(
        "structure",
        &ImsDomain::<E>::LABELS,
        ["ims.example".to_owned(), "ims".to_owned()].iter().chain(&labels).chain(&names),
    )
    .stated(
        "derived",
        &ImsDomain::<E>::DERIVED,
        derived.map(|name| format!("{name}.3gppnetwork.org")),
    )
}

fn describe_domain<E: Rel5Plus>(domain: ImsDomain<E>, reading: &mut Reading) {
    if let Some((form, mcc, mnc)) = domain.derivation() {
        reading.text("form", form).text("mcc", mcc).text("mnc", mnc);
        place(reading, mcc, None);
    }
}

fn impi<E: Rel5Plus>() -> Definition {
    Definition::new(
        E::REL5_CLAUSES.impi,
        Borrowing(|parts, assessment| {
            let impi = Impi::<E>::parse(Impi::<E>::FORM.text(parts)?)?;
            assessment.name(impi);
            assessment.detail(|reading| {
                reading.draw("user", impi.user()).text("user", impi.user());
                reading.draw("realm", impi.realm()).text("realm", impi.realm());
                describe_domain(impi.realm(), reading);
            });
            Ok(())
        }),
    )
    .stated("structure", &Impi::<E>::FORM, ["user@ims.example", "user", "@ims.example"])
    .rule(
        "derived",
        "the IMSI, @ and the derived domain",
        E::REL5_CLAUSES.impi,
        ["001010000000042@ims.mnc001.mcc001.3gppnetwork.org"],
    )
}

fn impu<E: Rel5Plus>() -> Definition {
    let probes = [
        "sip:user@ims.example",
        "sip:ims.example",
        "tel:+447700900123",
        "tel:900123",
        "tel:+4477009001234567",
    ];
    Definition::new(
        E::REL5_CLAUSES.impu,
        Borrowing(|parts, assessment| {
            let impu = Impu::<E>::parse(Impu::<E>::FORM.text(parts)?)?;
            assessment.name(impu);
            assessment.detail(|reading| {
                reading.draw("scheme", impu.scheme()).text("scheme", impu.scheme());
                reading.draw("user", impu.user()).text("user", impu.user());
                if let Some(host) = impu.host() {
                    reading.draw("host", host).text("host", host);
                }
            });
            Ok(())
        }),
    )
    .stated("structure", &Impu::<E>::FORM, probes)
    .rule(
        "derived",
        "sip: and the derived private identity",
        E::REL5_CLAUSES.temporary_impu,
        ["sip:001010000000042@ims.mnc001.mcc001.3gppnetwork.org"],
    )
}
