//! The two loops in which a large table spends its time: finding where cells end, and reading plain numbers.

use wide::u8x16;

const BLOCK: usize = 64;

/// The places of the line feeds and separators in some text, found 64 bytes at a time.
#[derive(Clone)]
pub(super) struct Breaks<'a> {
    text: &'a [u8],
    sought: [u8x16; 2],
    /// Where the next block starts, and a bit for each break left in the one before.
    next: usize,
    found: u64,
}

impl<'a> Breaks<'a> {
    pub fn new(text: &'a str, separator: u8) -> Self {
        Self { text: text.as_bytes(), sought: [b'\n', separator].map(u8x16::splat), next: 0, found: 0 }
    }

    #[inline(always)]
    fn search(&self, block: &[u8; BLOCK]) -> u64 {
        let ([a, b, c, d], [line, separator]) = (wide::bytemuck::cast::<_, [u8x16; 4]>(*block), self.sought);
        let bits = |bytes: u8x16| u64::from((bytes.simd_eq(line) | bytes.simd_eq(separator)).to_bitmask());
        bits(a) | bits(b) << 16 | bits(c) << 32 | bits(d) << 48
    }
}

impl Iterator for Breaks<'_> {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        while self.found == 0 {
            let rest = self.text.get(self.next..)?;
            self.found = match rest.first_chunk() {
                Some(block) => self.search(block),
                // No text holds the byte 255.
                None => self.search(&std::array::from_fn(|at| rest.get(at).copied().unwrap_or(u8::MAX))),
            };
            self.next += BLOCK;
        }
        let place = self.next - BLOCK + self.found.trailing_zeros() as usize;
        self.found &= self.found - 1;
        Some(place)
    }
}

/// Every power of ten that a float holds exactly.
static POWERS: [f64; 23] = [
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
    1e21, 1e22,
];

const EACH_BYTE: u64 = u64::MAX / 255;

/// The first eight bytes, the first lowest, with each digit as its value.
#[inline(always)]
fn word(bytes: &[u8]) -> Option<u64> {
    Some(u64::from_le_bytes(*bytes.first_chunk()?) ^ (u64::from(b'0') * EACH_BYTE))
}

/// How many digits the word starts with.
#[inline(always)]
fn leading_digits(word: u64) -> u32 {
    ((word.wrapping_add(118 * EACH_BYTE) | word) & (128 * EACH_BYTE)).trailing_zeros() / 8
}

/// The number that the word's first `count` digits make.
#[inline(always)]
fn value(word: u64, count: u32) -> f64 {
    // With zeros put in front, neighbours are joined into numbers of two digits, then four, then eight.
    let ones = word << (32 - 4 * count) << (32 - 4 * count);
    let twos = (ones.wrapping_mul((10 << 8) + 1) >> 8) & 0x00ff_00ff_00ff_00ff;
    let fours = (twos.wrapping_mul((100 << 16) + 1) >> 16) & 0x0000_ffff_0000_ffff;
    f64::from((fours.wrapping_mul((10_000 << 32) + 1) >> 32) as i32)
}

/// The digits with which `text` starts as a whole number, how many of them follow a point, and where they end.
#[inline(always)]
fn figures(text: &[u8; 32]) -> Option<(f64, usize, usize)> {
    let start = word(text)?;
    let before = leading_digits(start);
    if before == 0 || text[before as usize] != b'.' {
        return (before > 0).then(|| (value(start, before), 0, before as usize));
    }
    let fraction = word(&text[before as usize + 1..])?;
    let after = leading_digits(fraction);
    let figures = match before + after {
        // They fit one word.
        count @ ..=8 if after > 0 => value(start & ((1 << (8 * before)) - 1) | fraction << (8 * before), count),
        ..=15 => value(start, before) * POWERS[after as usize] + value(fraction, after),
        _ => return None,
    };
    Some((figures, after as usize, (before + 1 + after) as usize))
}

/// The number in the first `length` bytes of `text`, if it is like 12, 0.25 or 1.5e-06 and has at most 15 digits.
///
/// Its digits and its power of ten are then both exact, so their quotient is correctly rounded. It looks ahead, and so
/// gives `None` at the very end of the text too.
#[inline(always)]
pub(super) fn short_number(text: &[u8], length: usize) -> Option<f64> {
    let text: &[u8; 32] = text.first_chunk()?;
    let (figures, after, end) = figures(text)?;
    if end == length {
        return Some(figures / POWERS[after]);
    }

    let (&[b'e' | b'E', sign, tens @ b'0'..=b'9', ones @ b'0'..=b'9'], true) =
        (text[end..].first_chunk()?, end + 4 == length)
    else {
        return None;
    };
    let power = usize::from(10 * (tens - b'0') + (ones - b'0'));
    match sign {
        b'-' => Some(figures / POWERS.get(after + power)?),
        b'+' => Some(figures * POWERS.get(power.checked_sub(after)?)?),
        _ => None,
    }
}

/// NaN unless the cell is a bare, finite number.
#[inline(never)]
pub(super) fn any_number(cell: &[u8]) -> f64 {
    fast_float2::parse(cell).ok().filter(|value: &f64| value.is_finite()).unwrap_or(f64::NAN)
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    fn read(cell: &str) -> Option<f64> {
        short_number(format!("{cell},{}", "7".repeat(40)).as_bytes(), cell.len())
    }

    #[test]
    fn the_usual_spellings_are_short() {
        for cell in ["0", "194.866", "1.82136e-06", "1.5E+07", "12345678.1234567"] {
            assert_eq!(read(cell), Some(cell.parse().expect(cell)));
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: prop::test_runner::RngSeed::Fixed(1), ..ProptestConfig::with_cases(20_000) })]

        #[test]
        fn a_short_number_is_what_the_standard_library_reads(
            cell in r"[0-9]{0,10}(\.[0-9]{0,10})?([eE][-+]?[0-2]?[0-9]?)?|[-+.eE0-9/:é ]{0,12}",
        ) {
            prop_assert!(read(&cell).is_none_or(|value| Ok(value) == cell.parse()));
        }

        #[test]
        fn every_break_is_found(text in "[a,\né]{0,200}") {
            let expected: Vec<usize> = text.match_indices([',', '\n']).map(|(at, _)| at).collect();
            prop_assert_eq!(Breaks::new(&text, b',').collect::<Vec<_>>(), expected);
        }
    }
}
