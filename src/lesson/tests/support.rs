//! What the tests of lessons share: short ways to make a lesson, and to read what it shows.

use unicode_width::UnicodeWidthStr;

use crate::format::{Format, Options, decompress};
use crate::input::{Content, Progress, ReadOptions, SAMPLES, Source, SymbolMode};
use crate::lesson::{Lesson, LessonError, Place};
use crate::options::Request;
use crate::picture::{Drawing, Look, Pan, Size};
use crate::scene::{CloseUp, Pseudocode, Scene};

/// The most presses that the guided route may take, whatever the input.
pub const MOST_PRESSES: usize = 150;

pub fn lesson(request: Request) -> Lesson {
    Lesson::new(request, None, &Progress::default()).unwrap()
}

pub fn in_format(format: Format) -> Options {
    Options {
        format,
        ..Options::default()
    }
}

pub fn on_text(text: &str) -> Request {
    Request::default().with_source(Source::Text(text.into()))
}

pub fn on_bytes(bytes: &[u8]) -> Request {
    let piped = Content::Piped(None, bytes.to_vec().into());
    let reading = ReadOptions {
        symbols: Some(SymbolMode::Bytes),
        ..ReadOptions::default()
    };
    Request {
        reading,
        ..Request::default().with_source(Source::Content(piped))
    }
}

pub fn on_sample(name: &str, format: Format) -> Request {
    let sample = SAMPLES.iter().find(|sample| sample.name == name).unwrap();
    Request {
        options: in_format(format),
        ..Request::default().with_source(Source::Sample(sample))
    }
}

/// The lesson on a compressed file.
pub fn opened(file: &[u8], format: Format) -> Result<Lesson, LessonError> {
    let reading = ReadOptions {
        compressed: true,
        ..ReadOptions::default()
    };
    let request = Request {
        options: in_format(format),
        format_chosen: true,
        reading,
        ..on_bytes(file)
    };
    Lesson::new(request, None, &Progress::default())
}

pub fn decompressed(file: &[u8], format: Format) -> Vec<u8> {
    let mut output = Vec::new();
    decompress(file, &mut output, format).unwrap();
    output
}

/// The scene at an address such as `build:12`.
pub fn scene_at<'a>(lesson: &'a Lesson, address: &str) -> Scene<'a> {
    let place = lesson.find(address.parse().unwrap()).unwrap();
    lesson.scene(place)
}

#[track_caller]
pub fn assert_caption_has(lesson: &Lesson, address: &str, words: &str) {
    let caption = scene_at(lesson, address).caption.to_string();
    assert!(caption.contains(words), "{address}: {caption}");
}

#[track_caller]
pub fn assert_has_caption_and_listing_fits(lesson: &Lesson, place: Place) {
    let scene = lesson.scene(place);
    assert!(!scene.caption.what.is_empty());
    let Some(listing) = scene.pseudocode else {
        return;
    };
    for line in &listing.lines {
        let fits = line.width() as i32 <= Pseudocode::WIDTH;
        assert!(fits, "{}: {line}", lesson.address(place));
    }
}

/// Every step's caption, one to a line.
pub fn captions(lesson: &Lesson) -> String {
    let mut captions = String::new();
    for place in lesson.places() {
        captions += &format!("{}\n", lesson.scene(place).caption);
    }
    captions
}

pub fn draw(scene: &Scene<'_>, size: Size) -> Drawing {
    let mut drawing = Drawing::new(size, Look::Rich);
    scene.draw(&mut drawing.canvas(Pan::default()), CloseUp::default());
    drawing
}

/// The words in a step's picture.
pub fn written(lesson: &Lesson, place: Place) -> String {
    let drawing = draw(&lesson.scene(place), Size::new(80, 18));
    let mut text = String::new();
    drawing.strokes(&mut |_, stroke, _| text += &format!("{stroke} "));
    text
}

/// The words in the picture and the caption, for each stop of the guided route.
pub fn route_screens(lesson: &Lesson) -> Vec<String> {
    let mut screens = Vec::new();
    for &place in lesson.route() {
        let caption = lesson.scene(place).caption;
        screens.push(format!("{} {caption}", written(lesson, place)));
    }
    screens
}

/// Draws each stop of the guided route, to show that none of them panics.
pub fn draw_route(lesson: &Lesson) {
    for &place in lesson.route() {
        written(lesson, place);
    }
}

/// The route must lead forward from the first step to the last, and say what it skips.
#[track_caller]
pub fn assert_route_is_sound(lesson: &Lesson, most_presses: usize) {
    let route = lesson.route();
    let presses = route.len() - 1;
    assert!(presses <= most_presses, "{presses} presses");
    assert_eq!(route.first(), Some(&Place::default()));
    assert_eq!(route.last(), Some(&lesson.end()));
    for pair in route.windows(2) {
        let from = pair[0];
        let to = pair[1];
        assert!(from < to);
        if lesson.next(from) != Some(to) {
            assert!(lesson.skipped(from, to).is_some(), "skipped in silence");
        }
    }
}
