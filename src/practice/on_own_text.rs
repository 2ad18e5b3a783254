//! A worksheet's further questions on the student's own text and tree.

use super::error::PracticeError;
use super::exercise::Exercise;
use super::solved::Solved;
use crate::format::Options;
use crate::judge::Figure;
use crate::lesson::working;
use crate::options::View;
use crate::words::counted;

const ASKED_FIGURES: [Figure; 5] = [
    Figure::Average,
    Figure::Entropy,
    Figure::Efficiency,
    Figure::Redundancy,
    Figure::Variance,
];

/// How much better the student's tree is than codes of one length.
pub fn fixed_length(own: &Solved) -> Exercise {
    let figures = own.encoder.figures();
    let letters = figures.weights.len();
    let length = figures.fixed_length();
    let total = figures.fixed_total();
    let task = format!(
        "Give your {letters} different letters codes of one length, as short as possible. \
         How many bits does your text take then? How many fewer did your tree need?"
    );
    let answer = format!(
        "{letters} letters need {} each, and {} × {length} = {}. Huffman's codes save {} of those.",
        counted(length, "bit"),
        figures.weights.total(),
        counted(total, "bit"),
        total - own.total()
    );
    Exercise::new(task, vec![answer])
}

/// The same merges, written as columns or as an array.
pub fn redrawn(own: &Solved, view: View) -> Exercise {
    let mut answer = Vec::new();
    for (name, line) in working::tables(own.encoder.figures(), &own.encoder.labels, view) {
        answer.push(format!("{name}: {line}"));
    }
    let task = if view == View::Array {
        answer.push("The rows' order, and the links, follow the student's own tree.".into());
        "Write your tree as an array, with a row for each node: its weight, its parent's row and \
         its children's rows. Put the leaves first, count rows from 1, and write 0 for none."
    } else {
        "Write the merges of question 2 as a table. The first column has the counts, heaviest on \
         top. Each next column has the two lightest added together, and is sorted again."
    };
    Exercise::new(task, answer)
}

pub fn with_end_symbol(text: &str, usual: Options) -> Result<Exercise, PracticeError> {
    let solved = Solved::text(
        text,
        Options {
            end_symbol: true,
            ..usual
        },
    )?;
    let task = "A decoder must know where to stop. Add an end symbol, END, with a count of 1, to \
                the letters of your text, and build the tree again. How many bits do the text and \
                its end take together?";
    let answer = vec![
        format!("Merges: {}.", solved.merges()),
        format!("{}.", solved.codes_in_words()),
        format!("Every right tree takes {}.", counted(solved.total(), "bit")),
    ];
    Ok(Exercise::new(task, answer).with_tree(solved))
}

pub fn figures(own: &Solved) -> Exercise {
    let task = "For your text and your codes, work out the average length, the entropy, the \
                efficiency, the redundancy (1 − efficiency) and the variance of the lengths.";
    let mut answer = Vec::new();
    for sum in own.encoder.figures().sums() {
        if ASKED_FIGURES.contains(&sum.figure) {
            answer.push(format!("{}: {}", sum.figure.name(), sum.worked()));
        }
    }
    answer.push("Only the variance can differ, for a right tree with other lengths.".into());
    Exercise::new(task, answer)
}
