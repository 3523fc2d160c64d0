//! The addresses of subscribers, zones and nodes that are no telephone numbers.

use std::net::IpAddr;

use gsmid_core::internal::{Allowed, Found, Limit, elsewhere};
use gsmid_core::{
    DataNumber, Edition, Field, Gprs, GsnAddress, PdpAddress, PointCode, Rszi, Subaddress,
};

use crate::assessor::{assess, describe};
use crate::by_release::since;
use crate::definition::{Definition, edges};
use crate::descriptor::{Descriptor, Generation, Privacy};
use crate::tidy::{Code, Notation};
use crate::{Error, Form, Kind, Note, Reading};

const ZONE_CODE: Code = Code::new("zc", "ZC", &Rszi::ZC);
const SPC: Code = Code::new("spc", "SPC", &PointCode::RANGE);

pub static SUBADDRESS: Descriptor = Descriptor::new(
    Field::Subaddress,
    Generation::GsmUmts,
    Notation::Octets,
    Privacy::showing(&["scheme"]),
    since!(Phase2, subaddress),
);

pub static DATA_NUMBER: Descriptor = Descriptor::new(
    Field::DataNumber,
    Generation::GsmUmts,
    Notation::Digits,
    Privacy::after(4, &["dnic"], &[]),
    since!(Phase2, data_number),
);

pub static RSZI: Descriptor = Descriptor::new(
    Field::Rszi,
    Generation::GsmUmts,
    Notation::Parts,
    Privacy::Public,
    since!(Phase2, rszi),
)
.codes(&[ZONE_CODE]);

pub static POINT_CODE: Descriptor = Descriptor::new(
    Field::PointCode,
    Generation::GsmUmts,
    Notation::PointCode,
    Privacy::Public,
    since!(Phase2, point_code),
)
.codes(&[SPC]);

pub static PDP_ADDRESS: Descriptor = Descriptor::new(
    Field::PdpAddress,
    Generation::GsmUmts,
    Notation::Address,
    Privacy::showing(&["version"]),
    since!(R97, pdp_address),
);

pub static GSN_ADDRESS: Descriptor = Descriptor::new(
    Field::GsnAddress,
    Generation::GsmUmts,
    Notation::Address,
    Privacy::Public,
    since!(R97, gsn_address),
)
.names(&["sgsnaddress", "ggsnaddress"])
.likely(|_| true)
.relatives(&[Kind::PdpAddress]);

const IPV4_PROBES: [&str; 2] = ["192.0.2.255", "192.0.2.256"];
const IPV6_PROBES: [&str; 2] = ["2001:db8::1", "2001:db8:1"];

fn subaddress<E: Edition>() -> Definition {
    let lengths = edges(Subaddress::LENGTH.allowed).into_iter().filter(|&octets| octets > 0);
    let probes = lengths.map(|octets| format!("0x50{}", "31".repeat(octets as usize - 1)));
    Definition::new(
        E::CLAUSES.msisdn,
        describe(|subaddress: Subaddress, reading| {
            let hex: String = subaddress.address().iter().map(|c| format!("{c:02x}")).collect();
            reading.draw("scheme", format_args!("{:02x}", subaddress.scheme()));
            reading.number("scheme", subaddress.scheme()).draw("address", &hex).text("address", hex)
        }),
    )
    .stated("length", &Subaddress::LENGTH, probes)
}

fn data_number<E: Edition>() -> Definition {
    let (clause, advice) =
        (E::CLAUSES.data_number, "should follow X.121: a DNIC, then 1 to 10 digits");
    Definition::new(
        clause,
        assess(|number: DataNumber, assessment| {
            match number.x121_parts() {
                Some((dnic, ntn)) => {
                    assessment.detail(|reading| _ = reading.part("dnic", dnic).part("ntn", ntn));
                }
                None => assessment.note(Note::NotX121, || {
                    "X.121 has a 4-digit DNIC that starts with 1 to 7, then 1 to 10 digits"
                        .to_owned()
                }),
            }
            Ok(())
        }),
    )
    .length("length", &DataNumber::LENGTH, "{}", "23420000042")
    .rule("structure", advice, clause, ["23420", "2342", "23420000000042"])
}

fn rszi<E: Edition>() -> Definition {
    let ndcs =
        edges(Rszi::PREFIX.allowed).into_iter().map(|digits| "2".repeat(digits as usize - 1));
    Definition::new(
        E::CLAUSES.rszi,
        describe(|rszi: Rszi, reading| {
            reading.part("cc", rszi.cc()).part("ndc", rszi.ndc()).code(ZONE_CODE, rszi.zc())
        }),
    )
    .range("zone code", &Rszi::ZC, "44-7700-{}")
    .stated("CC with NDC", &Rszi::PREFIX, ndcs.map(|ndc| format!("1-{ndc}-7")))
}

fn point_code<E: Edition>() -> Definition {
    let bits = PointCode::ITU_BITS;
    let clause = E::CLAUSES.entity_number;
    Definition::new(
        clause,
        assess(move |code: PointCode, assessment| {
            if !code.fits_itu() {
                assessment.note(Note::WidePointCode, || {
                    format!("an ITU point code has only {bits} bits")
                });
            }
            assessment.detail(|reading| _ = reading.code(SPC, code.get()));
            Ok(())
        }),
    )
    .range("range", &PointCode::RANGE, "{}")
    .rule(
        "width",
        format_args!("{bits} bits in an ITU network"),
        elsewhere("Q.704"),
        [(1 << bits) - 1, 1 << bits],
    )
}

fn pdp_address<E: Gprs>() -> Definition {
    let clauses = E::GPRS_CLAUSES;
    Definition::new(
        clauses.ipv4_address,
        assess(|address: PdpAddress, assessment| {
            if address.ip().is_ipv6() {
                assessment.cite(E::GPRS_CLAUSES.ipv6_address);
            }
            assessment.detail(|reading| _ = describe_ip(address.ip(), reading));
            Ok(())
        })
        .bare(|octets, _| ip(octets, const { &ip_length(PdpAddress::FORM) }).map(PdpAddress::new)),
    )
    .rule("structure", "IPv4 or IPv6", clauses.ipv4_address, [IPV4_PROBES[0]])
    .rule("IPv4", "32 bits", clauses.ipv4_address, IPV4_PROBES)
    .rule("IPv6", "128 bits", clauses.ipv6_address, IPV6_PROBES)
}

fn gsn_address<E: Gprs>() -> Definition {
    let assessor = describe(|address: GsnAddress, reading| {
        let header = address.encode()[0];
        describe_ip(address.ip(), reading.draw("type", header >> 6).draw("length", header & 0x3f))
    })
    .bare(|octets, _| ip(octets, const { &ip_length(GsnAddress::FORM) }).map(GsnAddress::new))
    .decoder(Form::GsnAddress, |octets, _| GsnAddress::decode(octets));
    let definition = Definition::new(E::GPRS_CLAUSES.gsn_address, assessor);
    definition
        .stated("structure", &GsnAddress::FORM, [IPV4_PROBES, IPV6_PROBES].concat())
        .stated("coding", &GsnAddress::HEADER, ["192.0.2.1"])
        .encoder(Form::GsnAddress, |text| Ok(text.parse::<GsnAddress>()?.encode().to_vec()))
}

const fn ip_length(limit: Limit) -> Limit {
    Limit { allowed: Allowed::Form("the 4 octets of IPv4 or the 16 of IPv6"), ..limit }
}

fn ip(octets: &[u8], length: &'static Limit) -> Result<IpAddr, Error> {
    let v4 = <[u8; 4]>::try_from(octets).map(IpAddr::from);
    let either = v4.or_else(|_| <[u8; 16]>::try_from(octets).map(IpAddr::from));
    either.map_err(|_| length.refuse(Found::OctetCount(octets.len())))
}

fn describe_ip(ip: IpAddr, reading: &mut Reading) -> &mut Reading {
    reading.draw("address", ip).number("version", if ip.is_ipv4() { 4_u8 } else { 6 })
}
