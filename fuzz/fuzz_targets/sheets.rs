//! Any content of an ods, an xls or an xlsx, within a sound container.
#![no_main]

use std::io::{Cursor, Write};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((&format, content)) = data.split_first() else { return };
    let workbook = match format % 3 {
        0 => zipped(&[("content.xml", content)]),
        1 => {
            let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
            file.create_stream("/Workbook").unwrap().write_all(content).unwrap();
            file.into_inner().into_inner()
        }
        _ => zipped(&[
            ("_rels/.rels", b"<Relationships><Relationship Id='r' Type='/officeDocument' Target='xl/workbook.xml'/></Relationships>"),
            ("xl/workbook.xml", b"<workbook><sheets><sheet name='s' r:id='r'/></sheets></workbook>"),
            ("xl/_rels/workbook.xml.rels", b"<Relationships><Relationship Id='r' Type='/worksheet' Target='worksheets/s.xml'/></Relationships>"),
            ("xl/worksheets/s.xml", content),
        ]),
    };
    gsmid_fuzz::check("", &workbook);
});

fn zipped(members: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let stored =
        zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    for (name, content) in members {
        archive.start_file(name, stored).unwrap();
        archive.write_all(content).unwrap();
    }
    archive.finish().unwrap().into_inner()
}
