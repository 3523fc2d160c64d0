//! Streams Wireshark's PDML, one packet's tree at a time.

use std::borrow::Cow;
use std::io::BufRead;
use std::ops::Range;

use anyhow::{Result, bail, ensure};
use quick_xml::events::attributes::Attributes;
use quick_xml::events::{BytesStart, Event};

/// The most octets of PDML for one packet.
const PACKET_LIMIT: u64 = 64 << 20;

/// Whether a file starts as XML does, after any byte-order mark or the zeros of UTF-16.
pub fn is_xml(head: &[u8]) -> bool {
    let skipped = |c: &&u8| c.is_ascii_whitespace() || b"\xef\xbb\xbf\xfe\xff\0".contains(c);
    let start: Vec<u8> = head.iter().filter(|c| !skipped(c)).take(2).copied().collect();
    matches!(start[..], [b'<', b'?' | b'!' | b'p'])
}

/// The protocols and fields of one packet, in the order of the document.
#[derive(Default)]
pub struct Packet {
    /// The attributes of all nodes, which are parsed only when asked for.
    attributes: String,
    nodes: Vec<Entry>,
}

struct Entry {
    attributes: Range<usize>,
    parent: Option<usize>,
    /// The index after its last descendant.
    end: usize,
    is_protocol: bool,
}

#[derive(Clone, Copy)]
pub struct Node<'a> {
    packet: &'a Packet,
    pub index: usize,
}

impl Packet {
    pub fn node(&self, index: usize) -> Option<Node<'_>> {
        (index < self.nodes.len()).then_some(Node { packet: self, index })
    }

    /// The frame number, which the first field gives.
    pub fn number(&self) -> Option<u64> {
        self.node(1).filter(|node| node.name() == "num")?.show().parse().ok()
    }

    fn push(&mut self, tag: &BytesStart, parent: Option<usize>) -> usize {
        let (start, index) = (self.attributes.len(), self.nodes.len());
        self.attributes.push_str(tag.attributes_raw());
        let (attributes, is_protocol) = (start..self.attributes.len(), tag.name().0 == "proto");
        self.nodes.push(Entry { attributes, parent, end: index + 1, is_protocol });
        index
    }
}

impl<'a> Node<'a> {
    fn entry(self) -> &'a Entry {
        &self.packet.nodes[self.index]
    }

    /// An attribute as it is written, or nothing. Those that are read never need unescaping.
    pub fn attribute(self, key: &str) -> &'a str {
        let mut attributes =
            Attributes::new(&self.packet.attributes[self.entry().attributes.clone()], 0);
        let found = attributes
            .with_checks(false)
            .map_while(Result::ok)
            .find(|attribute| attribute.key.0 == key);
        match found.map(|attribute| attribute.value) {
            Some(Cow::Borrowed(value)) => value,
            _ => "",
        }
    }

    pub fn name(self) -> &'a str {
        self.attribute("name")
    }

    /// Wireshark's rendering.
    pub fn show(self) -> &'a str {
        self.attribute("show")
    }

    /// The octets that the node spans.
    pub fn octets(self) -> Vec<u8> {
        let unmasked = Some(self.attribute("unmaskedvalue")).filter(|hex| !hex.is_empty());
        hex::decode(unmasked.unwrap_or_else(|| self.attribute("value"))).unwrap_or_default()
    }

    /// Where it starts in its frame, or in the data that was reassembled or unpacked for it.
    pub fn position(self) -> Option<usize> {
        self.attribute("pos").parse().ok()
    }

    pub fn is_protocol(self) -> bool {
        self.entry().is_protocol
    }

    pub fn is_hidden(self) -> bool {
        self.attribute("hide") == "yes"
    }

    pub fn parent(self) -> Option<Self> {
        self.packet.node(self.entry().parent?)
    }

    /// The index of the first node that follows it and is not within it.
    pub fn end(self) -> usize {
        self.entry().end
    }

    pub fn descendants(self) -> impl Iterator<Item = Self> {
        (self.index + 1..self.end()).map(move |index| Self { index, ..self })
    }
}

pub fn for_each_packet(
    input: impl BufRead,
    mut visit: impl FnMut(&Packet) -> Result<()>,
) -> Result<()> {
    let mut reader = quick_xml::Reader::from_reader(input.take(PACKET_LIMIT));
    let (mut buffer, mut packet, mut open) = (Vec::new(), Packet::default(), Vec::new());
    let (mut begun, mut ended) = (false, false);
    loop {
        buffer.clear();
        let event = reader.read_event_into(&mut buffer);
        ensure!(
            reader.get_ref().limit() > 0,
            "a packet takes more than the limit of 64 MiB of PDML"
        );
        let is_node = |name: &str| name == "field" || name == "proto";
        match event {
            Ok(Event::Start(tag)) if tag.name().0 == "pdml" => (begun, ended) = (true, false),
            Ok(Event::Empty(tag)) if tag.name().0 == "pdml" => (begun, ended) = (true, true),
            Ok(Event::Start(tag) | Event::Empty(tag)) if !begun => {
                bail!("this XML is not PDML: its root is <{}>", tag.name().0);
            }
            Ok(Event::Start(tag)) if is_node(tag.name().0) => {
                open.push(packet.push(&tag, open.last().copied()))
            }
            Ok(Event::Empty(tag)) if is_node(tag.name().0) => {
                _ = packet.push(&tag, open.last().copied())
            }
            Ok(Event::End(tag)) if is_node(tag.name().0) => {
                open.pop()
                    .into_iter()
                    .for_each(|index| packet.nodes[index].end = packet.nodes.len());
            }
            Ok(Event::End(tag)) if tag.name().0 == "packet" && open.is_empty() => {
                visit(&packet)?;
                packet.attributes.clear();
                packet.nodes.clear();
                reader.get_mut().set_limit(PACKET_LIMIT);
            }
            Ok(Event::End(tag)) if tag.name().0 == "pdml" => ended = true,
            Ok(Event::Eof) if ended => return Ok(()),
            Ok(Event::Eof) if begun => bail!("the PDML is cut short"),
            Ok(Event::Eof) => bail!("there is no PDML"),
            Ok(_) => {}
            Err(error) => bail!(
                "the PDML is damaged or cut short at octet {}: {error}",
                reader.error_position()
            ),
        }
    }
}
