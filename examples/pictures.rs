//! Remakes the README's pictures from the real app's screens.
//!
//!     cargo run --example pictures --features harness

use std::collections::BTreeMap;
use std::error::Error;
use std::path::Path;
use std::time::Duration;

use huffwalk::harness::{Driver, indexed_colour};
use ratatui::buffer::{Buffer, Cell};
use ratatui::style::{Color, Modifier};

const COLUMNS: u16 = 80;
const ROWS: u16 = 24;

// In pixels.
const CELL_WIDTH: usize = 10;
const CELL_HEIGHT: usize = 19;
const BASELINE: usize = 15;
const MARGIN: usize = 10;
const WIDTH: usize = COLUMNS as usize * CELL_WIDTH + 2 * MARGIN;
const HEIGHT: usize = ROWS as usize * CELL_HEIGHT + 2 * MARGIN;

const PAPER: &str = "#1c1e24";
const INK: &str = "#dde1e6";
const MOVING_FRAME: Duration = Duration::from_millis(45);

/// Where to go, how many steps to take from there, and the seconds that each is shown for.
const TOUR: [(&str, usize, f64); 9] = [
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

/// One screen of the recording.
struct Shot {
    cells: Buffer,
    shown_for: Duration,
}

impl Shot {
    fn of(driver: &mut Driver, shown_for: Duration) -> Shot {
        let cells = driver.cells(COLUMNS, ROWS);
        Shot { cells, shown_for }
    }
}

fn shoot_tour() -> Result<Vec<Shot>, String> {
    let mut driver = Driver::new(&["--text", "abracadabra", "--pace", "full"])?;
    let mut shots = Vec::new();
    for (place, steps, seconds) in TOUR {
        let pause = Duration::from_secs_f64(seconds);
        driver.type_in(&format!("g{place}\n"));
        shots.push(Shot::of(&mut driver, pause));
        for _ in 0..steps {
            driver.begin_key('→');
            while driver.is_busy() {
                shots.push(Shot::of(&mut driver, MOVING_FRAME));
                driver.wait(MOVING_FRAME);
            }
            shots.push(Shot::of(&mut driver, pause));
            driver.wait(Duration::from_secs(1));
        }
    }
    Ok(shots)
}

/// `None` for the terminal's own colour.
fn hex(colour: Color) -> Option<String> {
    match colour {
        Color::Indexed(index) => Some(indexed_colour(index)),
        _ => None,
    }
}

fn have_same_style(a: &Cell, b: &Cell) -> bool {
    a.fg == b.fg && a.bg == b.bg && a.modifier == b.modifier
}

fn has_ink(cell: &Cell) -> bool {
    cell.symbol() != " "
}

fn row_svg(cells: &[Cell], row: usize) -> String {
    let mut svg = String::new();
    let mut x = MARGIN;
    let y = MARGIN + row * CELL_HEIGHT;
    for run in cells.chunk_by(have_same_style) {
        let width = run.len() * CELL_WIDTH;
        if let Some(fill) = hex(run[0].bg) {
            svg += &format!(
                r#"<rect x="{x}" y="{y}" width="{width}" height="{CELL_HEIGHT}" fill="{fill}"/>"#
            );
        }
        svg += &text_svg(run, x, y + BASELINE).unwrap_or_default();
        x += width;
    }
    svg
}

/// The text in a run of cells of one style, or `None` if they are blank.
///
/// Each character is placed by itself, so that the columns line up in any font. Some viewers heed
/// only the first place, so the spaces between words are kept too.
fn text_svg(run: &[Cell], left: usize, y: usize) -> Option<String> {
    let first = run.iter().position(has_ink)?;
    let last = run.iter().rposition(has_ink)?;
    let mut places = Vec::new();
    let mut text = String::new();
    for (index, cell) in (first..).zip(&run[first..=last]) {
        places.push((left + index * CELL_WIDTH).to_string());
        text += match cell.symbol() {
            " " => "\u{a0}",
            "&" => "&amp;",
            "<" => "&lt;",
            symbol => symbol,
        };
    }
    let x = places.join(" ");
    let ink = hex(run[0].fg).unwrap_or(INK.into());
    let weight = if run[0].modifier.contains(Modifier::BOLD) {
        r#" font-weight="bold""#
    } else {
        ""
    };
    Some(format!(
        r#"<text x="{x}" y="{y}" fill="{ink}"{weight}>{text}</text>"#
    ))
}

/// The screens side by side. Most rows are in many screens, so each is defined once.
#[derive(Default)]
struct Film {
    /// The SVG of each different row, with the number in its id.
    rows: BTreeMap<String, usize>,
    screens: String,
}

impl Film {
    fn add(&mut self, screen: &Buffer, left: usize) {
        self.screens += &format!("<g transform=\"translate({left})\">");
        for (row, cells) in screen.content.chunks(COLUMNS.into()).enumerate() {
            let svg = row_svg(cells, row);
            if !svg.is_empty() {
                let unused = self.rows.len();
                let number = self.rows.entry(svg).or_insert(unused);
                self.screens += &format!("<use href=\"#r{number}\"/>");
            }
        }
        self.screens += "</g>\n";
    }

    fn definitions(&self) -> String {
        let mut definitions = String::new();
        for (svg, number) in &self.rows {
            definitions += &format!("<g id=\"r{number}\">{svg}</g>\n");
        }
        definitions
    }
}

/// The view jumps from each screen to the next. A viewer that does not animate shows the first.
fn recording(shots: &[Shot]) -> String {
    let total: Duration = shots.iter().map(|shot| shot.shown_for).sum();
    let mut film = Film::default();
    let mut turns = String::new();
    let mut elapsed = Duration::ZERO;
    for (index, shot) in shots.iter().enumerate() {
        let left = index * WIDTH;
        film.add(&shot.cells, left);
        let percent = 100.0 * elapsed.div_duration_f64(total);
        turns += &format!("{percent:.3}%{{transform:translate(-{left}px)}}");
        elapsed += shot.shown_for;
    }
    let seconds = total.as_secs_f64();
    let definitions = film.definitions();
    let screens = film.screens;
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {WIDTH} {HEIGHT}\" \
         width=\"{WIDTH}\" height=\"{HEIGHT}\" \
         font-family=\"DejaVu Sans Mono,Menlo,Consolas,monospace\" font-size=\"16.7\" \
         shape-rendering=\"crispEdges\">\n\
         <style>#film{{animation:turn {seconds:.1}s step-end infinite}}\
         @keyframes turn{{{turns}}}</style>\n\
         <rect width=\"100%\" height=\"100%\" rx=\"8\" fill=\"{PAPER}\"/>\n\
         <defs>\n{definitions}</defs>\n\
         <g id=\"film\">\n{screens}</g>\n\
         </svg>\n"
    )
}

/// The screen after some keys, on the sample that is a few pages long.
fn still(keys: &str) -> Result<String, String> {
    let mut driver = Driver::new(&["--sample", "chapter", "--motion", "off"])?;
    for key in keys.chars() {
        driver.begin_key(key);
    }
    Ok(recording(&[Shot::of(&mut driver, Duration::from_secs(1))]))
}

fn main() -> Result<(), Box<dyn Error>> {
    let assets = Path::new(env!("CARGO_MANIFEST_DIR")).join("assets");
    std::fs::write(assets.join("lesson.svg"), recording(&shoot_tour()?))?;
    std::fs::write(assets.join("tree.svg"), still("gencode\n→→→→→")?)?;
    std::fs::write(assets.join("cost-map.svg"), still("gencode:end\n→\n")?)?;
    Ok(())
}
