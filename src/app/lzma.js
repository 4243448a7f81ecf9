// Unpacks LZMA, which browsers cannot. Its window spans both of the page's modules, so what they share is stored once,
// and the file is a third smaller than with gzip.

/* exported unpackLzma */

/**
 * @param {Uint8Array} packed As `xz --format=lzma` writes it, with lp=0 and pb=0.
 * @param {number} length The number of bytes that it holds.
 * @returns {Uint8Array<ArrayBuffer>}
 */
function unpackLzma(packed, length) {
  // Where each of the model's tables starts among the probabilities.
  const [IS_MATCH, IS_REPEAT, IS_OLDER, IS_THIRD, IS_FOURTH, IS_LONG] = [0, 12, 24, 36, 48, 60];
  const [SLOTS, NEAR, ALIGNED, NEW_LENGTH, REPEATED_LENGTH, LITERALS] = [72, 328, 456, 472, 752, 1032];
  const contextBits = packed[0];
  const chances = new Uint16Array(LITERALS + (768 << contextBits)).fill(1024);
  // The range coder's width, code and place. In a typed array they are never boxed.
  const coder = Int32Array.of(-1, new DataView(packed.buffer, packed.byteOffset).getInt32(14), 18);
  const output = new Uint8Array(length);

  /**
   * A number of `bits` binary digits, highest first, each judged by those before it.
   * @param {number} table
   * @param {number} bits
   * @param {number} node The digits that are known already, after a leading 1.
   * @returns {number}
   */
  function tree(table, bits, node) {
    let range = coder[0];
    let code = coder[1];
    for (const end = 1 << bits; node < end; ) {
      const chance = chances[table + node];
      const bound = Math.imul(range >>> 11, chance);
      if (code >>> 0 < bound >>> 0) {
        range = bound;
        chances[table + node] = chance + ((2048 - chance) >> 5);
        node = 2 * node;
      } else {
        range = (range - bound) | 0;
        code = (code - bound) | 0;
        chances[table + node] = chance - (chance >> 5);
        node = 2 * node + 1;
      }
      if (range >>> 24 === 0) {
        range <<= 8;
        code = (code << 8) | packed[coder[2]++];
      }
    }
    coder[0] = range;
    coder[1] = code;
    return node - (1 << bits);
  }

  /** @type {(at: number) => number} */
  const bit = (at) => tree(at - 1, 1, 1);

  /** @type {(table: number, bits: number) => number} The same as `tree`, with the lowest digit first. */
  const reversed = (table, bits) => {
    let value = 0;
    for (let digits = tree(table, bits, 1), left = bits; left > 0; left -= 1, digits >>= 1) value = 2 * value + (digits & 1);
    return value;
  };

  /** @type {(bits: number) => number} Digits that are as likely 0 as 1. */
  const even = (bits) => {
    let value = 0;
    for (; bits > 0; bits -= 1) {
      coder[0] >>>= 1;
      const isSet = coder[1] >>> 0 >= coder[0];
      if (isSet) coder[1] -= coder[0];
      value = 2 * value + (isSet ? 1 : 0);
      if (coder[0] >>> 24 === 0) {
        coder[0] <<= 8;
        coder[1] = (coder[1] << 8) | packed[coder[2]++];
      }
    }
    return value;
  };

  /** @type {(table: number) => number} */
  const matchLength = (table) => {
    if (!bit(table)) return 2 + tree(table + 2, 3, 1);
    return bit(table + 1) ? 18 + tree(table + 18, 8, 1) : 10 + tree(table + 10, 3, 1);
  };

  /** @type {(count: number) => number} How far back a new match of this length starts, less one. */
  const distance = (count) => {
    const slot = tree(SLOTS + 64 * Math.min(count - 2, 3), 6, 1);
    if (slot < 4) return slot;
    const bits = (slot >> 1) - 1;
    const base = (2 | (slot & 1)) << bits;
    return base + (slot < 14 ? reversed(NEAR + base - slot, bits) : 16 * even(bits - 4) + reversed(ALIGNED, 4));
  };

  /** @type {(table: number, likely: number) => number} A byte after a match, judged by the one that the match would have gone on to. */
  const byteAfterMatch = (table, likely) => {
    let node = 1;
    for (let place = 7; place >= 0; place -= 1) {
      const expected = (likely >> place) & 1;
      node = 2 * node + bit(table + 256 + 256 * expected + node);
      if ((node & 1) !== expected) break;
    }
    return tree(table, 8, node);
  };

  // `state` sums up the last few steps: below 7, the last was a single byte. The four latest distances can be used again.
  let [state, latest, second, third, fourth] = [0, 0, 0, 0, 0];
  for (let at = 0; at < length; ) {
    if (!bit(IS_MATCH + state)) {
      const table = LITERALS + 768 * (at > 0 ? output[at - 1] >> (8 - contextBits) : 0);
      output[at] = state < 7 ? tree(table, 8, 1) : byteAfterMatch(table, output[at - latest - 1]);
      at += 1;
      state = state < 4 ? 0 : state - (state < 10 ? 3 : 6);
      continue;
    }

    let count = 1;
    if (!bit(IS_REPEAT + state)) {
      count = matchLength(NEW_LENGTH);
      fourth = third;
      third = second;
      second = latest;
      latest = distance(count);
      state = state < 7 ? 7 : 10;
    } else {
      const isOlder = bit(IS_OLDER + state);
      if (isOlder) {
        const age = bit(IS_THIRD + state) ? 3 + bit(IS_FOURTH + state) : 2;
        const chosen = age === 2 ? second : age === 3 ? third : fourth;
        if (age === 4) fourth = third;
        if (age >= 3) third = second;
        second = latest;
        latest = chosen;
      }
      const isLong = isOlder || bit(IS_LONG + state);
      if (isLong) count = matchLength(REPEATED_LENGTH);
      state = state >= 7 ? 11 : isLong ? 8 : 9;
    }
    for (const end = at + count; at < end; at += 1) output[at] = output[at - latest - 1];
  }
  return output;
}
