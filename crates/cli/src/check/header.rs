//! What the name of a column says about its content.

use gsmid_compare::{Kind, Radix};

/// What a column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Role {
    Whole(Kind),
    Mcc,
    Mnc,
    Sac,
    /// The radio technology of a cell.
    Radio,
}

/// How surely a name means its role.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Confidence {
    /// It has other words too, or other meanings. The content must bear it out.
    Hint,
    Sure,
}

/// Names beside those of the kinds themselves, in lower case and without spaces.
const SYNONYMS: &[(Role, &[&str])] = &[
    (Role::Whole(Kind::Imsi), &["internationalmobilesubscriberidentity"]),
    (Role::Whole(Kind::Imei), &["internationalmobileequipmentidentity"]),
    (Role::Whole(Kind::Plmn), &["mccmnc", "plmnid", "hplmn", "vplmn", "hni"]),
    (Role::Whole(Kind::PTmsiSignature), &["ptmsisig"]),
    (Role::Whole(Kind::Msrn), &["roamingnumber"]),
    (
        Role::Whole(Kind::EntityNumber),
        &["mscnumber", "vlrnumber", "hlrnumber", "sgsnnumber", "ggsnnumber"],
    ),
    (Role::Whole(Kind::GsnAddress), &["sgsnaddress", "ggsnaddress"]),
    (Role::Whole(Kind::Lac), &["locationareacode"]),
    (Role::Whole(Kind::Rac), &["routingareacode"]),
    (Role::Whole(Kind::Ci), &["cellid", "cellidentity"]),
    (Role::Whole(Kind::Cgi), &["cellglobalid", "cellglobalidentity", "globalcellid"]),
    (Role::Whole(Kind::Ssn), &["subsystemnumber"]),
    (Role::Whole(Kind::Apn), &["accesspointname"]),
    (Role::Mcc, &["mcc", "mobilecountrycode"]),
    (Role::Mnc, &["mnc", "mobilenetworkcode"]),
    (Role::Sac, &["sac", "serviceareacode"]),
    (Role::Radio, &["radio", "radiotype", "rat", "technology"]),
];

/// Names that mean other things too, and so count only as a whole.
const AMBIGUOUS: &[(Role, &[&str])] = &[
    (
        Role::Whole(Kind::Msisdn),
        &["phone", "phonenumber", "mobile", "mobilenumber", "telephone", "tel", "mdn"],
    ),
    (Role::Whole(Kind::Imsi), &["subscriberid"]),
    (Role::Whole(Kind::Ssn), &["ssn"]),
    (Role::Whole(Kind::Ci), &["ci"]),
    (Role::Whole(Kind::Apn), &["accesspoint"]),
];

/// Names that mean a part of a cell only beside an MCC or a LAC, as OpenCelliD has them.
const OF_CELLS: &[(Role, &[&str])] = &[
    (Role::Mnc, &["net"]),
    (Role::Whole(Kind::Lac), &["area", "locationarea"]),
    (Role::Whole(Kind::Ci), &["cell", "ci", "cid"]),
];

/// Words that make a column one about an identifier, and perhaps a secret.
const ABOUT: &[&str] = &[
    "adm", "auth", "count", "date", "digits", "flag", "hash", "int", "key", "ki", "len", "length",
    "opc", "pass", "password", "pin", "port", "prefix", "protocol", "proxy", "puk", "pwd",
    "secret", "status", "tac", "type", "user", "username",
];

/// The role of each cell of a header.
pub fn roles(names: &[String]) -> Vec<Option<(Role, Confidence)>> {
    let words: Vec<_> = names.iter().map(|name| telling_words(name)).collect();
    let of_cells = words
        .iter()
        .any(|words| matches!(role(words), Some((Role::Mcc | Role::Whole(Kind::Lac), _))));
    let role = |words: &Vec<String>| {
        let beside = lookup(OF_CELLS, &words.concat()).filter(|_| of_cells);
        beside.map(|role| (role, Confidence::Sure)).or_else(|| role(words))
    };
    words.iter().map(role).collect()
}

/// Of dotted labels only the last counts: `e212.imsi` is a header, and `apn.example` a value.
fn telling_words(name: &str) -> Vec<String> {
    let last = name.rsplit('.').find(|label| label.contains(char::is_alphabetic));
    let mut words = words(last.filter(|_| !name.trim().contains(' ')).unwrap_or(name));
    words.retain(|word| radix_named(word).is_none());
    words
}

/// The radix that a name such as `LAC (hex)` states.
pub fn radix(name: &str) -> Option<Radix> {
    words(name).iter().find_map(|word| radix_named(word))
}

fn radix_named(word: &str) -> Option<Radix> {
    match word {
        "hex" => Some(Radix::Hex),
        "dec" | "decimal" => Some(Radix::Decimal),
        _ => None,
    }
}

fn role(words: &[String]) -> Option<(Role, Confidence)> {
    let plain = |phrase: &str| {
        let named =
            |kind: &&Kind| <&str>::from(*kind).split('-').flat_map(str::chars).eq(phrase.chars());
        lookup(SYNONYMS, phrase)
            .or_else(|| Kind::ALL.iter().find(named).map(|&kind| Role::Whole(kind)))
    };
    let whole = words.concat();
    if let Some(role) = lookup(AMBIGUOUS, &whole) {
        return Some((role, Confidence::Hint));
    }
    if let Some(role) = plain(&whole) {
        return Some((role, Confidence::Sure));
    }
    if words.len() > 8 || words.iter().any(|word| ABOUT.contains(&word.as_str())) {
        return None;
    }
    // The longest run of words wins: "old p-tmsi signature" holds no TMSI.
    let mut runs = (1..words.len()).rev().flat_map(|length| words.windows(length));
    runs.find_map(|run| plain(&run.concat())).map(|role| (role, Confidence::Hint))
}

fn lookup(table: &[(Role, &[&str])], phrase: &str) -> Option<Role> {
    table.iter().find(|(_, names)| names.contains(&phrase)).map(|&(role, _)| role)
}

/// The words of `servedIMSI_2` or `IMSINumber`, in lower case and without the numbers.
fn words(name: &str) -> Vec<String> {
    let mut words = Vec::new();
    for run in name.split(|c: char| !c.is_alphabetic()).filter(|run| !run.is_empty()) {
        let letters: Vec<char> = run.chars().collect();
        let lower = |index: usize| letters.get(index).is_some_and(|c| c.is_lowercase());
        // A plural such as "IMSIs" is one word, and names the same thing.
        let plural = letters.len() > 3
            && run.ends_with(['s', 'S'])
            && role(&[run[..run.len() - 1].to_lowercase()]).is_some();
        let mut word = String::new();
        for (index, letter) in letters[..letters.len() - usize::from(plural)].iter().enumerate() {
            if index > 0
                && letter.is_uppercase()
                && (lower(index - 1) || (lower(index + 1) && !plural))
            {
                words.push(std::mem::take(&mut word));
            }
            word.extend(letter.to_lowercase());
        }
        words.push(word);
    }
    words
}
