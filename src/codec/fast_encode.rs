//! A fast version of [`encode`]: four codes at a time, gathered in a machine word.
//!
//! The inner loop calls only `#[inline]` functions. See `[profile.release]` in `Cargo.toml`.

use super::alphabet::Symbols;
use super::bit_stream::{BitWriter, Packing};
use super::code::CodeTable;
use super::encode::{NoCode, encode};

/// The bits that fit in a word beside a part-filled byte.
const ROOM: u32 = 56;
/// Symbols between two checks of the output's size. Each group of four adds at most 7 bytes.
const BLOCK: usize = 1024;

pub struct FastEncoder<'a> {
    table: &'a CodeTable,
    /// Each code as a number, with its first bit at the end that the packing fills first.
    words: Vec<u64>,
    /// A code that is missing or too long has a length over `ROOM`, which sends it to the plain
    /// encoder.
    lengths: Vec<u8>,
}

impl<'a> FastEncoder<'a> {
    pub fn new(table: &'a CodeTable, packing: Packing) -> Self {
        let size = table
            .iter()
            .last()
            .map_or(0, |(symbol, _)| symbol.index() + 1);
        let size = if size <= 256 { 256 } else { 1 << 16 };
        let mut words = vec![0; size];
        let mut lengths = vec![u8::MAX; size];
        for (symbol, code) in table
            .iter()
            .filter(|(_, code)| (1..=ROOM as usize).contains(&code.len()))
        {
            words[symbol.index()] = match packing {
                Packing::LowFirst => code.number().reverse_bits() >> (64 - code.len()),
                Packing::HighFirst | Packing::Text => code.number() << (64 - code.len()),
            };
            lengths[symbol.index()] = code.len() as u8;
        }
        Self {
            table,
            words,
            lengths,
        }
    }

    pub fn encode(&self, text: Symbols<'_>, bits: &mut BitWriter) -> Result<(), NoCode> {
        if bits.packing == Packing::Text {
            let mut packed = BitWriter::new(Packing::HighFirst);
            self.encode(text, &mut packed)?;
            append_as_characters(&packed.bytes, &mut bits.bytes);
            bits.len += packed.len;
            bits.bytes.truncate(bits.len as usize);
            return Ok(());
        }
        let mut done = 0;
        while done < text.len() {
            let block = text.slice(done..done + BLOCK);
            let quick = match (block, bits.packing == Packing::LowFirst) {
                (Symbols::Narrow(ids), false) => self.gather::<_, 256, false>(ids, bits),
                (Symbols::Narrow(ids), true) => self.gather::<_, 256, true>(ids, bits),
                (Symbols::Wide(ids), false) => self.gather::<_, 65536, false>(ids, bits),
                (Symbols::Wide(ids), true) => self.gather::<_, 65536, true>(ids, bits),
                (Symbols::Pairs(pairs), _) => {
                    self.encode(Symbols::Wide(&pairs.looked_up()), bits)?;
                    pairs.len()
                }
            };
            let plain = block.slice(quick..quick + 4);
            encode(plain, self.table, bits)?;
            done += quick + plain.len();
        }
        Ok(())
    }

    /// Encodes groups of four symbols until a group does not fit in a word. Returns how many it
    /// encoded.
    fn gather<StoredId: Copy + Into<usize>, const SIZE: usize, const LOW: bool>(
        &self,
        ids: &[StoredId],
        bits: &mut BitWriter,
    ) -> usize {
        // Tables with a place for every value of `StoredId` need no bounds checks.
        let (Some(words), Some(lengths)) = (
            self.words.first_chunk::<SIZE>(),
            self.lengths.first_chunk::<SIZE>(),
        ) else {
            return 0;
        };
        let start = (bits.len / 8) as usize;
        let mut filled = (bits.len % 8) as u32;
        let partial = u64::from(bits.bytes.get(start).copied().unwrap_or(0));
        let mut word = if LOW { partial } else { partial << 56 };

        let mut out = [0u8; 2 * BLOCK + 8];
        let mut at = 0;
        let mut done = 0;
        for &[a, b, c, d] in ids.as_chunks::<4>().0 {
            let la = u32::from(lengths[a.into()]);
            let lb = u32::from(lengths[b.into()]);
            let lc = u32::from(lengths[c.into()]);
            let ld = u32::from(lengths[d.into()]);
            if la + lb + lc + ld > ROOM {
                break;
            }
            let front = words[a.into()] | behind::<LOW>(words[b.into()], la);
            let back = words[c.into()] | behind::<LOW>(words[d.into()], lc);
            word |= behind::<LOW>(front | behind::<LOW>(back, la + lb), filled);
            filled += la + lb + lc + ld;
            // `at` is always in range. The remainder only lets the compiler drop the bounds check.
            if let Some(slot) = out[at % (2 * BLOCK)..].first_chunk_mut() {
                *slot = if LOW {
                    word.to_le_bytes()
                } else {
                    word.to_be_bytes()
                };
            }
            at += filled as usize / 8;
            word = if LOW {
                word >> (filled & 56)
            } else {
                word << (filled & 56)
            };
            filled %= 8;
            done += 4;
        }
        if done > 0 {
            bits.bytes.truncate(start);
            bits.bytes
                .extend_from_slice(&out[..at + usize::from(filled > 0)]);
            bits.len = (start + at) as u64 * 8 + u64::from(filled);
        }
        done
    }
}

/// Moves a code along the word, to follow `bits` others.
#[inline]
fn behind<const LOW: bool>(code: u64, bits: u32) -> u64 {
    if LOW { code << bits } else { code >> bits }
}

/// Writes each byte's bits as the characters `0` and `1`, the highest first.
fn append_as_characters(bytes: &[u8], text: &mut Vec<u8>) {
    let start = text.len();
    text.resize(start + 8 * bytes.len(), 0);
    let groups = text[start..].as_chunks_mut::<8>().0;
    for (index, group) in groups.iter_mut().enumerate() {
        // The multiplication lays copies of the byte nine bits apart, which puts each of its bits
        // at the top of another byte of the word.
        let copies = u64::from(bytes[index]).wrapping_mul(0x8040_2010_0804_0201);
        let bits = copies >> 7 & 0x0101_0101_0101_0101;
        *group = (bits | u64::from_le_bytes([b'0'; 8])).to_le_bytes();
    }
}
