//! Writes `src/tables.rs` from `data/countries.tsv` and the XML of mobile-broadband-provider-info.
//!
//! ```sh
//! cargo run -p gsmid-networks --example generate -- serviceproviders.xml
//! ```

use std::collections::BTreeMap;
use std::error::Error;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

use roxmltree::{Document, Node, ParsingOptions};

/// Names that run a network wherever they share its codes with another, the surest first.
const HOSTS: &[&str] = &[
    "3", "Vodafone", "T-Mobile", "Orange", "Telia", "Netcom", "Tele2", "Tigo", "Play", "Optimus",
    "Telfort",
];

/// How well a provider stands for a network that it lists, and its name.
type Candidate<'a> = ((Option<usize>, bool, usize), &'a str);

fn main() -> Result<(), Box<dyn Error>> {
    let xml =
        fs::read_to_string(env::args().nth(1).ok_or("give the path of serviceproviders.xml")?)?;
    let document = Document::parse_with_options(
        &xml,
        ParsingOptions { allow_dtd: true, ..Default::default() },
    )?;
    let operators = operators(&document)?;
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let countries = fs::read_to_string(root.join("data/countries.tsv"))?;

    let mut code = String::from("//! Written by `examples/generate.rs`.\n\n");
    code += "use gsmid_core::MncLength::{Three, Two};\n\nuse crate::Country;\n\n";
    code += "#[rustfmt::skip]\npub(crate) const COUNTRIES: &[Country] = &[\n";
    for line in countries.lines().filter(|line| !line.starts_with('#')) {
        let [mcc, digits, name] = line.split('\t').collect::<Vec<_>>()[..] else {
            return Err(format!("not three columns: {line}").into());
        };
        let usual = if digits.starts_with('3') { "Three" } else { "Two" };
        let (number, mixed) = (mcc.parse::<u16>()?, digits.contains(','));
        writeln!(
            code,
            "    Country {{ mcc: {number}, usual: {usual}, mixed: {mixed}, name: {name:?}, operators: &["
        )?;
        for (&(_, length, mnc), (_, name)) in operators.iter().filter(|(key, _)| key.0 == mcc) {
            if digits.contains(&length.to_string()) {
                writeln!(code, "        ({length}, {}, {name:?}),", mnc.parse::<u16>()?)?;
            } else {
                eprintln!("left out {mcc}-{mnc}: that MCC has no MNC of this length");
            }
        }
        code += "    ] },\n";
    }
    Ok(fs::write(root.join("src/tables.rs"), code + "];\n")?)
}

/// The operator of each MCC, length of the MNC, and MNC.
type Operators<'a> = BTreeMap<(&'a str, usize, &'a str), Candidate<'a>>;

fn operators<'a>(document: &'a Document) -> Result<Operators<'a>, Box<dyn Error>> {
    let mut operators = BTreeMap::new();
    for provider in document.descendants().filter(|node| node.has_tag_name("provider")) {
        let name = child_text(provider, "name").ok_or("a provider has no name")?;
        let all = |tag| provider.descendants().filter(move |node| node.has_tag_name(tag));
        // Resellers list their host's codes too. The host is usually the one with most entries.
        let rank = (
            HOSTS.iter().rev().position(|&host| host == name),
            provider.attribute("primary") == Some("true"),
            all("network-id").count() * all("apn").count(),
        );
        for id in all("network-id") {
            let (mcc, mnc) =
                id.attribute("mcc").zip(id.attribute("mnc")).ok_or("an id lacks a code")?;
            let chosen = operators.entry((mcc, mnc.len(), mnc)).or_insert((rank, name));
            if rank > chosen.0 {
                *chosen = (rank, name);
            }
        }
    }
    Ok(operators)
}

fn child_text<'a>(node: Node<'a, '_>, tag: &str) -> Option<&'a str> {
    node.children().find(|child| child.has_tag_name(tag))?.text().map(str::trim)
}
