// The toy: the map of any word's rearrangements, with a point to drag, and its joins and zooms.
import { plain, readWhole } from "./answers.js";
import { GUTTER, ROW, drawPanel, funnel, label, needle, pointOf, stretchOf, strip } from "./boxes.js";
import { all } from "./dom.js";
import { MOST_LETTERS, blocksOf, leaf, rankOf, wordOf } from "./rank.js";

/** @typedef {import("./boxes.js").Panel} Panel */
/** @typedef {import("./rank.js").Block} Block */
/** @typedef {{svg: string, height: number, caption: string, panels: Panel[]}} View  A drag moves the point within a panel. */
/** @typedef {(word: string, width: number, beat: number, moved: number) => View} Viewer  `moved` goes from 0 to 1. */

const FUNNEL = 20;
const RULER = 26;
const KNOB = 9;
const LEAST_BOX = 4;
const LEAST_SWIPE = 8;
const MOVE_MILLISECONDS = 900;

/** @type {(above: bigint, below: bigint, look?: string) => string} */
const fraction = (above, below, look = "") => `<span class="fr ${look}"><span>${above}</span><span><i>/</i>${below}</span></span>`;
/** @param {Block} block */
const lambda = ({ b, d }) => fraction(b, d, "lambda");
/** @param {Block} block */
const rho = ({ a, d }) => fraction(a, d, "rho");
/** @type {(word: string, block: {first: number, end: number}) => string} */
const spelled = (word, { first, end }) => `<code>${word.slice(first, end)}</code>`;
/** @param {bigint} number */
const grouped = (number) => number.toLocaleString("en");

/**
 * The whole map. Where the word's box would get too narrow, a new panel stretches it.
 * @param {boolean} skips
 * @returns {Viewer}
 */
const wholeMap = (skips) => (word, width) => {
  /** @type {Panel[]} */
  const panels = [];
  let [svg, top] = ["", 0];
  for (let first = 0, end = 1; first < word.length; first = end++) {
    while (end < word.length && stretchOf(word, first, end + 1).width * width >= LEAST_BOX) end++;
    const panel = { first, end, top, from: 0, to: 1, skips };
    const box = stretchOf(word, first, end);
    panels.push(panel);
    top += ROW * (end - first);
    svg += drawPanel(word, panel, width) + needle(pointOf(word, first) * width, panel.top, top + (end < word.length ? 0 : KNOB));
    if (end < word.length) svg += funnel([box.start * width, (box.start + box.width) * width], [0, width], top, FUNNEL) + label(width / 2, top + FUNNEL / 2, "zoomed in", "note");
    else svg += `<circle class="knob" cx="${pointOf(word, first) * width}" cy="${top + KNOB}" r="${KNOB}"/>`;
    top += FUNNEL;
  }
  const { rank, size } = rankOf(word);
  const terms = [...word].map((_, place) => rankOf(word.slice(place)).rank - rankOf(word.slice(place + 1)).rank).filter(Boolean);
  const sum = skips && terms.length > 1 ? `<span class="lambda">${terms.map(grouped).join(" + ")}</span> = ` : "";
  return { svg, height: top, panels, caption: `Words before <code>${word}</code>: ${sum}<b>${grouped(rank)}</b> of ${grouped(size)}.` };
};

/** @type {(block: Block, scale: {start: number, width: number}, width: number, y: number) => string} */
function ruler({ a, b, d }, scale, width, y) {
  const [start, end] = [b, a + b].map((share) => (scale.start + (scale.width * Number(share)) / Number(d)) * width);
  return (b ? strip(scale.start * width, start ?? 0, y, 4, "start") : "") + strip(start ?? 0, end ?? 0, y, 4, "width");
}

/** @param {string} word */
const joinsOf = (word) => blocksOf(word).slice(word.length);

/**
 * Two beats for each join: the right block on its own line, and that line slid into the left box.
 * @type {Viewer}
 */
function joins(word, width, beat, moved) {
  const block = joinsOf(word)[beat >> 1];
  if (!block?.halves) return wholeMap(false)(word, width, 0, 1);
  const [left, right] = block.halves;
  const slid = beat % 2 ? moved : 0;
  const box = stretchOf(word, left.first, left.end);
  const line = { start: box.start * slid, width: 1 + (box.width - 1) * slid };
  const middle = RULER / 2 + ROW * (left.end - left.first);
  const top = middle + 2 * FUNNEL * (1 - slid);
  const bottom = top + ROW * (right.end - right.first);
  const whole = { start: 0, width: 1 };
  const svg =
    ruler(left, whole, width, 4) +
    drawPanel(word, { first: left.first, end: left.end, top: RULER / 2, from: 0, to: 1, look: "passed" }, width) +
    funnel([box.start * width, (box.start + box.width) * width], [line.start * width, (line.start + line.width) * width], middle, top - middle) +
    drawPanel(word, { first: right.first, end: right.end, top, from: line.start, to: line.start + line.width }, width) +
    (slid < 1 ? ruler(right, line, width, bottom + 3) : ruler(block, whole, width, bottom + 3));
  const after = left.first ? `After ${spelled(word, { first: 0, end: left.first })}: ` : "";
  const { rank, size } = rankOf(word);
  const outcome = block.end - block.first === word.length ? `<br>That is the whole word: rank = ${size} · ${lambda(block)} = <b>${rank}</b>.` : "";
  const caption = beat % 2
    ? `${spelled(word, block)} starts at ${lambda(left)} + ${rho(left)} · ${lambda(right)} = ${lambda(block)}, and is ${rho(left)} · ${rho(right)} = ${rho(block)} wide.${outcome}`
    : `${after}${spelled(word, left)} starts at ${lambda(left)} and is ${rho(left)} wide. Inside it, ${spelled(word, right)} starts at ${lambda(right)} and is ${rho(right)} wide.`;
  return { svg, height: middle + 2 * FUNNEL + ROW * (right.end - right.first) + RULER / 2, panels: [], caption };
}

/**
 * A beat for each letter. Each but the first begins by stretching the box of the letter before.
 * @type {Viewer}
 */
function zooms(word, width, beat, moved) {
  const first = Math.max(beat - 1, 0);
  const box = beat ? stretchOf(word, first, beat) : { start: 0, width: 1 };
  const span = box.width ** -moved;
  const from = box.width < 1 ? (-box.start * (span - 1)) / (1 / box.width - 1) / box.width : 0;
  const passed = [...word.slice(0, first)].map((letter, row) => strip(0, width - 1, ROW * row, ROW - 1, "passed") + label(width / 2, ROW * (row + 0.5), letter, "passed"));
  const x = (from + span * pointOf(word, first)) * width;
  const end = Math.min(beat + 2, word.length);
  const svg = passed.join("") + drawPanel(word, { first, end, top: ROW * first, from, to: from + span, look: "passed" }, width) + needle(x, ROW * first, ROW * end + KNOB) +
    `<circle class="knob" cx="${x}" cy="${ROW * end + KNOB}" r="${KNOB / 2}"/>`;
  /** @param {number} place */
  const point = (place) => fraction(rankOf(word.slice(place)).rank, rankOf(word.slice(place)).size, "bound");
  const before = leaf(word, first);
  const zoom = beat ? `Zoom into ${spelled(word, before)}: (${point(first)} − ${lambda(before)}) ÷ ${rho(before)} = ${point(beat)}. That` : `The point ${point(0)}`;
  const outcome = beat + 1 === word.length ? `<br>So the word is <code>${word}</code>.` : "";
  return { svg, height: ROW * word.length + 2 * KNOB, panels: [], caption: `${zoom} lies in the box of <code>${word[beat]}</code>.${outcome}` };
}

/** @type {Record<string, {view: Viewer, beats: (word: string) => number, onwards: (beat: number) => string}>} */
const MODES = {
  point: { view: wholeMap(false), beats: () => 1, onwards: () => "" },
  skips: { view: wholeMap(true), beats: () => 1, onwards: () => "" },
  joins: { view: joins, beats: (word) => Math.max(2 * word.length - 2, 1), onwards: (beat) => (beat % 2 ? "Next pair" : "Join") },
  zooms: { view: zooms, beats: (word) => word.length, onwards: () => "Zoom" },
};

/**
 * @param {string} typed
 * @returns {string}  what is wrong with it, or ""
 */
function wordMistake(typed) {
  const other = /[^a-z\d]/iu.exec(typed)?.[0];
  if (other) return `Use only the letters A to Z and digits, not “${other}”.`;
  if (typed.length > MOST_LETTERS) return `That is ${typed.length} letters, and the map here takes ${MOST_LETTERS}.`;
  return typed ? "" : "Type a word, such as BANANA.";
}

export class Toy {
  /**
   * @param {HTMLElement} root
   * @param {() => void} changed  is told of each new word or tab
   */
  constructor(root, changed) {
    root.replaceChildren(/** @type {HTMLTemplateElement} */ (all("#toy")[0]).content.cloneNode(true));
    /** @param {string} selector */
    const part = (selector) => /** @type {HTMLInputElement} */ (all(selector, root)[0]);
    this.root = root;
    this.changed = changed;
    this.parts = { board: part(".board"), caption: part(".caption"), mistake: part(".mistake"), word: part("[name=word]"), rank: part("[name=rank]"), slider: part("[name=point]"), on: part(".on"), off: part(".off") };
    this.usual = this.word = root.dataset.word ?? "";
    this.usualMode = this.mode = root.dataset.mode ?? "point";
    this.beat = Number(root.dataset.beat ?? 0);
    this.animation = 0;
    /** @type {Panel[]} */
    this.panels = [];
    this.listen();
    new ResizeObserver(() => this.draw(1)).observe(this.parts.board);
    this.show();
  }

  listen() {
    const { board, word, rank, slider, on, off } = this.parts;
    word.oninput = () => this.typeWord(word.value);
    rank.oninput = () => this.typeRank(rank.value);
    slider.oninput = () => this.setWord(wordOf(this.word, BigInt(slider.value)));
    on.onclick = () => this.turn(1);
    off.onclick = () => this.turn(-1);
    board.onpointerdown = (event) => this.grab(event);
    board.onlostpointercapture = () => (board.onpointermove = board.onpointerup = null);
    for (const tab of all("[data-mode]", this.root))
      tab.onclick = () => {
        [this.mode, this.beat] = [tab.dataset.mode ?? "", 0];
        this.show();
        this.changed();
      };
  }

  /** What the page's address says of it. */
  address() {
    if (this.mode !== this.usualMode) return `=${this.word}&${this.mode}`;
    return this.word === this.usual ? "" : `=${this.word}`;
  }

  /** Takes the word and the tab of an address. */
  offer(word = this.usual, mode = this.usualMode) {
    if (mode !== this.mode && Object.hasOwn(MODES, mode)) [this.mode, this.beat] = [mode, 0];
    this.parts.word.value = word;
    this.typeWord(word);
  }

  /** @param {string} mistake */
  complain(mistake) {
    this.parts.mistake.textContent = mistake;
    this.parts.mistake.scrollIntoView({ block: "nearest" });
  }

  /** @param {string} typed */
  typeWord(typed) {
    const word = plain(typed).replaceAll(" ", "");
    if (wordMistake(word)) this.complain(wordMistake(word));
    else this.setWord(word.toUpperCase(), this.parts.word);
  }

  /** @param {string} typed */
  typeRank(typed) {
    const rank = readWhole(plain(typed)) ?? -1n;
    const { size } = rankOf(this.word);
    if (rank >= 0n && rank < size) this.setWord(wordOf(this.word, rank), this.parts.rank);
    else this.complain(`A rank of these letters is a whole number from 0 to ${grouped(size - 1n)}.`);
  }

  /**
   * @param {string} word
   * @param {HTMLInputElement} [typing]  is left as it is
   */
  setWord(word, typing) {
    if (word.length !== this.word.length) this.beat = 0;
    this.word = word;
    this.show(typing);
    this.changed();
  }

  /** @param {bigint} change */
  nudge(change) {
    const { rank, size } = rankOf(this.word);
    if (rank + change >= 0n && rank + change < size) this.setWord(wordOf(this.word, rank + change));
  }

  /**
   * A drag keeps to the panel where it began, so the letters above that stay.
   * @param {PointerEvent} event
   */
  grab(event) {
    const { board, slider } = this.parts;
    const { left, top, width } = board.getBoundingClientRect();
    const panel = this.panels.filter((other) => other.top <= event.clientY - top).at(-1);
    if (!panel) return;
    board.setPointerCapture(event.pointerId);
    /** @param {PointerEvent} at */
    const follow = ({ clientX }) => {
      const rest = this.word.slice(panel.first);
      const size = Number(rankOf(rest).size);
      const rank = Math.floor((size * (clientX - left - GUTTER)) / (width - GUTTER));
      this.setWord(this.word.slice(0, panel.first) + wordOf(rest, BigInt(Math.min(Math.max(rank, 0), size - 1))));
    };
    board.onpointerup = follow;
    // A finger may be about to scroll the page, so it must first go sideways.
    board.onpointermove = (moved) => {
      const sideways = Math.abs(moved.clientX - event.clientX);
      if (event.pointerType === "touch" && sideways < Math.max(LEAST_SWIPE, Math.abs(moved.clientY - event.clientY))) return;
      board.onpointermove = follow;
      follow(moved);
    };
    board.onpointermove(event);
    event.preventDefault();
    slider.focus({ preventScroll: true });
  }

  /** @param {number} change */
  turn(change) {
    this.beat += change;
    this.show();
    if (change < 0 || matchMedia("(prefers-reduced-motion: reduce)").matches) return;
    const start = performance.now();
    const frame = () => {
      const time = Math.min((performance.now() - start) / MOVE_MILLISECONDS, 1);
      this.draw(time * time * (3 - 2 * time));
      if (time < 1) this.animation = requestAnimationFrame(frame);
    };
    frame();
  }

  /** @param {HTMLInputElement} [typing] */
  show(typing) {
    const { word, rank, slider, on, off, mistake, caption } = this.parts;
    const [place, mode] = [rankOf(this.word), MODES[this.mode]];
    const beats = mode?.beats(this.word) ?? 1;
    cancelAnimationFrame(this.animation);
    if (typing !== word) word.value = this.word;
    if (typing !== rank) rank.value = String(place.rank);
    slider.max = String(place.size - 1n);
    slider.value = String(place.rank);
    slider.ariaValueText = `rank ${place.rank}: ${this.word}`;
    mistake.textContent = "";
    on.textContent = mode?.onwards(this.beat) ?? "";
    [off.disabled, on.disabled] = [this.beat === 0, this.beat + 1 >= beats];
    this.root.classList.toggle("stepping", beats > 1);
    for (const tab of all("[data-mode]", this.root)) tab.ariaPressed = String(tab.dataset.mode === this.mode);
    caption.innerHTML = this.draw(1) ?? "";
  }

  /**
   * Returns the caption.
   * @param {number} moved
   */
  draw(moved) {
    const width = Math.max(this.parts.board.clientWidth, 10 * GUTTER);
    const view = MODES[this.mode]?.view(this.word, width - GUTTER, this.beat, moved);
    this.panels = view?.panels ?? [];
    this.parts.board.innerHTML = `<svg viewBox="${-GUTTER} 0 ${width} ${view?.height}" height="${view?.height}" aria-hidden="true">${view?.svg}</svg>`;
    return view?.caption;
  }
}
