//! The themes and the characters that a screen may use.

use ratatui::style::Color;

use super::*;
use crate::picture::Hue;

#[test]
fn ascii_draws_nothing_else_and_mono_has_no_colour() {
    for line in every_variant() {
        walk(&format!("{line} --ascii --theme mono"), |driver| {
            for cell in driver.cells(80, 24).content {
                assert!(cell.symbol().is_ascii(), "{}", screen(driver));
                assert_eq!(cell.fg, Color::Reset);
                assert_eq!(cell.bg, Color::Reset);
            }
        });
    }
}

fn is_basic(colour: Color) -> bool {
    !matches!(colour, Color::Indexed(_) | Color::Rgb(..))
}

#[test]
fn the_basic_theme_uses_only_the_sixteen_colours() {
    walk("--text abracadabra --theme basic", |driver| {
        for cell in driver.cells(80, 24).content {
            assert!(is_basic(cell.fg) && is_basic(cell.bg));
        }
    });
}

/// The colour of the symbol that has this rank by weight.
fn colour_of(rank: usize) -> Color {
    Color::Indexed(Hue::nth(rank).colour().0)
}

/// Checks each Q, J and Z that stands on any symbol's colour, and returns how many there are.
fn check_coloured_letters(driver: &mut Driver) -> usize {
    const HUES: usize = 12;
    let mut seen = 0;
    for cell in driver.cells(80, 24).content {
        if let Some(rank) = "QJZ".find(cell.symbol())
            && (0..HUES).any(|hue| cell.bg == colour_of(hue))
        {
            assert_eq!(cell.bg, colour_of(rank), "{}", screen(driver));
            seen += 1;
        }
    }
    seen
}

#[test]
fn a_symbol_has_one_colour_on_every_screen() {
    for format in ["huffwalk", "gzip", "rle"] {
        let mut seen = 0;
        walk(&format!("--text QQQQQJJZ --format {format}"), |driver| {
            seen += check_coloured_letters(driver);
        });
        assert!(seen > 100);
    }
}

#[test]
fn a_spacing_mark_has_a_cell_of_its_own() {
    let cells = open("--text 'বাংলা'").cells(80, 24).content;
    assert!(cells.iter().any(|cell| cell.symbol() == "া"));
    assert!(cells.iter().all(|cell| cell.symbol().chars().count() == 1));
}
