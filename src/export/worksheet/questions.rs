//! The pages that students get. Scripts read their markup, so headings and room to work come from the style sheet.

use super::tables::table;
use crate::codec::Run;
use crate::export::markup::markup;
use crate::practice::{Exercise, Sheet};

pub fn pages(sheets: &[Sheet], seed: u64) -> String {
    sheets
        .iter()
        .zip(1..)
        .map(|(sheet, number)| leaf(sheet, number, seed))
        .collect()
}

fn leaf(sheet: &Sheet, number: usize, seed: u64) -> String {
    let Sheet { solved, given, .. } = sheet;
    let to_fill = |name| {
        table(&[
            ("letter", solved.letters()),
            (name, solved.row(|_| String::new())),
        ])
    };
    let written = |exercise: &Exercise| {
        format!(
            "<li>{}{}</li>\n",
            markup(&exercise.task),
            table(&exercise.table)
        )
    };
    // The second page has room for one extra question, and each later page for two.
    let has_odd_page = sheet.extras.len().saturating_sub(1).div_ceil(2) % 2 == 1;
    format!(
        "<section class=\"sheet\">\n<header><h1>Huffman coding</h1><p>Name <u></u></p><p>Sheet {number}, seed {seed}</p></header>\n\
         <p>Your text is <code class=\"text\">{text}</code></p>\n<ol>\n\
         <li>Count each letter.{space}{counts}</li>\n\
         <li>Build the tree, by merging the two lightest nodes until one is left. In a tie, any choice is right. \
         Write 0 on each left edge and 1 on each right edge.<div class=\"space\"></div></li>\n\
         <li>Read each letter's code off your tree.{codes}</li>\n\
         <li>Encode <code>{word}</code> with your codes. <u></u></li>\n\
         <li>At 8 bits a letter, your text takes {plain} bits. With your codes it takes <u class=\"short\"></u> bits, \
         which saves <u class=\"short\"></u>.</li>\n\
         <li>Decode <code>{secret}</code> with these other codes.{given_space} <u></u>{given}</li>\n\
         <li>Write this row of pixels as runs: each count, then its pixel.{pixels}<u class=\"long\"></u></li>\n\
         {further}</ol>\n{spare}</section>\n",
        text = markup(&sheet.text),
        space = if sheet.text.contains(' ') {
            " A space counts too, and is written ␣."
        } else {
            ""
        },
        given_space = if given.letters().contains(&"␣".into()) {
            " ␣ is a space."
        } else {
            ""
        },
        counts = to_fill("count"),
        codes = to_fill("code"),
        word = markup(&sheet.word),
        plain = sheet.plain_bits(),
        secret = given.bits(&sheet.secret, ""),
        given = table(&[("letter", given.letters()), ("code", given.codes())]),
        pixels = pixels(&sheet.row),
        further = sheet
            .challenges
            .iter()
            .chain(&sheet.extras)
            .map(written)
            .collect::<String>(),
        // Printed on both sides, the next student's sheet must start a new leaf.
        spare = if has_odd_page {
            "<div class=\"spare\">Room for working</div>\n"
        } else {
            ""
        },
    )
}

fn pixels(row: &[Run<u8>]) -> String {
    let cells = |run: &Run<u8>| {
        if run.symbol == b'1' {
            "<td class=\"black\">1</td>"
        } else {
            "<td>0</td>"
        }
        .repeat(run.count)
    };
    format!(
        "<table class=\"pixels\"><tr>{}</tr></table>",
        row.iter().map(cells).collect::<String>()
    )
}
