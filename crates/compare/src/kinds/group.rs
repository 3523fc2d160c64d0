//! The numbers of group calls.

use gsmid_core::{GroupCallAreaId, GroupCallRef, GroupId, Phase2Plus};

use super::parsed;
use crate::definition::Definition;
use crate::tidy::Notation;
use crate::{Form, Note};

pub fn group_id<E: Phase2Plus>() -> Definition {
    Definition::new(Notation::Digits, E::GROUP_ID, |text, sheet| {
        let id = sheet.read::<GroupId>(text)?;
        if !id.fits_map() {
            sheet.note(Note::TooLongForMap, || format!("MAP carries {}", GroupId::IN_MAP.allowed));
        }
        sheet.detail(|reading| _ = reading.draw("group ID", id).text("group_id", id));
        Ok(())
    })
    .length("length", &GroupId::LENGTH, "{}", "299")
    .length("in MAP", &GroupId::IN_MAP, "{}", "299")
}

pub fn area_id<E: Phase2Plus>() -> Definition {
    Definition::new(Notation::Digits, E::GROUP_CALL_AREA_ID, |text, sheet| {
        parsed(text, sheet, |id: GroupCallAreaId, reading| {
            reading.draw("area ID", id).text("area_id", id)
        })
    })
    .length("length", &GroupCallAreaId::LENGTH, "{}", "50123")
}

pub fn call_reference<E: Phase2Plus>() -> Definition {
    let routing = E::GROUP_CALL_REF_OCTETS;
    let (text, probes) = match routing.value {
        Some(octets) => (
            format!("at most {octets} octets"),
            vec![(1_u64 << (8 * octets)) - 1, 1 << (8 * octets)],
        ),
        None => ("any length".to_owned(), vec![50_123_299]),
    };
    Definition::new(Notation::Digits, routing.clause, |text, sheet| {
        let call = sheet.read::<GroupCallRef<E>>(text)?;
        if call.encode().is_err() {
            sheet.note(Note::TooWideForRadio, || {
                format!("the radio interface carries {}", GroupCallRef::<E>::RADIO.allowed)
            });
        }
        if !call.routable_without_hlr() {
            let octets = E::GROUP_CALL_REF_OCTETS.value.unwrap_or_default();
            sheet.note(Note::NeedsHlr, || {
                format!("a call that is routed without the HLR has at most {octets} octets")
            });
        }
        sheet.detail(|reading| {
            _ = reading.draw("area ID and group ID", call).text("reference", call);
        });
        Ok(())
    })
    .length("length", &GroupCallRef::<E>::LENGTH, "{}", "50123299")
    .rule("routed without the HLR", text, routing.clause, probes)
    .range("on the radio", &GroupCallRef::<E>::RADIO, "{}")
    .decoder(Form::CallReference, |octets, _| Ok(GroupCallRef::<E>::decode(octets)?.to_string()))
    .encoder(Form::CallReference, |text| Ok(text.parse::<GroupCallRef<E>>()?.encode()?.to_vec()))
}
