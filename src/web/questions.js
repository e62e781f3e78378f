// The questions: what each says to an answer, and the score. All their sentences are in the page.
import { findReply, plain } from "./answers.js";
import { all, byId, ifAllowed, recall, remember } from "./dom.js";

/** @typedef {{misses: number, hinted: boolean, settled: boolean, solved: boolean, tries: string[]}} Progress */

/** @type {Map<HTMLElement, Progress>} */
const progress = new Map();

/**
 * Changes the state, and returns what to say.
 * @param {HTMLElement} question
 * @param {Progress} state
 * @param {string} typed  an answer; or "?" for help, or "show"
 */
function judge(question, state, typed) {
  /** @param {string} name */
  const saying = (name) => all(`[data-say=${name}]`, question)[0];
  if (!typed) return saying("empty");
  const found = findReply(question, typed);
  const right = typeof found !== "string" && "right" in found.dataset;
  if (!right && /^(\?|hint|show)$/i.test(typed)) {
    state.settled = /show/i.test(typed) || state.hinted || !saying("hint");
    state.hinted = true;
    return state.settled ? all(".working", question)[0] : saying("hint");
  }
  if (found === "unreadable") return saying(found);
  state.solved = right;
  state.settled = right || "prediction" in question.dataset;
  state.misses += Number(!right);
  if (typeof found !== "string") return found;
  const name = state.misses === 1 ? found : state.hinted ? "again" : "hinted";
  state.hinted ||= state.misses > 1;
  return saying(name);
}

/**
 * @param {HTMLElement} question
 * @param {string} typed
 */
function respond(question, typed) {
  const state = /** @type {Progress} */ (progress.get(question));
  const parts = [judge(question, state, typed), state.settled ? all(".then", question)[0] : undefined];
  state.tries.push(typed);
  all(".feedback", question)[0]?.replaceChildren(
    ...parts.flatMap((part) => (part ? [(part instanceof HTMLTemplateElement ? part.content : part).cloneNode(true)] : [])),
  );
  if (!state.settled) return;
  question.classList.add("settled", state.solved ? "solved" : "shown");
  question.closest(".part")?.classList.add("settled");
  for (const control of all("button, input", question)) control.toggleAttribute("disabled", true);
  if (state.solved) all("button[value]", question).find((button) => button.getAttribute("value") === typed)?.classList.add("main");
  const step = question.closest("article");
  if (step && !openQuestion(step)) step.classList.add("settled");
}

/** @param {ParentNode} within */
export const openQuestion = (within) => all(".question:not(.settled)", within)[0];

/** @param {HTMLElement} question */
const typedIn = (question) => plain(question.querySelector("input")?.value ?? "");

/**
 * @param {HTMLElement} question
 * @param {string} typed
 */
export function answer(question, typed) {
  respond(question, typed);
  remember("answers", [...progress].map(([other, { tries }]) => ({ tries, typed: typedIn(other) })));
  const next = openQuestion(question.closest("article") ?? question);
  if (next !== question) (next?.querySelector("input") ?? byId("next")).focus();
  all(".feedback", question)[0]?.scrollIntoView({ block: "nearest" });
  dispatchEvent(new Event("answered"));
}

/**
 * Checks what has been typed but not checked, so that leaving a step loses nothing.
 * @param {ParentNode} step
 * @returns {boolean}  whether there was any
 */
export function checkTyped(step) {
  const question = openQuestion(step);
  const typed = question ? typedIn(question) : "";
  if (!question || !typed || progress.get(question)?.tries.includes(typed)) return false;
  answer(question, typed);
  return true;
}

/**
 * A phone's pad of digits has no stroke.
 * @param {HTMLInputElement} input
 */
function typeStroke(input) {
  input.setRangeText("/", input.selectionStart ?? 0, input.selectionEnd ?? 0, "end");
  input.focus();
}

/** @param {HTMLElement} question */
function prepareQuestion(question) {
  const input = question.querySelector("input");
  progress.set(question, { misses: 0, hinted: false, settled: false, solved: false, tries: [] });
  for (const button of question.querySelectorAll("button"))
    button.onclick = () => {
      if (input && button.matches(".stroke")) typeStroke(input);
      else answer(question, button.matches(".help") ? "?" : button.matches(".show") ? "show" : button.value || typedIn(question));
    };
  input?.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing) return;
    event.preventDefault(); // or the same press would reach Next, which gets the focus
    answer(question, typedIn(question));
  });
}

/** A phone may reload the page at any time. The stored tries are made again, with the same replies. */
export function prepareQuestions() {
  all(".question").forEach(prepareQuestion);
  ifAllowed(() =>
    [...progress.keys()].forEach((question, place) => {
      /** @type {{tries: string[], typed: string}} */
      const { tries, typed } = recall("answers")[place];
      question.querySelector("input")?.setAttribute("value", typed);
      for (const attempt of tries) respond(question, attempt);
    }),
  );
}

export function tally() {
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
export function copyScore(button) {
  getSelection()?.selectAllChildren(byId("tally"));
  // The newer way is refused in most frames. If this one is too, the score is at least selected.
  if (ifAllowed(() => document.execCommand("copy"))) button.textContent = button.dataset.done ?? "";
}
