//! Remakes the README's pictures from the real app's screens.
//!
//!     cargo run --example pictures --features harness

use std::collections::BTreeMap;
use std::error::Error;
use std::time::Duration;

use crossterm::event::{Event, KeyCode};
use huffwalk::harness::{Driver, indexed_colour};
use ratatui::buffer::{Buffer, Cell};
use ratatui::style::{Color, Modifier};

const CELL: (usize, usize) = (10, 19);
const MARGIN: usize = 10;
const PAPER: &str = "#1c1e24";
const MOVING_FRAME: Duration = Duration::from_millis(45);

fn colour(colour: Color) -> Option<String> {
    if let Color::Indexed(index) = colour {
        Some(indexed_colour(index))
    } else {
        None
    }
}

/// Each character is placed by itself, so that the columns line up in any font. Some viewers
/// heed only the first place, so the spaces between words are kept too.
fn row(cells: &[Cell], row: usize) -> String {
    let (mut svg, mut column) = (String::new(), 0);
    for run in cells.chunk_by(|a, b| (a.fg, a.bg, a.modifier) == (b.fg, b.bg, b.modifier)) {
        let (x, y, width) = (
            MARGIN + column * CELL.0,
            MARGIN + row * CELL.1,
            run.len() * CELL.0,
        );
        if let Some(fill) = colour(run[0].bg) {
            svg += &format!(
                r#"<rect x="{x}" y="{y}" width="{width}" height="{}" fill="{fill}"/>"#,
                CELL.1
            );
        }
        let is_ink = |cell: &Cell| cell.symbol() != " ";
        let shown = run.iter().position(is_ink).unwrap_or(0)
            ..run.iter().rposition(is_ink).map_or(0, |last| last + 1);
        let place = |index: usize| (x + index * CELL.0).to_string();
        let (places, text): (Vec<_>, String) = shown
            .map(|index| {
                (
                    place(index),
                    if is_ink(&run[index]) {
                        run[index].symbol()
                    } else {
                        "\u{a0}"
                    },
                )
            })
            .unzip();
        if !text.is_empty() {
            let weight = if run[0].modifier.contains(Modifier::BOLD) {
                r#" font-weight="bold""#
            } else {
                ""
            };
            let (ink, text) = (
                colour(run[0].fg).unwrap_or("#dde1e6".into()),
                text.replace('&', "&amp;").replace('<', "&lt;"),
            );
            svg += &format!(
                r#"<text x="{}" y="{}" fill="{ink}"{weight}>{text}</text>"#,
                places.join(" "),
                y + 15
            );
        }
        column += run.len();
    }
    svg
}

/// The screens lie side by side, and the view jumps from each to the next. Most rows are in many
/// screens, so each is defined once. A viewer that does not animate shows the first screen.
fn recording(screens: &[(Buffer, Duration)]) -> String {
    let (width, height) = (80 * CELL.0 + 2 * MARGIN, 24 * CELL.1 + 2 * MARGIN);
    let total: Duration = screens.iter().map(|screen| screen.1).sum();
    let (mut rows, mut film, mut turns, mut elapsed) = (
        BTreeMap::new(),
        String::new(),
        String::new(),
        Duration::ZERO,
    );
    for (index, (buffer, time)) in screens.iter().enumerate() {
        film += &format!("<g transform=\"translate({})\">", index * width);
        for svg in buffer
            .content
            .chunks(80)
            .enumerate()
            .map(|(y, cells)| row(cells, y))
            .filter(|svg| !svg.is_empty())
        {
            let next = rows.len();
            film += &format!("<use href=\"#r{}\"/>", rows.entry(svg).or_insert(next));
        }
        film += "</g>\n";
        turns += &format!(
            "{:.3}%{{transform:translate(-{}px)}}",
            100.0 * elapsed.div_duration_f64(total),
            index * width
        );
        elapsed += *time;
    }
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width} {height}\" width=\"{width}\" height=\"{height}\" \
         font-family=\"DejaVu Sans Mono,Menlo,Consolas,monospace\" font-size=\"16.7\" shape-rendering=\"crispEdges\">\n\
         <style>#film{{animation:turn {:.1}s step-end infinite}}@keyframes turn{{{turns}}}</style>\n\
         <rect width=\"100%\" height=\"100%\" rx=\"8\" fill=\"{PAPER}\"/>\n<defs>\n{}</defs>\n<g id=\"film\">\n{film}</g>\n</svg>\n",
        total.as_secs_f64(),
        rows.iter()
            .map(|(svg, number)| format!("<g id=\"r{number}\">{svg}</g>\n"))
            .collect::<String>()
    )
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut driver = Driver::new(&["--text", "abracadabra", "--pace", "full"])?;
    let mut screens = Vec::new();
    // Where to go, how many steps to take from there, and the seconds that each is shown for.
    let tour = [
        ("why:1", 0, 3.0),
        ("why:3", 1, 2.5),
        ("count:10", 2, 0.8),
        ("build:10", 13, 0.9),
        ("encode:3", 3, 1.0),
        ("file:15", 0, 2.5),
        ("decode:13", 4, 0.9),
        ("verify:3", 0, 3.0),
        ("verify:end", 0, 3.0),
    ];
    for (place, steps, seconds) in tour {
        driver.type_in(&format!("g{place}\n"));
        screens.push((driver.cells(80, 24), Duration::from_secs_f64(seconds)));
        for _ in 0..steps {
            driver.begin(&Event::Key(KeyCode::Right.into()));
            while driver.is_busy() {
                screens.push((driver.cells(80, 24), MOVING_FRAME));
                driver.wait(MOVING_FRAME);
            }
            screens.push((driver.cells(80, 24), Duration::from_secs_f64(seconds)));
            driver.wait(Duration::from_secs(1));
        }
    }
    Ok(std::fs::write(
        concat!(env!("CARGO_MANIFEST_DIR"), "/assets/lesson.svg"),
        recording(&screens),
    )?)
}
