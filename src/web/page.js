// Shows one step of the page at a time, and compares typed answers with those in the page.
// It does none of the mathematics: every picture, sentence, answer and slip is there already.

/** @typedef {[bigint, bigint]} Fraction  The denominator is positive. */
/** @typedef {{misses: number, hinted: boolean, settled: boolean, solved: boolean}} Progress */

const PLAY_MILLISECONDS = 3000;
const isQuiz = document.body.dataset.kind === "quiz";
const storageKey = `ranklab ${location.pathname} ${document.title} ${document.getElementById("tally")?.textContent}`;

/**
 * @param {string} selector
 * @param {ParentNode} [within]
 * @returns {HTMLElement[]}
 */
const all = (selector, within = document) => /** @type {HTMLElement[]} */ ([...within.querySelectorAll(selector)]);

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/**
 * Storage, history and the clipboard may be forbidden, in a frame or by the reader.
 * @template T
 * @param {() => T} action
 * @returns {T | undefined}
 */
function ifAllowed(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}

// Reading answers

/**
 * As answer_clean does in the program.
 * @param {string} text
 */
const plain = (text) => text.replace(/[\u2010-\u2015\u2212]/g, "-").replace(/[\u2018-\u201b]/g, "'").replace(/[\u201c-\u201f«»]/g, '"')
  .replace(/[\u00ad\u200b\u200e\u200f\ufeff]/g, "").replace(/\s/g, " ").replace(/⟨/g, "(").replace(/⟩/g, ")").replace(/、/g, ",").replace(/∅/g, "{}")
  .replace(/(\d)([¼-¾⅐-⅞])/g, "$1 $2").replace(/[\uff01-\uff5e¼-¾⅐-⅞]/g, (other) => other.normalize("NFKC")).replace(/⁄/g, "/")
  .normalize("NFC").trim();

/**
 * 21, -3, 1,000, 0x15, 0b101, 2e6 or 2^5.
 * @param {string} text
 * @returns {bigint | undefined}
 */
function readWhole(text) {
  const [, sign, digits = ""] = /^\s*([-+]?)(.*?)\s*$/.exec(text) ?? [];
  const [, base, operator, exponent = "0"] = /^(\d+)(e|\^)(\d{1,3})$/i.exec(digits) ?? [];
  let value;
  if (/^(\d+|0x[\da-f]+|0b[01]+)$/i.test(digits)) value = BigInt(digits);
  else if (/^\d{1,3}([,_' ]\d{3})+$/.test(digits)) value = BigInt(digits.replace(/\D/g, ""));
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
function findReply(question, typed) {
  const { kind, units, exactCase } = question.dataset;
  /** @param {string} text */
  const bare = (text) => (exactCase === undefined ? text.toUpperCase() : text).replace(/[\s,;]/g, "");
  if (kind === "text")
    return all("[data-text]", question).find(({ dataset }) => [dataset.text, dataset.spelled].some((text) => text !== undefined && bare(text) === bare(typed))) ?? "miss";
  const number = readNumber(typed.replace(new RegExp(` (${units})s?$`, "i"), ""), kind === "fraction");
  if (!number) return "unreadable";
  const reply = all("[data-from]", question).find(({ dataset }) => compare(number, dataset.from) >= 0 && compare(number, dataset.to) <= 0);
  return reply ?? (compare(number, all("[data-right]", question)[0]?.dataset.from) > 0 ? "large" : "small");
}

// Questions

/** @type {Map<HTMLElement, Progress>} */
const progress = new Map();

/**
 * @param {HTMLElement} question
 * @param {Progress} state
 * @param {Element | undefined} saying
 */
function respond(question, state, saying) {
  const parts = [saying, state.settled ? all(".then", question)[0] : undefined];
  all(".feedback", question)[0]?.replaceChildren(
    ...parts.flatMap((part) => (part ? [(part instanceof HTMLTemplateElement ? part.content : part).cloneNode(true)] : [])),
  );
  if (state.settled) {
    question.closest("article")?.classList.add("settled", state.solved ? "solved" : "shown");
    for (const control of all("button, input", question)) control.toggleAttribute("disabled", true);
    byId("next").focus();
  }
  all(".feedback", question)[0]?.scrollIntoView({ block: "nearest" });
  if (isQuiz) ifAllowed(() => sessionStorage.setItem(storageKey, JSON.stringify([...progress.values()])));
}

/** @param {HTMLElement} question */
function prepareQuestion(question) {
  const state = { misses: 0, hinted: false, settled: false, solved: false };
  const input = question.querySelector("input");
  /** @param {string} name */
  const saying = (name) => all(`[data-say=${name}]`, question)[0];

  /** @param {boolean} whole */
  function help(whole) {
    state.settled = whole || state.hinted || !saying("hint");
    state.hinted = true;
    respond(question, state, state.settled ? all(".working", question)[0] : saying("hint"));
  }

  /** @param {string} typed */
  function answer(typed) {
    const found = findReply(question, typed);
    const right = typeof found !== "string" && "right" in found.dataset;
    if (!right && /^(\?|hint|show|)$/i.test(typed)) return help(/show/i.test(typed));
    if (found === "unreadable") return respond(question, state, saying(found));
    state.solved = right;
    state.settled = right || "prediction" in question.dataset;
    state.misses += Number(!right);
    if (typeof found !== "string") return respond(question, state, found);
    respond(question, state, saying(state.misses === 1 ? found : state.hinted ? "again" : "hinted"));
    state.hinted ||= state.misses > 1;
  }

  progress.set(question, state);
  for (const button of question.querySelectorAll("button"))
    button.onclick = () => {
      if (button.matches(".help, .show")) help(button.matches(".show"));
      else answer(button.value || plain(input?.value ?? ""));
    };
  input?.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing) return;
    event.preventDefault(); // or the same press would reach Next, which gets the focus
    answer(plain(input.value));
  });
}

/** A phone may reload the page at any time, and that must not lose a quiz's score. */
function restoreProgress() {
  /** @type {Progress[]} */
  const stored = ifAllowed(() => JSON.parse(sessionStorage.getItem(storageKey) ?? "")) ?? [];
  [...progress].forEach(([question, state], place) => {
    if (Object.assign(state, stored[place]).settled) respond(question, state, all(".working", question)[0]);
  });
}

function tally() {
  for (const line of all("#tally > p, #tally li")) {
    const { topic } = line.dataset;
    const asked = [...progress].filter(([question]) => !topic || question.dataset.topic === topic).map(([, state]) => state);
    const scored = asked.filter((state) => state.solved && !state.misses && !state.hinted);
    /** @type {Record<string, Progress[]>} */
    const counts = { asked, scored, open: asked.filter((state) => !state.settled && !state.misses) };
    for (const count of all("[data-count]", line)) count.textContent = String(counts[count.dataset.count ?? ""]?.length);
    line.classList.toggle("missed", asked.some((state) => !scored.includes(state) && !counts.open?.includes(state)));
  }
}

/** @param {HTMLElement} button */
function copyScore(button) {
  getSelection()?.selectAllChildren(byId("tally"));
  // The newer way is refused in most frames. If this one is too, the score is at least selected.
  if (ifAllowed(() => document.execCommand("copy"))) button.textContent = button.dataset.done ?? "";
}

// Steps

const steps = all("article");
const slider = /** @type {HTMLInputElement} */ (byId("slider"));
const remembers = document.body.dataset.kind === "lesson";
let now = 0;
let player = 0;

const chapter = () => all("article", steps[now]?.parentElement ?? document);

/** @param {number} place */
function show(place) {
  const step = steps[place];
  if (!step?.parentElement) return;
  const hadFocus = steps[now]?.contains(document.activeElement);
  now = place;
  for (const old of all(".now")) old.classList.remove("now");
  for (const part of [step, step.parentElement]) part.classList.add("now");
  for (const link of all("#menu a")) link.ariaCurrent = link.getAttribute("href") === `#${step.parentElement.id}` ? "page" : null;
  slider.max = String(chapter().length);
  slider.value = String(chapter().indexOf(step) + 1);
  byId("place").textContent = `${slider.value}/${slider.max}`;
  document.body.classList.toggle("opening", slider.value === "1");
  byId("back").ariaDisabled = String(now === 0);
  byId("next").ariaDisabled = String(now === steps.length - 1);
  tally();
  byId("spoken").textContent = all("h3, .words > p, .words > .card", step).map((part) => part.textContent).join(". ");
  if (hadFocus) all("h3", step)[0]?.focus();
  scrollTo(0, 0);
  ifAllowed(() => history.replaceState(null, "", `#${step.id}`));
  if (remembers) ifAllowed(() => localStorage.setItem(storageKey, step.id));
}

/** @param {string} address  of a step or a chapter */
const placeOf = (address) => steps.findIndex((step) => step.id === address || step.parentElement?.id === address);

const addressed = () => placeOf(ifAllowed(() => decodeURIComponent(location.hash.slice(1))) ?? "");

/** @param {boolean} playing */
function play(playing) {
  clearInterval(player);
  player = playing ? setInterval(() => (now + 1 < steps.length ? show(now + 1) : play(false)), PLAY_MILLISECONDS) : 0;
  byId("play").ariaPressed = String(playing);
  byId("play").classList.toggle("main", playing);
}

/** @param {number} place */
function go(place) {
  play(false);
  // As in the terminal, going on from a quiz's open question shows its answer first.
  const [open] = isQuiz && place === now + 1 ? all("article.now:not(.settled) .show") : [];
  if (open) open.click();
  else show(place);
}

/** @param {KeyboardEvent} event */
function pressKey(event) {
  const typing = event.target instanceof HTMLInputElement;
  const first = now - Number(slider.value) + 1;
  /** @type {Record<string, number>} */
  const places = { PageDown: now + 1, PageUp: now - 1 };
  if (!typing) Object.assign(places, { ArrowRight: now + 1, ArrowLeft: now - 1, Home: first, End: first + chapter().length - 1 });
  const place = places[event.key];
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  if (place !== undefined) {
    event.preventDefault();
    go(place);
  } else if (!typing && /^\S$/u.test(event.key)) {
    steps[now]?.querySelector("input")?.focus();
  }
}

/** A further picture stays open, or shut, from step to step. */
function linkFolds() {
  const summaries = all(".pictures summary");
  for (const summary of summaries)
    summary.onclick = () => {
      const open = !summary.parentElement?.hasAttribute("open");
      for (const twin of summaries) if (twin !== summary && twin.textContent === summary.textContent) twin.parentElement?.toggleAttribute("open", open);
    };
}

document.body.classList.add("live");
all(".question").forEach(prepareQuestion);
if (isQuiz) restoreProgress();
linkFolds();
byId("controls").hidden = false;
byId("play").hidden = document.body.dataset.kind !== "trace";
byId("screen").hidden = !document.fullscreenEnabled;
byId("back").onclick = () => go(now - 1);
byId("next").onclick = () => go(now + 1);
byId("play").onclick = () => play(!player);
byId("screen").onclick = () => (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen());
slider.oninput = () => show(steps.findIndex((step) => step === chapter()[Number(slider.value) - 1]));
for (const button of all("#copy")) button.onclick = () => copyScore(button);
for (const link of all("#menu a"))
  link.onclick = (event) => {
    event.preventDefault(); // in a frame without an address of its own, the link would leave the page
    go(placeOf(link.getAttribute("href")?.slice(1) ?? ""));
  };
addEventListener("keydown", pressKey);
addEventListener("hashchange", () => go(addressed()));
const remembered = remembers ? placeOf(ifAllowed(() => localStorage.getItem(storageKey)) ?? "") : 0;
show(addressed() >= 0 ? addressed() : Math.max(remembered, 0));
