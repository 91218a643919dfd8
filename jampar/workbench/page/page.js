// Asks the server whenever a field changes, and shows the answer.

import { asker } from "./asking.js";
import { withRival, wordEditor } from "./correcting.js";
import { goldLine, headEditor, withLine } from "./gold.js";
import { download, fill, keep } from "./keeping.js";
import { say, setLanguage, translated } from "./language.js";
import { refreshSearch, setUpSearch } from "./search.js";
import { $, costs, doubts, element, glossary, pathButton, readings, rendered, roles, triangle } from "./views.js";

const BOXES = ["rules", "words"];
const FILES = { rules: "my.rules", words: "words.csv", gold: "gold.txt" };

const values = (...ids) => Object.fromEntries(ids.map((id) => [id, $(id).value]));
const wordsOf = (path) => path.bunsetsu.map((bunsetsu) => bunsetsu.line).join("|");
const cutsOf = (path) => path.bunsetsu.map((bunsetsu) => bunsetsu.text).join("|");
const allPaths = () => [...(answer.corrected ? [answer.corrected] : []), ...answer.paths];
const panelWidth = () => Math.max(200, $("results").clientWidth);

let answer = null;
let picked = null; // the path that is shown
let correction = null; // { text, pieces }, as last sent
let accepted = null; // the last one that had a path
let edited = null; // gives the pieces in the editor, while that is open
let glosses = [];
let width = 0; // for which the last answer was laid out

const parse = asker("parse", $("results"), parseQuestion, (reply) => (showError(reply), reply.error || show(reply)));
const gloss = asker("glosses", $("grammar"), () => values(...BOXES), showGlosses);

function parseQuestion() {
  width = panelWidth();
  if (correction?.text !== $("text").value) correction = accepted = null;
  const view = { n: Number($("n").value), named: $("named").checked, width };
  return { ...values("text", "expect", "language", ...BOXES), ...view, pieces: correction?.pieces };
}

function changed() {
  if ($("text").value.includes("\n")) $("text").value = $("text").value.replaceAll("\n", "");
  fitText();
  parse();
}

// A tab that is closed asks nothing.
function refreshTab() {
  if (!$("search").hidden) refreshSearch();
  if (!$("grammar").hidden) gloss();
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
    message.textContent = message.hidden ? "" : translated(error);
  }
  for (const id of BOXES) numberLines(id, id === box ? line : 0);
}

function show(reply) {
  if (reply.refusal) return refuse(reply.refusal);
  const [old, isNew] = [answer?.text === reply.text ? allPaths() : [], correction !== accepted];
  if (isNew || answer?.text !== reply.text) closeEditor();
  [answer, accepted] = [reply, correction];
  // A new answer, as after a change of the window's width, must not undo the heads that were mended.
  for (const path of allPaths()) {
    const same = old.find((other) => cutsOf(other) === cutsOf(path) && (path === answer.corrected || wordsOf(other) === wordsOf(path)));
    same?.bunsetsu.forEach(({ mended, head, relation }, at) => mended && Object.assign(path.bunsetsu[at], { mended, head, relation }));
  }
  $("correction").hidden = !answer.corrected;
  $("corrected").replaceChildren(answer.corrected ? pickable(answer.corrected) : "");
  $("paths").replaceChildren(...answer.paths.map(pickable));
  $("doubtful").hidden = !answer.doubts.length;
  $("doubts").replaceChildren(...doubts(answer.doubts, (words) => correct(withRival(picked, words))));
  if ($("named").checked) ["corrected", "paths", "doubts"].map($).forEach(nameSymbols);
  $("verdict").textContent = translated(answer.verdict);
  $("collect-expected").hidden = !answer.expected;
  $("before").replaceChildren(...effect(answer.before));
  if ($("named").checked) nameSymbols($("before"));
  $("tip").hidden = true;
  $("table").replaceChildren(...triangle(answer.table, answer.names, width, $("named").checked));
  pick(allPaths()[0]);
}

// Says why no path has the correction, and goes back to the one before it.
function refuse(cause) {
  $("refusal").textContent = translated(cause);
  $("refusal").hidden = false;
  correction = accepted = correction === accepted ? null : accepted;
  parse(0);
}

function correct(pieces) {
  correction = pieces && { text: answer.text, pieces };
  $("refusal").hidden = true;
  parse(0);
}

function openEditor(word) {
  const fields = { cuts: $("cuts"), symbol: $("editor-symbol"), reading: $("editor-reading") };
  edited = wordEditor(fields, answer, picked, word);
  $("editor").hidden = false;
  $("editor").scrollIntoView({ block: "nearest" });
  $("editor-symbol").focus();
}

function closeEditor() {
  $("editor").hidden = $("refusal").hidden = true;
}

// A morpheme's tip starts with its symbol and then its name.
function nameSymbols(within) {
  for (const label of within.querySelectorAll(".morpheme small")) {
    label.textContent = label.parentNode.dataset.tip.split(/\s/)[1];
  }
}

function effect(before) {
  if (before === null) return [];
  if (before === "") return [element("p", "", say("These leave the best path as it was."))];
  return [element("h2", "", say("Without these, the best path is")), element("div", "path", rendered(before))];
}

// A click picks a path. On the one that is picked already, it opens the editor for a word.
function pickable(path) {
  const button = pathButton(path);
  button.addEventListener("click", ({ target }) => {
    const at = [...button.querySelectorAll(".bunsetsu")].findIndex((bunsetsu) => bunsetsu.contains(target));
    if (path !== picked || at < 0) return pick(path);
    const place = [...target.closest(".bunsetsu").children].findIndex((morpheme) => morpheme.contains(target));
    openEditor(path.words.filter((word) => word.bunsetsu === at)[Math.max(0, place)]);
  });
  return button;
}

function picture(markup) {
  const made = rendered(markup);
  made.querySelectorAll("text[font-size='20']").forEach(({ parentNode: leaf }, at) => {
    leaf.classList.add("word");
    leaf.addEventListener("click", () => openEditor(picked.words[at]));
  });
  return made;
}

function pick(path) {
  picked = path;
  const buttons = [...$("corrected").children, ...$("paths").children];
  buttons.forEach((button, at) => (button.ariaPressed = String(allPaths()[at] === path)));
  $("derivation").replaceChildren(path ? picture(path.derivation) : "");
  $("heads").replaceChildren(path ? headEditor(path) : "");
  $("tree").replaceChildren(path ? picture(path.svg) : "");
  $("readings").replaceChildren(path ? readings(path, openEditor) : "");
  $("roles").replaceChildren(...(path ? roles(path) : []));
  $("costs").replaceChildren(...(path ? costs(path, answer.paths[0]) : []));
  $("collect").hidden = !path;
  offerPicture();
}

function offerPicture() {
  const svg = $("tree").hidden ? picked?.derivation : picked?.svg;
  $("save").hidden = !svg || ($("tree").hidden && $("derivation").hidden);
  if (svg) $("save").href = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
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
$("language").value = navigator.language.startsWith("ja") ? "ja" : "en";
for (const id of ["text", "n", "named", "language", "expect", "pattern", "corpus", "sort"]) keep($(id), null, cannotKeep);
setLanguage($("language").value);
setUpSearch(() => values(...BOXES), openSentence);
for (const [id, name] of Object.entries(FILES)) {
  keep($(id), () => (numberLines(id, 0), id === "gold" || changed()), cannotKeep);
  numberLines(id, 0);
  $(id).addEventListener("input", () => numberLines(id, 0));
  $(id).addEventListener("scroll", () => ($(`${id}-lines`).scrollTop = $(id).scrollTop));
  $(`${id}-download`).addEventListener("click", () => download(name, $(id).value));
}
onInput(["language"], () => setLanguage($("language").value));
onInput(["text", "n", "named", "language", "expect", ...BOXES], changed);
onInput(["pattern", "corpus", "language", ...BOXES], refreshTab);
onInput(["symbol"], showGlosses);
for (const tab of $("tabs").querySelectorAll("button")) tab.addEventListener("click", () => openTab(tab));
$("collect").addEventListener("click", () => collect(goldLine(picked)));
$("collect-expected").addEventListener("click", () => collect($("expect").value.trim()));
$("editor").addEventListener("submit", (event) => (event.preventDefault(), correct(edited())));
$("editor").addEventListener("keydown", (event) => event.key === "Escape" && !event.isComposing && closeEditor());
$("cancel").addEventListener("click", closeEditor);
$("discard").addEventListener("click", () => correct(null));
$("paths").addEventListener("keydown", stepThroughPaths);
addEventListener("mouseover", showTip);
addEventListener("scroll", () => ($("tip").hidden = true));
addEventListener("resize", fitText);
addEventListener("resize", () => panelWidth() !== width && changed());
fitText();
parse(0);
