//! The picture of Sardinas and Patterson's test: the codes, two readings of the same digits, and
//! the suffixes so far.

use super::captions::suffix_in_words;
use super::state::JudgedCode;
use crate::codec::SymbolId;
use crate::picture::{Area, Bead, Canvas, Gap, Line, Look, Ribbon, Role};
use crate::scene::{Beads, MainPicture};

/// The room at the left for the rows' names.
const NAME_WIDTH: i32 = 9;
/// On a wider canvas, the picture is centred.
const MOST_WIDTH: i32 = 90;
/// From this height on, a symbol's tile has three rows and not one.
const TALL_CANVAS: i32 = 24;
/// Once there are more suffixes than this, they are set close together.
const MOST_PADDED: usize = 10;

/// The picture when the `nth` suffix has been found.
pub fn search_picture(judged: &JudgedCode, nth: usize) -> MainPicture<'_> {
    MainPicture::free(least_width(judged), move |canvas| {
        let picture = SearchPicture {
            judged,
            nth,
            tile_height: if canvas.height >= TALL_CANVAS { 3 } else { 1 },
            spacing: (canvas.height / 12).min(2),
        };
        picture.paint(canvas);
    })
}

/// Room for the first suffixes. It is the same at every step, so that the layout stays still.
fn least_width(judged: &JudgedCode) -> i32 {
    const NARROWEST: i32 = 40;
    const WIDEST: i32 = 100;
    const MOST_MEASURED: usize = 20;
    const ROUND_NAME_WIDTH: usize = "S1".len();
    /// A suffix's padding, and the gap beside it.
    const AROUND: i32 = 3;
    let mut width = NAME_WIDTH + AROUND;
    for dangling in judged.suffixes().iter().take(MOST_MEASURED) {
        width += dangling.suffix.len().max(ROUND_NAME_WIDTH) as i32 + AROUND;
    }
    width.clamp(NARROWEST, WIDEST)
}

struct SearchPicture<'a> {
    judged: &'a JudgedCode,
    nth: usize,
    tile_height: i32,
    /// The blank rows between its three sections.
    spacing: i32,
}

impl SearchPicture<'_> {
    /// Below the codes, which are a row of tiles and one of digits.
    fn readings_top(&self) -> i32 {
        self.tile_height + 1 + self.spacing
    }

    /// Below the two readings, each of which is as high as the codes.
    fn suffixes_top(&self) -> i32 {
        self.readings_top() + 2 * (self.tile_height + 1) + self.spacing
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        let margin = (canvas.width - MOST_WIDTH).max(0) / 2;
        // The suffixes have a row of digits, and one for their rounds.
        let height = self.suffixes_top() + 2 + self.spacing;
        canvas.inset(margin).sheet(height, |canvas| {
            self.paint_row_names(canvas);
            let area = Area::new(NAME_WIDTH, 0, canvas.width - NAME_WIDTH, canvas.height);
            let mut canvas = canvas.part(area);
            self.paint_codes(&mut canvas);
            self.paint_readings(&mut canvas.below(self.readings_top()));
            self.paint_suffixes(&mut canvas);
        });
    }

    fn paint_row_names(&self, canvas: &mut Canvas<'_>) {
        let upper_digits = self.readings_top() + self.tile_height;
        canvas.text(0, self.tile_height, Line::faint("codes"));
        canvas.text(0, upper_digits, Line::faint("read as"));
        canvas.text(0, upper_digits + 1, Line::faint("or as"));
        canvas.text(0, self.suffixes_top(), Line::faint("dangling"));
    }

    /// The code that has just been fitted is lit.
    fn paint_codes(&self, canvas: &mut Canvas<'_>) {
        let entries = &self.judged.code_list.entries;
        let beads = Beads::close(&self.judged.labels, canvas.look);
        let fitted = self.judged.suffixes()[self.nth].symbol;
        let focus = entries.iter().position(|&(symbol, _)| symbol == fitted);
        let ribbon = Ribbon::new("codes", entries.len(), |row| {
            let (symbol, code) = entries[row];
            Bead {
                padding: 2 * self.tile_height,
                ..beads.entry(symbol, &code, symbol == fitted)
            }
        });
        ribbon
            .tall(self.tile_height > 1)
            .line(canvas, 0, focus.unwrap_or(0));
    }

    fn paint_suffixes(&self, canvas: &mut Canvas<'_>) {
        let beads = Beads::close(&self.judged.labels, canvas.look);
        let count = self.nth + 1;
        let ribbon = Ribbon::new("suffixes", count, |index| self.suffix_bead(index, beads));
        ribbon.line(canvas, self.suffixes_top(), self.nth);
    }

    fn suffix_bead(&self, index: usize, beads: Beads<'_>) -> Bead {
        let dangling = &self.judged.suffixes()[index];
        let text = suffix_in_words(&dangling.suffix);
        let digits = if index == self.nth {
            beads.active(&text)
        } else {
            Line::of(Role::Neutral, text)
        };
        let round = Line::faint(format!("S{}", dangling.round));
        let padding = if self.nth < MOST_PADDED { 2 } else { 0 };
        Bead::new([digits, round], padding, Gap::Always)
    }

    /// Digit under digit, with one reading's symbols above and the other's below.
    fn paint_readings(&self, canvas: &mut Canvas<'_>) {
        let search = &self.judged.judgement.properties.search;
        let [upper, lower] = search.readings_to(self.nth);
        let upper_length = self.digits_in(&upper);
        let lower_length = self.digits_in(&lower);
        let longest = upper_length.max(lower_length).max(1);

        let room = (canvas.width / longest).clamp(1, 1 + 4 * self.tile_height);
        // An odd width has a middle column for the digit.
        let digit_width = if room % 2 == 0 { room - 1 } else { room };
        let upper_row = ReadingRow {
            judged: self.judged,
            digit_width,
            // If the readings do not fit, their ends are shown.
            first_shown: (longest - canvas.width / digit_width).max(0),
            shared: upper_length.min(lower_length),
            tile_height: self.tile_height,
            names_top: 0,
            digits_top: self.tile_height,
            corners: ['╭', '╮'],
        };
        let lower_row = ReadingRow {
            digits_top: self.tile_height + 1,
            names_top: self.tile_height + 2,
            corners: ['╰', '╯'],
            ..upper_row
        };
        upper_row.paint(canvas, &upper);
        lower_row.paint(canvas, &lower);
    }

    fn digits_in(&self, reading: &[SymbolId]) -> i32 {
        let codes = &self.judged.given.codes;
        reading
            .iter()
            .map(|&symbol| codes.length(symbol) as i32)
            .sum()
    }
}

/// Where one reading is drawn. A place is a digit's number in the reading, from 0.
struct ReadingRow<'a> {
    judged: &'a JudgedCode,
    digit_width: i32,
    first_shown: i32,
    /// The digits that both readings have. Any beyond them dangle, and are lit.
    shared: i32,
    tile_height: i32,
    names_top: i32,
    digits_top: i32,
    /// The ends of the brace that shows a code's extent where there are no colours.
    corners: [char; 2],
}

impl ReadingRow<'_> {
    fn paint(&self, canvas: &mut Canvas<'_>, reading: &[SymbolId]) {
        let mut place = 0;
        for &symbol in reading {
            self.paint_symbol(canvas, symbol, place);
            place += self.judged.given.codes.length(symbol) as i32;
        }
    }

    fn left_of(&self, place: i32) -> i32 {
        (place - self.first_shown) * self.digit_width
    }

    /// A symbol's tile, and the digits of its code, which start at this place.
    fn paint_symbol(&self, canvas: &mut Canvas<'_>, symbol: SymbolId, start: i32) {
        let code = self.judged.judgement.properties.code(symbol);
        let length = code.len() as i32;
        let fill = Role::Fill(self.judged.labels.hue(symbol));
        // A blank column ends each code, if its last digit can spare one.
        let gap = if self.digit_width > 1 { 1 } else { 0 };

        let width = length * self.digit_width - gap;
        let mut name = self.judged.labels.name(symbol).cut(width);
        if canvas.look == Look::Plain {
            name = name.braced(width, self.corners);
        }
        let area = Area::new(self.left_of(start), self.names_top, width, self.tile_height);
        canvas.tile(area, fill, vec![name]);

        for (digit, place) in code.digits().zip(start..) {
            let role = if place < self.shared {
                fill
            } else {
                Role::Active
            };
            let is_last = place + 1 == start + length;
            let width = if is_last {
                self.digit_width - gap
            } else {
                self.digit_width
            };
            let area = Area::new(self.left_of(place), self.digits_top, width, 1);
            canvas.tile(area, role, vec![Line::of(role, digit.to_string())]);
        }
    }
}
