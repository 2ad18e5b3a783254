//! What each fuzz target does with its bytes.

use std::sync::LazyLock;
use std::time::Duration;

use crossterm::event::{
    Event, KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};

use super::driver::Driver;
use crate::codec::Digit;
use crate::format::{Format, Options, decompress};
use crate::input::{
    Content, Notation, Progress, ReadOptions, SAMPLES, Source, Table, WeightedText,
};
use crate::lesson::{Address, Lesson};
use crate::options::{Decoder, Request};
use crate::practice::CheckedCodes;
use crate::words::Choice;

fn lesson(request: Request) -> Option<Lesson> {
    Lesson::new(request, None, &Progress::default()).ok()
}

/// Draws the start, the middle and the end of every stage.
fn tour(lesson: Lesson) {
    let stages = lesson.stages.len();
    let mut driver = Driver::on(lesson);
    for _ in 0..stages {
        for place in ["g2\n", "g30%\n", "g99%\n", "gend\n"] {
            driver.type_in(place);
            driver.press(KeyCode::Esc);
            driver.cells(80, 24);
        }
        driver.press(KeyCode::Tab);
    }
}

fn nth_format(index: u8) -> Format {
    Format::default().turned(index.into())
}

fn piped(data: &[u8]) -> Content {
    Content::Piped(None, data.to_vec().into())
}

/// The first byte chooses the format and the decoder, and the rest is the file.
pub fn fuzz_file(data: &[u8]) {
    let Some((&choice, file)) = data.split_first() else {
        return;
    };
    let format = nth_format(choice & 15);
    // A tiny valid file can decode to a huge text, which would only slow the fuzzer down.
    let mut room = vec![0; 1 << 14];
    if matches!(
        decompress(file, room.as_mut_slice(), format),
        Err(crate::format::Error::Write(_))
    ) {
        return;
    }
    let mut request = Request::default().with_source(Source::Content(piped(file)));
    (
        request.reading.compressed,
        request.options.format,
        request.format_chosen,
    ) = (true, format, true);
    request.decoder = Decoder::default().turned(isize::from(choice >> 4));
    lesson(request).into_iter().for_each(tour);
}

/// As a file of weights, as typed weights, and as a table of codes.
pub fn fuzz_table(data: &[u8]) {
    let typed = Table::Typed(String::from_utf8_lossy(data).into());
    for table in [Table::Saved(piped(data)), typed.clone()] {
        lesson(Request::default().with_source(Source::Weights {
            table,
            message: None,
        }))
        .into_iter()
        .for_each(tour);
    }
    let request = Request {
        codes: Some(typed.clone()),
        ..Request::default()
    };
    if let Some(encoder) =
        lesson(Request::default()).and_then(|lesson| lesson.kind.encoder().cloned())
    {
        _ = CheckedCodes::new(&typed, &encoder.input, &request.options, request.charset)
            .map(|checked| checked.scene().caption);
    }
    lesson(request).into_iter().for_each(tour);
}

/// The table reader alone, for weights and for codes.
pub fn fuzz_reader(data: &[u8]) {
    let (typed, progress) = (
        Table::Typed(String::from_utf8_lossy(data).into()),
        Progress::default(),
    );
    _ = WeightedText::of_codes(&typed, None, &Options::default());
    _ = Source::Weights {
        table: typed,
        message: None,
    }
    .load(ReadOptions::default(), None, &progress);
}

/// The lesson with given codes. Four bytes choose the options and the text, and each pair after them
/// is a code, so that most inputs are tables. Deep codes are common, and so are clashes and gaps.
pub fn fuzz_codes(data: &[u8]) {
    let Some((&[format, decoder, extra, picks], pairs)) = data.split_first_chunk() else {
        return;
    };
    let symbol = |index: usize| {
        char::from_u32(if index < 26 { 97 } else { 230 } + index as u32).unwrap_or('?')
    };
    let entry = |(index, &[pattern, length]): (usize, &[u8; 2])| {
        let tail = usize::from(if length < 192 {
            length / 8 % 4
        } else {
            length - 4
        });
        format!(
            "{}={}{}",
            symbol(index),
            &format!("{pattern:08b}")[..=usize::from(length % 8)],
            "0".repeat(tail)
        )
    };
    let entries: Vec<_> = pairs.as_chunks().0.iter().enumerate().map(entry).collect();
    let mut request = Request {
        codes: Some(Table::Typed(entries.join(","))),
        ..Request::default()
    };
    (request.options.format, request.format_chosen) = (nth_format(format & 15), format > 15);
    request.decoder = Decoder::default().turned(isize::from(decoder & 3));
    request.judge = decoder & 64 != 0;
    request.lookup_bits =
        (request.decoder == Decoder::Lookup && decoder > 127).then_some(1 + decoder / 4 % 12);
    let bits = || {
        pairs
            .iter()
            .flat_map(|&byte| (0..8).map(move |shift| Digit(byte >> shift & 1)))
    };
    match extra % 4 {
        1 => request.flip = Some((extra / 4).into()),
        2 => request.bits = Some(bits().take((extra / 4).into()).collect()),
        _ => {}
    }
    let text = pairs
        .iter()
        .take((picks / 2).into())
        .map(|&byte| symbol(usize::from(byte) % entries.len().max(1)));
    request.source = (picks % 2 == 1).then(|| Source::Text(text.collect()));
    let is_untouched = request.flip.is_none() && request.bits.is_none();
    let Some(lesson) = lesson(request) else {
        return;
    };
    if let Some(decoded) = lesson.kind.decoded().filter(|_| is_untouched) {
        assert!(decoded.is_sound(), "the round trip failed");
    }
    tour(lesson);
}

/// Every parser alone, which is far quicker than with a lesson. The first byte chooses one.
pub fn fuzz_parsers(data: &[u8]) {
    static SAMPLE: LazyLock<Option<Lesson>> = LazyLock::new(|| lesson(Request::default()));
    let Some((&choice, bytes)) = data.split_first() else {
        return;
    };
    let (text, progress) = (String::from_utf8_lossy(bytes), Progress::default());
    let weigh = |table| {
        _ = Source::Weights {
            table,
            message: None,
        }
        .load(ReadOptions::default(), None, &progress)
    };
    match choice {
        0 => weigh(Table::Saved(piped(bytes))),
        1 => weigh(Table::Typed(text.into())),
        2 => Notation::values().for_each(|notation| _ = notation.parse(&text)),
        3 => {
            _ = text
                .parse::<Address>()
                .ok()
                .zip(SAMPLE.as_ref())
                .map(|(address, lesson)| lesson.find(address))
        }
        format => _ = decompress(bytes, &mut [0; 1 << 12][..], nth_format(format)),
    }
}

/// Each byte is a key, a click, a paste or a new size. Nothing that opens or writes a file is pressed.
pub fn fuzz_keys(data: &[u8]) {
    use KeyCode::{BackTab, Backspace, Down, End, Enter, Esc, Home, Left, Right, Tab, Up};
    const KEYS: [KeyCode; 16] = [
        Right, Right, Right, Left, Down, Down, Up, Tab, Tab, BackTab, Enter, Enter, Esc, Home, End,
        Backspace,
    ];
    const LETTERS: &[u8] = b"0123456789 +-?/abcefghijklnprstuvzHJKLS:,=%";
    const PASTES: [&str; 6] = [
        "a:1,b:2,c:2",
        "a=0,b=10,c=110,d=1110,r=1111",
        "\x1b[2J漢\u{301}\n",
        "10100101",
        "",
        "50%",
    ];

    let mut bytes = data.iter().map(|&byte| usize::from(byte));
    let sample = &SAMPLES[bytes.next().unwrap_or(0) % SAMPLES.len()];
    let Some(lesson) = lesson(Request::default().with_source(Source::Sample(sample))) else {
        return;
    };
    let (mut driver, mut size) = (Driver::on(lesson), (80, 24));
    while let Some(byte) = bytes.next() {
        let mut next = || bytes.next().unwrap_or(0) as u16;
        let mouse = |kind, column, row| {
            Event::Mouse(MouseEvent {
                kind,
                column,
                row,
                modifiers: KeyModifiers::NONE,
            })
        };
        driver.begin(&match byte {
            0..128 => Event::Key(KEYS[byte % KEYS.len()].into()),
            128..232 => Event::Key(KeyCode::Char(LETTERS[byte % LETTERS.len()].into()).into()),
            232..238 => Event::Paste(PASTES[byte % PASTES.len()].into()),
            238..240 => Event::Key(KeyEvent::new(
                KeyCode::Char(['n', 'u'][byte % 2]),
                KeyModifiers::CONTROL,
            )),
            240..248 => mouse(
                MouseEventKind::Down(MouseButton::Left),
                next() % 80,
                next() % 24,
            ),
            248..252 => mouse(
                [MouseEventKind::ScrollUp, MouseEventKind::ScrollDown][byte % 2],
                0,
                0,
            ),
            _ => {
                size = (next() % 140, next() % 50);
                Event::Resize(size.0, size.1)
            }
        });
        driver.wait(Duration::from_millis(100));
        driver.cells(size.0, size.1);
    }
}
