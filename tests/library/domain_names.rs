//! Reading and writing the names under `3gppnetwork.org` and `gprs`.

use gsmid::rel18::{Error, ErrorKind};

use crate::{MALFORMED, UNASSIGNED, p, refusal};

/// Spells out `~` as the home network's domain, and `^` as its public one.
fn full(name: &str) -> String {
    name.replace('~', "mnc001.mcc001.3gppnetwork.org")
        .replace('^', "mnc001.mcc001.pub.3gppnetwork.org")
}

#[track_caller]
fn each<T: std::str::FromStr<Err = Error>>(names: &str, expected: Option<ErrorKind>) {
    names
        .split_whitespace()
        .for_each(|name| assert_eq!(refusal::<T>(&full(name)), expected, "{name}"));
}

each_edition!(a_name_that_is_written_reads_back_with_its_numbers, Rel10, {
    for (written, text, form, numbers) in [
        (
            Fqdn::tai(p("001-01-0x1234")),
            "tac-lb34.tac-hb12.tac.epc.~",
            "tai",
            &[(Field::TrackingAreaCode, 0x1234)][..],
        ),
        (
            Fqdn::gummei(p("001-01-1-2")),
            "mmec02.mmegi0001.mme.epc.~",
            "mme",
            &[(Field::MmeGroup, 1), (Field::MmeCode, 2)],
        ),
        (
            Fqdn::rai(p("001-01-0x234b-5")),
            "rac0005.lac234b.rac.epc.~",
            "rai",
            &[(Field::Lac, 0x234b), (Field::Rac, 5)],
        ),
        (Fqdn::rnc(p("001-01-0x1b34")), "rnc1b34.rnc.epc.~", "rnc", &[(Field::RncId, 0x1b34)]),
        (Fqdn::enb(p("001-01-411")), "enb019b.enb.epc.~", "enb", &[(Field::EnbId, 411)]),
        (
            Fqdn::enb(p("001-01-0xfffffff")),
            "enbfffffff.enb.epc.~",
            "enb",
            &[(Field::EnbId, 0xfff_ffff)],
        ),
        (Fqdn::epdg(p("001-01")), "epdg.epc.^", "epdg", &[]),
        (Fqdn::apn(&p("a.b.mnc001.mcc001.gprs")).unwrap(), "a.b.apn.epc.~", "apn", &[]),
    ] {
        let read: Fqdn = p(&full(text).to_uppercase());
        assert_eq!((written.as_str(), read, read.form()), (&*full(text), written, form));
        assert_eq!(
            (read.mcc(), read.mnc(), read.number(Field::Nid)),
            (Some(p("001")), Some(p("001")), None)
        );
        numbers
            .iter()
            .for_each(|&(field, number)| assert_eq!(read.number(field), Some(number), "{text}"));
    }
});

each_edition!(a_name_is_standard_or_an_operators_own, Rel10, {
    for (name, form) in [
        ("rac123A.lac234B.mnc001.mcc001.gprs", "gprs-rai"),
        ("mnc001.mcc001.gprs", "gprs-operator-id"),
        ("sos.w-apn.^", "w-apn"),
        ("a.ha-apn.b.w-apn.^", "w-apn"),
        ("unreachable.3gppnetwork.org", "unreachable-realm"),
        ("tac-lb21.tac-hb0b.imei-tac35123456.eutran-rn.oam.~", "relay-node-oam"),
        ("mme01.epc.~", "host"),
        ("ss.epdg.epc.^", "host"),
        ("topon.s11.mmec01.mmegi0001.mme.epc.~", "host"),
        ("tac.epc.~", "host"),
        ("north.lab.mnc001.mcc001.gprs", "host"),
    ] {
        assert_eq!(p::<Fqdn>(&full(name)).form(), form, "{name}");
    }
    assert_eq!(p::<Fqdn>("unreachable.3gppnetwork.org").mcc(), None);
});

each_edition!(a_name_that_breaks_its_pattern_is_malformed, Rel10, {
    each::<Fqdn>(
        "epc.mnc01.mcc001.3gppnetwork.org epc.mnc001.mcc0001.3gppnetwork.org epc.mncabc.mcc001.3gppnetwork.org
         epc.mcc001.mnc001.3gppnetwork.org epc.mcc001.3gppnetwork.org lab.example a_b.epc.~
         tac-lb1.tac-hb12.tac.epc.~ tac-hb12.tac-lb34.tac.epc.~ mme01.tac.epc.~ tac-lbzz.tac-hb12.tac.epc.~
         mmec123.mmegi0001.mme.epc.~ enb19b.enb.epc.~ enb10000000.enb.epc.~ rnc1.mnc001.mcc001.gprs
         tac-lb21.tac-hb0b.imei-tac3512345a.eutran-rn.oam.~
         rac1.apn.epc.~ gprs.apn.epc.~ a.w-apn.b.w-apn.^ a.w-apn.b.ha-apn.^ a.ha-apn.b.ha-apn.^ a.3gppnetwork.org.w-apn.^",
        MALFORMED,
    );
    each::<Fqdn>("lab.~ lab.3gppnetwork.org", UNASSIGNED);
    // The operator identifier takes 40 of a W-APN's 100 octets, and each label has one for its length.
    let w_apn = |length| refusal::<Fqdn>(&full(&format!("{}.w-apn.^", "a".repeat(length))));
    assert_eq!([w_apn(59), w_apn(60)], [None, MALFORMED]);
    let clause = full("rac1.lac1.mnc001.mcc001.gprs").parse::<Fqdn>().unwrap_err().clause();
    assert_eq!(clause.number(), "Annex C.1");
});

each_edition!(the_editions_differ_in_their_names, Rel10, {
    let [in_rel10, in_rel18] = [Release::Rel10, Release::Rel18].map(|it| it == RELEASE);
    each::<Fqdn>(
        "nrf.5gc.~ epdg.epc.mcc001.visited-country.pub.3gppnetwork.org",
        UNASSIGNED.filter(|_| in_rel10),
    );
    each::<Fqdn>("mmec1.mmegi1.mme.epc.~ lac12.epdg.epc.^", MALFORMED.filter(|_| in_rel18));
    each::<Fqdn>(
        "5gc.nidx.~ n3iwf.5gc.snpnidzz.mcc001.pub.3gppnetwork.org",
        if in_rel18 { MALFORMED } else { UNASSIGNED },
    );
});

#[test]
fn the_names_of_5g_read_back_too() {
    use gsmid::rel18::*;
    let visited: Fqdn = p("epdg.epc.mcc001.visited-country.pub.3gppnetwork.org");
    assert_eq!((visited.mcc(), visited.mnc()), (Some(p("001")), None));
    let amf = Fqdn::amf(p("001-01-202-1016-1"));
    assert_eq!((amf.as_str(), amf.form()), (&*full("pt01.set3f8.regionca.amfi.5gc.~"), "amf"));
    assert_eq!(
        [Field::AmfRegion, Field::AmfSet, Field::AmfPointer].map(|it| amf.number(it)),
        [202, 1016, 1].map(Some)
    );
    assert_eq!(
        Fqdn::tai_5gs(p("001-01-0x123456")).number(Field::TrackingAreaCode),
        Some(0x12_3456)
    );
    for name in [
        "nrf.5gc.nid1000000002a.~",
        "smf1.5gc.nid1000000002a.~",
        "n3iwf.5gc.snpnid0010011000000002a.mcc001.pub.3gppnetwork.org",
    ] {
        assert_eq!(p::<Fqdn>(&full(name)).number(Field::Nid), Some(0x100_0000_002a), "{name}");
    }
    each::<Fqdn>(
        "pt40.set001.region01.amfi.5gc.~ pt01.set400.region01.amfi.5gc.~ n3iwf.5gc.snpnidzz.mcc001.pub.3gppnetwork.org",
        MALFORMED,
    );
}
