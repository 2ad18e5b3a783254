//! A step's whole caption, for a screen that is too small to hold it under the picture.

use crate::picture::{Role, page_of};
use crate::scene::{Caption, MainPicture, Scene};
use crate::ui::draw::in_full;
use crate::ui::keys;
use crate::ui::page::Page;
use crate::ui::update::Context;
use crate::words::sentence;

pub fn page(context: Context<'_>) -> Page<'_> {
    let Context { lesson, place, .. } = context;
    let notices: Vec<_> = lesson.notices.iter().map(|note| sentence(note)).collect();
    let mut step = lesson.scene(place);
    step.remark = Some((Role::Marked, notices.join(" ")));
    let words = MainPicture::free(0, move |canvas| {
        let lines = in_full(&step, canvas.width, lesson.request.charset);
        page_of(canvas, &lines);
    });
    let title = lesson.stage(place).name().title();
    Page::new(title, Scene::new(words, Caption::default()), keys::READING)
}
