//! Files that hold no table to read, and what to do with each.

use std::fmt;

/// A file of a format that is not read.
#[derive(Clone, Copy, Debug)]
pub struct Foreign {
    pub what: &'static str,
    /// What a user of the command line can do.
    pub advice: &'static str,
}

impl fmt::Display for Foreign {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "this is {}", self.what)
    }
}

impl std::error::Error for Foreign {}

const SAVE_AS: &str = "open it in a spreadsheet and save it as CSV";

/// What to say of a file that starts with these octets, if they are of a known format.
pub fn binary(head: &[u8]) -> Option<Foreign> {
    const KNOWN: &[(&[u8], &str, &str)] = &[
        (b"\xfd7zXZ\0", "xz data", "unpack it: xz -dc FILE | gsmid check -"),
        (b"BZh91AY&SY", "bzip2 data", "unpack it: bzip2 -dc FILE | gsmid check -"),
        (b"\x28\xb5\x2f\xfd", "zstd data", "unpack it: zstd -dc FILE | gsmid check -"),
        (b"7z\xbc\xaf\x27\x1c", "a 7z archive", "unpack it, and check the files in it"),
        (b"Rar!\x1a\x07", "a RAR archive", "unpack it, and check the files in it"),
        (b"%PDF-", "a PDF document", "get its text: pdftotext -layout FILE - | gsmid check -"),
        (
            b"SQLite format 3\0",
            "an SQLite database",
            "export a table: sqlite3 -header -csv FILE 'select * from TABLE' | gsmid check -",
        ),
        (b"PAR1\x15", "a Parquet file", "export it as CSV"),
    ];
    let known = KNOWN.iter().find(|(magic, ..)| head.starts_with(magic));
    let is_tar = head.get(257..262) == Some(b"ustar");
    let tar = is_tar.then_some(("a tar archive", "unpack it, and check the files in it"));
    known
        .map(|&(_, what, advice)| (what, advice))
        .or(tar)
        .map(|(what, advice)| Foreign { what, advice })
}

/// What to say of a text with this `head`, whose first element is `root` if it is markup.
pub fn markup(head: &str, root: Option<&str>) -> Option<Foreign> {
    let is_html = |root: &str| {
        ["html", "head", "body", "meta", "style", "div"]
            .iter()
            .any(|tag| root.eq_ignore_ascii_case(tag))
            || (root.eq_ignore_ascii_case("table")
                && (head.contains("<td") || head.contains("<TD")))
    };
    Some(match root {
        Some(root) if is_html(root) => {
            Foreign { what: "HTML, a web page, whatever its name says", advice: SAVE_AS }
        }
        Some("Workbook") if head.contains("office:spreadsheet") => {
            Foreign { what: "a spreadsheet in Excel's XML of 2003", advice: SAVE_AS }
        }
        Some("document") if head.contains("opendocument") => {
            Foreign { what: "a flat OpenDocument file", advice: SAVE_AS }
        }
        Some("pdml") => {
            Foreign { what: "Wireshark's PDML, not a table", advice: "`gsmid scan` reads it" }
        }
        None if head.starts_with("MIME-Version:") && head.contains("text/html") => {
            Foreign { what: "HTML in a web archive, whatever its name says", advice: SAVE_AS }
        }
        _ => return None,
    })
}

pub const ZIP_ARCHIVE: Foreign = Foreign {
    what: "a zip archive, not a workbook",
    advice: "unpack it and check the files in it, or: unzip -p FILE NAME | gsmid check -",
};
pub const CAPTURE: Foreign =
    Foreign { what: "a capture, not a table", advice: "`gsmid scan` reads it" };
pub const TEXT_DOCUMENT: Foreign = Foreign {
    what: "a text document, not a workbook",
    advice: "save its table as CSV, or its text as plain text",
};
pub const OTHER_DOCUMENT: Foreign = Foreign {
    what: "a presentation or a drawing, not a workbook",
    advice: "save its table as CSV",
};
pub const ENCRYPTED: Foreign =
    Foreign { what: "an encrypted workbook", advice: "save it without a password" };
