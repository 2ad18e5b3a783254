//! The whole lesson as one page that needs nothing else: every step's scene, and a script that
//! shows one at a time.

use std::collections::HashMap;

use serde_json::json;

use super::diagram::{Diagram, ink};
use super::markup::markup;
use super::room::drawn;
use super::slide::{Slide, rooms};
use super::svg;
use crate::input::Source;
use crate::lesson::{Lesson, Place};
use crate::options::Pace;
use crate::picture::{Role, Size};
use crate::words::{counted, number};

/// A lesson of no more steps than this is kept whole.
const WHOLE: u64 = 1000;
/// In a longer lesson, each stage's loop keeps only this many steps at its start and at its end.
const KEPT: (u64, u64) = (32, 12);
/// The rooms that a picture may be drawn in, for a screen that is wider than tall, and for a phone held upright.
#[rustfmt::skip]
pub(super) const ROOMS: [&[Size]; 2] = [
    &[Size::new(104, 22), Size::new(116, 26), Size::new(132, 30), Size::new(156, 36)],
    &[Size::new(46, 28), Size::new(54, 32), Size::new(62, 37), Size::new(76, 45), Size::new(92, 54)],
];
const LONGEST_TITLE: usize = 60;

/// The steps that are shown, in order.
fn places(lesson: &Lesson, opening: Place) -> Vec<Place> {
    let whole = lesson
        .stages
        .iter()
        .map(|stage| stage.last_step() + 1)
        .sum::<u64>()
        <= WHOLE;
    let mut places = [&[opening], lesson.route()].concat();
    for (stage, script) in lesson.stages.iter().enumerate() {
        let mut start = 0;
        for length in script.part_lengths() {
            let (head, end) = (
                if whole { length } else { length.min(KEPT.0) },
                start + length,
            );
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
    numbers: HashMap<String, i64>,
}

impl Pool {
    /// The numbers of its lines. −n stands for the next n in order.
    fn add(&mut self, html: &str) -> Vec<i64> {
        let mut number = |line: &str| {
            *self.numbers.entry(line.into()).or_insert_with(|| {
                self.lines.push(line.into());
                self.lines.len() as i64 - 1
            })
        };
        let numbers: Vec<_> = html.lines().map(&mut number).collect();
        let runs = numbers.chunk_by(|one, next| one + 1 == *next);
        runs.flat_map(|run| {
            [run[0]]
                .into_iter()
                .chain((run.len() > 1).then(|| 1 - run.len() as i64))
        })
        .collect()
    }
}

fn title(lesson: &Lesson) -> String {
    match &lesson.request.source {
        Some(Source::Text(text)) => match text.chars().count() {
            ..=LONGEST_TITLE => text.clone(),
            length => format!("A text of {}", counted(length, "character")),
        },
        _ => lesson.short_title(),
    }
}

/// The pictures are drawn for paper. On a dark page, their inks become those of a dark terminal.
fn dark_inks() -> String {
    let rule = |role: Role| {
        let (paper, dark) = (
            ink(role),
            role.ink().map_or("#e4e4e4".into(), |colour| colour.hex()),
        );
        format!(
            "text[fill=\"{paper}\"] {{ fill: {dark}; }} [stroke=\"{paper}\"] {{ stroke: {dark}; }}\n"
        )
    };
    let rules = [
        Role::Plain,
        Role::Faint,
        Role::Lit,
        Role::Marked,
        Role::Good,
        Role::Bad,
    ]
    .map(rule)
    .concat();
    format!("@media screen and (prefers-color-scheme: dark) {{\n{rules}}}\n")
}

pub fn page(lesson: &Lesson, opening: Place, pace: Pace) -> String {
    let (places, charset) = (places(lesson, opening), lesson.request.charset);
    let slides: Vec<_> = places
        .iter()
        .map(|&place| Slide::new(lesson, place, None))
        .collect();
    let rooms = ROOMS.map(|choices| rooms(&slides, choices));
    let (mut pool, mut steps, mut first, mut left_out) =
        (Pool::default(), Vec::new(), String::new(), 0);
    for (index, (&place, slide)) in places.iter().zip(&slides).enumerate() {
        let before = index
            .checked_sub(1)
            .map(|index| places[index])
            .filter(|before| before.stage == place.stage);
        left_out += before.map_or(0, |before| place.step - before.step - 1);
        let [wide, narrow] = rooms.each_ref().map(|rooms| {
            let picture =
                svg::keyed_element(&Diagram::of_drawing(&drawn(&slide.scene, rooms[index])));
            step(slide, &charset.redraw(&picture))
        });
        let (round, stop) = (
            lesson.stage(place).round_ends_at(place.step),
            lesson.route().binary_search(&place).ok(),
        );
        // The note on the steps that were skipped to get here, for each pace.
        let passed = |before: Option<Place>| {
            markup(
                &charset.prose(
                    &before
                        .and_then(|before| lesson.skipped(before, place))
                        .unwrap_or_default(),
                ),
            )
        };
        let guided =
            stop.map(|stop| passed(stop.checked_sub(1).map(|before| lesson.route()[before])));
        steps.push(json!({
            "stage": place.stage, "round": round, "guided": guided, "full": passed(before),
            "lines": pool.add(&wide), "narrow": pool.add(&narrow),
        }));
        if place == opening {
            first = wide;
        }
    }
    // The user's text is escaped as HTML in every line, so none can end the script's element.
    let data = json!({"opening": places.binary_search(&opening).unwrap_or(0), "firstDigit": u8::from(lesson.numbered(0).is_none()), "steps": steps, "lines": pool.lines});
    let stages: Vec<_> = lesson
        .stages
        .iter()
        .map(|stage| format!("<button>{}</button>", stage.name().title()))
        .collect();
    let flags = lesson.request.building_flags().join(" ");
    let about = [
        (!flags.is_empty()).then(|| format!("Made with {}.", markup(&flags))),
        (left_out > 0).then(|| {
            format!(
                "This lesson is abridged: {} repeated steps are left out.",
                number(left_out)
            )
        }),
    ];
    format!(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>huffwalk: {title}</title>\n<style>\n{style}{dark}</style>\n</head>\n<body>\n\
         <header><nav>{stages}</nav><h1>{title}</h1></header>\n<main>\n{first}</main>\n\
         <footer><button id=\"back\">← Back</button> <button id=\"on\">Next →</button> \
         <label><input type=\"checkbox\" id=\"all\"{checked}> all steps</label> \
         <span><span class=\"keys\">← → step, ↑ ↓ round, digits choose a stage.</span>\
         <span class=\"touch\">Swipe to step.</span> {about}</span></footer>\n\
         <script>\nconst lesson = {data};\n{script}</script>\n</body>\n</html>\n",
        title = markup(&charset.clean(&title(lesson))),
        style = include_str!("lesson.css"),
        dark = dark_inks(),
        stages = stages.concat(),
        checked = if pace == Pace::Full { " checked" } else { "" },
        about = about.into_iter().flatten().collect::<Vec<_>>().join(" "),
        script = [include_str!("motion.js"), include_str!("lesson.js")].concat(),
    )
}

fn step(slide: &Slide<'_>, picture: &str) -> String {
    let [progress, note, what, why] =
        [&slide.progress, &slide.note, &slide.what, &slide.why].map(|text| markup(text));
    format!(
        "<p class=\"progress\">{progress}</p>\n{picture}\n<p class=\"caption\"><i>{note}</i><b>{what}</b> {why}</p>\n"
    )
}
