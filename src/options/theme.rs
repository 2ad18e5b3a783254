//! The sets of colours on offer.

use crate::words::Choice;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Theme {
    #[default]
    Terminal,
    Projector,
    Basic,
    Mono,
}

impl Choice for Theme {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (
            Theme::Terminal,
            "terminal",
            "on the terminal's own background, dark or light",
        ),
        (
            Theme::Projector,
            "projector",
            "high contrast: bold black on white",
        ),
        (Theme::Basic, "basic", "for a terminal with only 16 colours"),
        (Theme::Mono, "mono", "no colours, as under NO_COLOR"),
    ];
}
