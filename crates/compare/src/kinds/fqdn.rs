//! Domain names.

use gsmid_core::internal::{Identifier, Pattern, strip_suffix, write_name};
use gsmid_core::{Field, Fqdn, Rel10Plus};
use gsmid_rel18::Rel18;

use super::area::{LAC_CODE, RAC_CODE};
use super::common::place;
use super::eutran::{ENB_CODE, TAC_CODE};
use super::guti::{MME_CODE, MME_GROUP};
use super::guti_5g::{AMF_POINTER, AMF_REGION, AMF_SET};
use super::utran::RNC_CODE;
use crate::assessment::Assessment;
use crate::assessor::{Respelling, assess};
use crate::by_release::since;
use crate::definition::Definition;
use crate::descriptor::{Descriptor, Generation, Privacy};
use crate::tidy::Notation;
use crate::{Error, Note};

const ROOT: &str = ".3gppnetwork.org";
const HOME: &str = "mnc001.mcc001.3gppnetwork.org";

pub static FQDN: Descriptor = Descriptor::new(
    Field::Fqdn,
    Generation::Lte,
    Notation::Name,
    Privacy::Public,
    since!(Rel10, fqdn),
)
.ambiguous_names(&["fqdn"])
.shape(|text| !text.contains(['@', ':']) && is_3gpp_name(text))
.likely(|it| is_standard_gprs_name(it.value));

/// Whether a name lies under `3gppnetwork.org`, and is not the home domain of an IMS.
pub fn is_3gpp_name(name: &str) -> bool {
    let name = name.strip_suffix('.').unwrap_or(name);
    let is_ims =
        gsmid_rel5::ImsDomain::parse(name).is_ok() || gsmid_rel18::ImsDomain::parse(name).is_ok();
    strip_suffix(name, ROOT).is_some() && !is_ims
}

/// Whether a name under `gprs` is that of an area or a node, or an operator identifier alone.
pub fn is_standard_gprs_name(name: &str) -> bool {
    strip_suffix(name, ".gprs").is_some()
        && Fqdn::<Rel18>::parse(name).is_ok_and(|name| name.pattern().is_some())
}

fn fqdn<E: Rel10Plus>() -> Definition {
    // A zone file ends each name with the dot of the root.
    let assessor =
        Respelling(|text, _| Ok(text.strip_suffix('.').map(str::to_owned)), assess(remark::<E>));
    let under = |labels: &str| format!("{labels}.{HOME}");
    let definition = Definition::new(E::REL10_CLAUSES.fqdn, assessor)
        .stated(
            "structure",
            &Fqdn::<E>::LABELS,
            [under("epc"), under("a_b.epc"), "epc.example".to_owned()],
        )
        .stated(
            "MCC",
            &Fqdn::<E>::MCC,
            ["01", "001", "0001"].map(|mcc| format!("epc.mnc001.mcc{mcc}{ROOT}")),
        )
        .stated(
            "MNC",
            &Fqdn::<E>::MNC,
            ["01", "001", "0001"].map(|mnc| format!("epc.mnc{mnc}.mcc001{ROOT}")),
        )
        .stated(
            "W-APN and HA-APN",
            &Fqdn::<E>::W_APN,
            ["lab", "a.w-apn.lab"].map(|id| format!("{id}.w-apn.mnc001.mcc001.pub{ROOT}")),
        )
        .stated("domains", &Fqdn::<E>::DOMAIN, [under("lab")])
        .rule(
            "operator's hosts",
            "valid in a domain of the release, outside the subdomains that have a pattern",
            E::REL10_CLAUSES.fqdn,
            [under("mme01.epc"), under("mme01.tac.epc")],
        );
    E::DOMAIN_NAMES.iter().fold(definition, |definition, pattern| {
        definition.rule(
            pattern.form,
            format_args!("{}.{}", pattern.labels, pattern.zone),
            pattern.limit.clause,
            probes(pattern),
        )
    })
}

/// A name that fits a pattern, and the same name with its optional label, or with numbers that are
/// not padded, if the pattern takes those.
fn probes(pattern: &Pattern) -> Vec<String> {
    let unpadded = pattern.labels.replace("XXXX?", "X").replace("XX?", "X");
    let with_optional = pattern.zone.replace(['[', ']'], "");
    let templates = [
        [pattern.labels, pattern.zone],
        [pattern.labels, &with_optional],
        [&unpadded, pattern.zone],
    ];
    let mut names: Vec<String> = Vec::new();
    for template in templates {
        let mut name = String::new();
        write_name(&mut name, template, |_| 1, "lab").expect("writing to memory does not fail");
        names.extend((!names.contains(&name)).then_some(name));
    }
    names
}

fn remark<E: Rel10Plus>(name: Fqdn<E>, assessment: &mut Assessment) -> Result<(), Error> {
    let is_assigned = name.reservation().is_none();
    match name.pattern() {
        Some(pattern) => assessment.cite(pattern.limit.clause),
        None => assessment.note_if(is_assigned, Note::OperatorHost, || {
            "the name fits no pattern of the release, and is taken for an operator's own host"
                .to_owned()
        }),
    }
    assessment.detail(|reading| {
        if is_assigned {
            reading.text("form", name.form());
        }
        if let Some(mcc) = name.mcc() {
            place(reading.text("mcc", mcc), mcc, None);
        }
        if let Some(mnc) = name.mnc() {
            reading.text("mnc", mnc);
        }
        if let Some(nid) = name.number(Field::Nid) {
            reading.text("nid", format_args!("{nid:011x}"));
        }
        let codes = [
            LAC_CODE,
            RAC_CODE,
            RNC_CODE,
            TAC_CODE,
            ENB_CODE,
            MME_GROUP,
            MME_CODE,
            AMF_REGION,
            AMF_SET,
            AMF_POINTER,
        ];
        let keys = codes.map(|code| (code.field, code.key));
        for (field, key) in
            keys.into_iter().chain([(Field::Nri, "nri"), (Field::SgsnId, "sgsn_id")])
        {
            if let Some(number) = name.number(field).and_then(|number| u32::try_from(number).ok()) {
                reading.number(key, number);
            }
        }
        if let Some(type_code) = name.number(Field::Tac) {
            reading.text("imei_tac", format_args!("{type_code:08}"));
        }
    });
    Ok(())
}
