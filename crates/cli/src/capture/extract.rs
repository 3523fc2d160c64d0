//! Finds the identifiers in a packet's tree, and puts together those that span fields.

use std::net::IpAddr;

use gsmid_compare::{Decoded, Form, Input, Kind, Options};

use super::fields::{self, Role, SAI_PRESENT, Scope};
use super::pdml::{Node, Packet};

/// The first octet of an AddressString with an international E.164 number.
const INTERNATIONAL: u8 = 0x91;

/// The tag under which an attach or update also hands out the TMSI of the MSC.
const MS_IDENTITY: u8 = 0x23;
/// Tags of GTP.
const GTP_APN: u8 = 131;
const GTP_GSN_ADDRESS: u8 = 133;
const GTP_MSISDN: u8 = 134;

/// An identifier as a frame holds it.
#[derive(Clone, Debug)]
pub struct Sighting {
    pub protocol: &'static str,
    content: Content,
}

#[derive(Clone, Debug)]
enum Content {
    Text(Kind, String),
    /// Octets, and their kind unless the form tells it.
    Octets(Option<Kind>, Form, Vec<u8>),
}

impl Sighting {
    /// `None` for octets that hold no identifier.
    pub fn input(&self, options: Options) -> Option<Input<'_>> {
        match &self.content {
            Content::Text(kind, text) => Some(Input::new(*kind, text, options)),
            Content::Octets(Some(kind), form, octets) => form.decode_as(*kind, octets, options),
            Content::Octets(None, form, octets) => match form.decode(octets, options).pop()? {
                Decoded::Identifier(input) => Some(input),
                _ => None,
            },
        }
    }
}

/// The identifiers of a frame, or `None` if it is one of LTE or 5G.
pub fn sightings(packet: &Packet) -> Option<Vec<Sighting>> {
    let (mut walk, mut index) = (Walk::default(), 0);
    // The protocols that are open, each with the index at which it ends.
    let mut protocols: Vec<(&str, usize)> = Vec::new();
    let mut any_in_scope = false;
    while let Some(node) = packet.node(index) {
        index += 1;
        protocols.retain(|&(_, end)| end > node.index);
        let name = node.name();
        // Fields without a protocol of their own stand in a wrapper, and are named after it.
        let unwrapped = protocols.is_empty() && !node.is_protocol();
        if node.is_protocol() || unwrapped {
            match fields::scope(if unwrapped {
                name.split('.').next().unwrap_or(name)
            } else {
                name
            }) {
                Scope::In(protocol) => {
                    protocols.push((protocol, node.end()));
                    any_in_scope = true;
                }
                Scope::Out if !any_in_scope => return None,
                Scope::Out => index = node.end(),
                Scope::Neither => {}
            }
        }
        if let Some(role) = fields::role(name)
            && let Some(&(protocol, _)) = protocols.last()
        {
            walk.protocol = protocol;
            // Wireshark hides a field that repeats another.
            if node.is_hidden() || walk.field(role, node) {
                index = node.end();
            }
        } else if name.is_empty() && matches!(protocols.last(), Some(("gtp", _))) {
            walk.protocol = "gtp";
            walk.fieldless_gtp_element(node);
        } else if name == "e212.assoc.imsi" {
            // It repeats the IMSI, with a guess at where its MNC ends.
            index = node.end();
        }
    }
    walk.end_place();
    Some(walk.found)
}

/// A PLMN, and the parts that have followed it so far.
struct Place {
    protocol: &'static str,
    /// In the order of GSM 04.08.
    octets: Vec<u8>,
    /// The index of the PLMN's node.
    first: usize,
    /// Where the next part would start.
    next: Option<usize>,
}

#[derive(Default)]
struct Walk<'a> {
    protocol: &'static str,
    found: Vec<Sighting>,
    mcc: Option<Node<'a>>,
    place: Option<Place>,
    /// The node before which Wireshark only renders an element that has been read.
    read_until: usize,
    /// The node before which fields belong to a GMM message.
    gmm_until: usize,
    is_e164: bool,
    is_international: bool,
}

impl<'a> Walk<'a> {
    /// Reads a field, and says whether that covers what lies within it.
    fn field(&mut self, role: Role, node: Node<'a>) -> bool {
        let mut octets = node.octets();
        if node.index < self.read_until || octets.is_empty() {
            return false;
        }
        match role {
            Role::Coded(kind, form) => self.octets(Some(kind), form, octets),
            Role::Equipment => self.octets(None, Form::MapImei, octets),
            Role::IdentityType => self.identity(node),
            Role::Imsi => self.imsi(octets, node.show()),
            Role::Tid if octets.iter().any(|&octet| octet != 0) => self.imsi(filled(octets), ""),
            Role::Bits(kind, width) => {
                let bits = hex::encode(number(node, width).unwrap_or(octets));
                self.text(kind, format!("0x{bits}"));
            }
            Role::DigitList(kind) => {
                let digits = node.descendants().filter(|node| node.name().ends_with("Digit"));
                let digit = |node: Node| char::from_digit(node.show().parse().ok()?, 16);
                self.text(kind, digits.filter_map(digit).collect());
            }
            // MAP names its numbers; GTP has only the MSISDN, and no field for all its octets.
            Role::NumberType if self.protocol == "gtp" => {
                if let Some(octets) = self.rest_of_parent(node) {
                    self.octets(Some(Kind::Msisdn), Form::AddressString, octets);
                }
            }
            Role::Number => self.number(Kind::Msisdn, octets, node.show()),
            Role::NumberingPlan => self.is_e164 = number(node, 0).is_some_and(|plan| plan == [1]),
            Role::NatureOfAddress => {
                self.is_international = number(node, 0).is_some_and(|nature| nature == [4])
            }
            Role::GlobalTitle => {
                if std::mem::take(&mut self.is_e164) & std::mem::take(&mut self.is_international) {
                    self.number(Kind::EntityNumber, octets, node.show());
                }
            }
            Role::GsnAddress => self.gsn_address(&octets),
            Role::Ssn => self.text(Kind::Ssn, octets.pop().unwrap_or_default().to_string()),
            Role::Gmm => self.gmm_until = node.parent().map_or(0, Node::end),
            Role::CellOrArea => self.cell_or_area(node, octets),
            Role::Mcc => self.mcc = Some(node),
            Role::Mnc => self.plmn(&octets),
            Role::RanapPlmn => match <[u8; 3]>::try_from(octets) {
                Ok(plmn) => self.begin_place(node, plmn_from_ranap(plmn)),
                Err(octets) => self.octets(None, Form::RanapPlmn, octets),
            },
            Role::Lac | Role::Rac | Role::Ci | Role::Sac => self.part(role, node),
            Role::Tid | Role::NumberType => {}
        }
        true
    }

    fn octets(&mut self, kind: Option<Kind>, form: Form, octets: Vec<u8>) {
        self.end_place();
        self.found.push(Sighting {
            protocol: self.protocol,
            content: Content::Octets(kind, form, octets),
        });
    }

    fn text(&mut self, kind: Kind, text: String) {
        self.end_place();
        self.found.push(Sighting { protocol: self.protocol, content: Content::Text(kind, text) });
    }

    /// The octets of the element around `node`, from `node` on. Its other fields are then passed over.
    fn rest_of_parent(&mut self, node: Node) -> Option<Vec<u8>> {
        let parent = node.parent().filter(|parent| !parent.is_protocol())?;
        let octets = parent.octets();
        let rest = octets.get(node.position()?.checked_sub(parent.position()?)?..)?;
        rest.starts_with(&node.octets()).then(|| {
            self.read_until = parent.end();
            rest.to_vec()
        })
    }

    fn identity(&mut self, node: Node) {
        let Some(octets) = self.rest_of_parent(node) else { return };
        let for_msc =
            node.parent().is_some_and(|parent| parent.octets().starts_with(&[MS_IDENTITY]));
        let is_p_tmsi = octets[0] & 0b111 == 4 && node.index < self.gmm_until && !for_msc;
        self.octets(is_p_tmsi.then_some(Kind::PTmsi), Form::MobileIdentity, octets);
    }

    /// Wireshark's digits serve only to tell which coding the octets are in.
    fn imsi(&mut self, mut octets: Vec<u8>, shown: &str) {
        if octets == shown.as_bytes() {
            return self.text(Kind::Imsi, shown.to_owned());
        }
        // GTP fills its eight octets.
        while octets.len() > 1 && octets.ends_with(&[0xff]) {
            octets.pop();
        }
        let nibbles =
            hex::encode(octets.iter().map(|octet| octet.rotate_left(4)).collect::<Vec<_>>());
        let plain = nibbles.trim_end_matches('f') == shown;
        let typed = octets[0] & 0b111 == 1 && shown.starts_with(&nibbles[1..nibbles.len().min(4)]);
        self.octets(
            Some(Kind::Imsi),
            if typed && !plain { Form::MobileIdentity } else { Form::MapImsi },
            octets,
        );
    }

    /// SCCP fills an odd count of digits with 0, and says so elsewhere.
    fn number(&mut self, kind: Kind, octets: Vec<u8>, shown: &str) {
        if octets == shown.as_bytes() {
            return self.text(kind, shown.to_owned());
        }
        let octets = if shown.len() + 1 == 2 * octets.len() { filled(octets) } else { octets };
        self.octets(Some(kind), Form::AddressString, [vec![INTERNATIONAL], octets].concat());
    }

    /// Wireshark gives no field to an element that is empty, or an address of a wrong length.
    fn fieldless_gtp_element(&mut self, node: Node) {
        match node.octets()[..] {
            [GTP_APN, 0, 0] => self.octets(None, Form::Apn, Vec::new()),
            [GTP_MSISDN, 0, 0] => self.octets(None, Form::AddressString, Vec::new()),
            [GTP_GSN_ADDRESS, 0, length, ref address @ ..]
                if usize::from(length) == address.len() && node.descendants().next().is_none() =>
            {
                self.gsn_address(address);
            }
            _ => {}
        }
    }

    /// GTP leaves out the octet of type and length. Octets that are no address are left as hex.
    fn gsn_address(&mut self, octets: &[u8]) {
        let v4 = <[u8; 4]>::try_from(octets).map(IpAddr::from);
        let ip = v4.or_else(|_| <[u8; 16]>::try_from(octets).map(IpAddr::from));
        self.text(Kind::GsnAddress, ip.map_or_else(|_| hex::encode(octets), |ip| ip.to_string()));
    }

    fn cell_or_area(&mut self, node: Node, octets: Vec<u8>) {
        let around = node.parent().map(|parent| parent.parent().unwrap_or(parent));
        let flagged = around.is_some_and(|around| {
            around.descendants().any(|node| SAI_PRESENT.contains(&node.name()))
        });
        let form = match octets.len() {
            5 => Form::Lai,
            _ if flagged => Form::Sai,
            _ => Form::Cgi,
        };
        self.octets(None, form, octets);
    }

    /// Joins an MCC and an MNC, whose fields share the middle octet or hold ASCII digits.
    fn plmn(&mut self, mnc: &[u8]) {
        let Some(mcc) = self.mcc.take() else { return };
        // After the octets of RANAP come Wireshark's own MCC and MNC for them.
        let rendered = |place: &Place| {
            place.octets.len() == 3 && place.next == mcc.position().map(|at| at + 3)
        };
        if self.place.as_ref().is_some_and(rendered) {
            return;
        }
        let pair = |low: u8, high: u8| high << 4 | low & 0xf;
        match (&mcc.octets()[..], mnc) {
            (&[first, second], &[.., third]) => self.begin_place(mcc, [first, second, third]),
            (&[a, b, c], &[d, e, ref third @ ..]) => {
                let third = third.first().copied().unwrap_or(0xf);
                self.begin_place(mcc, [pair(a, b), pair(c, third), pair(d, e)]);
            }
            _ => {}
        }
    }

    fn begin_place(&mut self, node: Node, plmn: [u8; 3]) {
        self.end_place();
        let next = node.position().map(|at| at + plmn.len());
        self.place =
            Some(Place { protocol: self.protocol, octets: plmn.into(), first: node.index, next });
    }

    /// Adds a LAC, RAC, CI or SAC to the place that it continues, or takes it alone.
    fn part(&mut self, role: Role, node: Node) {
        let Some(octets) = number(node, if role == Role::Rac { 1 } else { 2 }) else { return };
        let continues = |place: &&mut Place| {
            // The fields of ASN.1 lie in their element, but not on octet boundaries.
            let nested = node.parent().is_some_and(|parent| {
                parent.name().ends_with("_element") && parent.index < place.first
            });
            let due = matches!(
                (role, place.octets.len()),
                (Role::Lac, 3) | (Role::Rac | Role::Sac, 5) | (Role::Ci, 5 | 6)
            );
            due && (nested || place.next == node.position())
        };
        match (role, self.place.as_mut().filter(continues)) {
            (Role::Lac | Role::Rac, Some(place)) => {
                place.next = node.position().map(|at| at + octets.len());
                place.octets.extend(octets);
            }
            (_, Some(place)) => {
                let whole = [&place.octets[..5], &octets].concat();
                // A RAI stays one in its own right; a LAI is now part of the cell.
                self.place.take_if(|place| place.octets.len() == 5);
                self.octets(None, if role == Role::Ci { Form::Cgi } else { Form::Sai }, whole);
            }
            (Role::Lac, None) => self.text(Kind::Lac, format!("0x{}", hex::encode(octets))),
            (Role::Ci, None) => self.text(Kind::Ci, format!("0x{}", hex::encode(octets))),
            // Broadcasts hold a lone RAC, which a mobile without GPRS passes over.
            _ => {}
        }
    }

    fn end_place(&mut self) {
        let Some(Place { protocol, octets, .. }) = self.place.take() else { return };
        let form = match octets.len() {
            3 => Form::Plmn,
            5 => Form::Lai,
            _ => Form::Rai,
        };
        self.found.push(Sighting { protocol, content: Content::Octets(None, form, octets) });
    }
}

/// Moves the nibbles of a PLMN from RANAP's order into that of GSM 04.08.
const fn plmn_from_ranap([first, second, third]: [u8; 3]) -> [u8; 3] {
    if second >> 4 == 0xf {
        return [first, second, third];
    }
    [first, third & 0xf0 | second & 0xf, third << 4 | second >> 4]
}

/// The octets with a filler in the last nibble.
fn filled(mut octets: Vec<u8>) -> Vec<u8> {
    octets.last_mut().into_iter().for_each(|last| *last |= 0xf0);
    octets
}

/// A number of `width` octets: the field's own if it has as many, else those of its rendering,
/// which is exact for a binary number. With no width, always the rendering, in one octet.
fn number(node: Node, width: usize) -> Option<Vec<u8>> {
    let (octets, shown) = (node.octets(), node.show());
    if octets.len() == width {
        return Some(octets);
    }
    let value =
        shown.strip_prefix("0x").map_or_else(|| shown.parse(), |hex| u32::from_str_radix(hex, 16));
    Some(value.ok()?.to_be_bytes()[4 - width.max(1)..].into())
}
