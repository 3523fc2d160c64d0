//! The `gsmid` command.

use std::process::ExitCode;

fn main() -> ExitCode {
    gsmid_cli::main()
}
