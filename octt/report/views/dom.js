// Every view is built by these, so the other side's text only ever becomes text nodes.
const UNSAFE = /[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g;

function escaped(text) {
  return text.replace(UNSAFE, (c) => "\\u" + c.charCodeAt(0).toString(16).padStart(4, "0"));
}

// Children are nodes, text, or lists of them. Null, undefined, false and "" are left out.
function filled(node, children) {
  for (const child of children.flat(Infinity)) {
    if (child instanceof Node) node.append(child);
    else if (child || child === 0) node.append(escaped(String(child)));
  }
  return node;
}

function el(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  return filled(node, children);
}

function link(href, className, ...children) {
  return Object.assign(el("a", className, children), { href });
}

function button(className, onclick, ...children) {
  return Object.assign(el("button", className, children), { type: "button", onclick });
}

// Of [name, value] pairs, those that have a value.
function facts(pairs) {
  return el("dl", "", pairs.filter(([, value]) => value).map(([name, value]) => [el("dt", "", name), el("dd", "", value)]));
}

function shown(value) {
  if (value == null) return "(absent)";
  return typeof value === "string" && value && value === value.trim() ? value : JSON.stringify(value);
}

function counted(number, noun) {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}

function verdictWords(verdict) {
  return verdict.replaceAll("_", " ");
}

function badge(verdict) {
  return el("span", `badge ${verdict}`, verdictWords(verdict));
}
