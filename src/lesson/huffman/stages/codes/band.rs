//! The band above the tree: the codes that have been found, or the queue of a breadth-first walk.

use super::step::{CodesEvent, CodesStep};
use super::walk::TreeWalk;
use crate::codec::{Code, Traversal, Visit, brief};
use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::huffman::encoder_pictures::TILE_PADDING;
use crate::picture::tree::Nodes;
use crate::picture::{Bead, Canvas, Gap, Line, Ribbon, Role};
use crate::scene::{Band, Beads, TreeFigure};

pub fn band<'a>(encoder: &'a EncoderState, walk: &'a TreeWalk, step: CodesStep) -> Band<'a> {
    let painter = WalkPainter {
        figure: &encoder.first_tree,
        walk,
        step,
    };
    let is_closing = matches!(step.event, CodesEvent::Closing);
    if walk.traversal == Traversal::Breadth && !is_closing {
        Band::new(&["queue", encoder.units()], move |canvas| {
            painter.queue(canvas)
        })
    } else if is_closing && encoder.has_many_symbols() {
        Band::new(&["symbol", "code"], move |canvas| {
            commonest_first(canvas, encoder)
        })
    } else {
        Band::new(&["symbol", "code"], move |canvas| {
            painter.code_table(canvas)
        })
    }
}

/// Only a few of many codes fit, and those of the commonest symbols say the most.
fn commonest_first(canvas: &mut Canvas<'_>, encoder: &EncoderState) {
    let beads = Beads::close(&encoder.labels, canvas.look);
    let ribbon = Ribbon::new("commonest", encoder.ranked.len(), |rank| {
        let symbol = encoder.ranked[rank];
        let code = encoder.codebook.first_codes.get(symbol).copied();
        beads.entry(symbol, &code.unwrap_or_default(), false)
    });
    ribbon.line(canvas, 0, 0);
}

/// Paints what the walk has in hand at one step.
struct WalkPainter<'a> {
    figure: &'a TreeFigure,
    walk: &'a TreeWalk,
    step: CodesStep,
}

impl WalkPainter<'_> {
    /// The codes that have been found, and after them the path that is being walked.
    fn code_table(&self, canvas: &mut Canvas<'_>) {
        let symbols = self.walk.codes() as u64;
        let longest = self.figure.height(self.figure.tree.root) as u64;
        let beads = Beads::fitting(&self.figure.labels, canvas, symbols, symbols * longest);

        let found = self.step.found;
        let path = self.unfinished_path();
        let count = if path.is_some() { found + 1 } else { found };
        let ribbon = Ribbon::new("table", count, |index| match path {
            Some(path) if index == found => path_bead(beads, &path),
            _ => self.code_bead(beads, index),
        });
        let is_walking = self.step.event.visit().is_some();
        ribbon.line(canvas, 0, if is_walking { count } else { 0 });
    }

    /// The path so far, unless it is empty or has just become a code.
    fn unfinished_path(&self) -> Option<Code> {
        if let CodesEvent::FindCode(_) = self.step.event {
            return None;
        }
        let path = self.step.event.visit()?.code;
        if path.is_empty() { None } else { Some(path) }
    }

    /// A symbol above its code. One that has just been found flies up from its leaf.
    fn code_bead(&self, beads: Beads<'_>, nth: usize) -> Bead {
        let Visit { node, code, .. } = self.walk.finding(nth);
        let is_new = matches!(self.step.event, CodesEvent::FindCode(found) if found.node == node);
        let symbol = self.figure.tree.symbol(node).unwrap_or_default();
        let mut bead = beads.entry(symbol, &code, is_new);
        if is_new {
            bead.arrival = Some((0, self.figure.key(node)));
        }
        bead
    }

    fn queue(&self, canvas: &mut Canvas<'_>) {
        let queue = self.walk.queue(self.step.done);
        // A node that has just joined is at the back.
        let newcomer = match self.step.event {
            CodesEvent::QueueRoot(_) | CodesEvent::QueueChild(_) => queue.len().checked_sub(1),
            _ => None,
        };
        let beads = Beads::close(&self.figure.labels, canvas.look);
        let ribbon = Ribbon::new("queue", queue.len(), |place| {
            self.queued_bead(
                beads,
                self.walk.visits[queue[place]],
                Some(place) == newcomer,
            )
        });
        let in_view = ribbon.line(canvas, 0, newcomer.unwrap_or(0));
        if in_view.is_empty() {
            canvas.text(0, 0, Line::faint("empty"));
        }
    }

    /// A node above the path to it. One that is new flies up from the tree.
    fn queued_bead(&self, beads: Beads<'_>, queued: Visit, is_new: bool) -> Bead {
        let Visit { node, code, .. } = queued;
        let name = Line::of(self.figure.face(node.0).fill, self.figure.tag(node));
        let digits = if code.is_empty() {
            "none".into()
        } else {
            brief(&code)
        };
        let path = if is_new {
            beads.active(&digits)
        } else {
            Line::plain(digits)
        };
        Bead {
            arrival: is_new.then(|| (0, self.figure.key(node))),
            identity: Some(node.0.into()),
            ..Bead::new([name, path], TILE_PADDING, Gap::Always)
        }
    }
}

/// A path under a question mark, since its symbol is not known yet.
fn path_bead(beads: Beads<'_>, path: &Code) -> Bead {
    let digits = beads.digits(&brief(path));
    let faces = [Line::of(Role::Lit, "?"), beads.active(&digits)];
    Bead::new(faces, beads.padding(), Gap::Always)
}
