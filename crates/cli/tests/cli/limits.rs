//! `check`, on files that are long, deep or broken.

use crate::gzip;
use crate::tables::{check, coverage, found};

const IMSI: &str = "001010000000041";

#[test]
fn a_broken_file_gives_what_came_before_and_the_place() {
    let list = gzip(format!("{IMSI}\n00101").as_bytes());
    for (input, words) in [
        (format!("[{{\"imsi\":\"{IMSI}\"}},\n{{\"imsi\":\"00101").into(), "cut short in line 2"),
        (format!("[{{\"imsi\":\"{IMSI}\"}},\n{{\"imsi\":26201000").into(), "cut short in line 2"),
        (
            format!("{{\"imsi\":\"{IMSI}\"}}\n{{\"imsi\" 1}}\n{{\"imsi\":\"{IMSI}\"}}\n").into(),
            "broken in line 2",
        ),
        (format!("<r><s imsi='{IMSI}'/>\n<imsi>00101").into(), "cut short in line 2"),
        (format!("<r><s imsi='{IMSI}'/>\n</q>").into(), "broken in line 2"),
        (format!("{IMSI}\n00101\0").into(), "a zero octet in line 2"),
        (list[..list.len() - 4].to_vec(), "breaks off"),
    ] {
        let input: Vec<u8> = input;
        let run = check("", &input);
        assert!(run.exit == 2 && run.stderr.contains(words), "{words}: {}", run.stderr);
        assert_eq!(found("", &input), format!("1 imsi {IMSI}"), "{words}");
    }
}

#[test]
fn depth_and_the_size_of_a_value_are_limited() {
    let nested = |depth| format!("{}\"{IMSI}\"{}", "{\"imsi\":".repeat(depth), "}".repeat(depth));
    let tagged = |depth| format!("{}{IMSI}{}", "<imsi>".repeat(depth), "</imsi>".repeat(depth));
    assert_eq!([nested(256), tagged(256)].map(|input| check("", input).exit), [0, 0]);
    let long = "x".repeat(3 << 19);
    for (input, words) in [
        (nested(257), "limit of 256 levels"),
        ("[".repeat(200_000), "limit of 256 levels"),
        (tagged(257), "limit of 256 levels"),
        (format!("{{\"imsi\":\"{long}\"}}"), "limit of 1 MiB"),
        (format!("<r><imsi>{long}</imsi></r>"), "limit of 1 MiB"),
        (format!("<r><s imsi='{long}'/></r>"), "limit of 1 MiB"),
    ] {
        let run = check("", input);
        assert!(run.exit == 2 && run.stderr.contains(words), "{words}: {}", run.stderr);
    }
}

#[test]
fn a_file_on_one_line_is_read_to_its_end() {
    const COUNT: usize = 30_000;
    for (start, record, end) in [
        ("[", r#"{"imsi":"$","mcc":1,"mnc":1,"lac":7},"#, "{}]"),
        ("<r>", "<s imsi='$'><mcc>1</mcc><mnc>1</mnc><lac>7</lac></s>", "</r>"),
        ("", "é imsi=$ mcc=1 mnc=1 lac=7; ", ""),
    ] {
        let input = format!("{start}{}{end}", record.replace('$', IMSI).repeat(COUNT));
        let summaries = check("--summary --format json", &input).of_type("summary");
        let counts: Vec<_> = summaries
            .iter()
            .map(|it| format!("{} {}", it["kind"], it["releases"]["rel5"]))
            .collect();
        assert_eq!(
            counts,
            ["imsi", "lai"].map(|kind| format!("\"{kind}\" {{\"valid\":{COUNT}}}")),
            "{record}"
        );
        assert!(coverage("", &input).ends_with(" 0 []"), "{record}");
    }
}

#[test]
fn repeats_name_their_first_place_across_blocks() {
    let imsi = |index: u64| format!("26201{:010}\n", index % 50_000 * 7919);
    let run = check("--unique --format json", (0..50_100).map(imsi).collect::<String>());
    let places = |record: &serde_json::Value| {
        [&record["line"], &record["repeat_of"]["line"]].map(|line| line.as_u64().unwrap())
    };
    assert!(
        run.of_type("identifier")
            .iter()
            .map(places)
            .eq((1..=100).map(|line| [50_000 + line, line]))
    );
}
