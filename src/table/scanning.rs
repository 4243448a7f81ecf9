//! The two loops in which a large table spends its time: finding where cells end, and reading plain numbers.

use wide::u8x16;

const BLOCK: usize = 64;

/// The places of the line feeds and separators in some text, found 64 bytes at a time.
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

/// The value of the digits, eight at most, with which `bytes` start, and how many they are.
#[inline(always)]
fn digits(bytes: &[u8]) -> Option<(f64, usize)> {
    const EACH_BYTE: u64 = u64::MAX / 255;
    let word = u64::from_le_bytes(*bytes.first_chunk()?) ^ (u64::from(b'0') * EACH_BYTE);
    let above_nine = (word.wrapping_add(118 * EACH_BYTE) | word) & (128 * EACH_BYTE);
    let count = above_nine.trailing_zeros() / 8;

    // With zeros put in front, neighbours are joined into numbers of two digits, then four, then eight.
    let ones = word << (32 - 4 * count) << (32 - 4 * count);
    let twos = (ones.wrapping_mul((10 << 8) + 1) >> 8) & 0x00ff_00ff_00ff_00ff;
    let fours = (twos.wrapping_mul((100 << 16) + 1) >> 16) & 0x0000_ffff_0000_ffff;
    Some((f64::from((fours.wrapping_mul((10_000 << 32) + 1) >> 32) as i32), count as usize))
}

/// The number in the first `length` bytes of `text`, if it is like 12, 0.25 or 1.5e-06 and has at most 15 digits.
///
/// Its digits and its power of ten are then both exact, so their quotient is correctly rounded. It looks ahead, and so
/// gives `None` at the very end of the text too.
#[inline(always)]
pub(super) fn short_number(text: &[u8], length: usize) -> Option<f64> {
    let text: &[u8; 32] = text.first_chunk()?;
    let (whole, before) = digits(text)?;
    let (fraction, after) = if text[before] == b'.' { digits(&text[before + 1..])? } else { (0.0, 0) };
    if before == 0 || before + after > 15 {
        return None;
    }
    let (figures, end) = (whole * POWERS[after] + fraction, before + usize::from(after > 0) + after);
    if end == length {
        return Some(figures / POWERS[after]);
    }

    let (power, count) = digits(&text[end + 2..])?;
    if !matches!(text[end], b'e' | b'E') || count == 0 || end + 2 + count != length {
        return None;
    }
    match text[end + 1] {
        b'-' => Some(figures / POWERS.get(after + power as usize)?),
        b'+' => Some(figures * POWERS.get((power as usize).checked_sub(after)?)?),
        _ => None,
    }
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
