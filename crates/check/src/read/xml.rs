//! XML: each element is a record, whose cells are its attributes and the texts of its children.

use std::io::Read;
use std::sync::Arc;

use anyhow::{Result, anyhow, bail, ensure};
use gsmid_formats::batch::Sink;
use gsmid_formats::line_error::LineError;
use gsmid_formats::stream::{RECORD_LIMIT, Stream, Text};
use gsmid_formats::xml::push_reference;
use quick_xml::XmlVersion;
use quick_xml::events::{BytesStart, Event};

use super::records::{Extent, NESTING_LIMIT, Records};
use super::vocabulary::Vocabulary;

/// The name of the first element, if a text starts as XML does and not as a log's `<info> …`.
pub fn root(head: &str) -> Option<String> {
    let head = head.trim_start();
    let starts =
        head.strip_prefix('<')?.starts_with(|c: char| c.is_alphabetic() || "?!_".contains(c));
    let mut reader = quick_xml::Reader::from_str(head);
    let mut events =
        std::iter::from_fn(|| reader.read_event().ok().filter(|event| *event != Event::Eof));
    let name = events.find_map(|event| match event {
        Event::Start(tag) | Event::Empty(tag) => Some(tag.local_name().as_ref().to_owned()),
        _ => None,
    });
    let is_declared = head.starts_with("<?xml") || head.starts_with("<!");
    let nests = || {
        let is_markup =
            |event: &Event| !matches!(event, Event::Text(text) if text.trim().is_empty());
        let opens = events.find(is_markup).is_none_or(|event| !matches!(event, Event::Text(_)));
        opens || name.as_ref().is_some_and(|name| head.contains(&format!("</{name}>")))
    };
    (starts && (is_declared || ({ nests })())).then(|| name.unwrap_or_default())
}

pub fn read(stream: Stream, vocabulary: &Arc<dyn Vocabulary>, sink: &mut Sink) -> Result<()> {
    let mut walk = Walk {
        records: Records::new(Arc::clone(vocabulary)),
        elements: Vec::new(),
        path: String::new(),
        text: String::new(),
    };
    let outcome = walk.stream(Text::new(stream), sink);
    walk.records.finish(outcome, sink)
}

struct OpenElement {
    /// Where its name starts in the path.
    name: usize,
    line: u64,
    /// It has attributes or children. Otherwise it is a cell of its parent.
    is_record: bool,
}

struct Walk {
    records: Records,
    elements: Vec<OpenElement>,
    /// The names of the open elements, end to end.
    path: String,
    /// The text since the last tag.
    text: String,
}

impl Walk {
    fn stream(&mut self, text: Text, sink: &mut Sink) -> Result<()> {
        let (mut reader, mut buffer) = (quick_xml::Reader::from_reader(text.take(0)), Vec::new());
        loop {
            buffer.clear();
            // The limit leaves room for the markup around a value.
            reader.get_mut().set_limit(RECORD_LIMIT as u64 + 1024);
            let line = reader.get_mut().get_mut().line();
            let event = reader.read_event_into(&mut buffer);
            ensure!(
                reader.get_ref().limit() > 0 && self.text.len() <= RECORD_LIMIT,
                LineError::new("a value is longer than the limit of 1 MiB", line)
            );
            match event.map_err(|error| broken(&error, line))? {
                Event::Start(tag) => self.start(&tag, line)?,
                Event::Empty(tag) => self.start(&tag, line).map(|()| self.end())?,
                Event::End(_) => self.end(),
                Event::Text(text) => self.text.push_str(&text),
                Event::CData(text) => self.text.push_str(&text),
                Event::GeneralRef(reference) => push_reference(&mut self.text, &reference),
                Event::Eof if self.elements.is_empty() => return Ok(()),
                Event::Eof => bail!(LineError::new("the XML is cut short", line)),
                _ => {}
            }
            self.records.send_if_full(sink)?;
        }
    }

    fn start(&mut self, tag: &BytesStart, line: u64) -> Result<()> {
        ensure!(
            self.elements.len() < NESTING_LIMIT,
            LineError::new(
                format!("the XML is nested deeper than the limit of {NESTING_LIMIT} levels"),
                line
            )
        );
        self.make_record();
        self.own_text();
        self.elements.push(OpenElement { name: self.path.len(), line, is_record: false });
        let mut attributes = tag.attributes();
        let attributes = attributes.with_checks(false).clone();
        let find =
            |keys: [&str; 2]| attributes.clone().flatten().find(|it| keys.contains(&it.key.0));
        // In <field name="imsi">…</field>, an attribute is the header.
        let (local, header) = (tag.local_name(), find(["name", "key"]));
        let is_pair = [
            "field",
            "param",
            "parameter",
            "property",
            "attribute",
            "entry",
            "column",
            "string",
            "p",
        ]
        .contains(&local.as_ref());
        let header = header.filter(|_| is_pair);
        self.path.push_str(header.as_ref().map_or(local.as_ref(), |header| &header.value));
        for attribute in attributes {
            let attribute = attribute.map_err(|error| broken(&error.into(), line))?;
            let value = attribute.normalized_value(XmlVersion::Implicit1_0);
            let value = value.as_deref().unwrap_or(&attribute.value);
            match attribute.key.0 {
                key if key.starts_with("xmlns") || key.starts_with("xsi:") => {}
                "value" | "val" if header.is_some() => self.text.push_str(value),
                "name" | "key" | "type" if header.is_some() => {}
                _ => {
                    self.make_record();
                    let parent = &self.path[self.elements[self.elements.len() - 1].name..];
                    let key = attribute.key.local_name();
                    self.records.cell_within(parent, key.as_ref(), value, line);
                }
            }
        }
        Ok(())
    }

    /// Makes the innermost element a record, if it is none yet.
    fn make_record(&mut self) {
        if let Some(element) = self.elements.last_mut().filter(|element| !element.is_record) {
            element.is_record = true;
            self.records.open(element.line, Extent::Part);
        }
    }

    /// Gives an element that is a record a cell of its own name, if it has text.
    fn own_text(&mut self) {
        if let Some(element) = self.elements.last().filter(|_| !self.text.trim().is_empty()) {
            self.records.cell(&self.path[element.name..], self.text.trim(), element.line);
        }
        self.text.clear();
    }

    fn end(&mut self) {
        if self.elements.len() == 1 {
            self.make_record();
        }
        match self.elements[..] {
            [.., ref parent, OpenElement { name, line, is_record: false }] => {
                let (parent, key) = (&self.path[parent.name..name], &self.path[name..]);
                self.records.cell_within(parent, key, self.text.trim(), line);
                self.text.clear();
            }
            _ => {
                self.own_text();
                self.records.close();
            }
        }
        self.path.truncate(self.elements.pop().map_or(0, |element| element.name));
    }
}

fn broken(error: &quick_xml::Error, line: u64) -> anyhow::Error {
    match error {
        quick_xml::Error::Io(error) => {
            match error.get_ref().and_then(|it| it.downcast_ref::<LineError>()) {
                Some(fault) => fault.clone().into(),
                None => anyhow!("{error}"),
            }
        }
        _ => anyhow!(LineError::new("the XML is broken", line).with_detail(error)),
    }
}
