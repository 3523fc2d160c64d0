//! Telephone numbers, and the other addresses of subscribers and nodes.

use std::net::IpAddr;

use gsmid_core::internal::{Allowed, Found, Limit, NumberRole, elsewhere};
use gsmid_core::{
    DataNumber, E164, Edition, EntityNumber, Gprs, GsnAddress, HandoverNumber, LocationNumber,
    Msisdn, Msrn, PdpAddress, PointCode, Rszi, Subaddress,
};

use crate::assessment::Assessment;
use crate::assessor::{assess, describe};
use crate::definition::{Definition, edges};
use crate::tidy::Notation;
use crate::{Clause, Error, Form, Note, Reading};

const IPV4_PROBES: [&str; 2] = ["192.0.2.255", "192.0.2.256"];
const IPV6_PROBES: [&str; 2] = ["2001:db8::1", "2001:db8:1"];

/// The number in a role. The aliases are the only names that the roles have.
trait Number {
    type Role: NumberRole;
}

impl<R: NumberRole> Number for E164<R> {
    type Role = R;
}

/// The definition of a number, with the wire forms that carry it.
fn number<N: Number>(clause: Clause, forms: &[Form]) -> Definition {
    let assessor = assess(
        #[inline(always)]
        |number: E164<N::Role>, assessment| {
            remark_on_number(number, assessment);
            Ok(())
        },
    );
    let assessor =
        forms.iter().fold(assessor, |it, &form| it.decoder(form, |octets, _| E164::decode(octets)));
    let definition = with_number_rules(Definition::new(Notation::Telephone, clause, assessor));
    forms.iter().fold(definition, |definition, &form| {
        definition.encoder(form, |text| Ok(text.parse::<E164<N::Role>>()?.encode().to_vec()))
    })
}

pub fn with_number_rules(definition: Definition) -> Definition {
    let probes = ["447700900123", "07700900123", "44", "447"];
    definition.length("length", &Msisdn::LENGTH, "{}", "12025550100").stated(
        "structure",
        &Msisdn::FORM,
        probes,
    )
}

#[inline(always)]
pub fn remark_on_number<R: NumberRole>(number: E164<R>, assessment: &mut Assessment) {
    // No country code has more than three digits.
    if number.digits().len() <= 4 && number.national().len() < 2 {
        assessment.note(Note::ShortNumber, || {
            "it has no room for both an NDC and a subscriber number".to_owned()
        });
    }
    assessment.detail(move |reading| {
        reading.part("cc", number.cc());
        reading.draw("NDC and number", number.national()).text("national", number.national());
    });
}

fn dialled<N: Number>(clause: Clause) -> Definition {
    number::<N>(clause, &[Form::AddressString])
}

pub fn msisdn<E: Edition>() -> Definition {
    dialled::<Msisdn>(E::CLAUSES.msisdn).personal_after(1)
}

pub fn msrn<E: Edition>() -> Definition {
    dialled::<Msrn>(E::CLAUSES.msrn).personal_after(1)
}

pub fn handover_number<E: Edition>() -> Definition {
    dialled::<HandoverNumber>(E::CLAUSES.handover_number).personal_after(1)
}

/// It counts as personal, as the global title that leads to an HLR is often an MSISDN.
pub fn entity_number<E: Edition>() -> Definition {
    dialled::<EntityNumber>(E::CLAUSES.entity_number).personal_after(1)
}

/// MAP carries this one in the format of ISUP, so it has no AddressString.
pub fn location_number<E: Edition>() -> Definition {
    number::<LocationNumber>(E::CLAUSES.location_number, &[])
}

pub fn subaddress<E: Edition>() -> Definition {
    let lengths = edges(Subaddress::LENGTH.allowed).into_iter().filter(|&octets| octets > 0);
    let probes = lengths.map(|octets| format!("0x50{}", "31".repeat(octets as usize - 1)));
    Definition::new(
        Notation::Octets,
        E::CLAUSES.msisdn,
        describe(|subaddress: Subaddress, reading| {
            let hex: String = subaddress.address().iter().map(|c| format!("{c:02x}")).collect();
            reading.draw("scheme", format_args!("{:02x}", subaddress.scheme()));
            reading.number("scheme", subaddress.scheme()).draw("address", &hex).text("address", hex)
        }),
    )
    .personal_after(0)
    .stated("length", &Subaddress::LENGTH, probes)
}

pub fn data_number<E: Edition>() -> Definition {
    let (clause, advice) =
        (E::CLAUSES.data_number, "should follow X.121: a DNIC, then 1 to 10 digits");
    Definition::new(
        Notation::Digits,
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
    .personal_after(4)
    .length("length", &DataNumber::LENGTH, "{}", "23420000042")
    .rule("structure", advice, clause, ["23420", "2342", "23420000000042"])
}

pub fn rszi<E: Edition>() -> Definition {
    let ndcs =
        edges(Rszi::PREFIX.allowed).into_iter().map(|digits| "2".repeat(digits as usize - 1));
    Definition::new(
        Notation::Parts,
        E::CLAUSES.rszi,
        describe(|rszi: Rszi, reading| {
            reading.part("cc", rszi.cc()).part("ndc", rszi.ndc()).code("zc", rszi.zc())
        }),
    )
    .range("zone code", &Rszi::ZC, "44-7700-{}")
    .stated("CC with NDC", &Rszi::PREFIX, ndcs.map(|ndc| format!("1-{ndc}-7")))
}

pub fn point_code<E: Edition>() -> Definition {
    let bits = PointCode::ITU_BITS;
    let clause = E::CLAUSES.entity_number;
    Definition::new(
        Notation::PointCode,
        clause,
        assess(move |code: PointCode, assessment| {
            if !code.fits_itu() {
                assessment.note(Note::WidePointCode, || {
                    format!("an ITU point code has only {bits} bits")
                });
            }
            assessment.detail(|reading| _ = reading.code("spc", code.get()));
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

pub fn pdp_address<E: Gprs>() -> Definition {
    let clauses = E::GPRS_CLAUSES;
    Definition::new(
        Notation::Address,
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
    .personal_after(0)
    .rule("structure", "IPv4 or IPv6", clauses.ipv4_address, [IPV4_PROBES[0]])
    .rule("IPv4", "32 bits", clauses.ipv4_address, IPV4_PROBES)
    .rule("IPv6", "128 bits", clauses.ipv6_address, IPV6_PROBES)
}

pub fn gsn_address<E: Gprs>() -> Definition {
    let assessor = describe(|address: GsnAddress, reading| {
        let header = address.encode()[0];
        describe_ip(address.ip(), reading.draw("type", header >> 6).draw("length", header & 0x3f))
    })
    .bare(|octets, _| ip(octets, const { &ip_length(GsnAddress::FORM) }).map(GsnAddress::new))
    .decoder(Form::GsnAddress, |octets, _| GsnAddress::decode(octets));
    let definition = Definition::new(Notation::Address, E::GPRS_CLAUSES.gsn_address, assessor);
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
