// Asks the server whenever a field changes, and shows the answer.

import { costs, element, readings, rendered, triangle } from "./views.js";

const PAUSE_MS = 250;
const BOXES = ["rules", "words"];
const FIELDS = ["text", "n", "expect", ...BOXES];

const $ = (id) => document.getElementById(id);

let answer = null;
let timer = 0;
let edits = 0;
let asking = false;
let width = 0; // for which the last answer was laid out

const panelWidth = () => Math.max(200, $("results").clientWidth);

function changed() {
  edits += 1;
  $("results").ariaBusy = "true";
  if ($("text").value.includes("\n")) $("text").value = $("text").value.replaceAll("\n", "");
  fitText();
  clearTimeout(timer);
  timer = setTimeout(ask, PAUSE_MS);
}

// One question is out at a time, so fast typing cannot pile work on the server.
async function ask() {
  if (asking) return;
  asking = true;
  const asked = edits;
  width = panelWidth();
  const question = Object.fromEntries(FIELDS.map((id) => [id, $(id).value]));
  const reply = await post({ ...question, n: Number(question.n), width });
  asking = false;
  if (asked !== edits) return ask();
  showError(reply);
  if (!reply.error) show(reply);
  $("results").ariaBusy = "false";
}

async function post(question) {
  try {
    const headers = { "Content-Type": "application/json" };
    return await (await fetch("parse", { method: "POST", headers, body: JSON.stringify(question) })).json();
  } catch {
    return { error: "The server does not answer. Is `jampar serve` still running?" };
  }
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
  answer = reply;
  $("paths").replaceChildren(...answer.paths.map(pathButton));
  $("verdict").textContent = answer.verdict;
  $("before").replaceChildren(...effect(answer.before));
  $("tip").hidden = true;
  $("table").replaceChildren(...triangle(answer.table, answer.names, width));
  pick(0);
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
  const path = answer.paths[index];
  [...$("paths").children].forEach((button, at) => (button.ariaPressed = String(at === index)));
  $("tree").replaceChildren(path ? rendered(path.svg) : "");
  $("readings").replaceChildren(path ? readings(path) : "");
  $("costs").replaceChildren(...(path ? costs(path, answer.paths[0]) : []));
  $("save").hidden = !path;
  if (path) $("save").href = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(path.svg)}`;
}

function openTab(chosen) {
  for (const tab of $("tabs").querySelectorAll("button")) {
    tab.ariaSelected = String(tab === chosen);
    $(tab.getAttribute("aria-controls")).hidden = tab !== chosen;
  }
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

for (const id of FIELDS) {
  // Kana that an input method has yet to convert are not the sentence.
  $(id).addEventListener("input", (event) => event.isComposing || changed());
  $(id).addEventListener("compositionend", changed);
}
for (const id of BOXES) {
  $(id).addEventListener("input", () => numberLines(id, 0));
  $(id).addEventListener("scroll", () => ($(`${id}-lines`).scrollTop = $(id).scrollTop));
}
for (const tab of $("tabs").querySelectorAll("button")) tab.addEventListener("click", () => openTab(tab));
$("paths").addEventListener("keydown", stepThroughPaths);
addEventListener("mouseover", showTip);
addEventListener("scroll", () => ($("tip").hidden = true));
addEventListener("resize", fitText);
addEventListener("resize", () => panelWidth() !== width && changed());
fitText();
ask();
