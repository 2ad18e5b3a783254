//! The text stored in three ways, of which the third is the smallest.

use super::first_codes::FirstCodes;
use super::ways::{FixedLengthCause, WAYS, heading, stored_digits};
use crate::codec::{Algorithm, SymbolId};
use crate::lesson::huffman::encoder::{EncoderState, StorageMethod};
use crate::lesson::huffman::passage::SHORT_TEXT;
use crate::lesson::huffman::stages::verify::FileSizes;
use crate::picture::{Area, Bead, Canvas, Gap, Line, Ribbon, Role, cut, spread};
use crate::scene::{MainPicture, Scene, caption};
use crate::words::{counted, number, percent};

/// The least height that has a row to spare for the title. With more, an empty row follows it.
const TITLED_HEIGHT: i32 = 15;

pub fn scene<'a>(
    encoder: &'a EncoderState,
    file_name: Option<&'a str>,
    file_sizes: Option<FileSizes>,
) -> Scene<'a> {
    let picture = MainPicture::free(0, move |canvas| match fitting_style(canvas, encoder) {
        Some((style, rows)) => paint_in_full(canvas, encoder, style, rows),
        None => {
            let title = title(canvas, encoder, file_name);
            paint_in_brief(canvas, encoder, title, file_sizes);
        }
    });
    Scene::new(
        picture,
        caption(outcome(encoder, file_sizes), first_terms(encoder)),
    )
}

fn outcome(encoder: &EncoderState, file_sizes: Option<FileSizes>) -> String {
    let input = &encoder.input;
    let plain = encoder.size(StorageMethod::Plain);
    let coded = encoder.size(StorageMethod::Coded);
    let sizes = encoder.instead(coded, plain);
    let length = input.message.len();
    let lossless = if file_sizes.is_some() {
        " Nothing is lost."
    } else {
        ""
    };
    if coded >= plain {
        format!(
            "These symbols are too evenly mixed to shrink: {}.",
            encoder.cost(coded)
        )
    } else if input.origin.is_table() && input.scale.is_whole() {
        let symbols = counted(input.weights.total(), input.noun());
        format!("A text of {symbols} with these weights takes {sizes}.")
    } else if input.origin.is_table() {
        format!("A text with these weights takes {sizes}.")
    } else if (2..SHORT_TEXT).contains(&length) {
        format!("The same {length} {}s, in {sizes}.{lossless}", input.noun())
    } else {
        let saved = percent((plain - coded) as f64, plain as f64);
        format!("{sizes}: {saved} saved.{lossless}")
    }
}

/// What a symbol and a code are.
fn first_terms(encoder: &EncoderState) -> String {
    if let Some(blocks) = &encoder.input.blocks {
        return format!(
            "A block is {} symbols in a row, coded as if they were one. \
             Its code is the {} that stand for it.",
            blocks.size.get(),
            encoder.units()
        );
    }
    if !encoder.is_binary() {
        return format!(
            "A symbol is one letter or mark. \
             Here its code is not made of bits, but of the {} digits from 0 to {}.",
            encoder.radix(),
            encoder.radix().last_digit()
        );
    }
    if encoder.input.origin.is_table() {
        return String::from(
            "A symbol is a letter or a mark, and your table gives each a weight: \
             how common it is. Its code is the bits that stand for it.",
        );
    }
    let is_optimal = encoder.options.algorithm == Algorithm::Huffman;
    format!(
        "A symbol is one letter or mark. Its code is the bits that stand for it. \
         This lesson shows how {} coding finds {} codes.",
        encoder.method(),
        if is_optimal { "the best" } else { "short" }
    )
}

/// How much room the picture of every bit takes.
#[derive(Clone, Copy)]
struct BitsStyle {
    /// Whether there are spaces between the bits.
    is_spread: bool,
    /// The rows of a symbol's tile.
    head: i32,
    /// The empty rows after a ribbon.
    gap: i32,
}

/// From the roomiest down.
const STYLES: [BitsStyle; 5] = [
    BitsStyle::spread(7, 3),
    BitsStyle::spread(5, 2),
    BitsStyle::spread(3, 2),
    BitsStyle::close(3),
    BitsStyle::close(1),
];

impl BitsStyle {
    const fn spread(head: i32, gap: i32) -> BitsStyle {
        BitsStyle {
            is_spread: true,
            head,
            gap,
        }
    }

    const fn close(head: i32) -> BitsStyle {
        BitsStyle {
            is_spread: false,
            head,
            gap: 1,
        }
    }

    /// The empty rows above each row of a ribbon.
    fn space(self) -> i32 {
        if self.head > 1 { 1 } else { 0 }
    }

    /// The rows of the screen that one row of a ribbon takes.
    fn pitch(self) -> i32 {
        self.space() + self.head + 1
    }

    /// The whole picture's height, if its ribbons wrap to so many rows. Each has a heading.
    fn height(self, rows: [i32; 3]) -> i32 {
        rows.iter().sum::<i32>() * self.pitch() + 3 + 2 * self.gap
    }

    fn ribbon(self, encoder: &EncoderState, way: StorageMethod) -> Ribbon<impl Fn(usize) -> Bead> {
        let name = match way {
            StorageMethod::Plain => "plain",
            StorageMethod::FixedLength => "fixed",
            StorageMethod::Coded => "coded",
        };
        let message = &encoder.input.message;
        Ribbon::new(name, message.len(), move |index| {
            self.bead(encoder, way, message.at(index))
        })
        .with_heights(self.head, 1)
    }

    fn bead(self, encoder: &EncoderState, way: StorageMethod, symbol: SymbolId) -> Bead {
        let hue = encoder.labels.hue(symbol);
        let mut digits = stored_digits(encoder, way, symbol);
        let mut padding = 0;
        if self.is_spread {
            digits = spread(&digits);
            padding = 1;
        }
        let faces = [
            encoder.labels.name(symbol),
            Line::of(Role::Fill(hue), digits),
        ];
        Bead::new(faces, padding, Gap::UnlessColourDiffers(hue))
    }
}

/// The roomiest style in which every bit of the text fits, and the rows that each ribbon wraps to.
fn fitting_style(canvas: &Canvas<'_>, encoder: &EncoderState) -> Option<(BitsStyle, [i32; 3])> {
    const MOST_ROWS: i32 = 4;
    if encoder.input.origin.is_table() {
        return None;
    }
    for style in STYLES {
        let rows = WAYS.map(|way| {
            style
                .ribbon(encoder, way)
                .rows(canvas.width, canvas.look, MOST_ROWS)
        });
        if let [Some(plain), Some(fixed), Some(coded)] = rows
            && style.height([plain, fixed, coded]) <= canvas.height
        {
            return Some((style, [plain, fixed, coded]));
        }
    }
    None
}

/// Every bit of the text, three times over.
fn paint_in_full(
    canvas: &mut Canvas<'_>,
    encoder: &EncoderState,
    style: BitsStyle,
    rows: [i32; 3],
) {
    let space = style.space();
    canvas.sheet(style.height(rows), |canvas| {
        let mut y = 0;
        for (way, rows) in WAYS.into_iter().zip(rows) {
            canvas.text(
                0,
                y,
                heading(encoder, way, canvas.width, FixedLengthCause::Symbols),
            );
            style
                .ribbon(encoder, way)
                .wrapped(&mut canvas.below(y + 1 + space), 0, space);
            y += 1 + rows * style.pitch() + style.gap;
        }
    });
}

/// What the bars of a long text measure. `None` if there is no room for it.
fn title(canvas: &Canvas<'_>, encoder: &EncoderState, file_name: Option<&str>) -> Option<Line> {
    const SHORTEST_NAME: i32 = 9;
    if !encoder.is_long_text() || canvas.height < TITLED_HEIGHT {
        return None;
    }
    let facts = Line::plain(format!(
        " has {}, of {}. Three ways to store it:",
        counted(encoder.input.message.len(), encoder.input.noun()),
        counted(encoder.ranked.len(), "kind")
    ));
    let room = canvas.width - facts.width();
    if room < SHORTEST_NAME {
        return None;
    }
    let name = cut(file_name.unwrap_or("This text"), room as usize);
    Some(Line::of(Role::Lit, name).then(facts))
}

/// The three sizes as bars, the first of the codes, and the file's size if it is the smaller.
fn paint_in_brief(
    canvas: &mut Canvas<'_>,
    encoder: &EncoderState,
    title: Option<Line>,
    file_sizes: Option<FileSizes>,
) {
    let zoom = canvas.zoom();
    let thickness = zoom.tile_height();
    let gap = if canvas.height >= 14 { 1 } else { 0 };
    let pitch = 1 + thickness + gap;
    let bars_top = match title {
        Some(_) if canvas.height > TITLED_HEIGHT => 2,
        Some(_) => 1,
        None => 0,
    };
    let codes_top = bars_top + WAYS.len() as i32 * pitch;
    let footnote = file_sizes.and_then(|sizes| footnote(encoder, sizes));
    let footnote_height = if footnote.is_some() { 2 } else { 0 };
    let room = Area::new(
        0,
        0,
        canvas.width,
        canvas.height - codes_top - 1 - footnote_height,
    );
    let codes = FirstCodes::fitting(encoder, &canvas.part(room), zoom);
    canvas.sheet(codes_top + codes.height() + footnote_height, |canvas| {
        let mut cause = FixedLengthCause::Symbols;
        if let Some(title) = title {
            canvas.text(0, 0, title);
            cause = FixedLengthCause::TooFewCodes;
        }
        paint_bars(
            &mut canvas.below(bars_top),
            encoder,
            cause,
            pitch,
            thickness,
        );
        codes.paint(&mut canvas.below(codes_top));
        if let Some(footnote) = footnote {
            canvas.text(0, canvas.height - 1, footnote);
        }
    });
}

fn paint_bars(
    canvas: &mut Canvas<'_>,
    encoder: &EncoderState,
    cause: FixedLengthCause,
    pitch: i32,
    thickness: i32,
) {
    let sizes = WAYS.map(|way| encoder.size(way));
    let largest = sizes.into_iter().fold(1, u128::max) as f64;
    for (nth, way) in (0..).zip(WAYS) {
        let y = nth * pitch;
        canvas.text(0, y, heading(encoder, way, canvas.width, cause));
        let area = Area::new(0, y + 1, canvas.width, thickness);
        let bar = encoder.bar(way, Line::default(), Line::default());
        bar.paint(canvas, area, largest);
    }
}

fn footnote(encoder: &EncoderState, sizes: FileSizes) -> Option<Line> {
    if encoder.input.origin.is_table() || sizes.file >= sizes.text {
        return None;
    }
    Some(Line::plain(format!(
        "The whole file takes {}, against {} as plain text.",
        counted(sizes.file / 8, "byte"),
        number(sizes.text / 8)
    )))
}
