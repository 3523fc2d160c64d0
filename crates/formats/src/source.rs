//! Opens a file or standard input, and looks at its first octets without using them up.

use std::fs::File;
use std::io::{self, Cursor, Read};
use std::path::Path;

use anyhow::Result;
use flate2::read::MultiGzDecoder;

/// The content of a file, unzipped if it was gzipped.
pub struct Source<'a> {
    head: Vec<u8>,
    rest: Box<dyn Read + Send + 'a>,
}

/// The rest of a file that has broken off.
struct Broken(io::Error);

impl Read for Broken {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        Err(io::Error::new(self.0.kind(), self.0.to_string()))
    }
}

impl<'a> Source<'a> {
    const HEAD: u64 = 1024;

    /// Opens a path; `-` is standard input.
    pub fn open(path: &Path) -> Result<Self> {
        match path.to_str() {
            Some("-") => Self::from_reader(io::stdin()),
            _ => Self::from_reader(File::open(path)?),
        }
    }

    pub fn from_reader(reader: impl Read + Send + 'a) -> Result<Self> {
        let source = Self::new(Box::new(reader))?;
        if source.head.starts_with(&[0x1f, 0x8b]) {
            return Ok(Self::new(Box::new(MultiGzDecoder::new(source.into_reader())))?);
        }
        Ok(source)
    }

    fn new(mut rest: Box<dyn Read + Send + 'a>) -> io::Result<Self> {
        let mut head = Vec::new();
        match rest.by_ref().take(Self::HEAD).read_to_end(&mut head) {
            Err(error) if head.is_empty() => Err(error),
            // What came before a fault is still read.
            Err(error) => Ok(Self { head, rest: Box::new(Broken(error)) }),
            Ok(_) => Ok(Self { head, rest }),
        }
    }

    pub fn head(&self) -> &[u8] {
        &self.head
    }

    /// All the octets, the head included.
    pub fn into_reader(self) -> impl Read + Send {
        Cursor::new(self.head).chain(self.rest)
    }

    /// The content as UTF-8, if it is UTF-16, and without a byte-order mark. Other octets pass.
    pub fn into_text(self) -> impl Read {
        // Without a mark, UTF-16 shows in the zero that goes with each ASCII character.
        let zeros = |parity| self.head.iter().skip(parity).step_by(2).filter(|&&c| c == 0).count();
        let most = |parity| zeros(parity) * 3 > self.head.len() && zeros(1 - parity) == 0;
        let encoding = [encoding_rs::UTF_16BE, encoding_rs::UTF_16LE];
        let encoding = (0..2).find(|&parity| most(parity)).map(|parity| encoding[parity]);
        encoding_rs_io::DecodeReaderBytesBuilder::new()
            .encoding(encoding)
            .bom_override(true)
            .utf8_passthru(true)
            .strip_bom(true)
            .build(self.into_reader())
    }

    /// Whether it starts as a zip archive or a compound file does, which is what workbooks are.
    pub fn is_workbook(&self) -> bool {
        self.head.starts_with(b"PK\x03\x04") || self.head.starts_with(b"\xd0\xcf\x11\xe0")
    }

    /// Whether it starts as a pcap or pcapng file does.
    pub fn is_capture(&self) -> bool {
        let magic = self.head.first_chunk().copied().unwrap_or_default();
        let known = |magic| matches!(magic, 0xa1b2_c3d4 | 0xa1b2_3c4d | 0x0a0d_0d0a);
        known(u32::from_be_bytes(magic)) || known(u32::from_le_bytes(magic))
    }
}
