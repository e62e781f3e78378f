import assert from "node:assert/strict";
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { PHONE, PROJECTOR, assertAccessible, assertFits, assertReadable, makePage, place, ranklab, shoot, textOf, visit } from "./browser.js";

const example = makePage("example.html", ["trace"]);
const SHOTS = ["count:3", "encode:16", "decode:7", "cost:5", "race:1"];

test("the worked example is under 1 MB", () => assert.ok(statSync("example.html").size < 1e6));

for (const [name, viewport, scheme] of [["phone", PHONE, "light"], ["projector", PROJECTOR, "dark"]])
  test(`every step on a ${name}`, () =>
    visit(example, { viewport, scheme }, async (page) => {
      const { steps } = JSON.parse(ranklab(["trace", "--format", "json"]));
      for (const { view, step } of [...steps, { view: "race", step: 1 }]) {
        const id = `${view}:${step}`;
        assert.equal(await place(page), id);
        assert.ok(page.url().endsWith(`#${id}`));
        assert.ok((await textOf(page, "#spoken")).startsWith(await textOf(page, "article.now h3")));
        await assertFits(page);
        await assertReadable(page);
        assert.ok(await page.$$eval("article.now .line", (lines) => lines.every((line) => line.getBoundingClientRect().bottom < innerHeight / 2)));
        if (viewport === PROJECTOR) assert.ok(await page.evaluate(() => document.documentElement.scrollHeight <= innerHeight), `${id} is too tall`);
        if (SHOTS.includes(id)) {
          await assertAccessible(page);
          await shoot(page, `${name}-${id}`);
        }
        await page.keyboard.press(step % 2 ? "ArrowRight" : "PageDown");
      }
      assert.match(await textOf(page, "article.now"), /Measured when this page was made/);
    }));

test("an address, the menu, the slider and play", () =>
  visit(`${example}#encode:14`, {}, async (page) => {
    assert.equal(await page.evaluate(() => scrollY), 0);
    assert.match(await textOf(page, "article.now .formula"), /15\/56 · 12\/30 =\s180\/1680/);
    assert.match(await textOf(page, "article.now [aria-current]"), /ρ ← ρL·ρR/);
    await page.click("#menu a[href='#decode']");
    assert.equal(await place(page), "decode:1");
    await page.focus("#slider");
    await page.keyboard.press("End");
    assert.equal(await place(page), "decode:25");
    await page.click("#back");
    await page.click("#play");
    await page.waitForFunction(() => location.hash === "#decode:25");
  }));

test("without scripts it is a handout", () =>
  visit(example, { scripts: false }, async (page) => {
    const shown = await page.$$eval("article, #controls", (parts) => parts.map((part) => part.offsetHeight > 0));
    assert.deepEqual(shown, [...Array(68).fill(true), false]);
    await assertFits(page);
  }));

test("it steps inside a frame that may store nothing", async () => {
  makePage("framed.html", ["lesson", "1"]);
  const source = readFileSync("framed.html", "utf8").replaceAll("&", "&amp;").replaceAll('"', "&quot;");
  writeFileSync("outer.html", `<meta charset="utf-8"><iframe sandbox="allow-scripts" width="340" height="600" srcdoc="${source}"></iframe>`);
  await visit(example.replace("example", "outer"), {}, async (page) => {
    const frame = await (await page.$("iframe")).contentFrame();
    await frame.waitForSelector("article.now");
    await frame.$eval("#next", (next) => next.click());
    assert.equal(await place(frame), "1:2");
  });
});

test("a user's text stays text", async () => {
  const word = "</script><b>&amp"; // a semicolon would part it into two letters
  await visit(makePage("word.html", ["trace", word, "--view", "encode"]), {}, async (page) => {
    assert.equal(await textOf(page, "h1"), `Ranking ${word}`);
    assert.equal(await page.title(), `Ranking ${word}`);
  });
  const text = `${word}; "<!--" 2/6/2024`;
  const lines = ["ranklab lesson 2", `@title ${text}`, `@page ${text}`, "@ask typed", text, `@right ${text}`, `@reply ${text}`];
  writeFileSync("own.lesson", lines.join("\n"));
  await visit(makePage("own.html", ["lesson", "own.lesson"]), {}, async (page) => {
    for (const part of ["h1", "h3", ".words > p"]) assert.equal(await textOf(page, part), text);
    await page.type(".question input", `${text}\n`);
    assert.equal((await textOf(page, ".feedback")).trim(), `✓ Right: ${text}. ${text}`);
  });
});

// Liberation Sans has the widths of Arial and Helvetica.
test("no label is clipped in the font that stands in for DejaVu", () =>
  visit(makePage("fonts.html", ["trace", "MISSISSIPPI"]), { scripts: false }, async (page) => {
    const { fonts, labels, clipped } = await page.evaluate(() => {
      const texts = [...document.querySelectorAll("svg text")];
      const named = getComputedStyle(texts[0]).fontFamily;
      for (const fold of document.querySelectorAll("details")) fold.open = true;
      for (const svg of document.querySelectorAll("svg")) svg.style.fontFamily = "Liberation Sans";
      const boxes = texts.map((text) => ({ text, box: text.getBBox() })).filter(({ box }) => box.width > 0);
      const outside = boxes.filter(({ text, box }) => box.x < -12 || box.x + box.width > text.ownerSVGElement.viewBox.baseVal.width + 12);
      return { fonts: named, labels: boxes.length, clipped: outside.map(({ text }) => text.textContent) };
    });
    assert.match(fonts, /^"DejaVu Sans", Arial, Helvetica,/);
    assert.ok(labels > 1000);
    assert.deepEqual(clipped, []);
  }));

test("a screen with room shows all the letters of a tree that a phone folds", () =>
  visit(`${makePage("long.html", ["trace", "MISSISSIPPI", "--view", "encode"])}#encode:18`, { viewport: PROJECTOR }, async (page) => {
    assert.doesNotMatch(await page.$eval("article.now .pictures", (pictures) => pictures.innerText), /folded/);
    await page.setViewport(PHONE);
    assert.match(await page.$eval("article.now .pictures", (pictures) => pictures.innerText), /folded/);
  }));
