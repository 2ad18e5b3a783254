//! How much room a run of steps is drawn in. A page cannot be panned as the screen can, so it takes more.

use crate::picture::{Drawing, Look, Pan, Size};
use crate::scene::{CloseUp, Scene};

pub fn drawn(scene: &Scene<'_>, room: Size) -> Drawing {
    let mut drawing = Drawing::new(room, Look::Rich);
    scene.draw(&mut drawing.canvas(Pan::default()), CloseUp::default());
    drawing
}

pub fn is_cut(drawing: &Drawing) -> bool {
    drawing.has_more || drawing.items.iter().any(|item| item.is_cut())
}

/// The first of `rooms` that cuts the fewest of the scenes short. Larger rooms come later, since they are shown smaller.
pub fn room_for<'a>(scenes: impl IntoIterator<Item = &'a Scene<'a>> + Clone, rooms: &[Size]) -> Size {
    let mut best = (usize::MAX, Size::default());
    for &room in rooms {
        let cuts = scenes.clone().into_iter().filter(|scene| is_cut(&drawn(scene, room))).count();
        if cuts == 0 {
            return room;
        } else if cuts < best.0 {
            best = (cuts, room);
        }
    }
    best.1
}
