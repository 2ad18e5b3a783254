//! A table with headings, as it is drawn on paper. It spreads out where there is room, and goes on
//! in a second panel or scrolls where there is not.

use super::canvas::Canvas;
use super::geometry::{Area, Pan, scroll};
use super::grid_panel::{GridColumn, GridPanel, GridRow, POINTER_WIDTH, RowSpacing, least_width};
use super::rows::{hidden, start_following};

/// The columns between two panels.
const BETWEEN_PANELS: i32 = 1;

#[derive(Clone, Debug)]
pub struct Grid {
    pub columns: Vec<GridColumn>,
    pub count: usize,
    /// The row to keep in view.
    pub focus: usize,
}

impl Grid {
    /// The least that shows every column.
    pub fn width(&self) -> i32 {
        least_width(&self.columns)
    }

    /// The width of two panels, if one is not enough for `height` and two would show most of it.
    pub fn width_for(&self, height: usize) -> i32 {
        if (height..3 * height).contains(&self.count) {
            2 * self.width() + BETWEEN_PANELS
        } else {
            self.width()
        }
    }

    /// `row` makes the row with a given index. It is called only for those in view.
    pub fn paint(&self, canvas: &mut Canvas<'_>, row: impl Fn(usize) -> GridRow) {
        self.paint_rows(canvas, &row);
    }

    fn paint_rows(&self, canvas: &mut Canvas<'_>, row: &dyn Fn(usize) -> GridRow) {
        let count = self.count.max(1);
        let below_headings = (canvas.height - 1).max(1) as usize;
        let most_panels = (canvas.width + BETWEEN_PANELS) / (self.width() + BETWEEN_PANELS);
        let panels = count
            .div_ceil(below_headings)
            .min(most_panels.max(1) as usize);
        let overflows = count > panels * below_headings;
        let per_panel = if overflows {
            // The last row says how many are out of view.
            (below_headings - 1).max(1)
        } else {
            count.div_ceil(panels)
        };

        // Several panels turn whole pages, and a single one follows the focus.
        let page = per_panel * panels;
        let start = if panels > 1 {
            self.focus / page * page
        } else {
            start_following(self.focus, page)
        };
        let (start, panned) = scroll(start, count.saturating_sub(page), page / 2, canvas.pan.y);
        let end = (start + page).min(self.count);

        let spacing = RowSpacing::fitting(per_panel, below_headings, canvas.zoom());
        let height = if overflows {
            canvas.height
        } else {
            1 + spacing.pitch() * per_panel as i32
        };
        let panel_pitch = (canvas.width + BETWEEN_PANELS) / panels as i32;
        let panel_width = panel_pitch - BETWEEN_PANELS;
        let panel = GridPanel::new(&self.columns, panel_width, spacing);
        let mut sheet = canvas.sheet_of(height);
        for index in 0..panels {
            let first = start + index * per_panel;
            let rows = (first..end.min(first + per_panel)).map(row).collect();
            let area = Area::new(index as i32 * panel_pitch, 0, panel_width, height);
            panel.paint(&mut sheet.part(area), rows);
        }
        if overflows {
            sheet.text(
                POINTER_WIDTH,
                1 + per_panel as i32,
                hidden(start, self.count - end),
            );
            sheet.overflows(Pan { x: 0, y: panned });
        }
    }
}
