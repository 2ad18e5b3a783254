//! A step's whole caption, for a screen that is too small to hold it under the picture.

use crate::picture::{Canvas, Role, page_of};
use crate::scene::{Caption, MainPicture, Scene};
use crate::ui::draw::in_full;
use crate::ui::keys;
use crate::ui::page::Page;
use crate::ui::update::Context;
use crate::words::sentence;

pub fn page(Context { lesson, place, .. }: Context<'_>) -> Page<'_> {
    let notices: Vec<_> = lesson
        .notices
        .iter()
        .map(|notice| sentence(notice))
        .collect();
    let scene = Scene {
        remark: Some((Role::Marked, notices.join(" "))),
        ..lesson.scene(place)
    };
    let paint = move |canvas: &mut Canvas<'_>| {
        page_of(
            canvas,
            &in_full(&scene, canvas.width, lesson.request.charset),
        )
    };
    Page::new(
        lesson.stage(place).name().title(),
        Scene::new(MainPicture::free(0, paint), Caption::default()),
        keys::READING,
    )
}
