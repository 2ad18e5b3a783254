//! A place in the payload, and the two strips that show it: the bits, and the output.

use std::sync::Arc;

use super::Decode;
use crate::codec::{BitReader, Code};
use crate::lesson::picture::{Line, Role, tape};
use crate::lesson::playback::Stretch;
use crate::lesson::scene::Strip;

#[derive(Clone)]
pub struct Cursor {
    pub stretch: Arc<Stretch>,
    /// The symbol being decoded, within the stretch. One past the last is the tail.
    pub index: usize,
    /// The bits of its code that have been read.
    pub read: usize,
    /// Whether this step outputs the symbol.
    pub output: bool,
}

impl Cursor {
    /// The symbol's number in the whole text, from 0.
    pub fn symbol(&self) -> u64 {
        self.stretch.checkpoint.symbols_before + self.index as u64
    }

    /// The number of the code's first bit in the whole payload, from 0.
    pub fn first_bit(&self) -> u64 {
        self.stretch.checkpoint.bits_before + self.stretch.start_of(self.index)
    }
}

impl Decode {
    /// For decoders that take a step for each bit, and one more for each symbol.
    pub(super) fn cursor_by_bit(&self, step: u64) -> Cursor {
        let stretch = self.file.stretch(|checkpoint| checkpoint.bits_before + checkpoint.symbols_before <= step);
        let step = step - stretch.checkpoint.bits_before - stretch.checkpoint.symbols_before;
        let (mut index, mut after) = (0, stretch.ends.len());
        while index < after {
            let middle = index.midpoint(after);
            if u64::from(stretch.ends[middle]) + (middle as u64) < step { index = middle + 1 } else { after = middle }
        }
        let within = (step - stretch.start_of(index) - index as u64) as usize;
        let length = (stretch.start_of(index + 1) - stretch.start_of(index)) as usize;
        Cursor { stretch, index, read: length.min(within + 1), output: within == length }
    }

    /// At the start of a symbol's code, or with the whole code read and the symbol output.
    pub(super) fn cursor_by_symbol(&self, symbol: u64, output: bool) -> Cursor {
        let stretch = self.file.stretch(|checkpoint| checkpoint.symbols_before <= symbol);
        let index = (symbol - stretch.checkpoint.symbols_before) as usize;
        let read = if output { (stretch.start_of(index + 1) - stretch.start_of(index)) as usize } else { 0 };
        Cursor { stretch, index, read, output }
    }

    pub(super) fn cursor_in_tail(&self, read: usize) -> Cursor {
        let stretch = self.file.stretch(|_| true);
        Cursor { index: stretch.symbols.len(), stretch, read, output: false }
    }

    /// The file's bits from the start of the cursor's code.
    pub(super) fn bits_at(&self, cursor: &Cursor) -> BitReader<'_> {
        let batch = cursor.stretch.checkpoint.batch;
        self.file.reader(batch.start + cursor.stretch.start_of(cursor.index)..batch.limit)
    }

    pub(super) fn gathered(&self, cursor: &Cursor) -> Code {
        Code::from_bits(self.bits_at(cursor).take(cursor.read))
    }

    /// Finished codes are set apart. The bits ahead are not, as the decoder cannot know where they
    /// will split. `bracketed` counts from the start of the cursor's code.
    pub(super) fn bits_strip(&self, cursor: &Cursor, bracketed: std::ops::Range<usize>) -> Strip<'_> {
        let (stretch, start) = (cursor.stretch.clone(), cursor.stretch.start_of(cursor.index) as usize);
        let batch = stretch.checkpoint.batch;
        let is_last = self.file.checkpoints.last().is_some_and(|last| last.batch == batch);
        let count = (batch.end - batch.start) as usize + if is_last { self.file.tail.len() } else { 0 };
        let bracketed = (start + bracketed.start).min(count)..(start + bracketed.end).min(count);
        let flipped = self.flip.as_ref().and_then(|flip| flip.bit.checked_sub(stretch.checkpoint.bits_before));
        let (focus, read) = (bracketed.end.max(start + 1) - 1, start + cursor.read);
        let item = move |at: usize| {
            let bit = self.file.reader(batch.start + at as u64..u64::MAX).next().unwrap_or_default();
            let (owner, inside) = (stretch.owner(at as u64), bracketed.contains(&at));
            let role = if inside {
                Role::Active
            } else if at < start {
                Role::Tint(owner % 2 == 0)
            } else if at < read {
                Role::Lit
            } else {
                Role::Plain
            };
            let digit = if flipped == Some(at as u64) {
                Line::of(Role::Bad, format!("*{bit}"))
            } else {
                Line::of(role, bit.to_string())
            };
            Line::of(Role::Active, if inside && at == bracketed.start { "[" } else { "" })
                .then(digit)
                .and(Role::Active, if inside && at + 1 == bracketed.end { "]" } else { "" })
                .and(Role::Plain, if at < start && stretch.start_of(owner + 1) == at as u64 + 1 { " " } else { "" })
        };
        Strip::new("bits", move |width| tape(width, count, focus, &item))
    }

    /// With a flipped bit, what came out wrong is in braces.
    pub(super) fn output_strip(&self, cursor: &Cursor) -> Strip<'_> {
        let (count, output) = (cursor.symbol() + u64::from(cursor.output), cursor.output);
        let wrong = self.flip.as_ref().map_or(0..0, |flip| flip.wrong.clone());
        let item = move |index: usize| {
            let (index, labels) = (index as u64, self.file.labels());
            let symbol = self.file.symbol(index).unwrap_or_default();
            let role = if wrong.contains(&index) { Role::Bad } else { Role::Plain };
            let label = if output && index + 1 == count {
                Line::active(labels.of(symbol))
            } else {
                Line::of(role, labels.running(symbol))
            };
            let brace = |text, at| Line::of(Role::Bad, if role == Role::Bad && index == at { text } else { "" });
            brace("{", wrong.start).then(label).then(brace("}", wrong.end.min(count).saturating_sub(1)))
        };
        Strip::new("output", move |width| tape(width, count as usize, count as usize, &item))
    }

    /// What the undamaged file gives, as far as the same bit.
    pub(super) fn original_strip(&self, cursor: &Cursor) -> Option<Strip<'_>> {
        let flip = self.flip.as_ref()?;
        let bit = cursor.first_bit() + if cursor.output { cursor.read as u64 } else { 0 };
        let stretch = flip.clean.stretch(|checkpoint| checkpoint.bits_before <= bit);
        let count = stretch.checkpoint.symbols_before as usize + stretch.owner(bit - stretch.checkpoint.bits_before);
        let lost = flip.wrong.start..flip.replaced.map_or(flip.clean.symbols, |replaced| flip.wrong.start + replaced);
        let item = move |index: usize| {
            let (index, label) =
                (index as u64, flip.clean.labels().running(flip.clean.symbol(index as u64).unwrap_or_default()));
            let braced = format!(
                "{}{label}{}",
                if index == lost.start { "{" } else { "" },
                if index + 1 == lost.end.min(count as u64) { "}" } else { "" }
            );
            if lost.contains(&index) { Line::of(Role::Good, braced) } else { Line::plain(label) }
        };
        Some(Strip::new("meant", move |width| tape(width, count, count, &item)))
    }
}
