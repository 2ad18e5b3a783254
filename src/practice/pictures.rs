//! The pictures of practice, apart from the forest that the student merges.

use super::question::Question;
use super::score::Score;
use super::student_tree::StudentTree;
use crate::codec::{Message, Run, SymbolId};
use crate::picture::{
    Bead, Canvas, Gap, Hue, Labels, Line, Ribbon, Role, Rows, centred_page_of, pad,
};
use crate::scene::{Band, Beads, Forest, MainPicture, ShownCodes};
use crate::words::counted;

/// The columns of a topic's name in the summary.
const TOPIC_WIDTH: usize = 16;
/// The columns of a symbol's count, and of all that its row has besides the symbol and its code.
const COUNT_WIDTH: usize = 7;
const ROW_EXTRAS: usize = 17;

pub fn text_band<'a>(message: &'a Message, labels: &'a Labels) -> Band<'a> {
    Band::new(&["text"], move |canvas| {
        let beads = Beads::for_text(labels, canvas, message.len());
        let ribbon = Ribbon::new("text", message.len(), |index| {
            beads.letter([labels.name(message.at(index))])
        });
        ribbon.line(canvas, 0, 0);
    })
}

/// The tree without its codes, which would give the answers away. The path to a symbol may be lit.
pub fn bare_tree<'a>(tree: &StudentTree<'a>, lit: Option<SymbolId>) -> MainPicture<'a> {
    let figure = tree.figure;
    let forest = match lit {
        Some(symbol) => Forest::path_to(figure, figure.tree.follow(&tree.code(symbol))),
        None => Forest::whole(figure),
    };
    MainPicture::Forest(Forest {
        codes: ShownCodes::None,
        ..forest
    })
}

pub fn pixel_row(row: &[Run<u8>]) -> MainPicture<'static> {
    let mut pixels = Vec::new();
    for run in row {
        pixels.extend(std::iter::repeat_n(run.symbol, run.count));
    }
    MainPicture::free(0, move |canvas| paint_pixels(canvas, &pixels))
}

fn paint_pixels(canvas: &mut Canvas<'_>, pixels: &[u8]) {
    // A pixel's digit and the gap after it take two columns. The rest pads both sides equally.
    let spare = canvas.width / pixels.len().max(1) as i32 - 2;
    let padding = spare.clamp(0, canvas.zoom().pick(6, 10, 14)) / 2 * 2;
    let head = canvas.zoom().pick(3, 5, 7);
    canvas.sheet(2 + head, |canvas| {
        canvas.text(0, 0, Line::strong("A row of pixels"));
        let ribbon = Ribbon::new("pixels", pixels.len(), |index| {
            pixel(pixels[index], padding)
        });
        ribbon.with_heights(head, 1).line(canvas, 2, 0);
    });
}

fn pixel(digit: u8, padding: i32) -> Bead {
    let hue = if digit == b'1' {
        Hue::nth(1)
    } else {
        Hue::nth(0)
    };
    Bead::new(
        [Line::of(Role::Name(hue), char::from(digit))],
        padding,
        Gap::Always,
    )
}

/// Each symbol with its count and its code.
pub fn counts_and_codes(tree: StudentTree<'_>) -> MainPicture<'_> {
    MainPicture::free(0, move |canvas| {
        let symbols = tree.counts.symbols();
        let width = tree.labels().widest(symbols.iter().copied());
        let rows = Rows {
            count: symbols.len(),
            focus: 0,
            column_width: Some((width + tree.codes.longest() + ROW_EXTRAS) as i32),
        };
        rows.lines(canvas, |index| count_and_code(&tree, symbols[index], width));
    })
}

fn count_and_code(tree: &StudentTree<'_>, symbol: SymbolId, symbol_width: usize) -> Line {
    let count = format!(" ×{}", tree.counts.get(symbol));
    tree.labels()
        .chip(symbol, symbol_width)
        .and(Role::Plain, pad(&count, COUNT_WIDTH))
        .and(Role::Faint, "code ")
        .and(Role::Strong, tree.code(symbol).to_string())
}

/// A line for the merging, and one for each question.
pub fn summary(merging: Score, questions: &[Question], scores: &[Score]) -> MainPicture<'static> {
    let mut lines = vec![score_line("Build the tree", merging)];
    for (question, &score) in questions.iter().zip(scores) {
        lines.push(score_line(question.topic(), score));
    }
    MainPicture::free(0, move |canvas| {
        let has_room_for_gaps = canvas.height >= 2 * lines.len() as i32;
        let mut page = Vec::new();
        for line in &lines {
            if has_room_for_gaps {
                page.push(Line::default());
            }
            page.push(line.clone());
        }
        centred_page_of(canvas, &page);
    })
}

fn score_line(topic: &str, score: Score) -> Line {
    let topic = pad(topic, TOPIC_WIDTH);
    if score.is_clean() {
        return Line::of(Role::Good, "✓ ")
            .and(Role::Strong, topic)
            .and(Role::Good, "right first time");
    }
    let mistakes = counted(score.mistakes, "mistake");
    let hints = counted(score.hints, "hint");
    Line::plain("· ")
        .and(Role::Strong, topic)
        .and(Role::Plain, format!("{mistakes}, {hints}"))
}
