//! Run-length encoding: each run of equal symbols becomes a count and the symbol.

/// The longest run that one count byte can hold.
pub const MAX_RUN: usize = 255;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Run<T> {
    pub count: usize,
    pub symbol: T,
}

/// The runs of a text, split so that none is longer than `longest`.
pub fn runs<T: PartialEq>(
    text: impl IntoIterator<Item = T>,
    longest: usize,
) -> impl Iterator<Item = Run<T>> {
    let mut text = text.into_iter();
    let mut next = text.next();
    std::iter::from_fn(move || {
        let symbol = next.take()?;
        let mut count = 1;
        next = text.next();
        while count < longest && next.as_ref() == Some(&symbol) {
            count += 1;
            next = text.next();
        }
        Some(Run { count, symbol })
    })
}

/// A fast version of `runs(bytes, MAX_RUN).count()`.
pub fn count_runs(bytes: &[u8]) -> u64 {
    const PROBE: usize = MAX_RUN.div_ceil(2);
    let Some(next) = bytes.get(1..) else { return 0 };
    let mut count = 1;
    for (block, shifted) in bytes.chunks(PROBE).zip(next.chunks(PROBE)) {
        count += u64::from(differences(block, shifted));
    }

    // Any run over `MAX_RUN` covers a whole block of `PROBE` bytes, so only those blocks are
    // examined.
    let mut at = 0;
    while let Some(probe) = bytes.get(at..at + PROBE) {
        let first = probe[0];
        if probe.iter().all(|&byte| byte == first) {
            let before = bytes[..at]
                .iter()
                .rev()
                .take_while(|&&byte| byte == first)
                .count();
            let after = bytes[at..]
                .iter()
                .take_while(|&&byte| byte == first)
                .count();
            count += ((before + after - 1) / MAX_RUN) as u64;
            at += after;
        } else {
            at += PROBE;
        }
    }
    count
}

/// At how many places two blocks differ. A sum in one byte lets the compiler compare many at once.
fn differences(one: &[u8], other: &[u8]) -> u8 {
    let mut sum = 0;
    for index in 0..one.len().min(other.len()) {
        sum += u8::from(one[index] != other[index]);
    }
    sum
}
