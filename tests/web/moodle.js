// How Moodle reads and marks a GIFT question, after the rules in its source: question/format/gift,
// and question/type/numerical and shortanswer. gift-pegjs checks the syntax; this checks the marks.
import assert from "node:assert/strict";

const RESERVED = ":#={}~";
const hide = (text) => text.replace(/\\([\\:#={}~])/g, (_, sign) => (sign === "\\" ? sign : String.fromCharCode(0xe000 + RESERVED.indexOf(sign))));
const reveal = (text) => text.replace(/[\ue000-\ue005]/g, (sign) => RESERVED[sign.charCodeAt(0) - 0xe000]).trim();
const fromHtml = (html) => html.replace(/^\[html\]/, "").replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&quot;", '"').replaceAll("&amp;", "&");

function typeOf(block) {
  if (block.startsWith("#")) return "numerical";
  if (block.includes("~")) return "multichoice";
  return block.includes("->") ? "match" : "shortanswer";
}

export const importGift = (file) =>
  file.trim().split(/\n\n+/).map((question) => {
    const [, stem, block] = /^::.*?::([^{]*)\{([^}]*)\}$/.exec(hide(question));
    const type = typeOf(block.trim());
    const answers = [...block.matchAll(/([=~])(?:%(\d+)%)?([^=~#]*)#([^=~]*)/g)].map(([, sign, weight, text, feedback]) => ({
      text: type === "multichoice" ? fromHtml(reveal(text)) : reveal(text),
      right: weight ? weight === "100" : sign === "=",
      feedback: fromHtml(reveal(feedback)),
    }));
    assert.ok(type !== "match" && answers.length >= (type === "multichoice" ? 2 : 1), question);
    return { text: fromHtml(reveal(stem)), type, answers };
  });

function fitsNumber(answer, typed) {
  const [from, to = from] = answer.split(":")[0].split("..").map(Number);
  const middle = (from + to) / 2;
  return Math.abs(Number(typed) - middle) <= to - middle + 1e-14 * Math.max(1, Math.abs(middle));
}

const fitsWord = (answer, typed) => new RegExp(`^${answer.replace(/[\\^$.+?()[\]{}|]/g, "\\$&").replaceAll("*", ".*")}$`, "iu").test(typed);

/** The first answer that fits counts. */
export function mark({ type, answers }, typed) {
  const fits = { numerical: fitsNumber, shortanswer: fitsWord, multichoice: (answer) => answer === typed }[type];
  return answers.find(({ text }) => fits(text, String(typed)));
}
