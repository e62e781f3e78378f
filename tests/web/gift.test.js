// GIFT through an independent parser. No real Moodle is involved.
import assert from "node:assert/strict";
import { test } from "node:test";
import gift from "gift-pegjs";
import { ranklab } from "./browser.js";

const unescaped = (html) => html.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&quot;", '"').replaceAll("&amp;", "&");

for (const source of ["binary:8,3", "perm:4", "subset:7,3", "brackets:4", "anagram:=~#{}", "anagram:A*->"])
  test(source, () => {
    const questions = gift.parse(ranklab(["worksheet", "-s", source, "--count", "4", "--format", "gift"]));
    assert.equal(questions.length, 4);
    for (const { stem, choices, type } of questions) {
      const [, what, given] = /Find the (rank of|word of rank) (\S+?)(, and write it with commas)?\.$/.exec(unescaped(stem.text));
      const [right] = choices;
      assert.ok(right.weight === 100 || (type === "MC" && right.isCorrect));
      if (what === "rank of") assert.equal(`${right.text.number}\n`, ranklab(["rank", "-s", source, "--", given]));
      else assert.equal(`${unescaped(right.text.text)}\n`, ranklab(["unrank", "-s", source, given]));
      assert.match(choices.at(-1).feedback.text, /^That /);
    }
  });

test("a polynomial", () => {
  const [{ stem, choices }] = gift.parse(ranklab(["worksheet", "-s", "poly:10", "--count", "1", "--format", "gift"]));
  const [, coefficients] = /coefficients (\S+), highest/.exec(stem.text);
  assert.equal(choices[0].text.number, coefficients.split(",").reduce((value, next) => 10 * value + Number(next), 0));
});
