// Ordinary use loses no work, and nothing is judged, shown or cleared unless the reader asks.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { OPEN, answer, answerRightly, press } from "./answering.js";
import { makePage, place, shoot, textOf, visit, visitInFirefox } from "./browser.js";

const course = makePage("fair.html", ["lesson"]);
const quiz = makePage("fair-quiz.html", ["quiz", "-s", "perm:5", "--seed", "7"]);
const lecture = makePage("lecture.html", ["lesson", "lecture"]);

const draft = (page) => page.$eval("article.now input", (input) => input.value);
const feedback = (page) => textOf(page, "article.now .feedback");
const settled = (page) => page.$$eval("article.settled", (steps) => steps.map(({ id }) => id));

function inBothBrowsers(name, url, use) {
  test(`${name}, in Chromium`, () => visit(url, {}, use));
  test(`${name}, in Firefox`, () => visitInFirefox(url, use));
}

inBothBrowsers("a draft outlasts a reload, even after a wrong answer", `${course}#1:2`, async (page) => {
  await answer(page, "14");
  await page.keyboard.press("Backspace");
  await page.keyboard.type("5");
  await page.reload();
  assert.equal(await draft(page), "15");
  assert.deepEqual(await settled(page), []);
  assert.equal(await page.$("article.now .wrong"), null);
});

inBothBrowsers("Back keeps a draft unjudged, and Next passes no open question", quiz, async (page) => {
  await answerRightly(page);
  await page.click("#next", { count: 2 });
  assert.equal(await place(page), "1:2");
  assert.match(await feedback(page), /^Answer first/);
  await page.type(`${OPEN} input`, "77");
  await page.click("#back");
  await page.click("#next");
  assert.equal(await draft(page), "77");
  assert.doesNotMatch(await feedback(page), /✗/);
  assert.deepEqual(await settled(page), ["1:1"]);
});

inBothBrowsers("two tabs keep each other's answers, and cleared ones stay cleared", `${course}#1:2`, async (first) => {
  const second = await first.browser().newPage();
  await second.goto(`${course}#1:5`);
  await answerRightly(second);
  await first.bringToFront();
  await answerRightly(first);
  await first.reload();
  assert.deepEqual(await settled(first), ["1:2", "1:5"]);
  await first.click("#back");
  await first.click("#clearing summary");
  await Promise.all([first.waitForNavigation(), second.waitForNavigation(), first.click("#clear")]);
  await second.bringToFront();
  await second.click("#next");
  await answerRightly(second);
  await second.reload();
  assert.deepEqual(await settled(second), ["1:6"]);
});

test("a double tap reveals nothing and clears nothing", () =>
  visit(`${course}#intro:3`, {}, async (page) => {
    assert.equal(await page.$(`${OPEN} .help`), null);
    await answerRightly(page);
    await page.goto(`${course}#1:2`);
    await page.click(`${OPEN} .help`, { count: 2 });
    assert.match(await feedback(page), /^Hint/);
    await page.click("#back");
    await page.click("#clearing summary", { count: 2 });
    await page.reload();
    assert.deepEqual(await settled(page), ["intro:3"]);
  }));

test("the keyboard alone picks a choice, and goes through every part", () =>
  visit(`${course}#2:4`, {}, async (page) => {
    await page.keyboard.press("a");
    assert.match(await feedback(page), /^✗ No\. .*The answer is: Just as many/);
    await page.goto(`${course}#5:16`);
    await page.waitForSelector("[id='5:16'].now");
    for (const typed of ["201/648\n", "1\n", "y", "0221\n"]) await page.keyboard.type(typed);
    assert.equal((await page.$$("article.now .question.solved")).length, 4);
  }));

const wordsOf = (step) => step.textContent.match(/\d(,\d){4}/g) ?? [];

test("no answer of a quiz stands in an earlier step", () =>
  visit(quiz, { scripts: false }, async (page) => {
    for (let seed = 1; seed <= 20; seed++) {
      await page.goto(makePage("leak.html", ["quiz", "-s", "perm:5", "--count", "3", "--seed", String(seed)]));
      const steps = await page.$$eval("article:has(.question)", (found) =>
        found.map((step) => ({
          chapter: step.parentElement.id,
          textContent: [...step.querySelectorAll("p, text")].map((part) => part.textContent).join(" "),
          subject: step.querySelector(".asking .note")?.textContent ?? "",
          right: step.querySelector("[data-right]").dataset.from ?? "",
          working: step.querySelector(".working").textContent,
        })));
      assert.equal(steps.filter(({ textContent }) => textContent.includes("What is the rank?")).length, 3);
      for (const [at, step] of steps.entries()) {
        const earlier = steps.slice(0, at);
        const [word] = wordsOf({ textContent: step.subject });
        const [rank] = step.subject.match(/rank \d+ /) ?? [];
        const [fraction] = step.working.match(/(?<=^The answer is )\d{3,}\/\d+/) ?? [];
        const leaks = (text) => earlier.some(({ textContent }) => textContent.includes(text));
        if (step.textContent.includes("What is the rank?")) assert.ok(!leaks(word), `seed ${seed}: ${word}`);
        if (step.textContent.includes("Which letter")) assert.ok(!leaks(rank), `seed ${seed}: ${rank}`);
        if (fraction) assert.ok(!earlier.some((other) => other.chapter === step.chapter && other.textContent.includes(fraction)), `seed ${seed}: ${fraction}`);
      }
    }
  }));

async function printed(page) {
  await page.pdf({ path: "shots/printed.pdf" });
  return execFileSync("pdftotext", ["-raw", "shots/printed.pdf", "-"], { encoding: "utf8" }).replace(/\s+/g, " ");
}

test("a printed quiz ends at its open question, and has every verdict", () =>
  visit(quiz, { motion: "no-preference" }, async (page) => {
    await answer(page, "4711");
    await press(page, ".show");
    await page.click("#next");
    const unfinished = await printed(page);
    assert.match(unfinished, /4711 ✗.*The answer is 2\..*Question 2 of/);
    assert.doesNotMatch(unfinished, /Question 3 of/);
    let count = 0;
    for (; (await place(page)) !== "score:1"; count++) {
      await answerRightly(page);
      await page.click("#next");
    }
    const finished = await printed(page);
    assert.equal(finished.split("✓ Right").length - 1, count);
    assert.match(finished, /(Yes|No) ✓/);
  }));

test("a quiz in a frame leaves its host page where it is", () => {
  writeFileSync("host.html", `<!doctype html><link rel="icon" href="data:,"><div style="height:3000px"></div><iframe src="fair-quiz.html"></iframe>`);
  return visit(pathToFileURL(resolve("host.html")).href, {}, async (page) => {
    await page.frames()[1].waitForFunction(() => location.hash === "#1:1");
    assert.equal(await page.evaluate(() => scrollY), 0);
  });
});

test("the lecture's page is its PDF: a press for each slide, in large type, without notes or memory", () =>
  visit(lecture, { viewport: { width: 1280, height: 720 } }, async (page) => {
    execFileSync("ranklab", ["lesson", "lecture", "-o", "lecture.pdf"]);
    const slides = Number(/Pages: +(\d+)/.exec(execFileSync("pdfinfo", ["lecture.pdf"], { encoding: "utf8" }))[1]);
    const last = await page.$eval("article:last-child", ({ id }) => id);
    for (let slide = 1; slide <= slides; slide++) {
      assert.equal((await place(page)) === last, slide === slides);
      assert.ok(await page.evaluate(() => document.documentElement.scrollHeight <= innerHeight), `slide ${slide} scrolls`);
      assert.ok(await page.$eval("article.now .words", (words) => parseFloat(getComputedStyle(words).fontSize) >= 24));
      await shoot(page, `lecture-${String(slide).padStart(2, "0")}`);
      await page.keyboard.press("PageDown");
    }
    assert.equal((await settled(page)).length, 4);
    await page.goto(`${lecture}#1:4`);
    await page.waitForSelector("[id='1:4'].now:not(.settled)");
    assert.doesNotMatch(await textOf(page, "main"), /Minute \d/);
    await page.goto(lecture);
    assert.equal(await place(page), "1:1");
    assert.deepEqual(await settled(page), []);
  }));
