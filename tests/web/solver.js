// A student with no more than a question's text, who writes out the whole dictionary.
import assert from "node:assert/strict";

const upTo = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const isRising = (word, step) => word.every((letter, i) => i === 0 || letter >= word[i - 1] + step);
const words = (length, letters) => upTo(1, length).reduce((all) => all.flatMap((word) => upTo(0, letters - 1).map((letter) => [...word, letter])), [[]]);
const isDistinct = (word) => new Set(word).size === word.length;
const isBalanced = (word) => word.every((_, i) => 2 * sum(word.slice(0, i + 1)) <= i + 1) && 2 * sum(word) === word.length;

function lettersOf(order) {
  const letters = order.split(" < ");
  return letters.includes("…") ? upTo(Number(letters[0]), Number(letters.at(-1))).map(String) : letters;
}

/** Each gives its words in dictionary order, as places in the alphabet or as parts. */
const FAMILIES = [
  [/(\d+) bits with (\d+) ones/, (n, k) => words(n, 2).filter((word) => sum(word) === k)],
  [/(\d+) bits with at least (\d+) zeros? between ones and at most (\d+)/,
    (n, d, k) => words(n, 2).filter((word) => !new RegExp(`10{0,${d - 1}}1|0{${k + 1}}`).test(word.join("")))],
  [/permutations of (\d+)/, (n) => words(n, n).filter(isDistinct)],
  [/line up (\d+) of (\d+)/, (k, n) => words(k, n).filter(isDistinct)],
  [/(\d+) digits in base (\d+)/, (n, base) => words(n, base)],
  [/in the bases (\d+),(\d+),(\d+)\./, (...bases) => words(3, Math.max(...bases)).filter((word) => word.every((digit, i) => digit < bases[i]))],
  [/(\d+) pairs of brackets/, (n) => words(2 * n, 2).filter(isBalanced)],
  [/choose (\d+) of (\d+) things, with repeats/, (k, n) => words(k, n).filter((word) => isRising(word, 0))],
  [/choose (\d+) of (\d+).*largest members first/, (k, n) => words(k, n).map((word) => word.reverse()).filter((word) => isRising(word, 1))],
  [/choose (\d+) of (\d+)/, (k, n) => words(k, n).filter((word) => isRising(word, 1))],
  [/write (\d+) as (\d+) parts that may be 0/, (n, k) => words(k, n + 1).filter((word) => sum(word) === n)],
  [/write (\d+) as (\d+) parts/, (n, k) => words(k, n + 1).filter((word) => sum(word) === n && !word.includes(0))],
  [/write (\d+) as parts, largest first/,
    (n) => words(n, n + 1).filter((word) => sum(word) === n && isRising([...word].reverse(), 0)).map((word) => word.filter(Boolean))],
];

function dictionaryOf(text) {
  const order = /(?:The things are|dictionary order, with) (.*?)\. (?:Put|Ranks)/.exec(text)?.[1];
  const letters = order ? lettersOf(order) : upTo(0, 99).map(String);
  const spell = (word) => word.map((letter) => letters[letter]).join(",");
  const [, anagram, listed] = /(?:letters are those of (\S+)|They are: (.*?))\. Put/.exec(text) ?? [];
  const [, length, pattern, most] = /(\d+) letters that avoid (\S+) and add up to at most (\d+)/.exec(text) ?? [];
  if (pattern) return words(Number(length), letters.length).filter((word) => sum(word) <= most && !new RegExp(pattern).test(word.join(""))).map(spell);
  if (anagram || listed) {
    const fits = (word) => (listed ? listed.split("; ").includes(word.join("")) : [...word].sort().join() === [...anagram].sort().join());
    return words(Number(/(\d+) letters/.exec(text)[1]), letters.length).map(spell).filter((word) => fits(word.split(",")));
  }
  const [wording, family] = FAMILIES.find(([known]) => known.test(text));
  return family(...wording.exec(text).slice(1).map(Number)).map(spell);
}

/** All the answers that could be meant, and which is right. */
export function solve(text) {
  const dictionary = dictionaryOf(text);
  assert.equal(dictionary.length, Number(/Take the (\d+)/.exec(text)[1]), text);
  const [, word, rank] = /Find the (?:rank of (\S+)\.$|word of rank (\d+))/.exec(text);
  if (word) return { all: dictionary.map((_, i) => i), right: dictionary.findIndex((other) => [other, other.replaceAll(",", "")].includes(word)) };
  return { all: dictionary.map((other) => (text.includes("with commas") ? other : other.replaceAll(",", ""))), right: Number(rank) };
}
