//! The facade with each feature alone and with all. A workspace build merges features, and would
//! hide a missing one.

use std::process::Command;

#[test]
#[ignore = "runs Cargo a dozen times"]
fn the_facade_passes_its_tests_with_each_set_of_features() {
    let editions = ["phase2-4x", "r96-5x", "r97-6x", "rel5"];
    let with_serde = editions.map(|edition| format!("{edition},serde"));
    let others =
        ["", "serde", "compare", "phase2-4x,compare", "phase2-4x,r96-5x,r97-6x,rel5,serde,compare"];
    for features in editions.into_iter().chain(with_serde.iter().map(String::as_str)).chain(others)
    {
        let mut cargo = Command::new(env!("CARGO"));
        let output = cargo
            .args(["test", "--locked", "-p", "gsmid", "--features", features])
            .output()
            .unwrap();
        let printed =
            String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
        assert!(output.status.success(), "with features {features:?}:\n{printed}");
    }
}
