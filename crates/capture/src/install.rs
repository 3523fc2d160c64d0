//! Finds tshark where Wireshark installs it.

use std::env;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

/// The first tshark there is. Without one, its bare name, so that running it names the cause.
pub fn find_tshark() -> PathBuf {
    let found = candidates(env::consts::OS, |name| env::var_os(name)).find(|path| path.is_file());
    found.unwrap_or_else(|| "tshark".into())
}

/// The folders of `PATH`, then those that the installers do not add to it.
fn candidates(
    os: &str,
    variable: impl Fn(&str) -> Option<OsString>,
) -> impl Iterator<Item = PathBuf> {
    const BUNDLE: &str = "Applications/Wireshark.app/Contents/MacOS";
    let under = |name, rest| variable(name).map(|folder| Path::new(&folder).join(rest));
    let installed = match os {
        "macos" => vec![
            Some(Path::new("/").join(BUNDLE)),
            under("HOME", BUNDLE),
            Some("/opt/homebrew/bin".into()),
            Some("/usr/local/bin".into()),
        ],
        "windows" => ["ProgramFiles", "ProgramW6432", "ProgramFiles(x86)"]
            .map(|name| under(name, "Wireshark"))
            .into(),
        _ => Vec::new(),
    };
    let searched: Vec<_> = variable("PATH").iter().flat_map(env::split_paths).collect();
    let program = if os == "windows" { "tshark.exe" } else { "tshark" };
    searched
        .into_iter()
        .chain(installed.into_iter().flatten())
        .map(move |folder| folder.join(program))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_path_comes_before_the_folders_of_the_installers() {
        let variable = |name: &str| matches!(name, "PATH" | "ProgramFiles").then(|| name.into());
        let first_two = |os| candidates(os, variable).take(2).collect::<Vec<_>>();
        let bundled = "/Applications/Wireshark.app/Contents/MacOS/tshark";
        assert_eq!(first_two("macos"), ["PATH/tshark", bundled].map(Path::new));
        let installed = "ProgramFiles/Wireshark/tshark.exe";
        assert_eq!(first_two("windows"), ["PATH/tshark.exe", installed].map(Path::new));
        assert_eq!(first_two("linux"), [Path::new("PATH/tshark")]);
    }
}
