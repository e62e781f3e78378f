import assert from "node:assert/strict";
import { test } from "node:test";
import { blocksOf, rankOf, wordOf } from "./script/rank.js";
import { PHONE, assertAccessible, assertFits, makePage, ranklab, shoot, textOf, visit } from "./browser.js";

const course = makePage("toy.html", ["lesson"]);
const WORDS = 2000;

test("the toy's arithmetic is the program's: each rank, and every λ and ρ", () => {
  let seed = 1998;
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  for (let count = 0; count < WORDS; count++) {
    const letters = Array.from({ length: 1 + below(20) }, () => "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"[below(36)]);
    const word = Array.from({ length: 1 + below(16) }, () => letters[below(letters.length)]).join("");
    const { rank, size, steps } = JSON.parse(ranklab(["trace", "-s", `anagram:${word}`, word, "--view", "encode", "--format", "json"]));
    assert.deepEqual(rankOf(word), { rank: BigInt(rank), size: BigInt(size) }, word);
    assert.equal(wordOf([...word].reverse().join(""), BigInt(rank)), word);
    assert.deepEqual(
      blocksOf(word).map(({ a, b, d }) => [`${a}/${d}`, `${b}/${d}`]),
      steps.filter(({ kind }) => kind === "node").map(({ rho, lambda }) => [rho, lambda]),
      word,
    );
  }
});

const state = (page) => page.$$eval("article.now :is([name=word], [name=rank])", (inputs) => inputs.map(({ value }) => value).join(" "));

async function retype(page, name, text) {
  await page.$eval(`article.now [name=${name}]`, (input) => input.select());
  await page.keyboard.press("Backspace");
  await page.type(`article.now [name=${name}]`, text);
}

test("a word, a rank, the slider, the keys, the mouse and a finger all move the point", () =>
  visit(`${course}#map`, {}, async (page) => {
    assert.equal(await state(page), "BANANA 34");
    await page.keyboard.press("ArrowRight");
    assert.equal(await state(page), "BANNAA 35");
    await retype(page, "word", "mississippi");
    assert.equal(await state(page), "mississippi 13736");
    await retype(page, "rank", "0");
    assert.equal(await state(page), "IIIIMPPSSSS 0");
    await page.focus("article.now [name=point]");
    await page.keyboard.press("End");
    assert.equal(await state(page), "SSSSPPMIIII 34649");
    await retype(page, "word", "ABC");
    const { x, y, width } = await (await page.$("article.now .board")).boundingBox();
    await page.mouse.move(x + width / 2 + 30, y + 10);
    await page.mouse.down();
    assert.equal(await state(page), "BCA 3");
    await page.mouse.move(x + width + 5, y + 200);
    await page.mouse.up();
    assert.equal(await state(page), "CBA 5");
    await page.touchscreen.tap(x + 30, y + 10);
    assert.equal(await state(page), "ABC 0");
    assert.ok(page.url().endsWith("#map=ABC"));
    await assertAccessible(page);
  }));

test("the address holds the word, and bad input gets a sentence", () =>
  visit(`${course}#map=PONMLKJIHGFEDCBA`, {}, async (page) => {
    assert.equal(await state(page), "PONMLKJIHGFEDCBA 20922789887999");
    await assertFits(page);
    await shoot(page, "toy-long");
    for (const [name, text, said] of [["word", "é", /not “é”/], ["word", "A".repeat(17), /17 letters/], ["word", " ", /Type a word/], ["rank", "7", /from 0 to 0/]]) {
      await retype(page, name, text);
      assert.match(await textOf(page, "article.now .mistake"), said);
      assert.ok(await page.$("article.now .board rect.own"));
    }
    await page.goto(`${course}#map=%3Cb%3E`);
    assert.match(await textOf(page, "article.now .mistake"), /not “<”/);
  }));

test("joins end at the rank, zooms spell the word, and both move unless motion is unwelcome", () =>
  visit(`${course}#map=CABA`, {}, async (page) => {
    const caption = () => textOf(page, "article.now .caption");
    const frames = () => page.evaluate(async () => {
      const seen = new Set();
      document.querySelector("article.now .on").click();
      for (let frame = 0; frame < 6; frame++) seen.add(await new Promise((done) => requestAnimationFrame(() => done(document.querySelector("article.now .board").innerHTML))));
      return seen.size;
    });
    await page.click("article.now button[data-mode=joins]");
    for (let beat = 0; beat < 5; beat++) assert.equal(await frames(), 1);
    assert.match(await caption(), /rank = 12 · 20\/24 = 10/);
    await page.emulateMediaFeatures([{ name: "prefers-reduced-motion", value: "no-preference" }]);
    await page.click("article.now button[data-mode=zooms]");
    for (const letter of "ABA") {
      assert.ok((await frames()) > 1 || letter === "A");
      assert.ok((await caption()).includes(`box of ${letter}.`));
    }
    assert.ok((await caption()).endsWith("So the word is CABA."));
    assert.ok(page.url().endsWith("#map=CABA&zooms"));
    await page.reload();
    assert.equal(await textOf(page, "article.now [aria-pressed=true]"), "Zooms");
  }));

async function swipe(page, from, [right, down]) {
  await page.touchscreen.touchStart(from.x, from.y);
  for (let part = 1; part <= 10; part++) await page.touchscreen.touchMove(from.x + (right * part) / 10, from.y + (down * part) / 10);
  await page.touchscreen.touchEnd();
}

test("a finger that goes up scrolls the page, and one that goes sideways moves the point", () =>
  visit(`${course}#map=UNCHARACTERISTIC`, { viewport: { ...PHONE, hasTouch: true, isMobile: true } }, async (page) => {
    const before = await state(page);
    await swipe(page, { x: 100, y: 450 }, [4, -200]);
    assert.equal(await state(page), before);
    await page.waitForFunction(() => scrollY > 50);
    // The page glides on after a swipe, by a distance that varies. So wait, and then find the map.
    await page.waitForFunction(() => {
      const from = scrollY;
      return new Promise((done) => setTimeout(() => done(scrollY === from), 300));
    });
    const middle = await page.$eval("article.now .board", (board) => {
      board.scrollIntoView({ block: "center" });
      const { top, height } = board.getBoundingClientRect();
      return top + height / 2;
    });
    await swipe(page, { x: 100, y: middle }, [120, 4]);
    assert.notEqual(await state(page), before);
  }));

const isInView = (page, selector) =>
  page.$eval(`article.now ${selector}`, (element) => {
    const { top, bottom } = element.getBoundingClientRect();
    return top >= 0 && bottom <= document.getElementById("controls").getBoundingClientRect().top;
  });

test("on a phone, the longest word has its Zoom button, its whole rank and its mistakes in view", () =>
  visit(`${course}#map=PONMLKJIHGFEDCBA&zooms`, {}, async (page) => {
    assert.ok(await isInView(page, ".on"));
    await shoot(page, "toy-zooms");
    for (const name of ["word", "rank"]) assert.ok(await page.$eval(`article.now [name=${name}]`, (input) => input.scrollWidth <= input.clientWidth), name);
    await retype(page, "rank", "x");
    assert.ok(await isInView(page, ".mistake"));
  }));
