// Reads a typed answer, and finds it among the replies that the page holds.
import { all } from "./dom.js";

/** @typedef {[bigint, bigint]} Fraction  The denominator is positive. */

const PAIRS = ["()", "[]", "{}", "<>", '""', "''"];

/**
 * As answer_clean does in the program.
 * @param {string} text
 */
export const plain = (text) => text.replace(/[\u2010-\u2015\u2212]/g, "-").replace(/[\u2018-\u201b]/g, "'").replace(/[\u201c-\u201f«»]/g, '"')
  .replace(/[\u00ad\u200b\u200e\u200f\ufeff]/g, "").replace(/\s/g, " ").replace(/⟨/g, "(").replace(/⟩/g, ")").replace(/、/g, ",").replace(/∅/g, "{}")
  .replace(/(\d)([¼-¾⅐-⅞])/g, "$1 $2").replace(/[\uff01-\uff5e¼-¾⅐-⅞]/g, (other) => other.normalize("NFKC")).replace(/⁄/g, "/")
  .normalize("NFC").trim();

/**
 * 21, 21.0, -3, 1,000, 0x15, 0b101, 2e6 or 2^5.
 * @param {string} text
 * @returns {bigint | undefined}
 */
export function readWhole(text) {
  const [, sign, digits = ""] = /^\s*([-+]?)(.*?)\s*$/.exec(text) ?? [];
  const [, base, operator, exponent = "0"] = /^(\d+)(e|\^)(\d{1,3})$/i.exec(digits.replace("**", "^")) ?? [];
  let value;
  if (/^(\d+|0x[\da-f]+|0b[01]+)$/i.test(digits)) value = BigInt(digits);
  else if (/^\d+\.00?$/.test(digits)) value = BigInt(digits.split(".")[0] ?? "");
  else if (/^\d{1,3}(([,_' ]\d{3})+|(\.\d{3}){2,})$/.test(digits)) value = BigInt(digits.replace(/\D/g, ""));
  else if (base) value = operator === "^" ? BigInt(base) ** BigInt(exponent) : BigInt(base + "0".repeat(Number(exponent)));
  return value !== undefined && sign === "-" ? -value : value;
}

/**
 * @param {string} text
 * @param {boolean} decimals  whether 0.375 and 0,375 are taken
 * @returns {Fraction | undefined}
 */
function readNumber(text, decimals) {
  const [, whole, part] = /^(-?\d*)[.,](\d+)$/.exec(text) ?? [];
  if (decimals && part) return [BigInt(whole + part), BigInt("1" + "0".repeat(part.length))];
  const [units = 0n, top = 0n, bottom = 0n] = /^(\d+) +(\d\d?)\/(\d+)$/.exec(text)?.slice(1).map(BigInt) ?? [];
  if (top < bottom) return [units * bottom + top, bottom];
  const [above = "", below = "1", more] = text.split("/");
  const [p, q] = [readWhole(above), readWhole(below)];
  return p !== undefined && q !== undefined && q > 0n && more === undefined ? [p, q] : undefined;
}

/**
 * What is left without a label, a full stop or brackets around it, as say_loosely has it in the program.
 * @param {string} typed
 */
const loosely = (typed) => typed
  .replace(/^.*[=:] */, "")
  .replace(/[$\\]|\.$/g, "")
  .replace(/[⁰¹²³⁴-⁹]+/g, (power) => `^${power.normalize("NFKC")}`)
  .replace(/^(.)([^()[\]{}<>"']+)(.)$/, (whole, opener, inside, closer) => (PAIRS.includes(opener + closer) ? inside : whole));

/**
 * @param {Fraction} x
 * @param {string | undefined} stored  as p/q
 */
function compare([p, q], stored = "") {
  const [r = 0n, s = 1n] = stored.split("/").map(BigInt);
  return Math.sign(Number(p * s - r * q));
}

/**
 * The reply that the page has for an answer, or else the name of what to say.
 * @param {HTMLElement} question
 * @param {string} typed
 * @returns {HTMLElement | string}
 */
export function findReply(question, typed) {
  const { kind, units, exactCase } = question.dataset;
  /** @param {string} text */
  const bare = (text) => (exactCase === undefined ? text.toUpperCase() : text).replace(/[\s,;]/g, "");
  /** @param {string} given */
  const asText = (given) =>
    all("[data-text]", question).find(({ dataset }) => [dataset.text, dataset.spelled].some((text) => text !== undefined && bare(text) === bare(given)));
  /** @param {string} given */
  const asNumber = (given) => readNumber(given.replace(new RegExp(` (${units})s?$`, "i"), ""), kind === "fraction");
  if (kind === "text") return asText(typed) ?? asText(loosely(typed).replace(/(\d)-(?=\d)/g, "$1,")) ?? "miss";
  const number = asNumber(typed) ?? asNumber(loosely(typed));
  if (!number) return "unreadable";
  const reply = all("[data-from]", question).find(({ dataset }) => compare(number, dataset.from) >= 0 && compare(number, dataset.to) <= 0);
  return reply ?? (compare(number, all("[data-right]", question)[0]?.dataset.from) > 0 ? "large" : "small");
}
