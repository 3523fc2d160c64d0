//! The serde form of every type. What the snapshot holds must read back in all later versions.

use std::fmt::{Debug, Display, Write};
use std::str::FromStr;

use gsmid::rel5::*;
use gsmid::{phase2, r96, r97};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::p;

#[derive(Default)]
struct Forms(String);

impl Forms {
    fn pin<T>(&mut self, name: &str, text: &str)
    where
        T: FromStr<Err: Debug> + Serialize + DeserializeOwned + Debug + PartialEq,
    {
        let value: T = p(text);
        let (json, binary) = self.write(name, &value);
        assert_eq!(serde_json::from_str::<T>(&json).unwrap(), value);
        assert_eq!(serde_json::from_reader::<_, T>(json.as_bytes()).unwrap(), value);
        assert_eq!(postcard::from_bytes::<T>(&binary).unwrap(), value);
    }

    fn write(&mut self, name: impl Display, value: &impl Serialize) -> (String, Vec<u8>) {
        let (json, binary) =
            (serde_json::to_string(value).unwrap(), postcard::to_allocvec(value).unwrap());
        writeln!(self.0, "{name:24} {json:24} {}", hex::encode(&binary)).unwrap();
        (json, binary)
    }
}

macro_rules! pin {
    ($forms:ident: $($type:ty = $text:literal),* $(,)?) => {
        $($forms.pin::<$type>(stringify!($type), $text);)*
    };
}

#[test]
fn every_type_is_stored_as_its_text() {
    let mut forms = Forms::default();
    pin!(forms:
        Release = "r97", Digits = "007", Mcc = "001", Mnc = "01", Plmn = "00101", Imsi = "001010042",
        HlrId = "0010100", Tmsi = "2a", PTmsi = "c000002a", PTmsiSignature = "2a", Lmsi = "2a",
        Tlli = "8000002a", Msisdn = "00447700900123", Msrn = "447700900124",
        HandoverNumber = "447700900125", LocationNumber = "4477009001", EntityNumber = "447700900001",
        Subaddress = "5031", DataNumber = "23420042", PdpAddress = "2001:db8:0::1",
        GsnAddress = "192.0.2.1", PointCode = "0x2a", Lac = "0x1234", Rac = "5", Ci = "6",
        Lai = "001-001-4660", Rai = "001-01-4660-5", Cgi = "001-01-4660-6", Bsic = "43",
        Rszi = "44-7700-7", Imei = "35123456789013", Imeisv = "3512345678901307", GroupId = "029",
        GroupCallAreaId = "501", GroupCallRef = "501029", Ssn = "6", Apn = "Lab.m2m",
        ApnOperatorId = "a.b.gprs", Sai = "001-01-4660-7", RncId = "001-01-42", CnId = "001-01-43",
        SnaId = "001-01-44", CnDomainId = "001-01-4660", CnDomainId = "001-01-4660-5", LsaId = "2b",
        Ctsmsi = "20002a", Fpbi = "2a", Ifpei = "3512345678901307", Ifpsi = "00100242",
        MaybeReserved<Tmsi> = "ffffffff", MaybeReserved<Lai> = "fff-fff-65534",
        MaybeReserved<Lai> = "001-01-1", phase2::Imsi = "001010042", phase2::Lmsi = "0",
        r96::Imei = "351234567890139", r97::Apn = "lab_1",
    );

    let (domain, impi, impu) =
        (ImsDomain::parse("ims.example"), Impi::parse("a@b"), Impu::parse("tel:+441"));
    let (domain, impi, impu) = (domain.unwrap(), impi.unwrap(), impu.unwrap());
    let (json, binary) = forms.write("ImsDomain", &domain);
    assert_eq!(
        [serde_json::from_str::<ImsDomain>(&json).unwrap(), postcard::from_bytes(&binary).unwrap()],
        [domain; 2]
    );
    let (json, binary) = forms.write("Impi", &impi);
    assert_eq!(
        [serde_json::from_str::<Impi>(&json).unwrap(), postcard::from_bytes(&binary).unwrap()],
        [impi; 2]
    );
    let (json, binary) = forms.write("Impu", &impu);
    assert_eq!(
        [serde_json::from_str::<Impu>(&json).unwrap(), postcard::from_bytes(&binary).unwrap()],
        [impu; 2]
    );
    insta::assert_snapshot!("serde", forms.0);
}

#[test]
fn stored_values_are_checked_again() {
    assert!(serde_json::from_str::<phase2::Plmn>(r#""001-001""#).is_err());
    assert!(serde_json::from_str::<Lmsi>(r#""0x00000000""#).is_err());
    assert!(serde_json::from_str::<Impi>(r#""user""#).is_err());
    let error = serde_json::from_str::<Imsi>("1010000000042").unwrap_err();
    assert!(error.to_string().contains("expected an identifier as a string"), "{error}");
}

#[test]
fn an_apn_that_an_earlier_version_stored_still_opens() {
    let operator_id = format!("{}.c.gprs", "b".repeat(64));
    let apn = format!("a.{operator_id}");
    assert!(apn.parse::<Apn>().is_err() && operator_id.parse::<ApnOperatorId>().is_err());
    assert!(apn.replacen('b', "", 1).parse::<r97::Apn>().is_ok());
    assert_eq!(serde_json::from_value::<r97::Apn>(apn.as_str().into()).unwrap().as_str(), apn);
    let stored: ApnOperatorId = serde_json::from_value(operator_id.as_str().into()).unwrap();
    assert_eq!(stored.as_str(), operator_id);
    assert!(Apn::new("a", Some(stored)).is_err());
    assert!(serde_json::from_str::<Apn>(r#""rac.example""#).is_err());
    assert!(serde_json::from_str::<Apn>(r#""*""#).unwrap().is_wild_card());
}

#[test]
fn what_rel18_took_before_its_corrections_still_opens() {
    #[track_caller]
    fn opens<T: FromStr + Serialize + DeserializeOwned>(text: &str) {
        assert!(text.parse::<T>().is_err(), "{text}");
        let stored: T = serde_json::from_value(text.into()).unwrap();
        assert_eq!(serde_json::to_value(stored).unwrap(), text);
    }
    opens::<gsmid::rel18::Suci>("suci-1-localhost-0-0-0-user");
    opens::<MaybeReserved<gsmid::rel18::Suci>>("suci-4-localhost-0-0-0-user");
    opens::<gsmid::rel18::Suci>(&format!("suci-0-001-01-0-1-27-{}", "a".repeat(81)));
    opens::<gsmid::rel18::Apn>("nid1000000002a.mnc001.mcc001.gprs");
    opens::<gsmid::rel18::Apn>("gprs.nid1000000002a.mnc001.mcc001.gprs");
}

#[test]
fn the_small_enums_are_stored_as_the_command_line_prints_them() {
    let values = (
        MncLength::Three,
        NriLength::new(8).unwrap(),
        TlliType::GRntiRandom,
        SsnUse::Hlr,
        Node::Sgsn,
    );
    let json = r#"[3,8,"g-rnti-random","HLR (MAP)","sgsn"]"#;
    assert_eq!(serde_json::to_string(&values).unwrap(), json);
    assert_eq!(serde_json::from_str::<(_, _, _, _, _)>(json).unwrap(), values);
    assert_eq!(serde_json::from_str::<MncLength>("2").unwrap(), MncLength::Two);
    assert!(serde_json::from_str::<MncLength>("4").is_err());
    assert!(serde_json::from_str::<NriLength>("11").is_err());
}

/// Asserts that each type stores this canonical text, as a plain string in any format, and reads it back.
macro_rules! stored_as {
    ($($type:ty = $text:literal),* $(,)?) => {$(
        let (json, binary) = (serde_json::to_string($text).unwrap(), postcard::to_allocvec($text).unwrap());
        let value: $type = serde_json::from_str(&json).unwrap();
        assert_eq!(postcard::from_bytes::<$type>(&binary).unwrap(), value);
        assert_eq!(Forms::default().write("", &value), (json, binary));
    )*};
}

each_edition!(the_kinds_of_gsm_are_stored_as_text, Phase2, {
    stored_as!(Plmn = "001-01", Imsi = "001010042", HlrId = "0010100", Tmsi = "0x0000002a", Lmsi = "0x0000002a", Msisdn = "+447700900123", Lai = "001-01-4660", Cgi = "001-01-4660-6", Bsic = "43", Rszi = "44-7700-7", Imei = "351234567890132", Imeisv = "3512345678901307", MaybeReserved<Lai> = "fff-fff-65534");
});

each_edition!(the_kinds_of_gprs_are_stored_as_text, R97, {
    stored_as!(
        Plmn = "001-001",
        PTmsi = "0xc000002a",
        Tlli = "0x8000002a",
        Rai = "001-01-4660-5",
        Apn = "Lab.m2m",
        ApnOperatorId = "a.b.gprs",
        GroupId = "029",
        GroupCallRef = "501029",
        Ssn = "6",
        GsnAddress = "192.0.2.1"
    );
});

each_edition!(the_kinds_of_umts_are_stored_as_text, Rel5, {
    stored_as!(
        Sai = "001-01-4660-7",
        RncId = "001-01-42",
        CnId = "001-01-43",
        SnaId = "001-01-44",
        CnDomainId = "001-01-4660-5",
        LsaId = "0x00002b",
        Ifpei = "3512345678901307",
        Ifpsi = "00100242"
    );
});

each_edition!(the_kinds_of_lte_are_stored_as_text, Rel10, {
    stored_as!(Guti = "001-01-32769-42-0xc1234567", STmsi = "42-0xc1234567", Gummei = "001-01-32769-42", Tac = "4660", Tai = "001-01-4660", MaybeReserved<Tai> = "001-01-65534", Eci = "105217", Ecgi = "001-01-105217", GlobalEnbId = "001-01-411", CsgId = "42", Nai = "user@lab.example", NaiForm = "fast-reauthentication", Fqdn = "epc.mnc001.mcc001.3gppnetwork.org");
});

each_edition!(the_kinds_of_5g_are_stored_as_text, Rel18, {
    stored_as!(
        Suci = "suci-0-001-01-678-0-0-0000000042",
        Guti5g = "001-01-72-1-18-0xc1234567",
        STmsi5g = "1-18-0xc1234567",
        Guami = "001-01-72-1-18",
        AmfId = "72-1-18",
        Tac5gs = "70000",
        Tai5gs = "001-01-70000",
        Nci = "68719476735",
        Ncgi = "001-01-1",
        Nid = "1000000002a",
        SNssai = "1-0x00002a",
        ExternalId = "42@lab.example"
    );
});
