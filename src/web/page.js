// Shows one step of the page at a time, and keeps the reader's place in the address.
import { all, byId, forget, ifAllowed, recall, remember } from "./dom.js";
import { answer, checkTyped, copyScore, openQuestion, prepareQuestions, tally } from "./questions.js";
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

const chapter = () => all("article", steps[now]?.parentElement ?? document);
const toy = () => toys.get(steps[now] ?? document.body);

/**
 * As in #3:4, #map or #map=BANANA.
 * @param {boolean} fresh  whether Back should come back to the address before
 */
function writeAddress(fresh) {
  const { word, usual } = toy() ?? {};
  const address = `#${steps[now]?.id.replace("map:1", "map")}${word === usual ? "" : `=${word}`}`;
  if (address !== location.hash) ifAllowed(() => history[fresh ? "pushState" : "replaceState"](null, "", address));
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
  now = place;
  for (const old of all(".now")) old.classList.remove("now");
  for (const part of [step, step.parentElement]) part.classList.add("now");
  wakeToy(step);
  slider.max = String(chapter().length);
  slider.value = String(chapter().indexOf(step) + 1);
  if (slider.value === slider.max) ended.add(step.parentElement.id);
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
  if (kind === "trace") return;
  remember("place", step.id);
  remember("ended", [...ended]);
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

/** @param {number} place */
function go(place) {
  const step = steps[now] ?? document.head;
  const onwards = place === now + 1 && steps[place]?.parentElement?.id !== "score";
  play(false);
  if (checkTyped(step) && onwards) return; // its reply is to be read first
  const open = openQuestion(step);
  // As in the terminal, going on from a quiz's open question shows its answer first.
  if (open && onwards && kind === "quiz") answer(open, "show");
  else show(allowed(place), true);
}

/** @param {number} otherwise  the place to show if the address has none */
function followAddress(otherwise) {
  const [name = "", word] = (ifAllowed(() => decodeURIComponent(location.hash.slice(1))) ?? "").split("=");
  play(false);
  checkTyped(steps[now] ?? document.head);
  show(allowed(placeOf(name) >= 0 ? placeOf(name) : otherwise));
  toy()?.offerWord(word ?? toy()?.usual ?? "");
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
  else if (place !== undefined) go(place);
  else if (!typing && event.key === "m") steps[now]?.querySelector("details.other")?.toggleAttribute("open");
  else if (!typing && /^\S$/u.test(event.key)) openQuestion(steps[now] ?? document.head)?.querySelector("input")?.focus();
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

/** It takes two presses, since a frame may forbid a dialog. */
function clearAnswers() {
  const button = byId("clear");
  if (button.textContent !== button.dataset.sure) {
    button.textContent = button.dataset.sure ?? "";
    return;
  }
  forget();
  location.reload();
}

document.body.classList.add("live");
prepareQuestions();
linkFolds();
byId("controls").hidden = false;
byId("play").hidden = kind !== "trace";
byId("clear").hidden = kind === "trace";
byId("screen").hidden = !document.fullscreenEnabled;
byId("back").onclick = () => go(now - 1);
byId("next").onclick = () => go(now + 1);
byId("play").onclick = () => play(!player);
byId("clear").onclick = clearAnswers;
byId("screen").onclick = () => (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen());
slider.oninput = () => {
  const wanted = steps.findIndex((step) => step === chapter()[Number(slider.value) - 1]);
  checkTyped(steps[now] ?? document.head);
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
addEventListener("hashchange", () => followAddress(now));
followAddress(Math.max(placeOf(recall("place") ?? ""), 0));
