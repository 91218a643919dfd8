// Searches a text a part at a time, so that a large file shows its progress, and the search can be stopped.

import { post } from "./asking.js";

const PART = 16_000; // characters in one request
export const MOST_KEPT = 200_000; // matches
const COLUMNS = ["file", "line", "start", "end", "left", "text", "right", "lemma", "pos"];

const backwards = (text) => [...text].reverse().join("");
const SORT_KEYS = {
  left: (match) => backwards(match.left),
  match: (match) => `${match.text}\0${match.right}`,
  right: (match) => match.right,
};

// The lines, each with its number and offset. One that is too long for a request is cut after a stop.
function* piecesOf(lines) {
  for (let [at, text] of lines.entries()) {
    let offset = 0;
    while (text.length > PART) {
      const head = text.slice(0, PART).replace(/[\ud800-\udbff]$/, "");
      const size = head.lastIndexOf("。") + 1 || head.length;
      yield { line: at + 1, offset, text: text.slice(0, size) };
      offset += [...text.slice(0, size)].length;
      text = text.slice(size);
    }
    yield { line: at + 1, offset, text };
  }
}

function* partsOf(lines) {
  let part = [];
  let size = 0;
  for (const piece of piecesOf(lines)) {
    if (part.length && size + piece.text.length > PART) {
      yield [part, size];
      [part, size] = [[], 0];
    }
    part.push(piece);
    size += piece.text.length + 1;
  }
  yield [part, size];
}

// Calls `progressed` with all that is found so far, after each part, for as long as `wanted()` holds.
export async function search(question, lines, wanted, progressed) {
  const found = { matches: [], total: 0, lemmas: new Map(), collocates: new Map(), share: 0 };
  const whole = lines.reduce((sum, line) => sum + line.length + 1, 0);
  for (const [part, size] of partsOf(lines)) {
    const reply = await post("find", { ...question, corpus: part.map((piece) => piece.text).join("\n") });
    if (!wanted()) return null;
    if (!reply.matches) return reply;
    add(found, reply, part);
    found.share = Math.min(1, found.share + size / whole);
    progressed(found);
  }
  return { ...found, share: 1 };
}

function add(found, { matches, lemmas, collocates }, part) {
  for (const match of matches.slice(0, MOST_KEPT - found.matches.length)) {
    const { line, offset } = part[match.line - 1];
    found.matches.push({ ...match, line, start: match.start + offset, end: match.end + offset });
  }
  found.total += matches.length;
  for (const [lemma, count] of lemmas) found.lemmas.set(lemma, count + (found.lemmas.get(lemma) ?? 0));
  for (const [lemma, left, right] of collocates) {
    const [before, after] = found.collocates.get(lemma) ?? [0, 0];
    found.collocates.set(lemma, [before + left, after + right]);
  }
}

// In the order of `jampar find --sort`.
export function sorted(matches, by) {
  if (!SORT_KEYS[by]) return matches;
  const keyed = matches.map((match) => [SORT_KEYS[by](match), match]);
  return keyed.sort(([a], [b]) => (a < b ? -1 : Number(a > b))).map(([, match]) => match);
}

// As `jampar find -f csv` writes it: with a byte-order mark for Excel, and with no cell that is a formula.
export function csv(matches, file) {
  const cell = (value) => {
    const text = String(value).replace(/^(?='*\s*[-=+@－＝＋＠])/, "'");
    return /[,;"\s]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  const rows = matches.map((match) => COLUMNS.map((column) => cell(column === "file" ? file : match[column])));
  return `\ufeff${[COLUMNS, ...rows].map((row) => row.join(",")).join("\n")}\n`;
}
