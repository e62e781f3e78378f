import assert from "node:assert/strict";
import { readFileSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { OPEN, answer, press, repliesOf } from "./answering.js";
import { PHONE, PROJECTOR, assertAccessible, assertFits, assertReadable, makePage, place, ranklab, shoot, textOf, visit } from "./browser.js";

const course = makePage("course.html", ["lesson"]);
const SHOTS = ["intro:2", "intro:6", "1:8", "2:5", "3:4", "4:9", "5:3", "6:7", "7:7", "7:10"];

test("the course is under 3 MB", () => assert.ok(statSync("course.html").size < 3e6));

const isSettled = async (page) => Boolean(await page.$("article.now.settled"));

async function failThenAsk(page, replies) {
  const question = await page.$(OPEN);
  const wrong = replies.find(({ right }) => !right)?.typed ?? (replies[0].typed === "0" ? "1" : "0");
  assert.match(await answer(page, wrong), /^✗/);
  for (const [button, said] of [[".help", /^Hint/], [".show", /^The answer is/]])
    if (await question.evaluate((element, wanted) => element.matches(`:not(.settled):has(${wanted})`), button)) {
      await press(page, button);
      assert.match(await question.$eval(".feedback", (reply) => reply.textContent), said);
    }
}

for (const [name, viewport, scheme, rightly] of [
  ["phone-right", PHONE, "light", true],
  ["phone-wrong", PHONE, "dark", false],
  ["projector-wrong", PROJECTOR, "light", false],
])
  test(`the whole course: ${name}`, () =>
    visit(course, { viewport, scheme }, async (page) => {
      const folder = `${process.env.SOURCE_DIR}/examples/lessons`;
      for (const file of ["intro.lesson", ...readdirSync(folder).filter((other) => /^\d/.test(other)).sort()])
        for (const [number, source] of readFileSync(`${folder}/${file}`, "utf8").split("\n@page ").slice(1).entries()) {
          const id = `${file.split(/[-.]/)[0]}:${number + 1}`;
          const questions = source.split("\n@ask").length - 1;
          assert.equal(await place(page), id);
          for (let question = 0; question < questions; question++) {
            const replies = await repliesOf(page);
            await assertFits(page);
            if (rightly) assert.match(await answer(page, replies.find(({ right }) => right).typed), /^✓ Right/, id);
            else await failThenAsk(page, replies);
          }
          assert.equal(await isSettled(page), questions > 0, id);
          assert.doesNotMatch(await textOf(page, "article.now"), /ranklab [a-z-]|\b(Tab|Esc|PageDown)\b/, id);
          await assertFits(page);
          await assertReadable(page);
          if (SHOTS.includes(id)) {
            await assertAccessible(page);
            await shoot(page, `${name}-${id}`);
          }
          await page.keyboard.press("PageDown");
        }
      assert.equal((await page.$$("#menu .finished")).length, 9);
    }));

test("a lesson remembers its place, and hides what it asks for", () =>
  visit(`${course}#3:4`, {}, async (page) => {
    await page.goto(course);
    assert.equal(await place(page), "3:4");
    const shown = () => page.$eval("article.now", (step) => [...step.querySelectorAll("svg")].filter((svg) => svg.clientHeight).map((svg) => svg.textContent).join());
    await page.goto(`${course}#3:7`);
    assert.doesNotMatch(await shown(), /rank 21/);
    await answer(page, "42/2");
    assert.match(await shown(), /rank 21/);
  }));

test("answers outlast a reload and are printed, Back stays in the course, and all can be cleared", () =>
  visit(`${course}#1:2`, {}, async (page) => {
    assert.equal(await page.$eval(`${OPEN} input`, (input) => input.inputMode), "numeric");
    for (let presses = 0; presses < 3; presses++) await press(page, ".check");
    assert.match(await textOf(page, "article.now .feedback"), /^Answer first/);
    await page.type(`${OPEN} input`, "15");
    await page.click("#next");
    assert.match(await textOf(page, "article.now .feedback"), /^✓ Right/);
    await page.click("#next");
    await page.reload();
    await page.goBack();
    await page.waitForSelector("[id='1:2'].now");
    assert.match(await textOf(page, "article.now .feedback"), /^✓ Right/);
    await page.emulateMediaType("print");
    assert.deepEqual(await page.$eval("article.now input", (input) => [input.value, input.offsetHeight > 0]), ["15", true]);
    await page.emulateMediaType("screen");
    await page.click("#back");
    await page.click("#clearing summary");
    await Promise.all([page.waitForNavigation(), page.click("#clear")]);
    assert.equal(await page.$(".settled"), null);
  }));

test("a quiz lets nobody look ahead, asks for letters of another word, and scores what Next has checked", () =>
  visit(`${makePage("ahead.html", ["quiz"])}#1:9`, {}, async (page) => {
    assert.equal(await place(page), "1:1");
    await page.focus("#slider");
    await page.keyboard.press("End");
    assert.equal(await place(page), "1:1");
    const letters = await page.$$eval("article:has(.question[data-topic='6'])", (steps) => steps.map((step) => step.textContent));
    assert.ok(letters.length > 0 && letters.every((text) => text.includes("another word") && !text.includes("rank 21")));
    await page.type(`${OPEN} input`, (await repliesOf(page))[0].typed);
    await page.click("#next");
    await page.click("#menu a[href='#score']");
    assert.match(await textOf(page, "#tally p"), /^Score: 1 of/);
  }));

const squeezed = (text) => text.replace(/press (Help|Show me)/g, "type ?").replace(/[\s_()]/g, "");

// The terminal is the reference: the same answers must get the same words, and the same score.
for (const args of [["-s", "binary:8,3", "--seed", "2"], ["-s", "perm:5", "--seed", "7", "--exact"], ["BANANA", "--seed", "3"]])
  test(`a quiz judges as the terminal does: ${args.join(" ")}`, () =>
    visit(makePage("quiz.html", ["quiz", ...args]), {}, async (page) => {
      const typed = [];
      const said = [];
      for (let question = 0; (await place(page)) !== "score:1"; question++) {
        if ((await textOf(page, "article.now")).includes("another word")) {
          await press(page, ".show");
          await page.keyboard.press("Enter");
          typed.push("show");
          continue;
        }
        const replies = await repliesOf(page);
        const right = replies.find((reply) => reply.right).typed;
        const typing = await page.$("article.now input");
        const [p, q = "1"] = right.split("/");
        const numeric = await page.$("article.now .question:not([data-kind=text]) input");
        const slips = replies.filter((reply) => !reply.right && !reply.typed.includes("000000")).map((reply) => reply.typed);
        const tries = [[], slips, ["-7", "20 thousand", "-1,000", "-2^3 bits"], ["?"]][typing ? question % 4 : 0];
        for (const attempt of [...tries, numeric ? `${3n * BigInt(p)} / ${3n * BigInt(q)}` : right]) {
          if (await isSettled(page)) break;
          said.push(await answer(page, attempt));
          typed.push(typing ? attempt : ["no", "yes"][attempt]);
        }
        await page.keyboard.press("Enter");
      }
      let terminal = squeezed(ranklab(["quiz", ...args], `${typed.join("\n")}\n`));
      assert.ok(said.length > 10);
      for (const words of [...said, (await textOf(page, "#tally p")).split(";")[0]].map(squeezed)) {
        assert.ok(terminal.includes(words), `${words} is not in ${terminal.slice(0, 400)}`);
        terminal = terminal.slice(terminal.indexOf(words) + words.length);
      }
    }));

test("a quiz on several words ends with a score that can be copied", () =>
  visit(makePage("three.html", ["quiz", "-s", "perm:4", "--count", "3", "--seed", "5"]), {}, async (page) => {
    assert.deepEqual(await page.$$eval("#menu a", (links) => links.map((link) => link.textContent)), ["1", "2", "3", "Score"]);
    await answer(page, (await repliesOf(page))[0].typed);
    await page.reload();
    await page.click("#next");
    await press(page, ".show");
    assert.match(await textOf(page, "article.now .feedback"), /^The answer is/);
    await page.click("#menu a[href='#score']");
    await page.click("#copy");
    const asked = (await page.$$(".question")).length;
    const copied = await page.evaluate(() => String(getSelection()));
    assert.ok(copied.startsWith(`Score: 1 of ${asked} right at the first try; ${asked - 2} not answered.`), copied);
    assert.match(copied, /3 words of perm:4, with the seed 5/);
    assert.equal(await textOf(page, "#copy"), "Copied");
    await assertAccessible(page);
    await shoot(page, "score");
  }));

test("a page judges a teacher's answers as the terminal does", () => {
  const rows = readFileSync(`${process.env.SOURCE_DIR}/tests/data/answers.tsv`, "utf8").trim().split("\n").slice(1).map((row) => row.split("\t"));
  writeFileSync("answers.lesson", `ranklab lesson 2\n@title T\n${rows.map(([right]) => `@page P\nWhat?\n@ask typed\n@right ${right}\n`).join("")}`);
  return visit(makePage("answers.html", ["lesson", "answers.lesson"]), {}, async (page) => {
    for (const [right, typed, verdict] of rows) {
      assert.equal((await answer(page, typed))[0], verdict, `${typed} for ${right}`);
      await page.click("#next");
    }
  });
});
