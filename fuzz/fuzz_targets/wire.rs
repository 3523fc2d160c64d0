//! Any octets in any form. What encodes again must decode to the same value.
#![no_main]

use gsmid_compare::{Decoded, Form, Input, Kind, Options, Release};

libfuzzer_sys::fuzz_target!(|data: (u8, &[u8])| {
    let form = Form::ALL[usize::from(data.0) % Form::ALL.len()];
    let kind = Kind::ALL[usize::from(data.0) % Kind::ALL.len()];
    _ = Input::from_octets(kind, data.1, Options::default()).map(|it| it.explain(Release::ALL));
    for item in form.decode(data.1, Options::default()) {
        let Decoded::Identifier(input) = item else { continue };
        for &release in Release::ALL {
            let Some(Ok(octets)) = input.encode(form, release) else { continue };
            let again = form.decode_as(input.kind(), &octets, Options::default()).unwrap();
            assert_eq!(again.encode(form, release), Some(Ok(octets.clone())));
        }
    }
});
