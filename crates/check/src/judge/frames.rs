//! Judges the identifiers of a capture, and accounts for each of its frames.

use std::collections::BTreeMap;

use foldhash::HashSet;
use gsmid_capture::{Frame, Port, Traffic};
use gsmid_compare::{Kind, Options, Release};

use super::distinct::Distinct;
use super::finding::{Finding, Listing, Place};
use super::oldest::Oldest;
use super::policy::Policy;
use super::tally::Tally;

/// How many frames and protocols are kept by name, so that memory does not grow with the capture.
const FRAMES_KEPT: usize = 3;
const PROTOCOLS_KEPT: usize = 200;

/// A frame may count under several of these.
#[derive(Default)]
pub struct FrameCounts {
    pub frames: u64,
    pub frames_read: u64,
    /// The frames of GSM or UMTS that gave no identifier.
    pub without_identifier: u64,
    pub out_of_scope: u64,
    pub undissected: u64,
    pub cut_short: u64,
    pub malformed: u64,
    pub first_malformed: Vec<u64>,
    /// The undissected frames to or from each port.
    pub ports: BTreeMap<Port, u64>,
    pub other_protocols: BTreeMap<String, u64>,
    /// What the installed tshark cannot show.
    pub fields_lacking: Vec<&'static str>,
}

impl FrameCounts {
    fn count(&mut self, frame: &Frame, is_read: bool) {
        self.frames += 1;
        self.frames_read += u64::from(is_read);
        self.cut_short += u64::from(frame.is_cut_short);
        if frame.is_malformed && frame.traffic != Traffic::OutOfScope {
            self.malformed += 1;
            self.first_malformed
                .extend((self.first_malformed.len() < FRAMES_KEPT).then_some(frame.number));
        }
        match frame.traffic {
            Traffic::InScope => self.without_identifier += u64::from(!is_read),
            Traffic::OutOfScope => self.out_of_scope += 1,
            Traffic::Undissected(ports) => {
                self.undissected += 1;
                let ends =
                    ports.iter().flat_map(|ports| &ports[usize::from(ports[0] == ports[1])..]);
                ends.for_each(|&port| *self.ports.entry(port).or_default() += 1);
            }
            Traffic::Other(name) => {
                let fits = self.other_protocols.len() < PROTOCOLS_KEPT
                    || self.other_protocols.contains_key(name);
                *self
                    .other_protocols
                    .entry(if fits { name } else { "…" }.to_owned())
                    .or_default() += 1;
            }
        }
    }
}

pub struct CaptureJudge<'a> {
    policy: &'a Policy,
    options: Options,
    listing: Listing,
    pub counts: FrameCounts,
    pub kinds: BTreeMap<Kind, (Tally, Distinct)>,
    pub oldest: Oldest<'a>,
    /// The same without the values that no release takes.
    pub needs: Oldest<'a>,
}

impl<'a> CaptureJudge<'a> {
    pub fn new(policy: &'a Policy, options: Options, listing: Listing) -> Self {
        let (counts, kinds) = Default::default();
        let (oldest, needs) = (Oldest::new(policy), Oldest::new(policy));
        Self { policy, options, listing, counts, kinds, oldest, needs }
    }

    pub fn judge(&mut self, frame: &Frame, list: &mut dyn FnMut(&Finding)) {
        // Wireshark shows many a value in two fields.
        let mut known = HashSet::default();
        for sighting in &frame.sightings {
            let Some(input) = sighting.input(self.options) else { continue };
            // A release that is not selected may read it too.
            let (kind, reader) = (input.kind(), input.verdicts(Release::ALL).reader());
            let brief = input.explain_briefly(reader.as_slice());
            let value = brief.value().unwrap_or(brief.input());
            if !known.insert((kind, value.to_owned())) {
                continue;
            }
            let verdicts = input.verdicts(&self.policy.releases);
            let (tally, distinct) = self.kinds.entry(kind).or_default();
            tally.count(verdicts);
            distinct.add(value);
            self.oldest.see(frame.number, kind, verdicts);
            if reader.is_some() {
                self.needs.see(frame.number, kind, verdicts);
            }
            if self.listing.includes(self.policy.is_finding(kind, verdicts)) {
                let place = Place::Frame { frame: frame.number, protocol: sighting.protocol };
                list(&Finding { kind, verdicts, place, input: &|| input.clone() });
            }
        }
        self.counts.count(frame, !known.is_empty());
    }

    /// Under `--strict`, a capture without a value fails too.
    pub fn fails(&self) -> bool {
        let fails = |(&kind, (tally, _)): (&Kind, &(Tally, _))| tally.fails(kind, self.policy);
        self.kinds.iter().any(fails) || (self.policy.is_strict && self.kinds.is_empty())
    }
}
