//! `check`: which columns are taken, as what, and what is left unread.

use crate::tables::{check, coverage, found, taken};

#[test]
fn headers_are_read_as_people_write_them() {
    let (imsi, imei, number) = ("001010000000041", "351234567890132", "447700900123");
    for (header, cell, kind) in [
        ("user_imsi", imsi, "imsi"),
        ("SERVEDIMSI", "1010000000041", "imsi"),
        ("用户IMSI", "1010000000041", "imsi"),
        ("IMEI (15 digits)", imei, "imei"),
        ("Calling Number", number, "msisdn"),
        ("B_NUMBER", number, "msisdn"),
        ("phoneNumber", number, "msisdn"),
        ("calledPartyNumber", number, "msisdn"),
        ("First Cell ID", "001-01-4660-1", "cgi"),
        ("cellId", "5", "ci"),
        ("LACHEX", "1234", "lac"),
        ("dnn", "internet", "apn"),
        ("Routing Area", "001-01-7-5", "rai"),
        ("Routing Area", "5", "rac"),
    ] {
        assert_eq!(taken("", format!("n,{header}\n1,{cell}\n")), format!("{header}={kind}"));
    }
}

#[test]
fn content_proves_the_columns_that_are_left_but_no_secret() {
    let input = "apn,Subscriber,Device,Peer,Where,PUK,stamp,amount\n\
                 lab,262010000000041,351234567890132,+447700900123,262-01-1-2,262010000000041,20260301120000,447700900123\n";
    assert_eq!(taken("", input), "apn=apn Subscriber=imsi Device=imei Peer=msisdn Where=cgi");
    assert_eq!(coverage("", input), "1 0 [PUK stamp amount]");
}

#[test]
fn parts_with_the_same_prefix_belong_together() {
    for (header, expected) in [
        ("sim_mcc,sim_mnc,mcc,mnc,lac,ci", "sim_mcc+sim_mnc=plmn mcc+mnc+lac+ci=cgi"),
        (
            "home_mcc,home_mnc,net_mcc,net_mnc,lac,ci",
            "home_mcc+home_mnc=plmn net_mcc+net_mnc+lac+ci=cgi",
        ),
        ("mcc,mnc,lac1,lac2,ci2,ci1", "mcc+mnc+lac2+ci2=cgi mcc+mnc+lac1+ci1=cgi"),
        ("simMcc,simMnc,lac,ci,a,b", "simMcc+simMnc=plmn lac=lac ci=ci"),
    ] {
        assert_eq!(taken("", format!("{header}\n262,01,208,10,46,1\n")), expected);
    }
}

#[test]
fn cells_of_later_radios_are_never_judged_as_gsm() {
    for (input, expected) in [
        (
            "tech,mcc,mnc,lac,cid\n2G,1,1,7,5\nHSPA+,1,1,7,65541\n4G,1,1,7,5\nNR,1,1,7,5\n",
            "2 cgi 001-01-7-5, 3 cgi 001-01-7-5, 3 rnc-id 001-01-1",
        ),
        ("tech,cell_id\nH+,65541\n", "2 ci 5"),
        ("kind,mcc,mnc,lac,cid\nEDGE,1,1,7,5\nLTE-A,1,1,7,5\n", "2 cgi 001-01-7-5"),
        ("mcc,mnc,tac,ci\n1,1,7,19088743\n", ""),
        ("mcc,mnc,lac,tac,ci\n1,1,7,,5\n1,1,,7,5\n1,1,2147483647,7,5\n", "2 cgi 001-01-7-5"),
        ("mcc,mnc,lac,ci,tac\n1,1,7,5,35123456\n", "2 cgi 001-01-7-5"),
    ] {
        assert_eq!(found("", input), expected, "{input}");
    }
}

#[test]
fn a_column_has_one_radix_and_the_report_names_it() {
    for (options, cells, expected, radix) in [
        ("", "5E00 1234 00C3 0010", "24064 4660 195 16", "hex"),
        ("", "1207 12A4 1221 1228 1235", "1207 null 1221 1228 1235", "decimal"),
        ("--radix hex", "1234 0010", "4660 16", "hex"),
        ("--radix dec", "5E00 00C3 7", "null null 7", "decimal"),
        ("", "\"10,877\" \"4,000\" 0x10", "10877 4000 16", "decimal"),
    ] {
        let input = format!(
            "n,lac\n{}",
            cells.split(' ').map(|cell| format!("1,{cell}\n")).collect::<String>()
        );
        let values: Vec<_> = found(options, &input)
            .split(", ")
            .map(|it| it.rsplit(' ').next().unwrap().to_owned())
            .collect();
        assert_eq!(values.join(" "), expected);
        assert!(check(options, &input).stdout.contains(&format!("LAC ({radix})")), "{cells}");
    }
}

#[test]
fn a_row_of_remarks_belongs_to_the_header() {
    assert_eq!(found("", "name,Cell ID\n(text),(hex)\na,0010\n"), "3 ci 16");
}

#[test]
fn national_numbers_may_have_their_own_marks() {
    for (code, cell, expected) in [
        ("49", "0171/3920012", "+491713920012"),
        ("33", "06.39.98.12.34", "+33639981234"),
        ("1", "202.555.0101", "+12025550101"),
        ("1", "192.168.1.10", "null"),
        ("1", "2026/03/01", "null"),
    ] {
        let found = found(&format!("--country-code {code}"), format!("msisdn\n{cell}\n"));
        assert_eq!(found, format!("2 msisdn {expected}"));
    }
}

#[test]
fn national_numbers_need_their_country() {
    let input = "msisdn\n2025550100\n3125550101\n4155550102\n6175550103\n3055550104\n";
    let run = check("--strict", input);
    assert!(run.exit == 1 && run.stdout.contains("--country-code"), "{}", run.stdout);
    assert_eq!((check("", input).exit, check("--strict --country-code 1", input).exit), (0, 0));
    assert!(found("--country-code +1", input).starts_with("2 msisdn +12025550100,"));
    assert_eq!(check("--strict", "msisdn\n447700900123\n12025550100\n").exit, 0);
    assert_eq!(check("--country-code 4", input).exit, 2);
}

#[test]
fn each_row_is_judged_or_counted_as_unread() {
    for (input, values, expected) in [
        (
            "no,imsi\n# 0,001010000000041\n# a comment, with a comma\n#1,001010000000042\n",
            2,
            "2 0 [no]",
        ),
        ("imsi,calls\n001010000000041,2\nTotal,2\n", 1, "2 1 [calls]"),
        ("name,imsi\na,001010000000041\nGRAND TOTAL:,1\n(1 row)\n", 1, "2 1 [name]"),
        ("```csv\nimsi,calls\n001010000000041,2\n```\n", 1, "1 0 [calls]"),
        ("Calls of 001010000000041\nimei\n351234567890132\n", 1, "2 1 []"),
        ("imsi,\n001010000000041,\n001010000000042,,x\n", 2, "2 0 [3]"),
        ("imsi,lac,calls\n001010000000041,7,2\nTOTAL CALLS,,2\n", 2, "2 1 [calls]"),
        ("name,lac\nTotal Energies,7\n", 1, "1 0 [name]"),
        ("mcc,mnc,lac\n1,1,7\n#1,1,8,moved\n1,1,9\n", 2, "3 1 []"),
        ("imsi,note\n001010000000041,\"5 inch\n001010000000042,7\" pad\n", 1, "2 1 [note]"),
        ("imsi,note\n001010000000041,\"first,\nsecond, third\"\n", 1, "1 0 [note]"),
        ("Nb;TMSI-1;IMSI\n1;;001010000000041\n", 1, "1 0 [Nb]"),
        ("plan,ci\n4G,5\nBasic,6\n4G,7\n", 3, "3 0 [plan]"),
        ("imsi,order\n001010000000041,202401011030000\n", 1, "1 0 [order]"),
        ("imsi,001010000000041\nimsi,001010000000042\n", 2, "2 0 [1]"),
    ] {
        assert_eq!(
            (found("", input).split(", ").count(), coverage("", input).as_str()),
            (values, expected),
            "{input}"
        );
    }
    assert_eq!(
        found("--kind tmsi", "deadbeef\n0000002a\n"),
        "1 tmsi 0xdeadbeef, 2 tmsi 0x0000002a"
    );
}

#[test]
fn a_run_that_judged_nothing_says_so() {
    for input in ["imsi,msisdn\n", "imsi,n\n,1\n", "| imsi |\n|---|\n", "radio,ci\nLTE,5\n"] {
        let run = check("", input);
        assert!(
            run.exit == 0 && run.stdout.contains("no values were judged"),
            "{input}: {}",
            run.stderr
        );
        assert_eq!(check("--strict", input).exit, 1, "{input}");
    }
    for input in ["a,b\n1,2\n", "{\"a\":1}", "<a b='1'/>", "the timer has expired\n"] {
        assert_eq!(check("", input).exit, 2, "{input}");
    }
}
