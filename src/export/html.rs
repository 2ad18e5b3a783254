//! The whole lesson as one page that needs nothing else: every step's scene, and a script that
//! shows one at a time.

use std::collections::HashMap;

use serde_json::json;

use super::diagram::Diagram;
use super::{markup, svg};
use crate::lesson::picture::{Line, Role, Size, View};
use crate::lesson::scene::{Listing, Panel, Picture, Scene};
use crate::lesson::{Charset, Lesson, Place};
use crate::words::{counted, number, sentence};

/// A lesson of no more steps than this is kept whole.
const WHOLE: u64 = 700;
/// Of a longer one, each run of like steps keeps this many at its start and at its end.
const KEPT: (u64, u64) = (32, 12);
const STRIP_WIDTH: usize = 100;
const PANEL: Size = Size { width: 72, height: 19 };
const FOREST: Size = Size { width: 80, height: 20 };

/// The steps that are shown, in order.
fn places(lesson: &Lesson, opening: Place) -> Vec<Place> {
    let whole = lesson.stages.iter().map(|stage| stage.last_step() + 1).sum::<u64>() <= WHOLE;
    let mut places = vec![opening];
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

/// Most lines of one step's HTML are in the next step's too, so each line is kept once.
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

pub fn page(lesson: &Lesson, opening: Place) -> String {
    let (places, charset) = (places(lesson, opening), lesson.request.charset);
    let notices: String = lesson.notices.iter().map(|notice| sentence(notice) + " ").collect();
    let (mut pool, mut steps, mut first, mut left_out) = (Pool::default(), Vec::new(), String::new(), 0);
    for (index, &place) in places.iter().enumerate() {
        let before = index.checked_sub(1).map(|index| places[index]).filter(|before| before.stage == place.stage);
        let skipped = before.map_or(0, |before| place.step - before.step - 1);
        left_out += skipped;
        let note = match skipped {
            0 if place == lesson.opening() => notices.clone(),
            0 => String::new(),
            _ => format!("Abridged: {} like these came before this one.", counted(skipped, "more step")),
        };
        let html = scene(&lesson.scene(place), &note, charset);
        let round = lesson.stage(place).round_ends_at(place.step);
        steps.push(json!({"stage": place.stage, "round": round, "lines": pool.add(&html)}));
        if place == opening {
            first = html;
        }
    }
    // The user's text is escaped as HTML in every line, so none can end the script's element.
    let data = json!({"opening": places.binary_search(&opening).unwrap_or(0), "steps": steps, "lines": pool.lines});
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
         <span>← → step, ↑ ↓ round, digits choose a stage.{abridged}</span></footer>\n\
         <script>\nconst lesson = {data};\n{script}</script>\n</body>\n</html>\n",
        title = markup(&charset.clean(&lesson.short_title())),
        style = include_str!("lesson.css"),
        stages = stages.join(" › "),
        script = include_str!("lesson.js"),
    )
}

fn scene(scene: &Scene<'_>, note: &str, charset: Charset) -> String {
    let prose = |text: &str| markup(&charset.prose(text));
    let strips = scene.strips.iter().map(|strip| {
        let label = Line::of(Role::Faint, format!("{:8}", strip.label));
        label.then((strip.paint)(STRIP_WIDTH - strip.note.len().min(40))).and(Role::Faint, format!("   {}", strip.note))
    });
    let panels = std::iter::once(&scene.main).chain(scene.side_panel()).map(|each| panel(each, charset));
    let remark = scene.remark.as_ref().map_or(note, |remark| &remark.1);
    format!(
        "<p class=\"progress\">{}</p><pre class=\"strips\">{}</pre>\n<div class=\"panels\">{}</div>\n\
         <p class=\"caption\"><i>{}</i><b>{}</b> {}</p>\n",
        prose(&scene.progress),
        lines(strips, charset),
        panels.chain(scene.listing.iter().map(|each| listing(each, charset))).collect::<String>(),
        prose(remark),
        prose(&scene.caption.what),
        prose(&scene.caption.why),
    )
}

fn figure(title: &str, content: &str, charset: Charset) -> String {
    format!("<figure><figcaption>{}</figcaption>{content}</figure>", markup(&charset.prose(title)))
}

fn panel(panel: &Panel<'_>, charset: Charset) -> String {
    let content = match &panel.picture {
        Picture::Forest(forest) => svg::element(&Diagram::within(forest, FOREST)),
        Picture::Text(wanted, paint) => {
            // A narrow panel is a list beside the picture, and stays narrow.
            let width = if wanted.width < 32 { wanted.width + 2 } else { wanted.width.max(PANEL.width) };
            let painting = paint(View { size: Size { width, ..PANEL }, ..View::default() });
            let more = (!painting.more.is_empty())
                .then(|| Line::of(Role::Faint, format!("  {} more", painting.more.join(" "))));
            format!(
                "<pre style=\"min-width:{width}ch\">\n{}</pre>",
                lines(painting.lines.into_iter().chain(more), charset)
            )
        }
    };
    figure(&panel.title, &content, charset)
}

fn listing(listing: &Listing, charset: Charset) -> String {
    let content = lines(listing.code().chain([Line::default()]).chain(listing.values()), charset);
    figure("Pseudocode", &format!("<pre class=\"code\">{content}</pre>"), charset)
}

fn class(role: Role) -> Option<&'static str> {
    Some(match role {
        Role::Plain => return None,
        Role::Faint => "faint",
        Role::Strong => "strong",
        Role::Active => "active",
        Role::Lit => "lit",
        Role::Marked => "marked",
        Role::Bits | Role::Tint(false) => "bits",
        Role::Tint(true) => "tint",
        Role::Good => "good",
        Role::Bad => "bad",
        Role::Band(false) => "band",
        Role::Band(true) => "other band",
    })
}

fn lines(lines: impl Iterator<Item = Line>, charset: Charset) -> String {
    let line = |line: Line| -> String {
        let alike = line.0.chunk_by(|a, b| a.role == b.role).map(|spans| {
            let text = markup(&charset.redraw(&spans.iter().map(|span| span.text.as_str()).collect::<String>()));
            class(spans[0].role).map_or(text.clone(), |class| format!("<span class=\"{class}\">{text}</span>"))
        });
        alike.collect::<String>().trim_end().to_owned() + "\n"
    };
    lines.map(line).collect()
}
