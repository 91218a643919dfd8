// Turns the server's answer into elements. The user's text goes in as text; only `rendered` takes markup.

import { say, translated } from "./language.js";

const CELL_WIDTH = 108;
const COUNTS_SHOWN = 12;
const UNSURE = 0.8; // the confidence below which a bunsetsu is marked

export const $ = (id) => document.getElementById(id);

export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

// Markup that the server has escaped. Its titles become our own tips, which show at once.
export function rendered(markup) {
  const template = document.createElement("template");
  template.innerHTML = markup;
  for (const titled of template.content.querySelectorAll("[title]")) {
    titled.dataset.tip = translated(titled.title);
    titled.removeAttribute("title");
  }
  for (const title of template.content.querySelectorAll("title")) {
    title.parentNode.dataset.tip = translated(title.textContent);
    title.remove();
  }
  return template.content;
}

function headings(...names) {
  return element("tr", "", ...names.map((name) => element("th", "", say(String(name)))));
}

function row(className, ...cells) {
  return element("tr", className, ...cells.map(([text, kind]) => element("td", kind, text)));
}

function percent(chance) {
  return chance < 0.005 ? "<1%" : `${Math.round(100 * chance)}%`;
}

// A path that was corrected has no rank and no probability.
export function pathButton({ markup, probability, confidences }) {
  const button = element("button", "path", rendered(markup));
  if (probability === undefined) {
    button.querySelector(".cost").remove();
    button.querySelector(".rank").replaceWith(element("span", "hint", say("Your correction")));
    return button;
  }
  const chance = element("span", "chance", percent(probability));
  chance.dataset.tip = say("the chance that its bunsetsu are all right");
  button.querySelector(".cost").after(chance);
  button.querySelectorAll(".bunsetsu").forEach((bunsetsu, at) => {
    bunsetsu.classList.toggle("unsure", confidences[at] < UNSURE && !bunsetsu.matches(".same, .recut, .fallback"));
    for (const tipped of [bunsetsu, ...bunsetsu.children]) {
      tipped.dataset.tip = `${tipped.dataset.tip ?? ""}\n${say("confidence {}", percent(confidences[at]))}`.trim();
    }
  });
  return button;
}

// One row a doubtful place: what the best path has there, and then its rivals.
export function doubts(places, choose) {
  const button = ({ markup, chance, words }) => {
    const made = element("button", "path", element("span", "chance", percent(chance)), rendered(markup));
    made.addEventListener("click", () => choose(words));
    return made;
  };
  return places.map((choices) => element("div", "place", ...choices.map(button)));
}

export function readings(path, correct) {
  const rows = path.words.map((word, at) => {
    const opens = word.bunsetsu !== path.words[at - 1]?.bunsetsu;
    const cells = [[word.reading], [word.lemma], [word.pos, "symbol"], [word.pos_name]];
    return row(opens ? "opens" : "", [opener(word.surface, word, correct)], ...cells);
  });
  return element("table", "", headings("surface", "reading", "lemma", "POS", ""), ...rows);
}

export function roles({ entities, predicates }) {
  const pieces = entities.map(([text, type]) => (type ? element("mark", "entity", text, element("span", "symbol", say(type))) : text));
  const rows = predicates.map(([text, lemma, notes, found]) => {
    const cases = found.map(([name, argument]) => element("span", "argument", element("b", "", name), argument));
    const said = notes.map((note) => note.split("/").map((value) => say(value)).join("/"));
    return row("opens", [text], [lemma], [said.join(", "), "source"], [element("div", "", ...cases)]);
  });
  const table = element("table", "", headings("predicate", "lemma", "", "arguments"), ...rows);
  return [element("p", "marked", ...pieces), rows.length ? table : element("p", "hint", say("No predicate"))];
}

export function costs(path, best) {
  const key = (item) => JSON.stringify(item);
  const label = (item) => [item.kind === "length" ? translated(item.label) : item.label];
  const shared = new Set(best.costs.map(key));
  const rows = path.costs.map((item) =>
    row(shared.has(key(item)) ? "" : "differs", [item.cost, "number"], [say(item.kind)], label(item), [say(item.source), "source"]),
  );
  const excess = path === best ? "" : say("{} more than the best", path.total - best.total);
  const total = row("total", [path.total, "number"], [say("total")], [excess], [""]);
  return [element("table", "", headings("cost", "of", "", "from"), ...rows, total), element("p", "hint", say(path.note))];
}

// The triangle table, in as many blocks as the width needs.
export function triangle(cells, names, width, named) {
  const starts = [...new Set(cells.map((cell) => cell.start))];
  const across = Math.max(1, Math.floor((width - 40) / CELL_WIDTH));
  const blocks = [];
  for (let at = 0; at < starts.length; at += across) {
    blocks.push(block(cells, starts.slice(at, at + across), names, named));
  }
  return blocks;
}

function block(all, starts, names, named) {
  const cells = all.filter((cell) => starts.includes(cell.start));
  const lengths = [...new Set(cells.map((cell) => cell.length))].sort((a, b) => b - a);
  const rows = lengths.map((length) => {
    const found = starts.map((start) => cells.find((cell) => cell.start === start && cell.length === length));
    return element("tr", "", element("th", "", length), ...found.map((cell) => square(cell, names, named)));
  });
  return element("table", "triangle", ...rows, headings("", ...starts));
}

function square(cell, names, named) {
  if (!cell) return element("td");
  const symbols = cell.symbols.map((symbol) => {
    const made = element("span", "symbol", named ? symbol.replace(/[^+?]+/g, (part) => names[part]) : symbol);
    const lines = symbol.replace("?", "").split("+").map((part) => `${part} ${names[part]}`);
    made.dataset.tip = [...lines, ...(symbol.endsWith("?") ? [say("a guess: no dictionary has it")] : [])].join("\n");
    return made;
  });
  return element("td", cell.guessed ? "guessed" : "", element("div", "", cell.surface), ...symbols);
}

function opener(text, value, open) {
  const button = element("button", "link", text);
  button.addEventListener("click", () => open(value));
  return button;
}

// Keyword in context. A click on a match opens its sentence.
export function concordance(matches, open) {
  const rows = matches.map(({ line, left, text, right, sentence }) =>
    row("", [line, "source"], [element("span", "", left), "left"], [opener(text, sentence, open), "key-word"], [right, "right"]),
  );
  return element("table", "kwic", ...rows);
}

// The commonest lemmas of the matches, and the commonest content words near them.
export function counts({ lemmas, collocates }) {
  const line = (heading, items) => {
    const commonest = items.sort((a, b) => b.count - a.count).slice(0, COUNTS_SHOWN);
    return items.length ? element("p", "hint", say(heading), ...commonest.map(counted)) : "";
  };
  const near = [...collocates].map(([lemma, sides]) => ({ lemma, count: sides[0] + sides[1], sides }));
  return [line("Lemmas", [...lemmas].map(([lemma, count]) => ({ lemma, count }))), line("Collocates", near)];
}

function counted({ lemma, count, sides }) {
  const made = element("span", "count", `${lemma} `, element("b", "", count));
  if (sides) made.dataset.tip = say("{} on the left, {} on the right", ...sides);
  return made;
}

export function glossary(glosses, wanted, open) {
  const fits = (gloss) => Object.values(gloss).join(" ").toLowerCase().includes(wanted.trim().toLowerCase());
  const said = glosses.map((gloss) => ({ ...gloss, meaning: translated(gloss.meaning) }));
  const rows = said.filter(fits).map(({ symbol, name, meaning, example }) =>
    row("", [symbol, "symbol"], [name], [meaning], [opener(example, example.replaceAll("/", ""), open)]),
  );
  return element("table", "", headings("symbol", "name", "what it is", "example"), ...rows);
}
