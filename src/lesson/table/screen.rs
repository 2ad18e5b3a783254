//! The table's screen: how its two panes share the rows, and its caption.

use super::symbols::SymbolColumns;
use super::{EncodingTable, Pane};
use crate::codec::{Weight, brief};
use crate::picture::{Area, Canvas, Line, Role};
use crate::scene::{Caption, MainPicture, Scene, caption};
use crate::words::{counted, measured, number, percent, times};

/// A shorter canvas shows only the pane that the keys move in.
const LEAST_FOR_BOTH: i32 = 10;
/// The text's title, and two lines of it with an empty row between them.
const LEAST_TEXT_ROWS: i32 = 6;
/// The headings and ten symbols, which the table may have however large a share that is.
const USUAL_TABLE_ROWS: i32 = 11;
/// No canvas has room for more symbols than this.
const MOST_SYMBOLS: usize = 1000;

impl EncodingTable {
    pub fn scene(&self) -> Scene<'_> {
        if self.pane == Pane::Costs {
            return self.costs_scene();
        }
        let picture = MainPicture::free(0, |canvas| self.paint(canvas));
        Scene::new(picture, self.caption())
    }

    fn costs_scene(&self) -> Scene<'_> {
        let mut words = self.map.caption();
        if let Some(notice) = &self.notice {
            words.why = notice.clone();
        }
        Scene {
            progress: self.map.place(),
            ..Scene::new(MainPicture::free(0, |canvas| self.map.paint(canvas)), words)
        }
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        let table_rows = self.table_rows(canvas.height);
        let table_area = Area::new(0, 0, canvas.width, table_rows);
        SymbolColumns::fitting(self, canvas.width).paint(&mut canvas.part(table_area));

        let has_gap = table_rows > 0 && canvas.height - table_rows > LEAST_TEXT_ROWS;
        let top = if has_gap { table_rows + 1 } else { table_rows };
        canvas.text(0, top, self.text_title());
        let mut below = canvas.below(top + 1);
        self.text
            .paint(&mut below, &self.labels, &self.codes, self.chosen());
    }

    /// The rows for the symbols and their headings. The pane that the keys move in gets about two
    /// thirds.
    fn table_rows(&self, height: i32) -> i32 {
        let wanted = 1 + self.rows.len().min(MOST_SYMBOLS) as i32;
        match self.pane {
            Pane::Symbols if height < LEAST_FOR_BOTH => height,
            _ if height < LEAST_FOR_BOTH => 0,
            Pane::Text | Pane::Costs => wanted.min(height / 3),
            Pane::Symbols => {
                let share = (height * 2 / 3).max(USUAL_TABLE_ROWS);
                wanted.min(share).min(height - LEAST_TEXT_ROWS)
            }
        }
    }

    fn text_title(&self) -> Line {
        let has_keys = self.pane == Pane::Text;
        let role = if has_keys { Role::Lit } else { Role::Faint };
        let legend = self.labels.legend(|symbol| self.weights.get(symbol) > 0);
        Line::pointer(has_keys)
            .and(role, format!("the text, and its {}", self.codes.units()))
            .and(Role::Faint, format!("   {legend}"))
    }

    fn caption(&self) -> Caption {
        let saving = self.saving();
        let what = match self.verdict {
            Some(verdict) => format!("{saving}. {verdict}"),
            None => format!("{saving}."),
        };
        let why = match (&self.notice, self.pane) {
            (Some(notice), _) => notice.clone(),
            (None, Pane::Symbols) => self.about_chosen(),
            (None, _) => self.text.position(),
        };
        caption(what, why)
    }

    /// `88 bits become 23: 74% saved`
    fn saving(&self) -> String {
        let unit = self.codes.unit();
        let plain = self.plain_size();
        let coded = self.codes.cost(&self.weights);
        let sizes = if self.scale.is_whole() {
            format!("{} become {}", counted(plain, unit), number(coded))
        } else {
            let total = self.weights.total().max(1) as f64;
            let plain_each = measured(plain as f64 / total, unit);
            let coded_each = measured(coded as f64 / total, unit);
            format!("{plain_each} a symbol become {coded_each}")
        };
        if coded < plain {
            let saved = percent((plain - coded) as f64, plain as f64);
            format!("{sizes}: {saved} saved")
        } else {
            sizes
        }
    }

    /// The size of the text as plain bytes, in the code's own digits.
    fn plain_size(&self) -> Weight {
        let radix = self.codes.radix();
        let mut size: Weight = 0;
        for (symbol, weight) in self.weights.iter() {
            let length = self.labels.plain_length(symbol, radix);
            size = size.saturating_add(weight.saturating_mul(length as Weight));
        }
        size
    }

    fn about_chosen(&self) -> String {
        let symbol = self.chosen();
        let name = self.labels.quoted(symbol);
        let weight = self.weights.get(symbol);
        let how_common = if self.from_table {
            format!("weighs {}", self.scale.show(weight))
        } else {
            format!("occurs {}", times(weight))
        };
        let code = self.codes.get(symbol).copied().unwrap_or_default();
        format!(
            "{name} {how_common}. Its code, {}, has {}, so it uses {}.",
            brief(&code),
            counted(code.len(), self.codes.unit()),
            self.amount(self.used(symbol))
        )
    }
}
