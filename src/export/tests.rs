//! What each kind of export holds.

use std::collections::BTreeSet;

use super::html::{NARROW_ROOMS, WIDE_ROOMS};
use super::room::{SceneMix, drawn, is_cut, room_for};
use super::shape::PageShape;
use super::*;
use crate::input::{Progress, Source};
use crate::options::Request;
use crate::picture::Hue;

const PANGRAM: &str = "the quick brown fox jumps over the lazy dog";

fn lesson(text: &str) -> Lesson {
    let request = Request::default().with_source(Source::Text(text.into()));
    Lesson::new(request, None, &Progress::default()).unwrap()
}

fn exported(lesson: &Lesson, place: Place, kind: Export) -> String {
    String::from_utf8(export(lesson, place, Pace::Guided, kind).unwrap()).unwrap()
}

fn page_of(text: &str) -> String {
    exported(&lesson(text), Place::default(), Export::Html)
}

fn page_of_runs(text: &str) -> String {
    let mut request = Request::default().with_source(Source::Text(text.into()));
    request.runs.count_bits = Some(1);
    let lesson = Lesson::new(request, None, &Progress::default()).unwrap();
    exported(&lesson, Place::default(), Export::Html)
}

#[test]
fn a_forest_is_written_in_each_picture_format() {
    let lesson = lesson("abracadabra");
    let place = lesson.find("build:12".parse().unwrap()).unwrap();
    for kind in [Export::Svg, Export::Dot, Export::Tikz] {
        insta::assert_snapshot!(kind.name(), exported(&lesson, place, kind));
    }
}

#[test]
fn only_a_long_lesson_is_abridged_and_it_says_so() {
    let short = page_of("abracadabra");
    assert_eq!(
        short.matches("\"stage\":").count(),
        lesson("abracadabra").places().count()
    );
    assert!(!short.contains("bridged"));

    let long = page_of(&"abracadabra".repeat(5000));
    assert!(long.contains("This lesson is abridged"));
    assert!(long.contains("Round trip verified"));
    // Each step is drawn twice: for a laptop and for a phone.
    assert!(long.len() < 1_750_000);
}

#[test]
fn a_step_among_many_runs_lists_little_but_what_changed() {
    let page = page_of_runs(&"ab".repeat(60));
    let (_, rest) = page.split_once("const lesson = ").unwrap();
    let (data, _) = rest.split_once(";\n").unwrap();
    let data: serde_json::Value = serde_json::from_str(data).unwrap();
    let steps = data["steps"].as_array().unwrap();
    let mut entries = 0;
    for step in steps {
        entries += step["lines"].as_array().unwrap().len();
    }
    // A step has several lines for each of the 120 runs.
    let per_step = entries / steps.len();
    assert!(per_step < 120, "{per_step} entries");
}

#[test]
fn a_huge_tree_is_folded_and_says_so() {
    let text: String = ('\u{4e00}'..).take(3000).collect();
    let lesson = lesson(&text);
    assert!(exported(&lesson, lesson.end(), Export::Svg).contains("rarer symbols"));
    assert!(exported(&lesson, lesson.end(), Export::Dot).contains(" leaves\\n"));
}

#[test]
fn a_symbol_has_its_colour_in_every_export() {
    let lesson = lesson("abracadabra");
    let colour = Hue::nth(0).colour();
    let [red, green, blue] = colour.rgb();
    for kind in Export::values() {
        let written = match kind {
            Export::Png => continue,
            Export::Beamer => format!("{{RGB}}{{{red},{green},{blue}}}"),
            Export::Tikz => format!("red,{red};green,{green};blue,{blue}"),
            Export::Svg | Export::Dot | Export::Html => colour.hex(),
        };
        assert!(
            exported(&lesson, lesson.end(), kind).contains(&written),
            "{kind:?}"
        );
    }
}

#[test]
fn no_step_of_a_word_or_a_pangram_is_cut_short_on_the_page_or_the_slides() {
    for text in ["abracadabra", "mississippi", PANGRAM] {
        let lesson = lesson(text);
        let Slides(slides) = Slides::new(&lesson, Every::Step, Pace::Guided, None).unwrap();
        for choices in [WIDE_ROOMS, NARROW_ROOMS, &slide::ROOMS] {
            for (slide, room) in slides.iter().zip(slide::rooms(&slides, choices)) {
                let is_whole = !is_cut(&drawn(&slide.scene, room));
                assert!(
                    is_whole,
                    "{text}: {} {} in {room:?}",
                    slide.stage, slide.progress
                );
            }
        }
    }
}

/// Where the edges of a diagram's trees end.
fn edge_ends(diagram: &Diagram) -> BTreeSet<(i32, i32)> {
    let mut ends = BTreeSet::new();
    for shape in &diagram.shapes {
        if let PageShape::Elbow(elbow) = shape {
            ends.insert((elbow.to.x as i32, elbow.to.y as i32));
        }
    }
    ends
}

#[test]
fn the_finished_tree_keeps_its_place_in_the_numbered_pictures() {
    let lesson = lesson("abracadabra");
    let slides = Slides::new(&lesson, Every::Step, Pace::Full, None).unwrap();
    let mut trees = Vec::new();
    for (slide, diagram) in slides.0.iter().zip(slides.whole_pictures()) {
        if ["Codes", "Encode"].contains(&slide.stage) || slide.progress.starts_with("bit ") {
            trees.push(edge_ends(&diagram));
        }
    }
    assert!(trees.len() > 50);
    trees.dedup();
    assert_eq!(trees.len(), 1);
    assert_eq!(trees[0].len(), 8);
}

#[test]
fn the_page_shows_all_of_a_words_sum_and_of_a_pangrams_summary() {
    for (text, address) in [("abracadabra", "verify:3"), (PANGRAM, "verify:end")] {
        let lesson = lesson(text);
        let scene = lesson.scene(lesson.find(address.parse().unwrap()).unwrap());
        assert!(
            drawn(&scene, NARROW_ROOMS[0]).is_abridged,
            "{address} needs more than the least room"
        );
        for choices in [WIDE_ROOMS, NARROW_ROOMS] {
            let drawing = drawn(&scene, room_for(&[&scene], SceneMix::Varied, choices));
            assert!(!is_cut(&drawing) && !drawing.is_abridged, "{address}");
        }
    }
}
