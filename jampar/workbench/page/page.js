// Asks the server whenever a field changes, and shows the answer.

import { asker } from "./asking.js";
import { goldLine, headEditor, withLine } from "./gold.js";
import { download, fill, keep } from "./keeping.js";
import { concordance, costs, element, glossary, readings, rendered, triangle } from "./views.js";

const BOXES = ["rules", "words"];
const FILES = { rules: "my.rules", words: "words.csv", gold: "gold.txt" };

const $ = (id) => document.getElementById(id);
const values = (...ids) => Object.fromEntries(ids.map((id) => [id, $(id).value]));
const wordsOf = (path) => path.bunsetsu.map((bunsetsu) => bunsetsu.line).join("|");
const panelWidth = () => Math.max(200, $("results").clientWidth);

let answer = null;
let picked = null; // the path that is shown
let glosses = [];
let width = 0; // for which the last answer was laid out

const parse = asker("parse", $("results"), parseQuestion, (reply) => (showError(reply), reply.error || show(reply)));
const search = asker("find", $("search"), () => values("pattern", "corpus", ...BOXES), showMatches);
const gloss = asker("glosses", $("grammar"), () => values(...BOXES), showGlosses);

function parseQuestion() {
  width = panelWidth();
  return { ...values("text", "expect", ...BOXES), n: Number($("n").value), named: $("named").checked, width };
}

function changed() {
  if ($("text").value.includes("\n")) $("text").value = $("text").value.replaceAll("\n", "");
  fitText();
  parse();
}

// A tab that is closed asks nothing.
function refreshTab() {
  if (!$("search").hidden) search();
  if (!$("grammar").hidden) gloss();
}

function showMatches(reply) {
  $("pattern-error").hidden = !reply.error;
  $("pattern-error").textContent = reply.error ?? "";
  $("matches").replaceChildren(...(reply.matches ? concordance(reply, openSentence) : []));
}

function showGlosses(reply = {}) {
  glosses = reply.glosses ?? glosses;
  $("glosses").replaceChildren(glossary(glosses, $("symbol").value, openSentence));
}

function openSentence(sentence) {
  fill($("text"), sentence);
  openTab($("tabs").firstElementChild);
  scrollTo(0, 0);
}

function collect(line) {
  fill($("gold"), withLine($("gold").value, line));
  $("gold").scrollTop = $("gold").scrollHeight;
}

function showError({ error, box, line }) {
  $("results").classList.toggle("stale", Boolean(error));
  $("before").hidden = Boolean(error);
  for (const place of [undefined, ...BOXES]) {
    const message = $(place ? `${place}-error` : "error");
    message.hidden = !(error && box === place);
    message.textContent = message.hidden ? "" : error;
  }
  for (const id of BOXES) numberLines(id, id === box ? line : 0);
}

function show(reply) {
  // A new answer, as after a change of the window's width, must not undo the heads that were mended.
  for (const path of reply.paths) {
    const old = answer?.paths.find((other) => wordsOf(other) === wordsOf(path));
    old?.bunsetsu.forEach((bunsetsu, at) => bunsetsu.mended && (path.bunsetsu[at] = bunsetsu));
  }
  answer = reply;
  $("paths").replaceChildren(...answer.paths.map(pathButton));
  if ($("named").checked) nameSymbols($("paths"));
  $("verdict").textContent = answer.verdict;
  $("collect-expected").hidden = !answer.expected;
  $("before").replaceChildren(...effect(answer.before));
  if ($("named").checked) nameSymbols($("before"));
  $("tip").hidden = true;
  $("table").replaceChildren(...triangle(answer.table, answer.names, width, $("named").checked));
  pick(0);
}

// A morpheme's tip starts with its symbol and then its name.
function nameSymbols(within) {
  for (const label of within.querySelectorAll(".morpheme small")) {
    label.textContent = label.parentNode.dataset.tip.split(/\s/)[1];
  }
}

function effect(before) {
  if (before === null) return [];
  if (before === "") return [element("p", "", "These leave the best path as it was.")];
  return [element("h2", "", "Without these, the best path is"), element("div", "path", rendered(before))];
}

function pathButton(path, index) {
  const button = element("button", "path", rendered(path.markup));
  button.addEventListener("click", () => pick(index));
  return button;
}

function pick(index) {
  const path = (picked = answer.paths[index]);
  [...$("paths").children].forEach((button, at) => (button.ariaPressed = String(at === index)));
  $("derivation").replaceChildren(path ? rendered(path.derivation) : "");
  $("heads").replaceChildren(path ? headEditor(path) : "");
  $("tree").replaceChildren(path ? rendered(path.svg) : "");
  $("readings").replaceChildren(path ? readings(path) : "");
  $("costs").replaceChildren(...(path ? costs(path, answer.paths[0]) : []));
  $("collect").hidden = !path;
  offerPicture();
}

function offerPicture() {
  const picture = $("tree").hidden ? picked?.derivation : picked?.svg;
  $("save").hidden = !picture || ($("tree").hidden && $("derivation").hidden);
  if (picture) $("save").href = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(picture)}`;
}

function openTab(chosen) {
  for (const tab of $("tabs").querySelectorAll("button")) {
    tab.ariaSelected = String(tab === chosen);
    $(tab.getAttribute("aria-controls")).hidden = tab !== chosen;
  }
  offerPicture();
  refreshTab();
}

function stepThroughPaths(event) {
  const next = { ArrowDown: event.target.nextElementSibling, ArrowUp: event.target.previousElementSibling }[event.key];
  if (!next) return;
  event.preventDefault();
  next.focus();
  next.click();
}

function numberLines(id, wrong) {
  const numbers = $(id).value.split("\n").map((_, at) => element("div", at + 1 === wrong ? "wrong" : "", at + 1));
  $(`${id}-lines`).replaceChildren(...numbers);
  $(`${id}-lines`).scrollTop = $(id).scrollTop;
}

function fitText() {
  $("text").style.height = "0";
  $("text").style.height = `${$("text").scrollHeight + 2}px`;
}

function showTip(event) {
  const tip = $("tip");
  const target = event.target.closest("[data-tip]");
  tip.hidden = !target;
  if (!target) return;
  tip.textContent = target.dataset.tip;
  tip.style.left = "0";
  const box = target.getBoundingClientRect();
  const above = box.top - 6 - tip.offsetHeight; // where it hides none of a node's children
  tip.style.top = `${above > 0 ? above : box.bottom + 6}px`;
  tip.style.left = `${Math.max(4, Math.min(box.left, document.documentElement.clientWidth - tip.offsetWidth - 4))}px`;
}

function onInput(ids, action) {
  for (const id of ids) {
    // Kana that an input method has yet to convert are not the sentence.
    $(id).addEventListener("input", (event) => event.isComposing || action());
    $(id).addEventListener("compositionend", () => action());
  }
}

const cannotKeep = () => ($("unkept").hidden = false);
for (const id of ["text", "n", "named", "expect", "pattern", "corpus"]) keep($(id), null, cannotKeep);
for (const [id, name] of Object.entries(FILES)) {
  keep($(id), () => (numberLines(id, 0), id === "gold" || changed()), cannotKeep);
  numberLines(id, 0);
  $(id).addEventListener("input", () => numberLines(id, 0));
  $(id).addEventListener("scroll", () => ($(`${id}-lines`).scrollTop = $(id).scrollTop));
  $(`${id}-download`).addEventListener("click", () => download(name, $(id).value));
}
onInput(["text", "n", "named", "expect", ...BOXES], changed);
onInput(["pattern", "corpus", ...BOXES], refreshTab);
onInput(["symbol"], showGlosses);
for (const tab of $("tabs").querySelectorAll("button")) tab.addEventListener("click", () => openTab(tab));
$("collect").addEventListener("click", () => collect(goldLine(picked)));
$("collect-expected").addEventListener("click", () => collect($("expect").value.trim()));
$("paths").addEventListener("keydown", stepThroughPaths);
addEventListener("mouseover", showTip);
addEventListener("scroll", () => ($("tip").hidden = true));
addEventListener("resize", fitText);
addEventListener("resize", () => panelWidth() !== width && changed());
fitText();
parse(0);
