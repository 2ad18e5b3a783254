//! Which bit a step would flip, and what Decode says of one that is flipped.

use super::cursor::Cursor;
use super::state::DecodeStage;
use crate::words::{counted, number};

impl DecodeStage {
    /// The bit that was read last, or the code's first if none has been. The tail's bits and digits
    /// that are not binary cannot be flipped.
    pub(super) fn flippable_bit(&self, cursor: &Cursor) -> Option<u64> {
        let bit = cursor.first_bit() + cursor.read.saturating_sub(1) as u64;
        (bit < self.file.bits && self.file.is_binary()).then_some(bit)
    }

    pub(super) fn reads_flipped_bit(&self, cursor: &Cursor) -> bool {
        let Some(flip) = &self.flip else {
            return false;
        };
        !cursor.outputs && self.flippable_bit(cursor) == Some(flip.bit)
    }

    /// What a flipped bit has done to the symbol that this step outputs, if anything.
    pub(super) fn flip_effect(&self, cursor: &Cursor) -> Option<String> {
        let flip = self.flip.as_ref()?;
        if !cursor.outputs || !flip.wrong.contains(&cursor.symbol()) {
            return None;
        }
        let is_last_wrong = cursor.symbol() + 1 == flip.wrong.end;
        let effect = match flip.replaced {
            Some(replaced) if is_last_wrong => format!(
                "Back in step: one of the real codes also ended at bit {}, so what follows is \
                 right again. The flip spoiled {}.",
                number(cursor.bits_read()),
                counted(replaced, "symbol")
            ),
            _ => "The flipped bit has sent the reader down the wrong path, and it cannot tell. A \
                  cross marks each wrong symbol, above what was meant."
                .into(),
        };
        Some(effect)
    }
}
