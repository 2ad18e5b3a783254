//! Command lines that between them show every stage and every variant of a lesson.

use crate::format::Format;
use crate::words::Choice;

pub const ABRACADABRA: &str = "--text abracadabra";
pub const BREADTH_MATCH_HEAP: &str =
    "--text abracadabra --traverse breadth --decoder match --ties heap";
pub const LOOKUP_CANONICAL_FLIP: &str =
    "--text abracadabra --decoder lookup --lookup-bits 2 --canonical --flip 5";
pub const LIMITED: &str = "--sample fibonacci --max-length 4";
pub const PREORDER: &str = "--text banana --format preorder";
pub const CSE13S: &str = "--text banana --format cse13s";
pub const ALGS4: &str = "--text banana --format algs4";
pub const GZIP: &str = "--text banana --format gzip";
pub const RUNS: &str = "--sample runs --format rle";
pub const ONE_SYMBOL: &str = "--text e";
pub const TWO_SYMBOLS: &str = "--text de --format algs4";
pub const ODD_CHARACTERS: &str = "--text 'zażółć 漢字😀\t\x1b\u{301}'";
pub const PROBABILITIES: &str = "--weights 'S0:0.1,S1:0.2,space:0.3,x:0.4'";
pub const GIVEN_BITS: &str = "--codes a=0,b=10 --bits 01011";
pub const DUKE: &str = "--text banana --format duke";
pub const STANFORD: &str = "--text 'ab ab cab' --format stanford";
pub const COLUMNS: &str = "--weights s1:0.05,s2:0.4,s3:0.1,s4:0.25,s5:0.2 --view columns";
pub const ARRAY: &str = "--text abracadabra --view array";
pub const TERNARY: &str = "--weights 2,3,4,5,6,7 --arity 3 --traverse breadth";
pub const BLOCKS: &str = "--text mississippi --block 2";
pub const WEIGHTED_BLOCKS: &str = "--weights a:.9,b:.1 --block 3 --text aaba";
pub const SHANNON_FANO: &str = "--weights A:15,B:7,C:6,D:6,E:5 --method shannon-fano";
pub const SHANNON: &str = "--text abracadabra --method shannon";
pub const END_SYMBOL: &str = "--text 'ab ab cab' --eof";
pub const AMBIGUOUS_CODES: &str = "--codes 0,100,11,110 --judge";
pub const JUDGED_CODES: &str =
    "--text rococosheep --codes c=000,h=001,e=010,p=011,o=10,r=110,s=111 --judge";
pub const ROW_NOTATION: &str = "--sample heart --notation rows";
pub const FLAG_NOTATION: &str = "--text 'AAAAAAB*CC77777' --notation flag";
pub const SHORT_COUNTS: &str = "--sample runs --count-bits 3";
pub const QUATERNARY: &str = "--text abracadabra --arity 4 --eof --decoder match";
pub const FOUND_CODES: &str = "--text banana --codes 'a=?,b=?,n=0010,EOF=?,z=?'";
pub const LENGTHS: &str = "--lengths a:2,b:1,c:3";
pub const CHAPTER: &str = "--sample chapter";

/// The tests step through each of these, and check that its captions fit 80×24.
pub const VARIANTS: &[&str] = &[
    ABRACADABRA,
    BREADTH_MATCH_HEAP,
    LOOKUP_CANONICAL_FLIP,
    LIMITED,
    PREORDER,
    CSE13S,
    ALGS4,
    GZIP,
    RUNS,
    ONE_SYMBOL,
    TWO_SYMBOLS,
    ODD_CHARACTERS,
    PROBABILITIES,
    GIVEN_BITS,
    DUKE,
    STANFORD,
    COLUMNS,
    ARRAY,
    TERNARY,
    BLOCKS,
    WEIGHTED_BLOCKS,
    SHANNON_FANO,
    SHANNON,
    END_SYMBOL,
    AMBIGUOUS_CODES,
    JUDGED_CODES,
    ROW_NOTATION,
    FLAG_NOTATION,
    SHORT_COUNTS,
    QUATERNARY,
    FOUND_CODES,
    LENGTHS,
];

/// The variants, and a lesson in each format that they leave out.
pub fn every_variant() -> Vec<String> {
    let mut lines: Vec<String> = VARIANTS.iter().map(|&line| line.into()).collect();
    for format in Format::values() {
        let flag = format!("--format {}", format.name());
        if !VARIANTS.iter().any(|line| line.ends_with(&flag)) {
            lines.push(format!("--text banana {flag}"));
        }
    }
    lines
}
