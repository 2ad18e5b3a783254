//! Remakes the README's pictures from the real app's screens.
//!
//!     cargo run --example pictures --features harness

use std::error::Error;

use crossterm::event::KeyCode;
use huffwalk::harness::Driver;
use ratatui::buffer::{Buffer, Cell};
use ratatui::style::{Color, Modifier};

const CELL: (usize, usize) = (10, 20);
const MARGIN: usize = 10;
const PAPER: &str = "#1c1e24";
const SECONDS_A_FRAME: f64 = 1.6;

fn ink(colour: Color) -> &'static str {
    match colour {
        Color::Red => "#f47067",
        Color::Green => "#6bc46d",
        Color::Magenta => "#e58ae0",
        Color::Cyan => "#56c8d8",
        Color::LightBlue => "#79b0ff",
        Color::DarkGray => "#7d8590",
        _ => "#dde1e6",
    }
}

/// Each character is placed by itself, so that the columns line up in any font.
fn screen(buffer: &Buffer) -> String {
    let mut svg = String::new();
    for (row, cells) in buffer.content.chunks(buffer.area.width.into()).enumerate() {
        let mut column = 0;
        for run in cells.chunk_by(|a: &Cell, b: &Cell| (a.fg, a.modifier) == (b.fg, b.modifier)) {
            let (x, y, modifier) = (MARGIN + column * CELL.0, MARGIN + row * CELL.1, run[0].modifier);
            let mut fill = ink(run[0].fg);
            if modifier.contains(Modifier::REVERSED) {
                svg += &format!(
                    r#"<rect x="{x}" y="{y}" width="{}" height="{}" fill="{fill}"/>"#,
                    run.len() * CELL.0,
                    CELL.1
                );
                fill = PAPER;
            }
            let shown = run.iter().enumerate().filter(|(_, cell)| cell.symbol() != " ");
            let (places, text): (Vec<_>, String) =
                shown.map(|(index, cell)| ((x + index * CELL.0).to_string(), cell.symbol())).unzip();
            if !text.is_empty() {
                let weight = if modifier.contains(Modifier::BOLD) { r#" font-weight="bold""# } else { "" };
                let text = text.replace('&', "&amp;").replace('<', "&lt;");
                svg += &format!(r#"<text x="{}" y="{}" fill="{fill}"{weight}>{text}</text>"#, places.join(" "), y + 15);
            }
            column += run.len();
        }
    }
    svg
}

/// The screens take turns. A viewer that does not animate shows the first.
fn recording(screens: &[Buffer]) -> String {
    let (width, height) = (80 * CELL.0 + 2 * MARGIN, 24 * CELL.1 + 2 * MARGIN);
    let (count, share) = (screens.len() as f64, 100.0 / screens.len() as f64);
    let frame = |(index, buffer): (usize, &Buffer)| {
        let hidden = if index == 0 { "" } else { r#" visibility="hidden""# };
        format!("<g{hidden} style=\"animation-delay:{:.1}s\">{}</g>\n", index as f64 * SECONDS_A_FRAME, screen(buffer))
    };
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width} {height}\" width=\"{width}\" height=\"{height}\" \
         font-family=\"DejaVu Sans Mono,Menlo,Consolas,monospace\" font-size=\"16.7\">\n\
         <style>g{{animation:turn {:.1}s step-end infinite}}\
         @keyframes turn{{0%{{visibility:visible}}{share:.3}%,100%{{visibility:hidden}}}}</style>\n\
         <rect width=\"100%\" height=\"100%\" rx=\"8\" fill=\"{PAPER}\"/>\n{}</svg>\n",
        count * SECONDS_A_FRAME,
        screens.iter().enumerate().map(frame).collect::<String>()
    )
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut driver = Driver::new(&["--text", "abracadabra", "--theme", "terminal"])?;
    let mut screens = Vec::new();
    let tour = [
        ("build:12", 7),
        ("build:end", 1),
        ("codes:7", 2),
        ("encode:4", 1),
        ("file:14", 1),
        ("decode:18", 4),
        ("verify:end", 1),
    ];
    for (place, steps) in tour {
        driver.type_in(&format!("g{place}\n"));
        for _ in 0..steps {
            screens.push(driver.cells(80, 24));
            driver.press(KeyCode::Right);
        }
    }
    Ok(std::fs::write(concat!(env!("CARGO_MANIFEST_DIR"), "/assets/lesson.svg"), recording(&screens))?)
}
