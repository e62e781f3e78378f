// GIFT through an independent parser, and marked by Moodle's rules. No real Moodle is involved.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { test } from "node:test";
import gift from "gift-pegjs";
import { ranklab } from "./browser.js";
import { importGift, mark } from "./moodle.js";
import { solve } from "./solver.js";

writeFileSync("pets.txt", "dog\ncat\ncod\ndot\ntag\ngod\n");
const exported = (source, count) => ranklab(["worksheet", "-s", ...source.split(/ (?=--)|(?<=--\S+) /), "--count", String(count), "--format", "gift"]);

const SOURCES = [
  "binary:8,3", "perm:4", "subset:7,3", "brackets:4", "anagram:=~#{}", "anagram:A*->", "anagram:BANANA", "arrangement:5,3", "composition:7,3",
  "weak:5,3", "multiset:4,3", "combinadic:6,3", "mixed:3,4,5", "rll:8,1,3", "partition:6", "list:pets.txt", "radix:2,12 --alphabet aA",
  "binary:16,8 --alphabet *|", "radix:4,3 --alphabet ACGT", "perm:4 --first-letter 0", "subset:7,3 --first-letter 0", "mixed:3,4,5 --first-letter 1",
  "combinadic:6,3 --alphabet fedcba", "brackets:4 --alphabet UD", "anagram:[a]\\n", "words:4 of 012 avoid 00|1{2} sum <=5",
];

for (const source of SOURCES)
  test(`${source}: each question can be answered from its text, and only that answer earns the mark`, () => {
    const file = exported(source, 6);
    assert.equal(gift.parse(file).length, 6);
    for (const question of importGift(file)) {
      const { all, right } = solve(question.text);
      assert.deepEqual(all.filter((answer) => mark(question, answer)?.right), [all[right]], question.text);
      assert.ok(question.answers.every(({ right: isRight, feedback }) => isRight || /^(That|One) /.test(feedback)));
      assert.ok(!all.some((answer) => /too large: a rank/.test(mark(question, answer)?.feedback)), question.text);
      if (question.type === "numerical") assert.match(mark(question, 1e9).feedback, /too large/);
    }
  });

test("the right choice may stand anywhere, and case that does not matter is typed", () => {
  const choices = importGift(exported("radix:2,12 --alphabet aA", 60)).filter(({ type }) => type === "multichoice");
  assert.equal(choices.length, 30);
  assert.equal(new Set(choices.map(({ answers }) => answers.findIndex(({ right }) => right))).size, 5);
  assert.equal(importGift(exported("radix:4,3 --alphabet ACGT", 2))[1].type, "shortanswer");
});

test("a polynomial", () => {
  const [{ stem, choices }] = gift.parse(ranklab(["worksheet", "-s", "poly:10", "--count", "1", "--format", "gift"]));
  const [, coefficients] = /coefficients (\S+), highest/.exec(stem.text);
  assert.equal(choices[0].text.number, coefficients.split(",").reduce((value, next) => 10 * value + Number(next), 0));
});
