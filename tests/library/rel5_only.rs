//! The identifiers that only Rel-5 has.

use gsmid::rel5::*;

use crate::{MALFORMED, RESERVED, VALID, each, p};

#[test]
fn an_nri_starts_at_bit_23() {
    let (tmsi, bits) = (p::<Tmsi>("0xc1a34567"), |bits| NriLength::new(bits).unwrap());
    // Bits 23 to 14 are 10 1000 1101.
    assert_eq!([0, 1, 4, 10].map(|length| Nri::of(tmsi, bits(length)).get()), [0, 1, 0xa, 0x28d]);
    assert_eq!(Nri::new(0x172, bits(10)).unwrap().set_in(tmsi), Ok(p("0xc15c8567")));
    assert_eq!(Nri::new(0, bits(0)).unwrap().set_in(tmsi), Ok(tmsi));
    assert_eq!(Nri::new(15, bits(4)).map(|nri| nri.length().get()), Ok(4));
    assert!(Nri::new(16, bits(4)).is_err() && NriLength::new(11).is_err());
    assert!(Nri::new(1, bits(1)).unwrap().set_in(p::<PTmsi>("0xff7fffff")).is_err());
}

#[test]
fn a_signature_of_all_ones_is_none() {
    each::<PTmsiSignature>("0 fffffe", VALID);
    each::<PTmsiSignature>("ffffff", RESERVED);
    each::<PTmsiSignature>("1000000", MALFORMED);
}

#[test]
fn utran_identifiers_follow_their_plmn() {
    let sai: Sai = p("001-001-4660-65535");
    assert_eq!((sai.lai(), sai.sac(), Sai::new(sai.lai(), 65535)), (p("001-001-4660"), 65535, sai));
    let rnc = RncId::new(p("001-01"), 4095).unwrap();
    assert_eq!((rnc.plmn(), rnc.code()), (p("001-01"), 4095));
    each::<RncId>("001-01-4096 001-01", MALFORMED);
    each::<CnId>("001-01-4096", MALFORMED);
    each::<SnaId>("001-01-65535", VALID);
    each::<SnaId>("901-08-1", RESERVED);
    each::<Sai>("001-01-0-1 901-08-1-1", RESERVED);
    each::<CnDomainId>("001-01-0 001-01-65534-1", RESERVED);
    each::<CnDomainId>("001-01 001-01-1-256 001-01-1-1-1", MALFORMED);
    assert_eq!(
        ["001-01-1", "001-01-1-2"].map(p::<CnDomainId>),
        [CnDomainId::Cs(p("001-01-1")), CnDomainId::Ps(p("001-01-1-2"))]
    );
}

#[test]
fn the_lowest_bit_of_an_lsa_id_is_its_scope() {
    for (text, number, scope) in
        [("00002a", 21, LsaScope::Plmn), ("ffffff", 0x7f_ffff, LsaScope::Universal)]
    {
        let lsa: LsaId = p(text);
        assert_eq!(
            (lsa.number(), lsa.scope(), LsaId::from_parts(number, scope)),
            (number, scope, Ok(lsa))
        );
    }
    assert!(LsaId::from_parts(0x80_0000, LsaScope::Plmn).is_err());
}

#[test]
fn a_ctsmsi_has_a_type_and_twenty_bits() {
    each::<Ctsmsi>("000000 0fffff 200001 2ffffe 300001 3fffff", VALID);
    each::<Ctsmsi>("100000 1fffff 200000 2fffff 300000", RESERVED);
    each::<Ctsmsi>("400000", MALFORMED);
    for (text, kind) in [
        ("0a002a", CtsmsiType::DefaultIndividual),
        ("2a002a", CtsmsiType::AssignedIndividual),
        ("3a002a", CtsmsiType::AssignedGroup),
    ] {
        let id: Ctsmsi = p(text);
        assert_eq!(
            (id.ctsmsi_type(), id.significant_part(), Ctsmsi::from_parts(kind, 0xa_002a)),
            (kind, 0xa_002a, Ok(id))
        );
    }
    assert!(Ctsmsi::from_parts(CtsmsiType::AssignedIndividual, 0x10_0001).is_err());
}

#[test]
fn an_fpbi_has_a_class_and_seventeen_bits() {
    each::<Fpbi>("0 3ffff", VALID);
    each::<Fpbi>("40000 7ffff", RESERVED);
    each::<Fpbi>("80000", MALFORMED);
    for (text, class) in [("1002e", FpbiClass::A), ("3002e", FpbiClass::B)] {
        let id: Fpbi = p(text);
        assert_eq!(
            (id.class(), id.significant_part(), id.training_sequence()),
            (class, 0x1_002e, 6)
        );
        assert_eq!(Fpbi::from_parts(class, 0x1_002e), Ok(id));
    }
    assert!(Fpbi::from_parts(FpbiClass::A, 0x2_0000).is_err());
}

#[test]
fn the_identities_of_a_fixed_part_give_back_their_parts() {
    let [tac, fac, snr, svn] = ["351234", "56", "789013", "07"].map(p::<Digits>);
    let ifpei = Ifpei::new(tac, fac, snr, svn).unwrap();
    assert_eq!(
        [ifpei.digits(), ifpei.tac(), ifpei.fac(), ifpei.snr(), ifpei.svn()],
        [p("3512345678901307"), tac, fac, snr, svn]
    );
    assert!(Ifpei::new(tac, fac, snr, p("99")).is_err() && Ifpei::new(fac, tac, snr, svn).is_err());
    let ifpsi = Ifpsi::new(p("001"), p("002"), p("42")).unwrap();
    assert_eq!((ifpsi.digits(), ifpsi.mcc(), ifpsi.nfpsi()), (p("00100242"), p("001"), p("00242")));
    assert_eq!((ifpsi.con(), ifpsi.fpin()), (p("002"), p("42")));
    assert!(Ifpsi::new(p("001"), p("02"), p("42")).is_err());
    each::<Ifpsi>("001002 0010020000000042", MALFORMED);
}

#[test]
fn dns_names_have_four_hex_digits_and_three_decimal() {
    let (rai, nri) = (p("234-56-0xabc-0x1f"), Nri::new(0x3a, NriLength::new(8).unwrap()).unwrap());
    assert_eq!(DnsName::routing_area(rai).as_str(), "rac001F.lac0ABC.mnc056.mcc234.gprs");
    assert_eq!(
        DnsName::pooled_sgsn(nri, rai).as_str(),
        "nri003A.rac001F.lac0ABC.mnc056.mcc234.gprs"
    );
    assert_eq!(DnsName::sgsn(p("234-567"), 0xbeef).as_str(), "sgsnBEEF.mnc567.mcc234.gprs");
    assert_eq!(DnsName::rnc(p("234-56-171")).to_string(), "rnc00AB.mnc056.mcc234.gprs");
}

#[test]
fn ims_identities_derive_from_an_imsi_in_two_forms() {
    for (length, form, domain, mnc) in [
        (MncLength::Two, ImsDomainForm::default(), "ims.mnc056.mcc234.3gppnetwork.org", "056"),
        (MncLength::Three, ImsDomainForm::Late, "ims.mnc567.mcc234.3gppnetwork.org", "567"),
        (MncLength::Two, ImsDomainForm::Early, "56.234.IMSI.3gppnetwork.org", "56"),
    ] {
        let ims = DerivedIms::new(p("234567000000042"), length, form).unwrap();
        assert_eq!(
            (ims.domain().as_str(), ims.domain().derivation()),
            (domain, Some((form, p("234"), p(mnc))))
        );
        assert_eq!(Impi::parse(&format!("234567000000042@{domain}")), Ok(ims.impi()));
        assert_eq!(Impu::parse(&format!("sip:234567000000042@{domain}")), Ok(ims.impu()));
    }
    assert!(DerivedIms::new(p("234567"), MncLength::Three, ImsDomainForm::Late).is_err());
}

#[test]
fn an_ims_domain_is_a_host_name() {
    let taken = |text: &str| ImsDomain::parse(text).is_ok();
    let name = |length: usize| format!("{:a>length$}", ".example".repeat(30));
    assert!(
        taken(&"a".repeat(63))
            && !taken(&"a".repeat(64))
            && taken(&name(253))
            && !taken(&name(254))
    );
    for label in ["ims.mnc01.mcc001", "1.001.imsi", "0001.001.imsi", "01.01.imsi", "other"] {
        assert!(!taken(&format!("{label}.3gppnetwork.org")), "{label}");
    }
    assert!(!taken("a_b") && !taken(""));
}

#[test]
fn a_private_identity_is_a_user_at_a_realm() {
    let impi = Impi::parse("a.b+c@ims.example").unwrap();
    assert_eq!((impi.user(), impi.realm().as_str()), ("a.b+c", "ims.example"));
    for text in
        ["user", "@ims.example", "a..b@ims.example", "a b@ims.example", "a@b@ims.example", "a@"]
    {
        assert!(Impi::parse(text).is_err(), "{text}");
    }
}

#[test]
fn a_public_identity_is_a_sip_uri_or_a_tel_url() {
    for (text, scheme, user, host) in [
        ("SIP:user@ims.example:5060;transport=udp", ImpuScheme::Sip, "user", Some("ims.example")),
        ("sips:user@[2001:db8::1]?subject=x", ImpuScheme::Sips, "user", Some("[2001:db8::1]")),
        ("tel:+44-7700-900123", ImpuScheme::Tel, "+44-7700-900123", None),
        ("tel:900123;phone-context=+447700", ImpuScheme::Tel, "900123", None),
    ] {
        let impu = Impu::parse(text).unwrap();
        assert_eq!(
            (impu.as_str(), impu.scheme(), impu.user(), impu.host()),
            (text, scheme, user, host)
        );
    }
    for text in "user sip:ims.example sip:@a sip:a@ sip:a@b:port sip:a@[1] sip:<a>@b sip:ä@b tel:900123 tel:+- tel:+1a".split(' ') {
        assert!(Impu::parse(text).is_err(), "{text}");
    }
}
