//! The text stored in three ways, and the idea that makes the third the smallest.

use crate::codec::{Algorithm, SymbolId, SymbolKind, brief};
use crate::lesson::huffman::encoder::{EncoderState, StorageMethod};
use crate::lesson::huffman::stages::verify::FileSizes;
use crate::picture::{Area, Bead, Canvas, Gap, Line, Ribbon, Role, spread};
use crate::scene::{Band, Beads, MainPicture, Scene, caption};
use crate::words::{counted, number, percent, times};

const WAYS: [StorageMethod; 3] = [
    StorageMethod::Plain,
    StorageMethod::FixedLength,
    StorageMethod::Coded,
];

fn digits(encoder: &EncoderState, storage: StorageMethod, symbol: SymbolId) -> String {
    match storage {
        StorageMethod::Plain => {
            let spelled = |&byte: &u8| {
                encoder
                    .radix()
                    .spell(byte.into(), encoder.radix().byte_length())
            };
            encoder
                .labels
                .alphabet
                .spelling(symbol)
                .iter()
                .map(spelled)
                .collect()
        }
        StorageMethod::FixedLength => encoder
            .radix()
            .spell(encoder.labels.rank(symbol), encoder.length(storage, symbol)),
        StorageMethod::Coded => brief(&encoder.code(symbol)),
    }
}

/// The word before "codes".
fn methods(encoder: &EncoderState) -> String {
    match encoder.options.algorithm {
        Algorithm::ShannonFano => encoder.method().into(),
        Algorithm::Huffman | Algorithm::Shannon => format!("{}'s", encoder.method()),
    }
}

/// The size and how it comes about, as fully as `width` allows.
fn heading(encoder: &EncoderState, storage: StorageMethod, width: i32) -> Line {
    let (length, noun) = (
        encoder.digits(encoder.length(storage, encoder.commonest())),
        encoder.input.noun(),
    );
    let name = match storage {
        StorageMethod::Plain => "as plain text".into(),
        StorageMethod::FixedLength => "at a fixed length".into(),
        StorageMethod::Coded => format!("in {} codes", methods(encoder)),
    };
    let how = match storage {
        StorageMethod::Plain if !encoder.is_binary() => {
            format!(
                "it takes {} to write any byte",
                encoder.digits(encoder.radix().byte_length())
            )
        }
        StorageMethod::Plain if encoder.input.blocks.is_some() => {
            "8 bits for every byte of a block".into()
        }
        StorageMethod::Plain
            if encoder
                .ranked
                .iter()
                .all(|&symbol| encoder.length(storage, symbol) == 8) =>
        {
            "a computer spends 8 bits on every symbol".into()
        }
        StorageMethod::Plain if encoder.labels.alphabet.kind == SymbolKind::Names => {
            "8 bits for every letter of a name".into()
        }
        StorageMethod::Plain => "8 bits for a usual symbol, 16 or more for others".into(),
        StorageMethod::FixedLength => {
            format!(
                "{length} each, for {}",
                counted(encoder.ranked.len(), &format!("different {noun}"))
            )
        }
        StorageMethod::Coded if encoder.is_even() => format!("here they all have {length}"),
        StorageMethod::Coded => format!("the commonest {noun} needs just {length}"),
    };
    let role = if storage == StorageMethod::Coded {
        Role::Good
    } else {
        Role::Strong
    };
    let short =
        Line::of(role, encoder.cost(encoder.size(storage))).and(Role::Plain, format!(" {name}"));
    Some(short.clone().and(Role::Plain, format!(": {how}")))
        .filter(|long| long.width() <= width)
        .unwrap_or(short)
}

/// Every bit of the text, three times over. Returns whether there was room for that.
fn paint_in_full(canvas: &mut Canvas<'_>, encoder: &EncoderState) -> bool {
    let (message, labels) = (&encoder.input.message, &encoder.labels);
    let ribbon = |storage: StorageMethod, airy: bool| {
        let bead = move |index| {
            let (symbol, hue) = (message.at(index), labels.hue(message.at(index)));
            let digits = digits(encoder, storage, symbol);
            let bits = Line::of(Role::Fill(hue), if airy { spread(&digits) } else { digits });
            Bead::new(
                [labels.name(symbol), bits],
                i32::from(airy),
                Gap::UnlessColourDiffers(hue),
            )
        };
        Ribbon::new(
            ["plain", "fixed", "coded"][storage as usize],
            message.len(),
            bead,
        )
    };
    // Whether the bits are spread out, whether the beads are tall, and the empty rows after a ribbon.
    for (airy, tall, gap) in [(true, true, 2), (false, true, 1), (false, false, 1)] {
        let pitch = if tall { 5 } else { 2 };
        let rows = WAYS.map(|storage| ribbon(storage, airy).rows(canvas.width, canvas.look, 4));
        let [Some(plain), Some(fixed), Some(coded)] = rows else {
            continue;
        };
        let height = (plain + fixed + coded) * pitch + 3 + 2 * gap;
        if height <= canvas.height {
            canvas.sheet(height, |canvas| {
                let mut y = 0;
                for (storage, rows) in WAYS.into_iter().zip([plain, fixed, coded]) {
                    canvas.text(0, y, heading(encoder, storage, canvas.width));
                    ribbon(storage, airy).tall(tall).wrapped(
                        &mut canvas.below(y + 1 + i32::from(tall)),
                        0,
                        i32::from(tall),
                    );
                    y += 1 + rows * pitch + gap;
                }
            });
            return true;
        }
    }
    false
}

/// The three sizes as bars, and the first of the codes.
fn paint_in_brief(canvas: &mut Canvas<'_>, encoder: &EncoderState, file_sizes: Option<FileSizes>) {
    let (thickness, gap) = if canvas.is_large() {
        (3, 1)
    } else {
        (1, i32::from(canvas.height >= 14))
    };
    let (pitch, tall) = (1 + thickness + gap, canvas.is_large());
    let file = file_sizes
        .filter(|file_sizes| !encoder.input.origin.is_table() && file_sizes.file < file_sizes.text);
    canvas.sheet(
        3 * pitch + 3 + 2 * i32::from(tall) + 2 * i32::from(file.is_some()),
        |canvas| {
            let most = WAYS
                .map(|storage| encoder.size(storage))
                .into_iter()
                .fold(1, u128::max) as f64;
            for (storage, y) in WAYS.into_iter().zip((0..).step_by(pitch as usize)) {
                canvas.text(0, y, heading(encoder, storage, canvas.width));
                let area = Area::new(0, y + 1, canvas.width, thickness);
                encoder
                    .bar(storage, Line::default(), Line::default())
                    .paint(canvas, area, most);
            }
            let (message, beads) = (
                &encoder.input.message,
                Beads::close(&encoder.labels, canvas.look),
            );
            let legend = encoder
                .labels
                .legend(|symbol| encoder.input.weights.get(symbol) > 0);
            let is_listed = !encoder.input.origin.has_real_message() || message.len() > 100;
            let (title, count) = match is_listed {
                true => ("The codes, commonest first", encoder.ranked.len()),
                false if encoder.input.origin.is_table() => ("Your message", message.len()),
                false => ("How it starts", message.len()),
            };
            let bead = |index| {
                let symbol = if is_listed {
                    encoder.ranked[index]
                } else {
                    message.at(index)
                };
                beads.entry(symbol, &encoder.code(symbol), false)
            };
            canvas.text(
                0,
                3 * pitch,
                Line::strong(title).and(Role::Faint, format!("  {legend}")),
            );
            Ribbon::new("coded", count, bead)
                .tall(tall)
                .line(canvas, 3 * pitch + 1, 0);
            if let Some(FileSizes { file, text, .. }) = file {
                let line = format!(
                    "The whole file takes {}, against {} as plain text.",
                    counted(file / 8, "byte"),
                    number(text / 8)
                );
                canvas.text(0, canvas.height - 1, Line::plain(line));
            }
        },
    );
}

pub fn three_sizes(encoder: &EncoderState, file_sizes: Option<FileSizes>) -> Scene<'_> {
    let (plain, coded, input) = (
        encoder.size(StorageMethod::Plain),
        encoder.size(StorageMethod::Coded),
        &encoder.input,
    );
    let (sizes, kept) = (
        encoder.instead(coded, plain),
        if file_sizes.is_some() {
            " Nothing is lost."
        } else {
            ""
        },
    );
    let what = match input.message.len() {
        _ if coded >= plain => format!(
            "These symbols are too evenly mixed to shrink: {}.",
            encoder.cost(coded)
        ),
        _ if input.origin.is_table() && input.scale.is_whole() => {
            format!(
                "A text of {} with these weights takes {sizes}.",
                counted(input.weights.total(), input.noun())
            )
        }
        _ if input.origin.is_table() => format!("A text with these weights takes {sizes}."),
        length @ 2..100 => format!("The same {length} {}s, in {sizes}.{kept}", input.noun()),
        _ => format!(
            "{sizes}: {} saved.{kept}",
            percent((plain - coded) as f64, plain as f64)
        ),
    };
    let (radix, units) = (encoder.radix(), encoder.units());
    let why = match (&input.blocks, input.origin.is_table()) {
(Some(blocks), _) => format!("A block is {} symbols in a row, coded as if they were one. Its code is the {units} that stand for it.", blocks.size.get()),
_ if !radix.is_binary() => format!("A symbol is one letter or mark. Here its code is not made of bits, but of the {radix} digits from 0 to {}.", radix.last_digit()),
(_, true) => "A symbol is a letter or a mark, and your table gives each a weight: how common it is. Its code is the bits that stand for it.".into(),
_ if encoder.options.algorithm != Algorithm::Huffman => format!("A symbol is one letter or mark. Its code is the bits that stand for it. This lesson shows how {} coding finds short codes.", encoder.method()),
_ => "A symbol is one letter or mark. Its code is the bits that stand for it. This lesson shows how Huffman coding finds the best codes.".into(),
};
    let paint = move |canvas: &mut Canvas<'_>| {
        if input.origin.is_table() || !paint_in_full(canvas, encoder) {
            paint_in_brief(canvas, encoder, file_sizes);
        }
    };
    Scene::new(MainPicture::free(0, paint), caption(what, why))
}

/// Each symbol with how common it is, above its two codes.
pub fn idea(encoder: &EncoderState) -> Scene<'_> {
    let (labels, weights) = (&encoder.labels, &encoder.input.weights);
    let (commonest, rarest) = (
        encoder.commonest(),
        encoder.ranked[encoder.ranked.len() - 1],
    );
    let paint = move |canvas: &mut Canvas<'_>| {
        let (tall, gap) = (
            canvas.height >= 11,
            i32::from(canvas.height >= 11) + i32::from(canvas.is_large()),
        );
        let padding = ((canvas.width - 14) / encoder.ranked.len() as i32 - 5)
            .clamp(0, if canvas.is_large() { 14 } else { 6 })
            & !1;
        let padding = padding.max(2 * i32::from(canvas.width >= 60));
        let blanks = || std::iter::repeat_n(String::new(), gap as usize);
        let names = ["", "symbol", ""]
            .into_iter()
            .filter(|name| tall || !name.is_empty())
            .map(String::from);
        let names = names
            .chain([encoder.weight_noun().into()])
            .chain(blanks())
            .chain(["fixed length".into()]);
        let names: Vec<_> = names.chain(blanks()).chain([methods(encoder)]).collect();
        canvas.sheet(names.len() as i32, |canvas| {
            canvas.lines(0, 0, names.into_iter().map(Line::faint));
            let column = |index: usize| {
                let symbol = encoder.ranked[index];
                let weight = encoder.show(weights.get(symbol));
                let weight = if encoder.input.scale.is_whole() {
                    format!("×{weight}")
                } else {
                    weight
                };
                let faces = [
                    labels.name(symbol),
                    Line::of(Role::Fill(labels.hue(symbol)), weight),
                ]
                .into_iter();
                let faces = faces
                    .chain(blanks().map(Line::plain))
                    .chain([Line::plain(digits(
                        encoder,
                        StorageMethod::FixedLength,
                        symbol,
                    ))]);
                let faces = faces.chain(blanks().map(Line::plain)).chain([Line::of(
                    Role::Good,
                    digits(encoder, StorageMethod::Coded, symbol),
                )]);
                Bead::new(faces.collect::<Vec<_>>(), padding, Gap::Always)
            };
            let mut columns = canvas.part(Area::new(14, 0, canvas.width - 14, canvas.height));
            Ribbon::new("idea", encoder.ranked.len(), column)
                .tall(tall)
                .line(&mut columns, 0, 0);
        });
    };
    let unit = encoder.unit();
    let how_common = match encoder.input.origin.is_table() {
        true => "is the commonest".into(),
        false => format!("occurs {}", times(weights.get(commonest))),
    };
    let why = match encoder.code(commonest).len() < encoder.code(rarest).len()
        && weights.get(commonest) > weights.get(rarest)
    {
        true => format!(
            "{} {how_common}, so each {unit} cut from its code is saved again and again. But why not give every symbol a very short code?",
            labels.quoted(commonest)
        ),
        false => format!(
            "A {unit} cut from a common symbol's code is saved again and again, though here there is little to choose. But why not make every code very short?"
        ),
    };
    let words = caption("The idea: give the common symbols the shortest codes.", why);
    let band: Option<Band<'_>> = (!encoder.input.origin.is_table()).then(|| encoder.input_band());
    Scene {
        band,
        ..Scene::new(MainPicture::free(0, paint), words)
    }
}
