// Turns the server's answer into elements. The user's text goes in as text; only `rendered` takes markup.

const CELL_WIDTH = 108;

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
    titled.dataset.tip = titled.title;
    titled.removeAttribute("title");
  }
  for (const title of template.content.querySelectorAll("title")) {
    title.parentNode.dataset.tip = title.textContent;
    title.remove();
  }
  return template.content;
}

function headings(...names) {
  return element("tr", "", ...names.map((name) => element("th", "", name)));
}

function row(className, ...cells) {
  return element("tr", className, ...cells.map(([text, kind]) => element("td", kind, text)));
}

export function readings(path) {
  const rows = path.words.map(([surface, pos, name, reading, lemma, opens]) =>
    row(opens ? "opens" : "", [surface], [reading], [lemma], [pos, "symbol"], [name]),
  );
  return element("table", "", headings("surface", "reading", "lemma", "POS", ""), ...rows);
}

export function costs(path, best) {
  const key = (item) => JSON.stringify(item);
  const shared = new Set(best.costs.map(key));
  const rows = path.costs.map((item) =>
    row(shared.has(key(item)) ? "" : "differs", [item.cost, "number"], [item.kind], [item.label], [item.source, "source"]),
  );
  const excess = path === best ? "" : `${path.total - best.total} more than the best`;
  const total = row("total", [path.total, "number"], ["total"], [excess], [""]);
  return [element("table", "", headings("cost", "of", "", "from"), ...rows, total), element("p", "hint", path.note)];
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
    made.dataset.tip = [...lines, ...(symbol.endsWith("?") ? ["a guess: no dictionary has it"] : [])].join("\n");
    return made;
  });
  return element("td", cell.guessed ? "guessed" : "", element("div", "", cell.surface), ...symbols);
}

function opener(text, sentence, open) {
  const button = element("button", "link", text);
  button.addEventListener("click", () => open(sentence));
  return button;
}

// Keyword in context. A click on a match opens its sentence.
export function concordance({ matches, total, lemmas }, open) {
  const shown = matches.length < total ? `; the first ${matches.length} are shown` : "";
  const counts = lemmas.map(([lemma, count]) => element("span", "count", `${lemma} `, element("b", "", count)));
  const rows = matches.map(({ line, left, text, right, sentence }) =>
    row("", [line, "source"], [element("span", "", left), "left"], [opener(text, sentence, open), "key-word"], [right, "right"]),
  );
  const summary = `${total.toLocaleString("en")} ${total === 1 ? "match" : "matches"}${shown}`;
  return [element("p", "hint", summary, ...counts), element("table", "kwic", ...rows)];
}

export function glossary(glosses, wanted, open) {
  const fits = (gloss) => Object.values(gloss).join(" ").toLowerCase().includes(wanted.trim().toLowerCase());
  const rows = glosses.filter(fits).map(({ symbol, name, meaning, example }) =>
    row("", [symbol, "symbol"], [name], [meaning], [opener(example, example.replaceAll("/", ""), open)]),
  );
  return element("table", "", headings("symbol", "name", "what it is", "example"), ...rows);
}
