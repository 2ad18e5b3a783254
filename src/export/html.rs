//! The whole lesson as one page that needs nothing else: every step's scene, and a script that
//! shows one at a time.

use std::collections::HashMap;

use serde_json::json;

use super::diagram::Diagram;
use super::markup::markup;
use super::svg;
use crate::lesson::{Lesson, Pace, Place};
use crate::picture::{Charset, Drawing, Look, Pan, Size};
use crate::scene::{CloseUp, Scene};
use crate::words::{number, sentence};

/// A lesson of no more steps than this is kept whole.
const WHOLE: u64 = 700;
/// In a longer lesson, each stage's loop keeps only this many steps at its start and at its end.
const KEPT: (u64, u64) = (32, 12);
/// The room that each step's picture is drawn in.
const PICTURE: Size = Size::new(100, 22);

/// The steps that are shown, in order.
fn places(lesson: &Lesson, opening: Place) -> Vec<Place> {
    let whole = lesson.stages.iter().map(|stage| stage.last_step() + 1).sum::<u64>() <= WHOLE;
    let mut places = [&[opening], lesson.route()].concat();
    for (stage, script) in lesson.stages.iter().enumerate() {
        let mut start = 0;
        for length in script.part_lengths() {
            let (head, end) = (if whole { length } else { length.min(KEPT.0) }, start + length);
            let steps = (start..start + head).chain(end - length.min(KEPT.1)..end);
            places.extend(steps.map(|step| Place { stage, step }));
            start = end;
        }
    }
    places.sort();
    places.dedup();
    places
}

/// Neighbouring steps share most lines of their HTML, so each distinct line is stored once.
#[derive(Default)]
struct Pool {
    lines: Vec<String>,
    numbers: HashMap<String, usize>,
}

impl Pool {
    fn add(&mut self, html: &str) -> Vec<usize> {
        let mut number = |line: &str| {
            *self.numbers.entry(line.into()).or_insert_with(|| {
                self.lines.push(line.into());
                self.lines.len() - 1
            })
        };
        html.lines().map(&mut number).collect()
    }
}

pub fn page(lesson: &Lesson, opening: Place, pace: Pace) -> String {
    let (places, charset) = (places(lesson, opening), lesson.request.charset);
    let notices: String = lesson.notices.iter().map(|notice| sentence(notice) + " ").collect();
    let (mut pool, mut steps, mut first, mut left_out) = (Pool::default(), Vec::new(), String::new(), 0);
    for (index, &place) in places.iter().enumerate() {
        let before = index.checked_sub(1).map(|index| places[index]).filter(|before| before.stage == place.stage);
        let skipped = before.map_or(0, |before| place.step - before.step - 1);
        left_out += skipped;
        let html = scene(&lesson.scene(place), if place == lesson.opening() { &notices } else { "" }, charset);
        let (round, stop) = (lesson.stage(place).round_ends_at(place.step), lesson.route().binary_search(&place).ok());
        // The note on the steps that were skipped to get here, for each pace.
        let passed = |before: Option<Place>| {
            markup(&charset.prose(&before.and_then(|before| lesson.skipped(before, place)).unwrap_or_default()))
        };
        let guided = stop.map(|stop| passed(stop.checked_sub(1).map(|before| lesson.route()[before])));
        steps.push(json!({"stage": place.stage, "round": round, "guided": guided, "full": passed(before), "lines": pool.add(&html)}));
        if place == opening {
            first = html;
        }
    }
    // The user's text is escaped as HTML in every line, so none can end the script's element.
    let data = json!({"opening": places.binary_search(&opening).unwrap_or(0), "firstDigit": u8::from(lesson.numbered(0).is_none()), "steps": steps, "lines": pool.lines});
    let stages: Vec<_> =
        lesson.stages.iter().map(|stage| format!("<button>{}</button>", stage.name().title())).collect();
    let abridged = match left_out {
        0 => String::new(),
        _ => format!(" This lesson is abridged: {} repeated steps are left out.", number(left_out)),
    };
    format!(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>huffwalk: {title}</title>\n<style>\n{style}</style>\n</head>\n<body>\n\
         <header><nav>{stages}</nav><h1>{title}</h1></header>\n<main>\n{first}</main>\n\
         <footer><button id=\"back\">← Back</button> <button id=\"on\">Next →</button> \
         <label><input type=\"checkbox\" id=\"all\"{checked}> all steps</label> \
         <span>← → step, ↑ ↓ round, digits choose a stage.{abridged}</span></footer>\n\
         <script>\nconst lesson = {data};\n{script}</script>\n</body>\n</html>\n",
        title = markup(&charset.clean(&lesson.short_title())),
        style = include_str!("lesson.css"),
        stages = stages.concat(),
        checked = if pace == Pace::Full { " checked" } else { "" },
        script = include_str!("lesson.js"),
    )
}

fn scene(scene: &Scene<'_>, note: &str, charset: Charset) -> String {
    let prose = |text: &str| markup(&charset.prose(text));
    let mut drawing = Drawing::new(PICTURE, Look::Rich);
    scene.draw(&mut drawing.canvas(Pan::default()), CloseUp::default());
    format!(
        "<p class=\"progress\">{}</p>\n{}\n<p class=\"caption\"><i>{}</i><b>{}</b> {}</p>\n",
        prose(&scene.progress),
        charset.redraw(&svg::element(&Diagram::of_drawing(&drawing))),
        prose(note),
        prose(&scene.caption.what),
        prose(&scene.caption.why),
    )
}
