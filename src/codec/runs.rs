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
    let mut text = text.into_iter().peekable();
    std::iter::from_fn(move || {
        let symbol = text.next()?;
        let mut count = 1;
        while count < longest && text.next_if_eq(&symbol).is_some() {
            count += 1;
        }
        Some(Run { count, symbol })
    })
}

/// A fast version of `runs(bytes, MAX_RUN).count()`.
pub fn count_runs(bytes: &[u8]) -> u64 {
    const PROBE: usize = MAX_RUN.div_ceil(2);
    let Some(next) = bytes.get(1..) else { return 0 };
    let changes = |(a, b): (&[u8], &[u8])| {
        u64::from(a.iter().zip(b).map(|(a, b)| u8::from(a != b)).sum::<u8>())
    };
    let mut count = 1 + bytes
        .chunks(PROBE)
        .zip(next.chunks(PROBE))
        .map(changes)
        .sum::<u64>();

    // Any run over `MAX_RUN` covers a whole block of `PROBE` bytes, so only those blocks are examined.
    let mut at = 0;
    while let Some(probe) = bytes.get(at..at + PROBE) {
        let same = |&&byte: &&u8| byte == probe[0];
        if probe.iter().all(|byte| same(&byte)) {
            let before = bytes[..at].iter().rev().take_while(same).count();
            let after = bytes[at..].iter().take_while(same).count();
            count += ((before + after - 1) / MAX_RUN) as u64;
            at += after;
        } else {
            at += PROBE;
        }
    }
    count
}
