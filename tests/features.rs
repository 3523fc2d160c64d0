//! The facade with each feature alone and with all. A workspace build merges features, and would
//! hide a missing one.

use std::process::Command;

use gsmid::generic::Release;

#[test]
#[ignore = "runs Cargo a dozen times"]
fn the_facade_passes_its_tests_with_each_set_of_features() {
    let editions = Release::ALL.iter().map(Release::to_string);
    let with_serde = editions.clone().map(|edition| format!("{edition},serde"));
    let all = editions.clone().collect::<Vec<_>>().join(",") + ",serde,compare,threads,workbooks";
    let others = ["", "serde", "compare", "check", "phase2-4x,compare", &all].map(str::to_owned);
    for features in editions.chain(with_serde).chain(others) {
        let mut cargo = Command::new(env!("CARGO"));
        let output = cargo
            .args(["test", "--locked", "-p", "gsmid", "--features", &features])
            .output()
            .unwrap();
        let printed =
            String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
        assert!(output.status.success(), "with features {features:?}:\n{printed}");
    }
}

#[test]
#[ignore = "runs Cargo"]
fn a_program_elsewhere_builds_and_a_missing_root_name_leads_to_the_remedy() {
    let (folder, here) = (tempfile::tempdir().unwrap(), env!("CARGO_MANIFEST_DIR"));
    std::fs::create_dir(folder.path().join("src")).unwrap();
    std::fs::write(folder.path().join("src/lib.rs"), "pub use gsmid::Imsi;").unwrap();
    std::fs::copy(format!("{here}/../Cargo.lock"), folder.path().join("Cargo.lock")).unwrap();
    for features in [&["rel5"][..], &[], &["phase2-4x", "rel5"]] {
        let manifest = format!(
            "package = {{ name = 'user', edition = '2024' }}\n\
             dependencies.gsmid = {{ path = '{here}/../crates/gsmid', features = {features:?} }}"
        );
        std::fs::write(folder.path().join("Cargo.toml"), manifest).unwrap();
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(["check", "--offline", "--target-dir", env!("CARGO_TARGET_TMPDIR")]);
        let output = cargo.current_dir(&folder).output().unwrap();
        let printed = String::from_utf8_lossy(&output.stderr);
        assert_eq!(output.status.success(), features.len() == 1, "{printed}");
        assert_eq!(printed.contains("exactly one release"), features.len() != 1, "{printed}");
    }
}
