//! The field that says how long a block's three lists of code lengths are.

/// Each size is stored as what it has beyond its least, in 5, 5 and 4 bits, the first lowest.
#[derive(Clone, Copy)]
pub struct ListSizes {
    pub literals: usize,
    pub distances: usize,
    pub length_code: usize,
}

impl ListSizes {
    pub const BITS: u32 = 14;
    pub const LEAST: ListSizes = ListSizes {
        // The 256 bytes and the end-of-block symbol.
        literals: 257,
        distances: 1,
        length_code: 4,
    };

    pub fn of(field: u64) -> ListSizes {
        let field = field as usize;
        ListSizes {
            literals: Self::LEAST.literals + (field & 0b11111),
            distances: Self::LEAST.distances + ((field >> 5) & 0b11111),
            length_code: Self::LEAST.length_code + (field >> 10),
        }
    }

    pub fn field(self) -> u64 {
        let literals = self.literals - Self::LEAST.literals;
        let distances = self.distances - Self::LEAST.distances;
        let length_code = self.length_code - Self::LEAST.length_code;
        (literals | (distances << 5) | (length_code << 10)) as u64
    }
}
