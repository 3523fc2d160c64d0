//! Cuts the name of a column into words.

/// Names that are found even where they run into other letters, as in `servedimsi`.
const DISTINCTIVE: &[&str] = &["imeisv", "msisdn", "imsi", "imei", "ptmsi", "tmsi", "tlli"];
/// Short ones, which are found only at the end or before a radix.
const SHORT: &[&str] = &["mcc", "mnc"];
const RADIXES: &[&str] = &["hex", "decimal", "dec"];

/// The words and numbers of `servedIMSI_2`, `LACHEX` or `用户IMSI`, in lower case.
pub fn words(name: &str) -> Vec<String> {
    #[derive(Clone, Copy, PartialEq, Eq)]
    enum CharType {
        Latin,
        OtherScript,
        Digit,
        Mark,
    }

    let class = |c: &char| match c {
        _ if c.is_ascii_digit() => CharType::Digit,
        _ if !c.is_alphabetic() => CharType::Mark,
        ..='\u{24f}' => CharType::Latin,
        _ => CharType::OtherScript,
    };
    let (characters, mut words): (Vec<char>, _) = (name.chars().take(200).collect(), Vec::new());
    for run in characters
        .chunk_by(|a, b| class(a) == class(b))
        .filter(|run| class(&run[0]) != CharType::Mark)
    {
        let lower = |index: usize| run.get(index).is_some_and(|c| c.is_lowercase());
        // In "APNs" and "TMSInew", the last capital starts no word.
        let ends_a_name = |index: usize| {
            let so_far = run[..=index].iter().collect::<String>().to_lowercase();
            DISTINCTIVE.iter().any(|name| so_far.ends_with(name))
        };
        let goes_on =
            |index: usize| lower(index + 1) && run[index + 1..] != ['s'] && !ends_a_name(index);
        let starts =
            (1..run.len()).filter(|&at| run[at].is_uppercase() && (lower(at - 1) || goes_on(at)));
        let mut start = 0;
        for end in starts.chain([run.len()]) {
            unglue(&run[start..end].iter().collect::<String>().to_lowercase(), &mut words);
            start = end;
        }
    }
    words
}

fn unglue(word: &str, words: &mut Vec<String>) {
    let within = DISTINCTIVE.iter().find_map(|name| Some((word.find(name)?, name.len())));
    let at_end = || {
        let end = RADIXES
            .iter()
            .chain(SHORT)
            .find(|end| word.ends_with(**end) && !matches!(word, "mccmnc" | "codec"))?;
        Some((word.len() - end.len(), end.len()))
    };
    match within.or_else(at_end) {
        Some((start, length)) if length < word.len() => {
            let (before, after) = (&word[..start], &word[start + length..]);
            unglue(before, words);
            words.push(word[start..start + length].to_owned());
            unglue(if after == "s" { "" } else { after }, words);
        }
        _ if word.is_empty() => {}
        _ => words.push(word.to_owned()),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_name_is_cut_at_case_marks_digits_and_script() {
        for (name, expected) in [
            ("servedIMSI", "served imsi"),
            ("IMSINumber", "imsi number"),
            ("IMEI (15 digits)", "imei 15 digits"),
            ("LACHEX", "lac hex"),
            ("SERVEDMSISDN", "served msisdn"),
            ("用户IMSI号", "用户 imsi 号"),
            ("IMSIs", "imsi"),
            ("TMSInew", "tmsi new"),
            ("simmcc", "sim mcc"),
        ] {
            assert_eq!(super::words(name).join(" "), expected);
        }
    }
}
