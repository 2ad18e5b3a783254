//! The keys that the lesson suggests: at each step, and once it is over.

use super::Viewer;
use crate::lesson::StageName;
use crate::scene::{Invitation, Scene};
use crate::ui::keys::Action::{self, Open};
use crate::ui::keys::Dialog;
use crate::ui::page::Offer;

impl Viewer {
    /// The keys that are most worth knowing about at this step. `is_abridged` says whether steps
    /// were skipped to get here.
    pub(super) fn offers(&self, scene: &Scene<'_>, is_abridged: bool) -> Vec<Offer> {
        if self.player.is_playing() {
            let words = format!("pause: {}", self.player.speed());
            return vec![Offer::new(Action::Play, &words)];
        }
        if self.lesson.kind.is_empty() {
            return Vec::new();
        }
        let shows_detail = self.close_up.detail && scene.detail.is_some();
        let shows_large_tree = self.close_up.tree && scene.forest().is_some();
        if shows_detail || shows_large_tree {
            return vec![Offer::new(Action::Zoom, "back")];
        }
        let stage = self.lesson.stage(self.place).name();
        if stage == StageName::Why && self.place.step == 0 && self.lesson.kind.encoder().is_some() {
            return vec![
                Offer::new(Action::Across(1), "start the lesson"),
                Offer::new(Open(Dialog::Table), "see every code"),
            ];
        }
        if let Some(offer) = self.offer_for_step(scene, is_abridged) {
            return vec![offer];
        }
        let mut offers = Vec::new();
        if stage == StageName::File {
            offers.push(Offer::new(Action::Zoom, "look at every byte"));
            if self.place == self.lesson.end_of(self.place.stage) {
                offers.push(Offer::new(Action::Save, "save it"));
            }
        }
        offers
    }

    /// The first of these that suits the step.
    fn offer_for_step(&self, scene: &Scene<'_>, is_abridged: bool) -> Option<Offer> {
        let stage = self.lesson.stage(self.place);
        let shows_damage = self.lesson.request.flip.is_some()
            && matches!(stage.name(), StageName::Decode | StageName::Verify);
        let offer = if self.place == self.lesson.opening() {
            Offer::new(Action::Across(1), "take the first step")
        } else if stage.name() == StageName::Verify && scene.detail.is_some() {
            Offer::new(Action::Zoom, "the formula, if you are curious")
        } else if let Some(invitation) = scene.invitation {
            let words = match invitation {
                Invitation::SwapLeaves => "swap any two yourself",
                Invitation::ExploreCosts => "explore the whole text",
            };
            Offer::new(Action::Confirm, words)
        } else if is_abridged {
            Offer::new(Action::Pace, "for all steps")
        } else if scene.tie {
            Offer::new(Open(Dialog::Ties), "compare two rules for ties")
        } else if shows_damage {
            Offer::new(Action::Flip, "mend the bit")
        } else if stage.bit_at(self.place.step).is_some() {
            Offer::new(Action::Flip, "what if this bit were wrong?")
        } else {
            return None;
        };
        Some(offer)
    }

    /// What to try once the lesson is over.
    pub(super) fn menu(&self) -> Vec<Offer> {
        let lesson = &self.lesson;
        let has_symbols = !lesson.kind.is_empty();
        let is_verifying = lesson.stage(self.place).name() == StageName::Verify;
        let is_over = self.place == lesson.end() && (is_verifying || !has_symbols);
        if !is_over {
            return Vec::new();
        }
        let is_runs = lesson.request.options.format.is_runs();
        let has_tree = has_symbols && !is_runs;

        let own_input = if is_runs {
            "your own text"
        } else {
            "your own word or weights"
        };
        let mut menu = vec![Offer::new(Open(Dialog::Text), own_input)];
        if has_tree {
            menu.push(Offer::new(Open(Dialog::Bits), "decode some bits"));
        }
        if lesson.kind.encoder().is_some() {
            menu.push(Offer::new(Open(Dialog::Codes), "check your codes"));
        }
        if has_tree {
            menu.push(Offer::new(Open(Dialog::Practice), "practise it yourself"));
        }
        menu.push(Offer::new(Open(Dialog::Browser), "open a file"));
        if has_symbols && lesson.loaded.plain().is_ok() {
            let other_coding = if is_runs {
                "Huffman coding"
            } else {
                "run-length encoding"
            };
            menu.push(Offer::new(Action::Runs, other_coding));
        }
        menu
    }
}
