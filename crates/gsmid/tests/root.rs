//! What the root of the facade holds under the features that are on.

/// Stands in where the facade has no such name: a glob import in a block shadows it.
#[allow(dead_code, reason = "it is shadowed when one release is on")]
struct Imsi;

/// The marker type of each release whose feature is on.
fn releases_on() -> Vec<&'static str> {
    let releases = [
        (cfg!(feature = "phase2-4x"), "::Phase2"),
        (cfg!(feature = "r96-5x"), "::R96"),
        (cfg!(feature = "r97-6x"), "::R97"),
        (cfg!(feature = "rel5"), "::Rel5"),
        (cfg!(feature = "rel10"), "::Rel10"),
        (cfg!(feature = "rel18"), "::Rel18"),
    ];
    releases.iter().filter(|(on, _)| *on).map(|(_, marker)| *marker).collect()
}

#[test]
fn the_root_is_the_one_release_that_is_on() {
    #[allow(unused_imports, reason = "the root may be empty")]
    use gsmid::*;

    let expected = if let [marker] = releases_on()[..] { marker } else { "root::Imsi" };
    let found = std::any::type_name::<Imsi>();
    assert!(found.contains(expected), "{found}");
}

#[cfg(feature = "serde")]
#[test]
fn serde_reaches_each_release() {
    let stored: &[String] = &[
        #[cfg(feature = "phase2-4x")]
        store::<gsmid::phase2::Plmn>("00101"),
        #[cfg(feature = "r96-5x")]
        store::<gsmid::r96::Plmn>("00101"),
        #[cfg(feature = "r97-6x")]
        store::<gsmid::r97::Plmn>("00101"),
        #[cfg(feature = "rel5")]
        store::<gsmid::rel5::Plmn>("00101"),
        #[cfg(feature = "rel10")]
        store::<gsmid::rel10::Plmn>("00101"),
        #[cfg(feature = "rel18")]
        store::<gsmid::rel18::Plmn>("00101"),
    ];
    assert_eq!(stored, vec![r#""001-01""#; releases_on().len()]);
}

#[cfg(feature = "serde")]
#[allow(dead_code, reason = "no release may be on")]
fn store<T: serde::Serialize + serde::de::DeserializeOwned>(text: &str) -> String {
    serde_json::to_string(&serde_json::from_value::<T>(text.into()).unwrap()).unwrap()
}
