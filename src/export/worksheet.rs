//! Worksheets to print, one page a student, and their answer key.

use super::diagram::Diagram;
use super::markup::markup;
use super::svg;
use crate::codec::Run;
use crate::practice::Sheet;
use crate::scene::Forest;

#[derive(Clone, Copy)]
pub enum Papers {
    Sheets,
    Key,
    /// For a pipe, which carries only one document.
    Both,
}

pub fn papers(sheets: &[Sheet], seed: u64, papers: Papers) -> String {
    let (title, body) = match papers {
        Papers::Sheets => ("worksheets", worksheets(sheets, seed)),
        Papers::Key => ("answer key", answer_key(sheets, seed)),
        Papers::Both => ("worksheets and answer key", worksheets(sheets, seed) + &answer_key(sheets, seed)),
    };
    format!(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<title>Huffman coding: {title}</title>\n\
         <style>\n{}</style>\n</head>\n<body>\n{body}</body>\n</html>\n",
        include_str!("worksheet.css")
    )
}

fn table(rows: &[(&str, Vec<String>)]) -> String {
    let row = |(name, cells): &(&str, Vec<String>)| {
        format!(
            "<tr><th>{name}</th>{}</tr>",
            cells.iter().map(|cell| format!("<td>{}</td>", markup(cell))).collect::<String>()
        )
    };
    format!("<table>{}</table>", rows.iter().map(row).collect::<String>())
}

fn pixels(row: &[Run<u8>]) -> String {
    let cells =
        |run: &Run<u8>| if run.symbol == b'1' { "<td class=\"black\">1</td>" } else { "<td>0</td>" }.repeat(run.count);
    format!("<table class=\"pixels\"><tr>{}</tr></table>", row.iter().map(cells).collect::<String>())
}

/// The letters, their counts and their codes.
fn columns(sheet: &Sheet) -> [Vec<String>; 3] {
    let (encoder, mut columns) = (&sheet.encoder, [Vec::new(), Vec::new(), Vec::new()]);
    for (symbol, code) in encoder.codebook.codes.iter() {
        let cells = [encoder.labels.of(symbol), encoder.codebook.weights.get(symbol).to_string(), code.to_string()];
        columns.iter_mut().zip(cells).for_each(|(column, cell)| column.push(cell));
    }
    columns
}

fn worksheets(sheets: &[Sheet], seed: u64) -> String {
    let page = |(index, sheet): (usize, &Sheet)| {
        let [letters, ..] = columns(sheet);
        let blanks = || vec![String::new(); letters.len()];
        let (given_letters, given_codes) = sheet.given_codes.iter().cloned().unzip();
        format!(
            "<section class=\"sheet\">\n<header><h1>Huffman coding</h1><p>Name <u></u></p><p>Sheet {number}, seed {seed}</p></header>\n\
             <p>Your text is <code class=\"text\">{text}</code></p>\n<ol>\n\
             <li>Count each letter.{counts}</li>\n\
             <li>Build the tree, by merging the two lightest nodes until one is left. In a tie, any choice is right. \
             Write 0 on each left edge and 1 on each right edge.<div class=\"space\"></div></li>\n\
             <li>Read each letter's code off your tree.{codes}</li>\n\
             <li>Encode <code>{word}</code> with your codes. <u></u></li>\n\
             <li>At 8 bits a letter, your text takes {plain} bits. With your codes it takes <u class=\"short\"></u> bits, \
             which saves <u class=\"short\"></u>.</li>\n\
             <li>Decode <code>{secret}</code> with these other codes. <u></u>{given}</li>\n\
             <li>Write this row of pixels as runs: each count, then its pixel.{pixels}<u class=\"long\"></u></li>\n</ol>\n</section>\n",
            number = index + 1,
            text = markup(&sheet.text),
            counts = table(&[("letter", letters.clone()), ("count", blanks())]),
            codes = table(&[("letter", letters.clone()), ("code", blanks())]),
            word = markup(&sheet.word),
            plain = 8 * sheet.text.len(),
            secret = sheet.secret_bits,
            given = table(&[("letter", given_letters), ("code", given_codes)]),
            pixels = pixels(&sheet.row),
        )
    };
    sheets.iter().enumerate().map(page).collect()
}

fn answer_key(sheets: &[Sheet], seed: u64) -> String {
    let entry = |(index, sheet): (usize, &Sheet)| {
        let [letters, counts, codes] = columns(sheet);
        let ties = match (&sheet.tie, sheet.other_trees) {
            (Some(tie), _) => format!("Ties allow other trees. {}", markup(tie)),
            (None, true) => "Ties decide only which of two nodes goes left.".into(),
            (None, false) => "No tie decides anything, so only left and right can differ.".into(),
        };
        format!(
            "<section class=\"key\">\n<h2>Sheet {number}: <code>{text}</code></h2>\n{tree}\n{table}\n\
             <p>{ties} Every right tree takes {bits} bits.</p>\n\
             <p><b>4.</b> <code>{word}</code> is <code>{word_bits}</code> with this tree. \
             <b>5.</b> {bits} bits, which saves {saved}. <b>6.</b> <code>{secret}</code> <b>7.</b> <code>{runs}</code></p>\n\
             <p class=\"check\"><code>huffwalk check --text {text} --codes '{pairs}'</code></p>\n</section>\n",
            number = index + 1,
            text = markup(&sheet.text),
            tree = svg::element(&Diagram::of(&Forest::whole(&sheet.encoder.final_tree))),
            pairs = markup(
                &letters
                    .iter()
                    .zip(&codes)
                    .map(|(letter, code)| format!("{letter}={code}"))
                    .collect::<Vec<_>>()
                    .join(",")
            ),
            table = table(&[("letter", letters), ("count", counts), ("code", codes)]),
            bits = sheet.bits,
            word = markup(&sheet.word),
            word_bits = sheet.word_bits,
            saved = 8 * sheet.text.len() as u128 - sheet.bits,
            secret = markup(&sheet.secret),
            runs = sheet.runs,
        )
    };
    let title = format!("Huffman coding: answer key, seed {seed}");
    let advice = "A student's tree may differ from the one here and still be right: any node's two sides can be swapped, \
                  and ties broken either way. Answers 5, 6 and 7 are the same for every right tree. To judge a student's \
                  codes, put them in the command under their sheet.";
    format!("<h1>{title}</h1>\n<p>{advice}</p>\n{}", sheets.iter().enumerate().map(entry).collect::<String>())
}
