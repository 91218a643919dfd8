// The Search tab: a text that is pasted or a file that is opened, and the concordance of a pattern in it.

import { PAUSE_MS, post } from "./asking.js";
import { MOST_KEPT, csv, search, sorted } from "./corpus.js";
import { download } from "./keeping.js";
import { say, translated } from "./language.js";
import { $, concordance, counts } from "./views.js";

const ROWS = 500; // that are shown at first, and added by each click
const REDRAW_MS = 1000;
const MAX_MEGABYTES = 20; // server.py has it too

let file = null; // { source, lines } while one is open
let found = {}; // the matches so far, or an error
let asked = null; // what they are the answer to
let rows = ROWS;
let turn = 0; // a search or an upload goes on only while it has the last one
let timer = 0;
let context = null; // { boxes, open }, from the page

const number = (value) => value.toLocaleString("en");

export function refreshSearch() {
  const question = { pattern: $("pattern").value, ...context.boxes() };
  const [key, text] = [JSON.stringify(question), file ?? $("corpus").value];
  if (asked?.key === key && asked.text === text) return showMatches();
  asked = { key, text };
  if (file && !file.lines) return;
  const own = begin();
  timer = setTimeout(async () => {
    let drawn = Date.now();
    const result = await search(question, file?.lines ?? text.split("\n"), () => own === turn, (partial) => {
      found = partial;
      $("progress").value = partial.share;
      if (Date.now() - drawn > REDRAW_MS) (drawn = Date.now()), showMatches();
    });
    if (own === turn) finish(result);
  }, PAUSE_MS);
}

function begin() {
  clearTimeout(timer);
  [found, rows] = [{}, ROWS];
  $("search").ariaBusy = "true";
  $("progress").removeAttribute("value");
  $("working").hidden = false;
  return ++turn;
}

function finish(result) {
  clearTimeout(timer);
  turn += 1;
  found = result;
  if (found.share !== 1) asked = null; // so that it is tried again
  $("search").ariaBusy = "false";
  $("working").hidden = true;
  showMatches();
}

async function openFile(source) {
  const own = begin();
  showFile({ source, lines: null });
  const reply =
    source.size > MAX_MEGABYTES * 2 ** 20
      ? { error: `the file has over ${MAX_MEGABYTES} MB; search it with \`jampar find\`` }
      : await post(`decode?${new URLSearchParams({ name: source.name, kind: $("kind").value })}`, source);
  if (own !== turn) return;
  showFile(reply.error ? null : { source, lines: reply.lines });
  if (reply.error) finish(reply);
  else refreshSearch();
}

function showFile(opened) {
  file = opened;
  $("file").value = ""; // so that the same file can be opened again
  $("corpus").hidden = Boolean(file);
  $("file-close").hidden = !file;
  $("file-name").textContent = file?.lines ? say("{}, {} lines", file.source.name, number(file.lines.length)) : "";
}

function summary({ matches, total, share }) {
  return [
    total === 1 ? say("1 match") : say("{} matches", number(total)),
    rows < matches.length ? say("; the first {} are shown", number(rows)) : "",
    total > MOST_KEPT ? say("; only the first {} are kept for sorting and saving", number(MOST_KEPT)) : "",
    share < 1 && $("working").hidden ? say("; stopped at {}%", Math.floor(100 * share)) : "",
  ].join("");
}

function showMatches() {
  const { error, matches } = found;
  showFile(file);
  $("pattern-error").hidden = !error;
  $("pattern-error").textContent = translated(error ?? "");
  $("found").hidden = !matches;
  $("matches").replaceChildren(matches ? concordance(sorted(matches, $("sort").value).slice(0, rows), context.open) : "");
  if (!matches) return;
  $("summary").textContent = summary(found);
  $("counts").replaceChildren(...counts(found));
  $("more").hidden = rows >= matches.length;
}

function stop() {
  if (!file?.lines) showFile(null);
  finish(found);
}

// `boxes` gives the rules and words to search with, and `open` shows a sentence.
export function setUpSearch(boxes, open) {
  context = { boxes, open };
  $("file-open").addEventListener("click", () => $("file").click());
  $("file").addEventListener("change", () => $("file").files.length && openFile($("file").files[0]));
  $("kind").addEventListener("change", () => file && openFile(file.source));
  $("file-close").addEventListener("click", () => (showFile(null), refreshSearch()));
  $("stop").addEventListener("click", stop);
  $("sort").addEventListener("change", showMatches);
  $("more").addEventListener("click", () => ((rows += ROWS), showMatches()));
  $("matches-download").addEventListener("click", () =>
    download("matches.csv", csv(sorted(found.matches, $("sort").value), file?.source.name ?? "")),
  );
}
