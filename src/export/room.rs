//! How much room a run of steps is drawn in. A page cannot be panned as the screen can, so it
//! takes more.

use crate::picture::{Drawing, Look, Pan, Size};
use crate::scene::{CloseUp, Scene};

/// A larger room means smaller lettering. A loop's ribbon scrolls with its steps anyway, so showing
/// all of it at once is worth trying only this many rooms.
const ROOMS_FOR_A_LOOP: usize = 3;

pub fn drawn(scene: &Scene<'_>, room: Size) -> Drawing {
    let mut drawing = Drawing::new(room, Look::Rich);
    scene.draw(&mut drawing.canvas(Pan::default()), CloseUp::default());
    drawing
}

pub fn is_cut(drawing: &Drawing) -> bool {
    drawing.has_more || drawing.items.iter().any(|item| item.is_cut())
}

/// The first of `rooms`, which go from small to large, that shows all of every scene. A long text's
/// ribbon is abridged in any room. Then it is the first room that cuts the fewest scenes otherwise.
pub fn room_for(scenes: &[&Scene<'_>], rooms: &[Size]) -> Size {
    let worth_trying = if scenes.len() > 1 {
        ROOMS_FOR_A_LOOP
    } else {
        rooms.len()
    };
    let mut best = Size::default();
    let mut fewest_cuts = usize::MAX;
    for (index, &room) in rooms.iter().enumerate() {
        if index >= worth_trying && fewest_cuts == 0 {
            break;
        }
        let mut cuts = 0;
        let mut is_abridged = false;
        for scene in scenes {
            let drawing = drawn(scene, room);
            if is_cut(&drawing) {
                cuts += 1;
            }
            is_abridged |= drawing.is_abridged;
        }
        if cuts == 0 && !is_abridged {
            return room;
        }
        if cuts < fewest_cuts {
            fewest_cuts = cuts;
            best = room;
        }
    }
    best
}
