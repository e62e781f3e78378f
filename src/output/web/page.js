// Shows one step of the page at a time, and keeps the reader's place in the address.
import { all, byId, forget, ifAllowed, recall, remember, watchOtherTabs } from "./dom.js";
import { answer, catchUp, checkTyped, copyScore, insistOn, openQuestion, prepareQuestions, pressKeyAt, reopen, tally } from "./questions.js";
import { Toy } from "./toy.js";

const PLAY_MILLISECONDS = 3000;
const { kind } = document.body.dataset;
const steps = all("article");
const slider = /** @type {HTMLInputElement} */ (byId("slider"));
/** @type {Map<Element, Toy>} */
const toys = new Map();
/** @type {Set<string>} The chapters whose last step has been seen. */
const ended = new Set(ifAllowed(() => [...recall("ended")]));
let now = 0;
let player = 0;
let loaded = false;

const chapter = () => all("article", steps[now]?.parentElement ?? document);
const toy = () => toys.get(steps[now] ?? document.body);

/**
 * As in #3:4, #map, #map=BANANA or #map=BANANA&zooms.
 * @param {boolean} fresh  whether Back should come back to the address before
 */
function writeAddress(fresh) {
  // While a page loads, the browser would scroll to a new address, and a host page along with it.
  if (!loaded && !fresh && !location.hash) return;
  const address = `#${steps[now]?.id.replace("map:1", "map")}${toy()?.address() ?? ""}`;
  if (address !== location.hash) ifAllowed(() => history[fresh ? "pushState" : "replaceState"](null, "", address));
}

/** @param {string} name */
function endChapter(name) {
  for (const other of [name, ...(recall("ended") ?? [])]) ended.add(other);
  remember("ended", [...ended]);
}

function markMenu() {
  for (const link of all("#menu a")) {
    const part = byId(link.getAttribute("href")?.slice(1) ?? "");
    link.ariaCurrent = part === steps[now]?.parentElement ? "page" : null;
    link.classList.toggle("finished", kind === "lesson" && ended.has(part.id) && !openQuestion(part) && part.id !== "map");
  }
}

/** @param {HTMLElement} step */
function wakeToy(step) {
  const [root] = all(".toy", step);
  if (root && !toys.has(step)) toys.set(step, new Toy(root, () => writeAddress(false)));
}

/**
 * @param {number} place
 * @param {boolean} [fresh]  as for writeAddress
 */
function show(place, fresh = false) {
  const step = steps[place];
  if (!step?.parentElement) return;
  const hadFocus = steps[now]?.contains(document.activeElement);
  // As in a deck, a lecture's question is asked afresh each time.
  if (kind === "lecture") all(".question", step).forEach(reopen);
  now = place;
  for (const old of all(".now")) old.classList.remove("now");
  for (const part of [step, step.parentElement]) part.classList.add("now");
  wakeToy(step);
  slider.max = String(chapter().length);
  slider.value = String(chapter().indexOf(step) + 1);
  if (slider.value === slider.max) endChapter(step.parentElement.id);
  byId("place").textContent = `${slider.value}/${slider.max}`;
  document.body.classList.toggle("opening", slider.value === "1");
  byId("back").ariaDisabled = String(now === 0);
  byId("next").ariaDisabled = String(now === steps.length - 1);
  markMenu();
  tally();
  byId("spoken").textContent = all("h3, .words > p, .words > .card", step).map((part) => part.textContent).join(". ");
  if (hadFocus) all("h3", step)[0]?.focus();
  scrollTo(0, 0);
  writeAddress(fresh);
  remember("place", step.id);
}

/**
 * A later question of a quiz shows the answers of those before it, so it waits for them.
 * @param {number} place
 */
function allowed(place) {
  const open = kind === "quiz" ? openQuestion(steps[place]?.parentElement ?? document.head)?.closest("article") : null;
  return open ? Math.min(place, steps.indexOf(open)) : place;
}

/** @param {string} address  of a step or a chapter */
const placeOf = (address) => steps.findIndex((step) => step.id === address || step.parentElement?.id === address);

/** @param {boolean} playing */
function play(playing) {
  clearInterval(player);
  player = playing ? setInterval(() => (now + 1 < steps.length ? show(now + 1) : play(false)), PLAY_MILLISECONDS) : 0;
  byId("play").ariaPressed = String(playing);
  byId("play").classList.toggle("main", playing);
}

/**
 * What is typed stays a draft.
 * @param {number} place
 */
function go(place) {
  play(false);
  show(allowed(place), true);
}

/** @param {boolean} byClicker  with PageDown, which shows an open question's answer, as in the terminal */
function goOn(byClicker) {
  const step = steps[now] ?? document.head;
  if (checkTyped(step)) return; // its reply is to be read first
  const open = openQuestion(step);
  if (open && (kind === "lecture" || (byClicker && kind === "lesson"))) answer(open, "show");
  else if (open && allowed(now + 1) === now) insistOn(open);
  else go(now + 1);
}

/** @param {number} otherwise  the place to show if the address has none */
function followAddress(otherwise) {
  const [name = "", word, mode] = (ifAllowed(() => decodeURIComponent(location.hash.slice(1))) ?? "").split(/[=&]/);
  play(false);
  show(allowed(placeOf(name) >= 0 ? placeOf(name) : otherwise));
  toy()?.offer(word, mode);
}

/** @param {KeyboardEvent} event */
function pressLetter(event) {
  const step = steps[now] ?? document.head;
  const open = openQuestion(step);
  if (open) pressKeyAt(open, event);
  else if (event.key === "m") step.querySelector("details.other")?.toggleAttribute("open");
}

/** @param {KeyboardEvent} event */
function pressKey(event) {
  const typing = event.target instanceof HTMLInputElement;
  const first = now - Number(slider.value) + 1;
  const sideways = typing ? undefined : { ArrowRight: 1, ArrowLeft: -1 }[event.key];
  /** @type {Record<string, number>} */
  const places = { PageDown: now + 1, PageUp: now - 1, ...(typing ? {} : { Home: first, End: first + chapter().length - 1 }) };
  const place = sideways ? now + sideways : places[event.key];
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  if (place !== undefined) event.preventDefault();
  if (sideways && steps[now]?.id === "map:1") toy()?.nudge(BigInt(sideways));
  else if (event.key === "PageDown" || sideways === 1) goOn(event.key === "PageDown");
  else if (place !== undefined) go(place);
  else if (!typing && /^\S$/u.test(event.key)) pressLetter(event);
}

/** A further picture, or the algorithm, stays open or shut from step to step. */
function linkFolds() {
  const summaries = all(".pictures summary, .algorithm summary");
  for (const summary of summaries)
    summary.onclick = () => {
      const open = !summary.parentElement?.hasAttribute("open");
      for (const twin of summaries) if (twin !== summary && twin.textContent === summary.textContent) twin.parentElement?.toggleAttribute("open", open);
    };
}

function clearAnswers() {
  forget();
  location.reload();
}

/** @param {boolean} cleared */
function followOtherTab(cleared) {
  if (cleared) return location.reload();
  catchUp();
  markMenu();
  tally();
}

document.body.classList.add("live");
prepareQuestions();
linkFolds();
byId("controls").hidden = false;
byId("play").hidden = kind !== "trace";
byId("clearing").hidden = kind === "trace" || kind === "lecture";
byId("screen").hidden = !document.fullscreenEnabled;
byId("back").onclick = () => go(now - 1);
byId("next").onclick = () => goOn(false);
byId("play").onclick = () => play(!player);
byId("clear").onclick = clearAnswers;
byId("screen").onclick = () => (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen());
slider.oninput = () => {
  const wanted = steps.findIndex((step) => step === chapter()[Number(slider.value) - 1]);
  show(allowed(wanted));
};
for (const button of all("#copy")) button.onclick = () => copyScore(button);
for (const link of all("#menu a, #index a"))
  link.onclick = (event) => {
    link.closest("details")?.removeAttribute("open");
    event.preventDefault(); // in a frame without an address of its own, the link would leave the page
    go(placeOf(link.getAttribute("href")?.slice(1) ?? ""));
  };
addEventListener("keydown", pressKey);
addEventListener("answered", markMenu);
addEventListener("load", () =>
  setTimeout(() => {
    loaded = true;
    if (!location.hash) writeAddress(false);
  }),
);
watchOtherTabs(followOtherTab);
addEventListener("hashchange", () => followAddress(now));
followAddress(Math.max(placeOf(recall("place") ?? ""), 0));
