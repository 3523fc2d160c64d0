//! `check`, on tables as people save them.

use std::io::{BufRead, BufReader, Write};

use serde_json::json;

use crate::tables::{check, taken, values};
use crate::{command, feed, gsmid, gzip, root, statuses, text, words};

const BATCH: &str = "name,IMSI,ki\nZoë,262010000000042,k1\nBo,310260000000042,k2\nCy,26201,k3\n";

#[test]
fn the_result_is_the_same_however_the_file_was_saved() {
    let utf16 = |text: &str, order: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(order).collect::<Vec<_>>()
    };
    let (marked, rows) = (format!("\u{feff}{BATCH}"), BATCH.split_once('\n').unwrap().1);
    let only_imsis = "262010000000042\n310260000000042\n26201";
    let savings: &[(&str, Vec<u8>)] = &[
        ("plain", BATCH.into()),
        ("byte-order mark", marked.clone().into()),
        ("UTF-16 LE", utf16(&marked, u16::to_le_bytes)),
        ("UTF-16 BE", utf16(&marked, u16::to_be_bytes)),
        ("UTF-16 without a mark", utf16(BATCH, u16::to_le_bytes)),
        ("Windows-1252", BATCH.chars().map(|c| c as u8).collect()),
        ("gzip", gzip(BATCH.as_bytes())),
        ("CR LF", BATCH.replace('\n', "\r\n").into()),
        ("CR", BATCH.replace('\n', "\r").into()),
        ("no last line end", BATCH.trim_end().into()),
        ("semicolons", BATCH.replace(',', ";").replace("Bo", "Bo, Jr").into()),
        ("tabs", BATCH.replace(',', "\t").into()),
        ("bars", BATCH.replace(',', " | ").into()),
        ("spaces", BATCH.replace(',', " ").into()),
        (
            "drawn with lines",
            format!("+---+---+\n|{}+---+\n", BATCH.replace(',', "|").replace('\n', "|\n|--|\n|"))
                .into(),
        ),
        ("rows counted with a hash", rows.replace("Zoë", "#1").into()),
        ("sep line", format!("sep=:\n{}", BATCH.replace(',', ":")).into()),
        ("title", format!("IMSI export, March\n\n{BATCH}").into()),
        ("title in a cell", format!("List of IMSIs,,\nMade:,2026-03-01,\n{BATCH}").into()),
        ("comments", format!("# The IMSI, and \"more\n#\n{BATCH}# end\n").into()),
        ("header as a comment", format!("# {BATCH}").into()),
        ("no header", rows.into()),
        ("title and no header", format!("IMSI export\n{rows}").into()),
        ("blank rows", BATCH.replace('\n', "\n\n,,\n").into()),
        ("ragged", BATCH.replace(",k1", "").replace("k2", "k2,x,y").into()),
        (
            "all quoted",
            format!("\"{}\"", BATCH.trim_end().replace(',', "\",\"").replace('\n', "\"\n\""))
                .into(),
        ),
        ("quoted line break", BATCH.replace("Bo", "\"Bo\n\"\"x\"\",1\"").into()),
        ("header twice", BATCH.replace("Cy", "name,IMSI,ki\nCy").into()),
        (
            "kept as text",
            BATCH
                .replace("262010000000042", "\"=\"\"262010000000042\"\"\"")
                .replace(",310", ",'310")
                .into(),
        ),
        (
            "as numbers",
            BATCH
                .replace("042,k1", "042.0,k1")
                .replace("310260000000042", "3.10260000000042E+14")
                .into(),
        ),
        ("one a line", only_imsis.into()),
        ("one a line, headed", format!("IMSI list\nimsi\n{only_imsis}").into()),
        ("one a line, titled", format!("Export of March\n{only_imsis}").into()),
    ];
    for (how, octets) in savings {
        let expected =
            ["imsi 262010000000042 valid", "imsi 310260000000042 misread", "imsi null invalid"];
        assert_eq!(values("", octets), expected, "{how}");
    }
}

#[test]
fn every_sheet_of_a_workbook_is_read() {
    for format in ["xlsx", "xls", "ods"] {
        let run =
            gsmid(&format!("check crates/cli/tests/workbooks/batch.{format} --all --format json"));
        let place = |record: &serde_json::Value| {
            ["sheet", "line", "column", "value"].map(|key| text(&record[key])).join(" ")
        };
        let records = run.of_type("identifier");
        assert_eq!(
            records.iter().map(place).collect::<Vec<_>>(),
            [
                "SIMs 4 IMSI 262010000000042",
                "SIMs 5 IMSI 310260000000042",
                "Devices 2 IMEISV 3512345678901300"
            ],
        );
        assert!(run.stderr.contains("[Notes]: skipped"), "{}", run.stderr);
        let summaries = run.of_type("summary");
        assert_eq!(
            (run.exit, &summaries[0]["empty"], &summaries[1]["notes"]),
            (1, &json!(1), &json!({"lost-precision": 1}))
        );
    }
}

#[test]
fn columns_are_found_by_header_or_by_content() {
    for (input, expected) in [
        (
            "Served IMSI,imei_1,IMEI SV\n262010000000042,3.51235E+14,3512345678901307\n",
            "Served IMSI=imsi imei_1=imei IMEI SV=imeisv",
        ),
        (
            "servedIMSI,oldPTMSI,IMSIs\n262010000000042,c0a1b2c3,\n",
            "servedIMSI=imsi oldPTMSI=p-tmsi IMSIs=imsi",
        ),
        (
            "imsi,imsi status,imsi_hash,imsi since,apn password,SSN\n262010000000042,on,1234567,2026-03-01,x,123-45-6789\n",
            "imsi=imsi",
        ),
        ("frame.number,e212.imsi\n1,262010000000042\n", "e212.imsi=imsi"),
        ("#,Phone,APN name\n1,+447700900123,lab\n", "Phone=msisdn APN name=apn"),
        ("MCC,MCC (int),MNC,MNC (int)\n262,610,01,31\n", "MCC+MNC=plmn"),
        ("LAC,mcc,mnc\n1,262,01\n", "mcc+mnc+LAC=lai"),
        ("mcc,mnc,lac,rac,cell id\n262,01,1,2,3\n", "mcc+mnc+lac+cell id=cgi mcc+mnc+lac+rac=rai"),
        ("lac,ci\n1,70000\n", "lac=lac ci=ci"),
        ("IMSI,PUK (IMSI)\n262010000000042,26201234\n", "IMSI=imsi"),
        (
            "x,351234567890132,+447700900123,00112233445566778899aabbccddeeff,12345678\n",
            "2=imei 3=msisdn",
        ),
        ("GSM,262,2,801,1795,13.2\n", "2+3+4+5=cgi"),
        ("lab.example\ninternet\nweb.example\n", "1=apn"),
        ("0xc0a1b2c3\n", "1=tmsi"),
    ] {
        assert_eq!(taken("", input), expected, "{input}");
    }
}

#[test]
fn options_override_what_is_found() {
    let input = "code,a,b,c,imsi\nc0a1b2c3,262,1,7,262010000000042\n";
    assert_eq!(taken("--column CODE=tlli --column 2+b+4=lai", input), "code=tlli a+b+c=lai");
    assert_eq!(taken("--kind hlr-id", input), "imsi=hlr-id");
    assert_eq!(taken("--kind plmn", "mcc,mnc,lac\n262,1,7\n"), "mcc+mnc=plmn");
    assert_eq!(
        values("--kind apn", "internet\nmms\n"),
        ["apn internet undefined", "apn mms undefined"]
    );
    assert_eq!(values("--kind lac", "area\n7\n"), ["lac 7 valid"]);
    assert_eq!(values("--kind imsi", ""), [""; 0]);
    for options in ["--column nope=imsi", "--column 9=imsi", "--column a+b=imsi", "--kind ssn"] {
        assert_eq!(check(options, input).exit, 2, "{options}");
    }
}

#[test]
fn bad_values_at_the_top_of_a_list_are_no_headings() {
    for (options, input, count) in [
        ("--kind apn", "mms.gprs\ninternet\nweb\n", 3),
        ("--kind apn", "bad_name.gprs\ninternet\napn\nweb\n", 4),
        ("--kind apn", "Names in use\napn\nweb\n", 1),
        ("", "rac.example\nlab.example\nm2m.example\nweb1.example\n", 4),
        ("--kind imsi", "ERROR\nERROR\n262010000000042\n", 3),
        ("", "26201x\n262010000000042\n", 2),
    ] {
        assert_eq!(values(options, input).len(), count, "{input}");
    }
    assert_eq!(taken("", "IMSI\nName,Number\nA,262010000000042\n"), "Number=imsi");
}

#[test]
fn the_parts_of_a_cell_are_read_as_their_headers_say() {
    let input = "MCC,MNC,LAC_hex,CI (hex)\n262,01,1234,00FF\n262,01,,1\n262,01,,10000\n";
    assert_eq!(values("", input), ["cgi 262-01-4660-255 valid", "cgi null invalid"]);
    assert_eq!(values("", "TMSI (dec)\n42\n"), ["tmsi 0x0000002a valid"]);
}

#[test]
fn a_table_with_nothing_to_recognise_gets_advice_and_no_cell_is_echoed() {
    let run = check("", "code,secret\n4660,hunter2\n");
    assert!(
        run.exit == 2
            && run.stderr.contains("--column 'code=KIND'")
            && run.stderr.contains("'secret=KIND'"),
        "{}",
        run.stderr
    );
    let run = check("", "alice,hunter2\nbob,swordfish\n");
    assert!(
        run.exit == 2 && run.stderr.contains("column 2") && !run.stderr.contains("swordfish"),
        "{}",
        run.stderr
    );
}

#[test]
fn the_radio_column_says_what_a_cell_number_is() {
    // 86355 is 1 x 65536 + 20819.
    let input = "radio,mcc,net,area,cell\nUMTS,262,2,801,86355\nGSM,262,2,801,86355\nLTE,262,2,801,26000000\nNR,1,1,1,1\nGSM,262,2,-1,5\n";
    let expected = [
        "cgi 262-02-801-20819 valid",
        "rnc-id 262-02-1 undefined",
        "cgi null invalid",
        "cgi null invalid",
    ];
    assert_eq!(values("", input), expected);
    let summary = &check("--summary --format json", input).of_type("summary")[0];
    assert_eq!((&summary["values"], &summary["out_of_scope"]), (&json!(3), &json!(2)));
}

#[test]
fn a_column_of_tmsis_has_one_radix() {
    assert_eq!(
        values("", "tmsi\n42\n3231822531\n"),
        ["tmsi 0x0000002a valid", "tmsi 0xc0a1b2c3 valid"]
    );
    assert_eq!(
        values("", "tmsi\n42\nc0a1b2c3\n"),
        ["tmsi 0x00000042 valid", "tmsi 0xc0a1b2c3 valid"]
    );
}

#[test]
fn findings_come_with_their_place_and_counts_follow() {
    let run = check(
        "--release phase2 --format json",
        "imsi,note\n\n262010000000042,\"a\nb\"\nNULL,\nn/a,\n,x\n310260000000042,\n",
    );
    let [finding, _, summary] = &run.records()[..] else { panic!("{}", run.stdout) };
    assert_eq!((run.exit, statuses(finding).as_str()), (1, "misread"));
    assert_eq!(
        [&finding["file"], &finding["line"], &finding["column"]],
        [&json!("-"), &json!(8), &json!("imsi")]
    );
    let expected = json!({
        "type": "summary", "file": "-", "column": "imsi", "kind": "imsi", "values": 2, "empty": 3, "out_of_scope": 0,
        "repeats": 0, "releases": {"phase2-4x": {"valid": 1, "misread": 1}}, "notes": {"mnc-from-table": 2},
    });
    assert_eq!(summary, &expected);
}

#[test]
fn whatever_fails_the_run_is_a_finding() {
    for (options, input, exit, findings) in [
        ("", "apn\nlab\n", 0, 0),
        ("--release phase2", "apn\nlab\n", 1, 1),
        ("", "lac\n0\n", 0, 1),
        ("--strict", "lac\n0\n", 1, 1),
        ("", "apn\nlab \n", 0, 0),
        ("--strict", "apn\nlab \n", 1, 1),
        ("--release rel5", "imsi\n310260000000042\n", 0, 0),
        ("--mnc-digits 3", "imsi\n262010000000042\n", 1, 1),
    ] {
        let run = check(&format!("{options} --format json"), input);
        assert_eq!(
            (run.exit, run.of_type("identifier").len()),
            (exit, findings),
            "{options} {input}"
        );
    }
}

#[test]
fn a_long_table_keeps_its_order_and_only_the_table_groups_it() {
    let row = |index: u64| {
        format!(
            "\"r\r\n{index}\",{}{index:09}\r\n",
            if index.is_multiple_of(40) { 310_260 } else { 262_010 }
        )
    };
    let input = format!("name,imsi\r\n{}", (0..40_000).map(row).collect::<String>());
    let findings = check("--format json", &input).of_type("identifier");
    assert!(
        findings
            .iter()
            .map(|finding| finding["line"].as_u64().unwrap())
            .eq((0..1000).map(|index| 2 + 80 * index))
    );
    assert_eq!(check("--format csv", &input).stdout.lines().count(), 1001);
    let table = check("", &input).stdout;
    assert!(
        table.contains("and 999 like it at -:2, 82, 162 and 997 more")
            && table.contains("39000 valid"),
        "{table}"
    );
}

#[test]
fn unique_finds_repeats() {
    let input = "imsi,imei,cgi\n001010000000042,351234567890132,001-01-1-2\n1010000000042,351234567890140,001-001-1-2\n\
                 001 01 0000000042,35123456789013,001-01-0x1-2\n";
    let run = check("--unique --release rel5 --format json", input);
    let repeats: Vec<_> = run
        .of_type("identifier")
        .iter()
        .map(|record| (record["line"].clone(), record["repeat_of"].clone()))
        .collect();
    assert_eq!((run.exit, repeats), (1, vec![(json!(4), json!({"file": "-", "line": 2})); 3]));
    assert_eq!(check("--release rel5", input).exit, 0);
}

#[test]
fn a_report_shows_no_key_no_formula_and_with_a_mask_no_subscriber() {
    let key = "00112233445566778899aabbccddeeff";
    let input = format!(
        "imsi,ki\n310260987654321,{key}\n{key}\n00 11 22 33 44 55 66 77 88 99 aa\n=1+1,\n\u{1b}[2J,\n"
    );
    for format in ["table", "json", "csv"] {
        let printed = check(&format!("--all --format {format}"), &input).stdout;
        assert!(
            printed.contains("987654321")
                && !printed.contains(&key[8..])
                && !printed.contains("88 99")
                && !printed.contains('\u{1b}'),
            "{printed}"
        );
        let masked = check(&format!("--all --mask --format {format}"), &input).stdout;
        assert!(masked.contains("310260*********") && !masked.contains("98765"), "{masked}");
    }
    let csv = check("--format csv", &input).stdout;
    assert!(
        csv.starts_with("file,sheet,line,column,kind,input,value,phase2-4x,")
            && csv.contains(",'=1+1,"),
        "{csv}"
    );
}

#[test]
fn what_cannot_be_read_gets_a_message() {
    let line = |length: usize| format!("imsi,note\n262010000000042,{}\n", "x".repeat(length - 16));
    assert_eq!(check("", line(1 << 20)).exit, 0);
    let workbook = std::fs::read(root().join("crates/cli/tests/workbooks/batch.xlsx")).unwrap();
    // The size that the archive's directory gives for its first member.
    let size = workbook.windows(4).position(|mark| mark == b"PK\x01\x02").unwrap() + 24;
    let bomb = [&workbook[..size], &(1_u32 << 30).to_le_bytes(), &workbook[size + 4..]].concat();
    let zipped = gzip(BATCH.repeat(50).as_bytes());
    for (input, words) in [
        (line((1 << 20) + 9).into_bytes(), "longer than the limit of 1 MiB in line 2"),
        (format!("{BATCH}\"open,1\nb,2\n").into(), "opens in line 5: it is not closed"),
        (format!("{BATCH}\"open,1\n\"b\",2\n").into(), "opens in line 5: it is not closed"),
        (format!("{BATCH}\"open,1\n{}", "b,2\n".repeat(400_000)).into(), "not closed within 1 MiB"),
        (b"\x7fELF\x02\x01\x01\x00\x00\x03".into(), "binary file"),
        (b"\xd4\xc3\xb2\xa1\x02\x00".into(), "gsmid scan"),
        (workbook[..2000].into(), "damaged"),
        (bomb, "256 MiB"),
        (zipped[..zipped.len() - 20].into(), "-: "),
        ("mcc,mnc,".repeat(501).into(), "the limit is 1000"),
        (Vec::new(), "no rows"),
    ] {
        let run = check("", input);
        assert!(run.exit == 2 && run.stderr.contains(words), "{words}: {}", run.stderr);
    }
}

#[test]
fn a_missing_file_does_not_stop_the_others() {
    let run = feed(&words("check missing.csv - --format json"), BATCH.as_bytes());
    assert!(
        run.exit == 2 && run.stderr.contains("missing.csv") && run.of_type("summary").len() == 1
    );
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    file.write_all("310260000000042\n".repeat(50_000).as_bytes()).unwrap();
    let mut child =
        command(&["check", file.path().to_str().unwrap(), "--format", "json"]).spawn().unwrap();
    BufReader::new(child.stdout.take().unwrap()).read_line(&mut String::new()).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}
