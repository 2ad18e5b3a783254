//! Short texts that are copied many millions of times.

/// The text of a count or a symbol, padded to a fixed size for quick copying.
pub struct PaddedText {
    padded: Vec<u8>,
    length: usize,
}

impl PaddedText {
    const SHORT: usize = 8;

    pub fn new(text: &str) -> PaddedText {
        PaddedText {
            length: text.len(),
            padded: [text.as_bytes(), &[0; Self::SHORT]].concat(),
        }
    }

    /// The room that a copy needs.
    pub fn room(&self) -> usize {
        self.padded.len()
    }

    /// Returns the text's own length. Copying a fixed size compiles to one instruction, while a
    /// variable size calls `memcpy`.
    #[inline]
    pub fn copy_to(&self, room: &mut [u8]) -> usize {
        if self.length <= Self::SHORT
            && let Some(from) = self.padded.first_chunk::<{ Self::SHORT }>()
            && let Some(to) = room.first_chunk_mut()
        {
            *to = *from;
        } else {
            room[..self.length].copy_from_slice(&self.padded[..self.length]);
        }
        self.length
    }
}
