//! How much room a run of steps is drawn in. A page cannot be panned as the screen can, so it takes more.

use crate::picture::{Drawing, Look, Pan, Size};
use crate::scene::{CloseUp, Scene};

/// A ribbon follows a loop's steps, so seeing all of it at once is worth only this many rooms of ever smaller lettering.
const ROOMS_FOR_A_LOOP: usize = 3;

pub fn drawn(scene: &Scene<'_>, room: Size) -> Drawing {
    let mut drawing = Drawing::new(room, Look::Rich);
    scene.draw(&mut drawing.canvas(Pan::default()), CloseUp::default());
    drawing
}

pub fn is_cut(drawing: &Drawing) -> bool {
    drawing.has_more || drawing.items.iter().any(|item| item.is_cut())
}

/// The first of `rooms` that shows all of every scene. Larger rooms come later, since they are shown smaller.
/// A long text is a ribbon that goes on out of any room, so failing that, the first that cuts the fewest in other ways.
pub fn room_for<'a>(
    scenes: impl IntoIterator<Item = &'a Scene<'a>> + Clone,
    rooms: &[Size],
) -> Size {
    let mut best = (usize::MAX, Size::default());
    let worth_it = if scenes.clone().into_iter().count() > 1 {
        ROOMS_FOR_A_LOOP
    } else {
        rooms.len()
    };
    for (index, &room) in rooms.iter().enumerate() {
        if index >= worth_it && best.0 == 0 {
            break;
        }
        let (mut cuts, mut goes_on) = (0, false);
        for drawing in scenes.clone().into_iter().map(|scene| drawn(scene, room)) {
            cuts += usize::from(is_cut(&drawing));
            goes_on |= drawing.is_abridged;
        }
        if cuts == 0 && !goes_on {
            return room;
        } else if cuts < best.0 {
            best = (cuts, room);
        }
    }
    best.1
}
