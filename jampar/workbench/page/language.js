// Shows the page in English or in Japanese. japanese.tsv has the translations, and says how they are written.

const ATTRIBUTES = ["aria-label", "placeholder"];
const SLOT = /\{[*w]?\}/g;
const LONGEST_LINE = 2000; // that is matched against the patterns

const lines = (await (await fetch("japanese.tsv")).text()).split("\n");
const entries = new Map(lines.filter((line) => line.includes("\t")).map((line) => line.split("\t")));
const patterns = [...entries].filter(([english]) => english.match(SLOT)).map(compiled);
const fixed = fixedTexts();

const isJapanese = () => document.documentElement.lang === "ja";

function compiled([english, japanese]) {
  const [literals, slots] = [english.split(SLOT), english.match(SLOT)];
  const group = (slot) => (!slot ? "" : slot === "{w}" ? "(\\S+)" : "(.+?)");
  const parts = literals.map((literal, at) => literal.replace(/[.*+?^${}()|[\]\\]/g, "\\$&") + group(slots[at]));
  return { literals, expression: new RegExp(`^${parts.join("")}$`), nested: slots.map((slot) => slot === "{*}"), japanese };
}

const filled = (japanese, values) => japanese.replace(/\{(\d)\}/g, (_, number) => values[number - 1]);

// One of the page's own texts, with values in the place of each {}.
export function say(english, ...values) {
  if (isJapanese() && entries.has(english)) return filled(entries.get(english), values);
  return english.replaceAll("{}", () => values.shift());
}

// A text from the server, which has its values in it already.
export function translated(message) {
  return isJapanese() ? message.replace(/\S.*/g, (line) => translation(line) ?? line) : message;
}

function translation(line) {
  if (entries.has(line)) return entries.get(line);
  for (const { literals, expression, nested, japanese } of line.length <= LONGEST_LINE ? patterns : []) {
    const match = literals.every((literal) => line.includes(literal)) && expression.exec(line);
    const values = match && match.slice(1).map((value, at) => (nested[at] ? translation(value) : value));
    if (values && !values.includes(null)) return filled(japanese, values);
  }
  return null;
}

// The texts and labels of index.html, as [node, English].
function fixedTexts() {
  const walker = document.createTreeWalker(document.documentElement, NodeFilter.SHOW_TEXT);
  const nodes = ATTRIBUTES.flatMap((name) => [...document.querySelectorAll(`[${name}]`)].map((e) => e.getAttributeNode(name)));
  while (walker.nextNode()) if (walker.currentNode.parentNode.tagName !== "TEXTAREA") nodes.push(walker.currentNode);
  return nodes.map((node) => [node, node.nodeValue]);
}

export function setLanguage(language) {
  document.documentElement.lang = language;
  for (const [node, english] of fixed) node.nodeValue = english.replace(/[^\s#](.*\S)?/g, (text) => say(text));
}
