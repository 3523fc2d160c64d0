//! Any text as any kind. Its canonical form must read back as itself.
#![no_main]

use gsmid_compare::{Input, Kind, Options, Release};

libfuzzer_sys::fuzz_target!(|data: (u8, &str)| {
    let (kind, text) = (Kind::ALL[usize::from(data.0) % Kind::ALL.len()], data.1);
    let explanation = Input::new(kind, text, Options::default()).explain(Release::ALL);
    // A name may itself start with a mark or a prefix that is taken off pasted text.
    let is_marked = |value: &&str| {
        value.starts_with(['\'', '"', '='])
            || Kind::prefixed_to(value).is_some_and(|it| it != Kind::Suci)
    };
    if let Some(value) = explanation.value().filter(|value| !is_marked(value)) {
        let again = Input::new(kind, value, Options::default()).explain(Release::ALL);
        assert_eq!(again.value(), Some(value));
    }
    _ = explanation.masked();
    _ = Input::from_cells(kind, &text.split(',').collect::<Vec<_>>(), Options::default())
        .explain(Release::ALL);
});
