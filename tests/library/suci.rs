//! The SUCI, by clause 2.2B of Rel-18.

use gsmid::rel18::{ErrorKind, Field, Suci};

use crate::{UNASSIGNED, VALID, p, refusal};

fn fault(rest: &str) -> Option<Field> {
    let error = format!("suci-{rest}").parse::<Suci>().err()?;
    assert_eq!(error.kind(), ErrorKind::Malformed, "{rest}");
    Some(error.field())
}

#[test]
fn the_null_scheme_leaves_the_imsi_in_the_clear() {
    let suci: Suci = p("suci-0-310-260-0012-0-0-000000042");
    assert_eq!(
        (suci.supi_type(), suci.plmn(), suci.home_network()),
        (0, Some(p("310-260")), "310-260")
    );
    assert_eq!((suci.routing_indicator(), suci.scheme(), suci.key_id()), (p("0012"), 0, 0));
    assert_eq!((suci.output(), suci.imsi()), ("000000042", Some(p("310260000000042"))));
    assert_ne!(suci, p("suci-0-310-260-12-0-0-000000042"));
}

#[test]
fn any_other_scheme_conceals_it_in_hex() {
    let suci: Suci = p("SUCI-0-001-01-0-F-255-42AB");
    assert_eq!((suci.scheme(), suci.key_id(), suci.output()), (15, 255, "42ab"));
    assert_eq!(suci.as_str(), "suci-0-001-01-0-f-255-42ab");
    assert_eq!(p::<Suci>("suci-0-001-01-0-f-1-42").imsi(), None);
    for (scheme, key_and_mac) in [(1, 80), (2, 82), (3, 0)] {
        let with = |digits| fault(&format!("0-001-01-0-{scheme}-27-{}", "a".repeat(digits)));
        assert_eq!((with(key_and_mac), with(key_and_mac + 2)), (Some(Field::SchemeOutput), None));
        // Only the profiles are known to make whole octets.
        assert_eq!(with(key_and_mac + 3), (scheme < 3).then_some(Field::SchemeOutput));
    }
}

#[test]
fn the_other_types_have_a_domain_and_a_user_name() {
    let suci: Suci = p("suci-1-My-lab-7-b-net.example-678-0-0-User-1-2-3-x");
    assert_eq!((suci.supi_type(), suci.home_network()), (1, "my-lab-7-b-net.example"));
    assert_eq!((suci.output(), suci.plmn(), suci.imsi()), ("User-1-2-3-x", None, None));
    assert_eq!(p::<Suci>("suci-1-001.01-0-0-0-42").plmn(), None);
    assert_eq!(p::<Suci>("suci-1-x.a-1-22-3-4-0-0-u").home_network(), "x.a-1-22-3");
    assert_eq!(p::<Suci>("suci-1-x.a--1-2-b-4-0-0-u").home_network(), "x.a--1-2-b");
    assert_eq!(p::<Suci>("suci-1-x.a-b-0-x-4-0-0-u").home_network(), "x.a-b-0-x");
    assert_eq!(fault("1-a.example-0-0-0-"), None);
    assert_eq!(refusal::<Suci>("suci-3-a.example-0-0-0-u"), VALID);
    assert_eq!(refusal::<Suci>("suci-4-a.example-0-0-0-u"), UNASSIGNED);
    assert_eq!(refusal::<Suci>("suci-7-a.example-0-0-0-u"), UNASSIGNED);
}

#[test]
fn an_error_names_the_part_at_fault() {
    for (field, texts) in [
        (Field::Suci, "0-001-01-678-0-0 0 1-a.example-0-0-0"),
        (Field::SupiType, "8-a.example-0-0-0-u 01-a.example-0-0-0-u x-a.example-0-0-0-u"),
        (Field::Mcc, "0-01-01-0-0-0-42"),
        (Field::Mnc, "0-001-1-0-0-0-42"),
        (Field::HomeNetwork, "1-a..b-0-0-0-u 1-localhost-0-0-0-u"),
        (Field::RoutingIndicator, "0-001-01--0-0-42 0-001-01-00000-0-0-42 1-a.example-x-0-0-u"),
        (
            Field::Scheme,
            "0-001-01-0-10-1-42 0-001-01-0-g-1-42 2-a.example-0-f-1-42 3-a.example-0-f-1-42",
        ),
        (
            Field::KeyId,
            "0-001-01-0-0-1-42 0-001-01-0-f-0-42 0-001-01-0-f-256-42 0-001-01-0-f-01-42",
        ),
        (Field::KeyId, "0-001-01-0-f-0x1-42 0-001-01-0-0-00-42"),
        (Field::Msin, "0-001-01-0-0-0- 0-001-01-0-0-0-4a 0-001-01-0-0-0-00000000042"),
        (Field::Imsi, "0-310-260-0-0-0-0000000042"),
        (
            Field::SchemeOutput,
            "0-001-01-0-f-1-4g 2-a.example-0-0-0- 1-a.example-0-0-0-a@b 1-a.example-0-0-0-a..b 1-a.example-0-0-0-a\u{7}",
        ),
    ] {
        texts.split(' ').for_each(|rest| assert_eq!(fault(rest), Some(field), "{rest}"));
    }
    assert_eq!("0-001-01-0-0-0-42".parse::<Suci>().unwrap_err().field(), Field::Suci);
    let of_length = |length: usize| fault(&format!("0-001-01-0-f-1-{}", "a".repeat(length - 20)));
    assert_eq!((of_length(1024), of_length(1025)), (None, Some(Field::Suci)));
}
