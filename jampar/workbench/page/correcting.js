// Correcting the cuts, the part of speech or the reading of a word.
//
// A correction is a list of pieces that cover the sentence: { end, closes, pos, reading, fixed }. The server finds the
// cheapest path that has them. It keeps a part of speech that is not `fixed` only if it can.

import { say } from "./language.js";
import { element } from "./views.js";

const CUTS = ["", "/", "|"];
const CONTEXT = 8; // characters on each side of the word

export function piecesOf(words) {
  return words.map(({ end, closes, pos, given, fixed }) => ({ end, closes, pos, reading: given, fixed }));
}

// The pieces of a path, with a rival's words in the place of its own.
export function withRival(path, words) {
  const [start, end] = [words[0].start, words.at(-1).end];
  const before = piecesOf(path.words.filter((word) => word.end <= start));
  const after = piecesOf(path.words.filter((word) => word.end > end));
  const across = path.words.find((word) => word.start < end && end < word.end);
  if (across) after[0] = { end: across.end, closes: across.closes };
  if (start > 0 && before.at(-1)?.end !== start) before.push({ end: start });
  if (start > 0) before.at(-1).closes = true;
  return [...before, ...piecesOf(words).map((piece) => ({ ...piece, fixed: true })), ...after];
}

// Fills in the form for one word of a path, and returns a function that gives the pieces as they then stand.
export function wordEditor({ cuts: row, symbol, reading }, answer, path, clicked) {
  const characters = [...answer.text];
  const cuts = new Map(path.words.map((word) => [word.end, word.closes ? "|" : "/"]));
  const edits = new Map(); // by span
  let anchor = clicked.start; // a character of the word that the fields are for

  function span() {
    const ends = [...cuts.keys()];
    return [Math.max(0, ...ends.filter((end) => end <= anchor)), Math.min(...ends.filter((end) => end > anchor))];
  }

  const wordAt = (start, end) => path.words.find((word) => word.start === start && word.end === end);

  function piece(start, end) {
    const word = wordAt(start, end);
    return { ...(word && piecesOf([word])[0]), ...edits.get(`${start}-${end}`), end, closes: cuts.get(end) === "|" };
  }

  function edit(change) {
    const key = span().join("-");
    edits.set(key, { ...edits.get(key), ...change });
  }

  function character(at, start, end) {
    const made = element("button", start <= at && at < end ? "character chosen" : "character", characters[at]);
    made.type = "button";
    made.addEventListener("click", () => ((anchor = at), draw(made)));
    return made;
  }

  function gap(at) {
    const made = element("button", "gap", cuts.get(at) ?? "");
    made.type = "button";
    made.ariaLabel = say("Cut after {}", characters[at - 1]);
    made.addEventListener("click", () => {
      const next = CUTS[(CUTS.indexOf(cuts.get(at) ?? "") + 1) % CUTS.length];
      if (next) cuts.set(at, next);
      else cuts.delete(at);
      draw(made);
    });
    return made;
  }

  function draw(focused) {
    const [start, end] = span();
    const [first, last] = [Math.max(0, clicked.start - CONTEXT), Math.min(characters.length, clicked.end + CONTEXT)];
    const place = [...row.children].indexOf(focused);
    const shown = characters.slice(first, last).map((_, step) => first + step);
    row.replaceChildren(...shown.flatMap((at) => [...(at > first ? [gap(at)] : []), character(at, start, end)]));
    row.children[place]?.focus();
    const now = piece(start, end);
    symbol.replaceChildren(...symbolOptions(answer, start, end, now.pos));
    symbol.value = now.pos ?? "";
    reading.value = now.reading ?? "";
    reading.placeholder = wordAt(start, end)?.reading ?? "";
  }

  symbol.onchange = () => edit({ pos: symbol.value, fixed: Boolean(symbol.value) });
  reading.oninput = () => edit({ reading: reading.value.trim() });
  draw();
  return () => {
    const ends = [...cuts.keys()].sort((a, b) => a - b);
    return ends.map((end, at) => piece(ends[at - 1] ?? 0, end));
  };
}

function symbolOptions({ choices, classes, names }, start, end, present) {
  const option = (symbol) => new Option(`${symbol} ${names[symbol]}`, symbol);
  const group = (label, symbols) => Object.assign(element("optgroup", "", ...symbols.map(option)), { label: say(label) });
  const known = choices.filter((choice) => choice[0] === start && choice[1] === end).map((choice) => choice[2]);
  const others = [...new Set([...(present ? [present] : []), ...classes])].filter((symbol) => !known.includes(symbol));
  const groups = [group("In the dictionaries", known), group("As a new word", others)];
  return [new Option(say("Let the parser choose"), ""), ...groups.filter((made) => made.children.length)];
}
