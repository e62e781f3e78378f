// Draws rows of the map as SVG, in pixels. A word holds only letters and digits, which need no escape.
import { leaf, nextBoxes, rankOf } from "./rank.js";

/**
 * The rows from `first` up to `end` of the words that share the word's first `first` letters. Their
 * line runs from `from` to `to`, as shares of the width, and may leave it on both sides.
 * @typedef {{first: number, end: number, top: number, from: number, to: number, look?: string, skips?: boolean}} Panel
 */

export const ROW = 24;
export const GUTTER = 22;
const FINEST = 2;
const LETTER = 10;

/**
 * Where the box of some of a word's letters starts on its own line, and its width.
 * @param {string} word
 * @param {number} first
 * @param {number} end
 */
export function stretchOf(word, first, end) {
  let [start, width] = [0, 1];
  for (let place = first; place < end; place++) {
    const { a, b, d } = leaf(word, place);
    start += (width * Number(b)) / Number(d);
    width *= Number(a) / Number(d);
  }
  return { start, width };
}

/**
 * Where the word's point lies among the words with its first letters.
 * @param {string} word
 * @param {number} first
 */
export function pointOf(word, first) {
  const { rank, size } = rankOf(word.slice(first));
  return Number(rank) / Number(size);
}

/**
 * @param {number} x
 * @param {number} y
 * @param {string} text
 * @param {string} look
 */
export const label = (x, y, text, look) => `<text class="${look}" x="${x.toFixed(1)}" y="${y + 5}">${text}</text>`;

/**
 * @param {number} from
 * @param {number} to
 * @param {number} y
 * @param {number} height
 * @param {string} look
 */
export const strip = (from, to, y, height, look) =>
  `<rect class="${look}" x="${from.toFixed(1)}" y="${y}" width="${Math.max(to - from, FINEST).toFixed(1)}" height="${height}"/>`;

/**
 * Only boxes that can be seen are visited. The word's own come last, since they may be drawn too wide.
 * @param {string} word
 * @param {Panel} panel
 * @param {number} width  of the rows
 */
export function drawPanel(word, { first, end, top, from, to, look = "own", skips }, width) {
  const parts = { others: strip(Math.max(from, 0) * width, Math.min(to, 1) * width, top, ROW * (end - first) - 1, "crowd"), own: "" };
  /** @type {(left: string, place: number, start: number, span: number, onPath: boolean) => void} */
  const visit = (left, place, start, span, onPath) =>
    nextBoxes(left).forEach(({ letter, rest, a, b, d }, turn) => {
      const [x, wide] = [start + (span * Number(b)) / Number(d), (span * Number(a)) / Number(d)];
      const [low, high, y] = [Math.max(x, 0), Math.min(x + wide, width), top + ROW * (place - first)];
      const own = onPath && letter === word[place];
      if (high - low < FINEST && !own) return;
      const kind = own ? look : skips && onPath && letter < (word[place] ?? "") ? "skipped" : turn % 2 ? "shade" : "tint";
      parts[own ? "own" : "others"] +=
        strip(low, high - 1, y, ROW - 1, kind) + (high - low >= LETTER ? label((low + high) / 2, y + ROW / 2, letter, kind) : "");
      if (place + 1 < end) visit(rest, place + 1, x, wide, own);
    });
  if (first < end) visit(word.slice(first), first, from * width, (to - from) * width, true);
  const letters = [...word.slice(first, end)].map((letter, row) => label(-GUTTER / 2, top + ROW * (row + 0.5), letter, "spelled"));
  return first < end ? parts.others + parts.own + letters.join("") : "";
}

/**
 * From a stretch of one line to a stretch of another below it.
 * @param {[number, number]} above
 * @param {[number, number]} below
 * @param {number} top
 * @param {number} height
 */
export const funnel = (above, below, top, height) =>
  `<path class="funnel" d="M${above[0]} ${top}H${above[1]}L${below[1]} ${top + height}H${below[0]}z"/>`;

/**
 * @param {number} x
 * @param {number} top
 * @param {number} bottom
 */
export const needle = (x, top, bottom) => `<path class="point" d="M${x} ${top}V${bottom}"/>`;
