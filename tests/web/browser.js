// What the tests share: making pages, and opening them where any error or request fails the test.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import puppeteer from "puppeteer-core";

export const PHONE = { width: 360, height: 640, deviceScaleFactor: 2 };
export const PROJECTOR = { width: 1920, height: 1080 };

// Chromium refuses to start its sandbox as root; everyone else keeps it.
const CHROMIUM_ARGS = process.getuid?.() === 0 ? ["--no-sandbox"] : [];

export const ranklab = (args, input) => execFileSync("ranklab", args, { input, encoding: "utf8" });

export function makePage(name, args) {
  ranklab([...args, "-o", name]);
  return pathToFileURL(resolve(name)).href;
}

/** Firefox can be driven, but not made to imitate a phone's settings. */
export async function visitInFirefox(url, use) {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX });
  try {
    const page = await browser.newPage();
    await page.goto(url);
    await use(page);
  } finally {
    await browser.close();
  }
}

export async function visit(url, { viewport = PHONE, scheme = "light", scripts = true, motion = "reduce" }, use) {
  const browser = await puppeteer.launch({ executablePath: process.env.CHROMIUM, args: CHROMIUM_ARGS });
  try {
    const page = await browser.newPage();
    const trouble = [];
    page.on("console", (message) => trouble.push(message.text()));
    page.on("pageerror", (error) => trouble.push(error.message));
    page.on("request", (request) => request.isNavigationRequest() || request.url() === "data:," || trouble.push(request.url()));
    await page.setViewport(viewport);
    await page.emulateMediaFeatures([
      { name: "prefers-color-scheme", value: scheme },
      { name: "prefers-reduced-motion", value: motion },
    ]);
    await page.setJavaScriptEnabled(scripts);
    await page.goto(url);
    await use(page);
    assert.deepEqual(trouble, []);
  } finally {
    await browser.close();
  }
}

export const place = (page) => page.$eval("article.now", (step) => step.id);
export const textOf = (page, selector) => page.$eval(selector, (element) => element.textContent);
export const shoot = (page, name) => page.screenshot({ path: `shots/${name.replace(":", "-")}.png`, fullPage: true });

export async function assertFits(page) {
  const [wanted, width] = await page.evaluate(() => [document.documentElement.scrollWidth, innerWidth]);
  assert.ok(wanted <= width, `${page.url()} is ${wanted} px wide`);
}

export async function assertAccessible(page) {
  await page.evaluate(axe.source);
  const { violations, passes } = await page.evaluate(() => window.axe.run());
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  assert.ok(passes.length > 10);
  assert.deepEqual(serious.map(({ id, nodes }) => `${page.url()} ${id} ${nodes[0].html}`), []);
}

/** No text of a picture is below 14 px. */
export async function assertReadable(page) {
  const sizes = await page.$$eval("article.now svg text", (texts) =>
    texts.filter((text) => text.getBBox().width > 0).map((text) => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a),
  );
  assert.ok(sizes.every((size) => size >= 14), `${page.url()} has text of ${Math.min(...sizes)} px`);
}
