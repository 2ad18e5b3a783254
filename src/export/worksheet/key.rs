//! The answer key: each sheet's tree, merges and answers, and which others are just as right.

use super::tables::table;
use crate::export::diagram::Diagram;
use crate::export::markup::markup;
use crate::export::svg;
use crate::practice::{Exercise, Sheet, Solved};
use crate::scene::Forest;

const ADVICE: &str = "A student's tree may differ from the one here and still be right: any node's two sides can be \
    swapped, and ties broken either way. Codes are right if none is the start of another and their lengths match a row \
    of the table, in which letters of equal count may trade places. Mark answer 4 against the student's own codes. \
    Answers 5 to 8 are the same for every right tree. To have a student's codes judged, put them in the command under \
    their sheet.";

pub fn pages(sheets: &[Sheet], seed: u64, has_defaults: bool) -> String {
    let command = |solved: &Solved| {
        let alone = if has_defaults { " --no-config" } else { "" };
        format!(
            "<p class=\"check\"><code>{}{alone}</code></p>\n",
            markup(&solved.check_command())
        )
    };
    let entries: String = sheets
        .iter()
        .zip(1..)
        .map(|(sheet, number)| entry(sheet, number, &command))
        .collect();
    format!("<h1>Huffman coding: answer key, seed {seed}</h1>\n<p>{ADVICE}</p>\n{entries}")
}

fn tree(solved: &Solved) -> String {
    svg::element(&Diagram::of(&Forest::whole(&solved.encoder.final_tree)))
}

fn entry(sheet: &Sheet, number: usize, command: &dyn Fn(&Solved) -> String) -> String {
    let solved = &sheet.solved;
    let mut rows = vec![
        ("letter", solved.letters()),
        ("count", solved.counts()),
        ("code", solved.codes()),
    ];
    rows.extend(
        std::iter::once("length")
            .chain(std::iter::repeat("or"))
            .zip(sheet.right_lengths()),
    );
    let trades = match solved.equals() {
        none if none.is_empty() => none,
        groups => format!(" Letters of equal count can trade codes: {groups}."),
    };
    let answer = |(exercise, number): (&Exercise, usize)| {
        let lines: Vec<_> = exercise.answer.iter().map(|line| markup(line)).collect();
        let (picture, check) = exercise
            .solved
            .as_ref()
            .map(|solved| (tree(solved), command(solved)))
            .unwrap_or_default();
        format!(
            "<div class=\"answer\">{picture}<p><b>{number}.</b> {}</p>{check}</div>\n",
            lines.join("<br>")
        )
    };
    format!(
        "<section class=\"key\">\n<h2>Sheet {number}: <code>{text}</code></h2>\n{tree}\n{table}\n\
         <p>Merges: {merges}.</p>\n<p>{ties} Every right tree takes {bits} bits.{trades}</p>\n\
         <p><b>4.</b> <code>{word}</code> is <code>{word_bits}</code> with this tree. \
         <b>5.</b> {bits} bits, which saves {saved}. <b>6.</b> <code>{secret}</code> <b>7.</b> <code>{runs}</code></p>\n\
         {challenges}{check}{extras}</section>\n",
        text = markup(&sheet.text),
        tree = tree(solved),
        table = table(&rows),
        merges = solved.merges(),
        ties = markup(&solved.ties()),
        trades = markup(&trades),
        bits = solved.total(),
        word = markup(&sheet.word),
        word_bits = solved.bits(&sheet.word, " "),
        saved = sheet.plain_bits() - solved.total(),
        secret = markup(&sheet.secret),
        runs = sheet.runs(),
        challenges = sheet
            .challenges
            .iter()
            .zip(8..)
            .map(answer)
            .collect::<String>(),
        check = command(solved),
        extras = sheet
            .extras
            .iter()
            .zip(8 + sheet.challenges.len()..)
            .map(answer)
            .collect::<String>(),
    )
}
