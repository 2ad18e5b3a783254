//! The rows around the picture: the stages, the prompts, the progress and the keys.

use crate::picture::{Area, Canvas, Charset, Line, Look, Role, Shape, cut, pad, width_of};
use crate::ui::keys::{self, Action, Dialog, Footer};
use crate::ui::page::{Offer, Page, Prompt, Tabs};

/// From this width on, the title stands beside the progress.
const WIDE: i32 = 110;

/// Each tab with its number: spaced out, close together, or only the current one.
fn tab_labels(tabs: &Tabs, width: i32, look: Look) -> Vec<(usize, Line)> {
    let label = |index: usize, after: &str| match tabs.names[index] {
        name if index == tabs.current && look == Look::Plain => Line::active(name),
        name if index == tabs.current => Line::of(Role::Active, format!(" {name} ")),
        name => Line::of(
            if tabs.in_order && index > tabs.current {
                Role::Faint
            } else {
                Role::Plain
            },
            format!(" {name}{after}"),
        ),
    };
    let all = |after| {
        (0..tabs.names.len())
            .map(|index| (index, label(index, after)))
            .collect::<Vec<_>>()
    };
    let fits = |labels: &Vec<(usize, Line)>| {
        labels.iter().map(|label| label.1.width()).sum::<i32>() <= width
    };
    [" ", ""]
        .into_iter()
        .map(all)
        .find(fits)
        .unwrap_or_else(|| vec![(tabs.current, label(tabs.current, ""))])
}

/// Returns whether there was room for the progress.
pub fn top_bar(canvas: &mut Canvas<'_>, page: &Page<'_>, charset: Charset) -> bool {
    let mut x = 0;
    for (index, label) in tab_labels(&page.tabs, canvas.width, canvas.look) {
        let area = canvas.text(x, 0, label).area;
        canvas.spot(area, index as u32);
        x = area.right();
    }
    let (room, whole) = (canvas.width - x - 2, page.scene.progress.as_str());
    let numbers = whole.trim_start_matches(|c: char| !c.is_ascii_digit());
    let progress = [whole, numbers]
        .into_iter()
        .find(|text| width_of(text) <= room && text.is_empty() == whole.is_empty());
    let shown = progress.unwrap_or_default();
    let title_room = if shown.is_empty() {
        room
    } else {
        room - width_of(shown) - 3
    };
    let titled = title_room >= 8 && (whole.is_empty() || canvas.width >= WIDE);
    let title = if titled {
        cut(&charset.clean(&page.title), title_room as usize)
    } else {
        String::new()
    };
    let gap = if titled && !shown.is_empty() {
        "   "
    } else {
        ""
    };
    canvas.inset(1).text_at_right(
        0,
        Line::plain(title).and(Role::Faint, format!("{gap}{shown}")),
    );
    progress.is_some()
}

/// Returns the rows that they take.
pub fn prompts(canvas: &mut Canvas<'_>, prompts: &[Prompt<'_>], charset: Charset) -> i32 {
    let widest = prompts
        .iter()
        .map(|prompt| prompt.label.len())
        .max()
        .unwrap_or(0);
    let line = |prompt: &Prompt<'_>| {
        let label = Line::of(
            if prompt.has_cursor {
                Role::Lit
            } else {
                Role::Faint
            },
            format!("{} › ", pad(prompt.label, widest)),
        );
        let typed = prompt
            .field
            .line(canvas.width - 2 - label.width(), prompt.has_cursor, charset);
        label.then(typed).and(
            Role::Faint,
            if prompt.field.text().is_empty() {
                charset.prose(&prompt.placeholder)
            } else {
                String::new()
            },
        )
    };
    let lines: Vec<_> = prompts.iter().map(line).collect();
    if lines.is_empty() {
        0
    } else {
        canvas.lines(1, i32::from(canvas.height >= 18), lines)
    }
}

fn offered(page: &Page<'_>, (action, words): &Offer) -> Option<Line> {
    let label = keys::label(page.keys, *action)?;
    // Without "press", the key `a` would read as the word "a".
    let verb = if *action == Action::Pace {
        "press "
    } else {
        ""
    };
    Some(
        Line::plain(verb)
            .and(Role::Lit, label)
            .and(Role::Plain, format!(" {words}")),
    )
}

/// Along the bottom of the canvas. Returns the rows that it takes.
pub fn menu(canvas: &mut Canvas<'_>, page: &Page<'_>) -> i32 {
    let entries: Vec<_> = page
        .menu
        .iter()
        .filter_map(|offer| offered(page, offer))
        .collect();
    let width = entries.iter().map(Line::width).max().unwrap_or(0) + 2;
    let across = ((canvas.width + 6) / width).clamp(1, 3);
    let rows = (entries.len() as i32 + across - 1) / across;
    if rows == 0 || canvas.height < 10 + rows {
        return 0;
    }
    let (top, pitch) = (
        canvas.height - rows,
        ((canvas.width - 2) / across).clamp(width, width + 12),
    );
    for (entry, index) in entries.into_iter().zip(0..) {
        canvas.text(2 + index % across * pitch, top + index / across, entry);
    }
    rows + 1
}

/// What was found while drawing the rest of the screen, which decides the notes on the rule.
pub struct Notes {
    pub has_more: bool,
    pub is_clipped: bool,
    pub progress_shown: bool,
}

/// The line above the caption, thick as far as the lesson has got. As many notes as fit stand on its right.
pub fn rule(canvas: &mut Canvas<'_>, page: &Page<'_>, notes: Notes, charset: Charset) {
    let width = canvas.width as usize;
    let done = page.done.map_or(0, |done| {
        ((done * width as f64).round() as usize).clamp(1, width)
    });
    canvas.text(
        0,
        0,
        Line::of(Role::Lit, "━".repeat(done)).and(Role::Faint, "─".repeat(width - done)),
    );

    let offer = |wanted: bool, action, words: &str| {
        offered(page, &(action, words.into())).filter(|_| wanted)
    };
    let passed = page.passed.as_ref().map(|passed| {
        Line::of(Role::Marked, format!("» {}", charset.prose(passed))).cut(canvas.width - 16)
    });
    let all = [
        offer(notes.is_clipped, Action::Open(Dialog::Caption), "read on"),
        passed,
    ]
    .into_iter()
    .chain(page.offers.iter().map(|each| offered(page, each)))
    .chain([
        (!notes.progress_shown).then(|| Line::faint(&page.scene.progress)),
        offer(
            notes.has_more && page.passed.is_none(),
            Action::Pan(0, 1),
            "see the rest",
        ),
        page.reminder
            .as_ref()
            .map(|reminder| Line::faint(charset.prose(reminder))),
    ]);
    let line = all.flatten().fold(Line::default(), |line, note| {
        let longer = line
            .clone()
            .and(Role::Plain, " ")
            .then(note)
            .and(Role::Plain, " ");
        if longer.width() + 2 <= canvas.width {
            longer
        } else {
            line
        }
    });
    canvas
        .part(Area::new(0, 0, canvas.width - 1, 1))
        .text_at_right(0, line);
}

/// If the row is too short, the optional hints are dropped and then those in the middle, so that the
/// last one, to quit or go back, always shows.
pub fn footer(canvas: &mut Canvas<'_>, page: &Page<'_>) {
    let useful = page.keys.iter().filter(|binding| {
        binding
            .keys
            .iter()
            .all(|entry| Some(entry.1) != page.unavailable)
    });
    let worded = |binding: &keys::Binding| match binding.footer {
        Footer::None => None,
        Footer::Spare(word) => Some((true, hint(binding.label, word, Role::Faint))),
        Footer::Word(word) => Some((false, hint(binding.label, word, Role::Faint))),
    };
    let mut hints: Vec<_> = useful.filter_map(worded).collect();
    let kept = if keys::label(page.keys, Action::Open(Dialog::Help)).is_some() {
        2
    } else {
        1
    };
    while hints.len() > 2
        && hints.iter().map(|hint| hint.1.width() + 2).sum::<i32>() > canvas.width + 2
    {
        hints.remove(
            hints
                .iter()
                .rposition(|hint| hint.0)
                .unwrap_or(hints.len().saturating_sub(1 + kept).max(1)),
        );
    }
    let line: Line = hints
        .into_iter()
        .map(|hint| hint.1.and(Role::Plain, "  "))
        .collect();
    canvas.add(Area::new(0, 0, line.width(), 1), Shape::Text(line));
}

/// `Tab stage`
fn hint(key: &str, word: &str, role: Role) -> Line {
    Line::of(Role::Strong, key).and(role, format!(" {word}"))
}
