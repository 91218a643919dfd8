// Mending the heads of a path, and writing it as a line of gold.

import { say } from "./language.js";
import { element } from "./views.js";

const ROW = 34; // pixels; page.css has it too
const LANE = 14;
const RELATIONS = { D: "D depends", P: "P coordinate", I: "I partly coordinate", A: "A apposition" };
const SVG = "http://www.w3.org/2000/svg";

// A head that was not touched is left open.
export function goldLine(path) {
  return path.bunsetsu.map((b) => b.line + (b.mended ? `>${b.head}${b.relation}` : "")).join("|");
}

function sentenceOf(line) {
  const marks = /\\(.)|\s#\s.*|\([^()]*\)|>\d+[DPIA]?(?=\|)|[/|]/g;
  return line.replace(/^\d+\/-?\d+:/, "").replace(marks, (_, escaped) => escaped ?? "");
}

// The gold with one more line, which takes the place of any other for the same sentence.
export function withLine(gold, line) {
  const lines = gold.trim() ? gold.trimEnd().split("\n") : [];
  const at = lines.findIndex((old) => sentenceOf(old) === sentenceOf(line));
  lines[at < 0 ? lines.length : at] = line;
  return `${lines.join("\n")}\n`;
}

export function headEditor(path) {
  const arcs = document.createElementNS(SVG, "svg");
  const redraw = () => drawArcs(arcs, path.bunsetsu);
  redraw();
  const rows = path.bunsetsu.map((_, at) => headRow(path.bunsetsu, at, redraw));
  return element("div", "heads", arcs, element("table", "", ...rows));
}

function headRow(all, at, redraw) {
  const bunsetsu = all[at];
  const cells = [element("td", "source", at), element("td", "", bunsetsu.text)];
  const row = element("tr", bunsetsu.mended ? "differs" : "", ...cells);
  if (at === all.length - 1) return row;
  const later = all.slice(at + 1).map((other, step) => [at + 1 + step, `→ ${at + 1 + step} ${other.text}`]);
  if (bunsetsu.head === null) later.unshift(["", say("ends a sentence")]);
  const head = choice(say("Head of {}", bunsetsu.text), later, bunsetsu.head ?? "");
  const relations = Object.entries(RELATIONS).map(([label, name]) => [label, say(name)]);
  const relation = choice(say("Relation of {}", bunsetsu.text), relations, bunsetsu.relation ?? "D");
  row.append(element("td", "", head), element("td", "", relation));
  row.addEventListener("change", () => {
    bunsetsu.mended = head.value !== "";
    bunsetsu.head = bunsetsu.mended ? Number(head.value) : null;
    bunsetsu.relation = relation.value;
    row.className = bunsetsu.mended ? "differs" : "";
    redraw();
  });
  return row;
}

function choice(label, options, chosen) {
  const select = element("select", "", ...options.map(([value, text]) => new Option(text, value)));
  select.ariaLabel = label;
  select.value = chosen;
  return select;
}

// Each arc takes the first lane outside all those that it spans.
function drawArcs(svg, all) {
  const arcs = all.flatMap((b, from) => (b.head === null ? [] : [{ from, to: b.head, mended: b.mended, lane: 1 }]));
  arcs.sort((a, b) => a.to - a.from - (b.to - b.from));
  arcs.forEach((arc, at) => {
    const inner = arcs.slice(0, at).filter((other) => other.from < arc.to && arc.from < other.to);
    arc.lane = 1 + Math.max(0, ...inner.map((other) => other.lane));
  });
  const width = LANE * (1 + Math.max(0, ...arcs.map((arc) => arc.lane)));
  svg.setAttribute("width", width);
  svg.setAttribute("height", ROW * all.length);
  svg.replaceChildren(...arcs.map((arc) => arcPath(arc, width)));
}

function arcPath({ from, to, lane, mended }, width) {
  const path = document.createElementNS(SVG, "path");
  const [top, bottom] = [ROW * (from + 0.5) + 4, ROW * (to + 0.5) - 4];
  path.setAttribute("d", `M${width} ${top}H${width - LANE * lane}V${bottom}H${width - 1}m-5 -4l5 4l-5 4`);
  path.setAttribute("class", mended ? "arc mended" : "arc");
  return path;
}
