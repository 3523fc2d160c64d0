//! XML.

use quick_xml::escape::resolve_predefined_entity;
use quick_xml::events::BytesRef;

/// Adds what a reference stands for. An entity of a DTD stays as it is written.
pub fn push_reference(text: &mut String, reference: &BytesRef) {
    match (reference.resolve_char_ref(), resolve_predefined_entity(reference)) {
        (Ok(Some(character)), _) => text.push(character),
        (_, Some(resolved)) => text.push_str(resolved),
        _ => text.extend(["&", reference, ";"]),
    }
}
