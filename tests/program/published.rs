//! Worked examples from books and courses, with the flags that draw each one.

use serde_json::{Value, json};

use crate::{assert_contains, ok};

struct Example {
    /// Who published it.
    source: &'static str,
    input: &'static str,
    /// The flags under which we give the same codes.
    flags: &'static str,
    /// The total length in bits.
    total: &'static str,
    codes: &'static str,
}

const EXAMPLES: [Example; 10] = [
    Example {
        source: "Cormen and others",
        input: "--weights a:45,b:13,c:12,d:16,e:9,f:5",
        flags: "",
        total: "224",
        codes: "a=0,b=101,c=100,d=111,e=1101,f=1100",
    },
    Example {
        source: "Wikipedia",
        input: "--weights a:0.1,b:0.15,c:0.3,d:0.16,e:0.29",
        flags: "",
        total: "2.25",
        codes: "a=010,b=011,c=11,d=00,e=10",
    },
    Example {
        source: "Wikipedia",
        input: "--text A_DEAD_DAD_CEDED_A_BAD_BABE_A_BEADED_ABACA_BED",
        flags: "--order appearance",
        total: "115",
        codes: "A=10,B=1111,C=1110,D=01,E=110,_=00",
    },
    Example {
        source: "OpenDSA",
        input: OPENDSA,
        flags: "",
        total: "785",
        codes: "C=1110,D=101,E=0,K=111101,L=110,M=11111,U=100,Z=111100",
    },
    Example {
        source: "Stanford",
        input: "--text 'happy hip hop'",
        flags: "--ties heap",
        total: "34",
        codes: "space=110,a=000,h=01,i=001,o=1110,p=10,y=1111",
    },
    Example {
        source: "Stanford",
        input: "--text STREETTEST",
        flags: "--ties merged-first",
        total: "19",
        codes: "E=11,R=100,S=101,T=0",
    },
    Example {
        source: "Sedgewick and Wayne",
        input: "--text 'ABRACADABRA!'",
        flags: "--ties heap",
        total: "28",
        codes: "!=1010,A=0,B=111,C=1011,D=100,R=110",
    },
    Example {
        source: "Cover and Thomas",
        input: "--weights 1:.25,2:.25,3:.2,4:.15,5:.15",
        flags: "--first-bit 1 --order reverse",
        total: "2.3",
        codes: "1=01,2=10,3=11,4=000,5=001",
    },
    Example {
        source: "UC Santa Cruz",
        input: "--text banana",
        flags: "",
        total: "9",
        codes: "a=0,b=10,n=11",
    },
    Example {
        source: "RFC 1951",
        input: "--weights A:2,B:2,C:2,D:2,E:2,F:4,G:1,H:1",
        flags: "--canonical",
        total: "46",
        codes: "A=010,B=011,C=100,D=101,E=110,F=00,G=1110,H=1111",
    },
];
const OPENDSA: &str = "--weights C:32,D:42,E:120,K:7,L:42,M:24,U:37,Z:2";

fn table(input: &str, flags: &str) -> Value {
    ok(&format!("huffwalk codes --json {input} {flags}")).json()
}

/// A table's codes, as `--codes` takes them.
fn codes_of(table: &Value) -> String {
    let mut pairs = Vec::new();
    for entry in table["symbols"].as_array().unwrap() {
        let symbol = entry["symbol"].as_str().unwrap().replace(' ', "space");
        let code = entry["code"].as_str().unwrap();
        pairs.push(format!("{symbol}={code}"));
    }
    pairs.join(",")
}

#[test]
fn each_example_has_its_total_and_its_exact_codes() {
    for example in EXAMPLES {
        let source = example.source;
        let table = table(example.input, example.flags);
        assert_eq!(table["total_bits"].to_string(), example.total, "{source}");
        assert_eq!(codes_of(&table), example.codes, "{source}");
    }
}

#[test]
fn check_finds_flags_that_draw_each_example() {
    for example in EXAMPLES {
        let Example {
            source,
            input,
            codes,
            ..
        } = example;
        let json = ok(&format!("huffwalk check --json {input} --codes '{codes}'")).json();
        assert_eq!(json["verdict"], "optimal", "{source}");
        assert_eq!(json["total_bits"], json["optimal_bits"], "{source}");
        let found_flags = json["flags"].as_str().unwrap();
        assert_eq!(codes_of(&table(input, found_flags)), codes, "{source}");
    }
}

#[test]
fn a_table_that_no_flags_draw_is_optimal_and_so_is_its_mirror_image() {
    // Owen Astrachan's handout at Duke University.
    let codes = "g=00,o=01,p=1110,h=1101,e=101,r=1111,s=1100,space=100";
    let mirrored = codes.replace('0', "x").replace('1', "0").replace('x', "1");
    for codes in [codes, &mirrored] {
        let line = format!("huffwalk check --json --text 'go go gophers' --codes {codes}");
        let json = ok(&line).json();
        assert_eq!(json["verdict"], "optimal");
        assert_eq!(json["total_bits"], json!(37));
        assert!(json["flags"].is_null());
    }
}

#[test]
fn the_opendsa_bits_spell_deed() {
    let line = format!("huffwalk frame {OPENDSA} --bits 10100101 --at decode:end");
    assert_contains(&ok(&line).out, "The bits decode to: DEED.");
}
