// The method, for the rearrangements of a word. It is the only place where the page computes, and it
// knows nothing of the page.

/** @typedef {{a: bigint, b: bigint, d: bigint}} Box  It is a/d wide, and starts at b/d. */
/** @typedef {Box & {first: number, end: number, halves?: [Block, Block]}} Block  Of the letters from first up to end. */

export const MOST_LETTERS = 16;

/**
 * The box of each letter that can come next, in dictionary order.
 * @param {string} left  the letters that are left
 * @returns {(Box & {letter: string, rest: string})[]}
 */
export function nextBoxes(left) {
  const sorted = [...left].sort().join("");
  return [...new Set(sorted)].map((letter) => ({
    letter,
    rest: sorted.replace(letter, ""),
    a: BigInt(sorted.lastIndexOf(letter) + 1 - sorted.indexOf(letter)),
    b: BigInt(sorted.indexOf(letter)),
    d: BigInt(sorted.length),
  }));
}

/**
 * Equation (11): the box of the letter at one place, counted from 0.
 * @param {string} word
 * @param {number} place
 * @returns {Block}
 */
export function leaf(word, place) {
  const { a = 1n, b = 0n, d = 1n } = nextBoxes(word.slice(place)).find(({ letter }) => letter === word[place]) ?? {};
  return { a, b, d, first: place, end: place + 1 };
}

/**
 * Equation (12).
 * @param {Block} left
 * @param {Block} right
 * @returns {Block}
 */
const join = (left, right) => ({
  a: left.a * right.a,
  b: left.b * right.d + left.a * right.b,
  d: left.d * right.d,
  first: left.first,
  end: right.end,
  halves: [left, right],
});

/**
 * The leaves, and then the joins, level by level. A block without a partner rises unchanged.
 * @param {string} word
 * @returns {Block[]}
 */
export function blocksOf(word) {
  const blocks = [...word].map((_, place) => leaf(word, place));
  for (let level = [...blocks]; level.length > 1; ) {
    const below = level;
    level = below.flatMap((left, place) => {
      const right = below[place + 1];
      return place % 2 ? [] : [right ? join(left, right) : left];
    });
    blocks.push(...level.filter((block) => !below.includes(block)));
  }
  return blocks;
}

/**
 * Equation (13). The top's box is one word wide.
 * @param {string} word
 */
export function rankOf(word) {
  const { a = 1n, b = 0n, d = 1n } = blocksOf(word).at(-1) ?? {};
  return { rank: b / a, size: d / a };
}

/**
 * Equations (18) and (19): take the box that holds the point, and zoom into it.
 * @param {string} letters  in any order
 * @param {bigint} rank  below their number of rearrangements
 */
export function wordOf(letters, rank) {
  let word = "";
  for (let { size } = rankOf(letters); letters; ) {
    const { letter = "", rest = "", a = 1n, b = 0n, d = 1n } = nextBoxes(letters).filter((box) => box.b * size <= rank * box.d).at(-1) ?? {};
    rank -= (size * b) / d;
    size = (size * a) / d;
    word += letter;
    letters = rest;
  }
  return word;
}
