//! Worked examples from books and courses, with the flags that draw each one.

use crate::ok;

/// The source, the input, the flags, the total and the codes.
const EXAMPLES: [(&str, &str, &str, &str, &str); 10] = [
    (
        "Cormen and others",
        "--weights a:45,b:13,c:12,d:16,e:9,f:5",
        "",
        "224",
        "a=0,b=101,c=100,d=111,e=1101,f=1100",
    ),
    (
        "Wikipedia",
        "--weights a:0.1,b:0.15,c:0.3,d:0.16,e:0.29",
        "",
        "2.25",
        "a=010,b=011,c=11,d=00,e=10",
    ),
    (
        "Wikipedia",
        "--text A_DEAD_DAD_CEDED_A_BAD_BABE_A_BEADED_ABACA_BED",
        "--order appearance",
        "115",
        "A=10,B=1111,C=1110,D=01,E=110,_=00",
    ),
    (
        "OpenDSA",
        OPENDSA,
        "",
        "785",
        "C=1110,D=101,E=0,K=111101,L=110,M=11111,U=100,Z=111100",
    ),
    (
        "Stanford",
        "--text 'happy hip hop'",
        "--ties heap",
        "34",
        "space=110,a=000,h=01,i=001,o=1110,p=10,y=1111",
    ),
    (
        "Stanford",
        "--text STREETTEST",
        "--ties merged-first",
        "19",
        "E=11,R=100,S=101,T=0",
    ),
    (
        "Sedgewick and Wayne",
        "--text 'ABRACADABRA!'",
        "--ties heap",
        "28",
        "!=1010,A=0,B=111,C=1011,D=100,R=110",
    ),
    (
        "Cover and Thomas",
        "--weights 1:.25,2:.25,3:.2,4:.15,5:.15",
        "--first-bit 1 --order reverse",
        "2.3",
        "1=01,2=10,3=11,4=000,5=001",
    ),
    ("UC Santa Cruz", "--text banana", "", "9", "a=0,b=10,n=11"),
    (
        "RFC 1951",
        "--weights A:2,B:2,C:2,D:2,E:2,F:4,G:1,H:1",
        "--canonical",
        "46",
        "A=010,B=011,C=100,D=101,E=110,F=00,G=1110,H=1111",
    ),
];
const OPENDSA: &str = "--weights C:32,D:42,E:120,K:7,L:42,M:24,U:37,Z:2";

/// The total, and the codes as `--codes` takes them.
fn table(arguments: &str) -> (String, String) {
    let json = ok(&format!("huffwalk codes --json {arguments}")).json();
    let pair = |entry: &serde_json::Value| {
        format!(
            "{}={}",
            entry["symbol"].as_str().unwrap().replace(' ', "space"),
            entry["code"].as_str().unwrap()
        )
    };
    (
        json["total_bits"].to_string(),
        json["symbols"]
            .as_array()
            .unwrap()
            .iter()
            .map(pair)
            .collect::<Vec<_>>()
            .join(","),
    )
}

#[test]
fn each_example_has_its_total_and_its_exact_codes() {
    for (source, input, flags, total, codes) in EXAMPLES {
        assert_eq!(
            table(&format!("{input} {flags}")),
            (total.into(), codes.into()),
            "{source}"
        );
    }
}

#[test]
fn check_finds_flags_that_draw_each_example() {
    for (source, input, _, _, codes) in EXAMPLES {
        let json = ok(&format!("huffwalk check --json {input} --codes '{codes}'")).json();
        assert_eq!(
            (&json["verdict"], &json["total_bits"]),
            (&"optimal".into(), &json["optimal_bits"]),
            "{source}"
        );
        assert_eq!(
            table(&format!("{input} {}", json["flags"].as_str().unwrap())).1,
            codes,
            "{source}"
        );
    }
}

#[test]
fn a_table_that_no_flags_draw_is_optimal_and_so_is_its_mirror_image() {
    // Owen Astrachan's handout at Duke University.
    let codes = "g=00,o=01,p=1110,h=1101,e=101,r=1111,s=1100,space=100";
    for codes in [
        codes.to_owned(),
        codes.replace('0', "x").replace('1', "0").replace('x', "1"),
    ] {
        let json = ok(&format!(
            "huffwalk check --json --text 'go go gophers' --codes {codes}"
        ))
        .json();
        assert_eq!(
            (
                &json["verdict"],
                &json["total_bits"],
                json["flags"].is_null()
            ),
            (&"optimal".into(), &37.into(), true)
        );
    }
}

#[test]
fn the_opendsa_bits_spell_deed() {
    assert!(
        ok(&format!(
            "huffwalk frame {OPENDSA} --bits 10100101 --at decode:end"
        ))
        .out
        .contains("The bits decode to: DEED.")
    );
}
