"use strict";
// The other side's text only ever becomes text nodes.
const UNSAFE = /[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g;
const escaped = (text) => text.replace(UNSAFE, (c) => "\\u" + c.charCodeAt(0).toString(16).padStart(4, "0"));
const cases = [...document.querySelectorAll(".case")];

function el(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  for (const child of children) node.append(typeof child === "string" ? escaped(child) : child);
  return node;
}

const shown = (value) => (value == null ? "(absent)" : typeof value === "string" && value ? value : JSON.stringify(value));

function stepsTable(steps) {
  const body = el("tbody");
  for (const step of steps) {
    const title = (step.state ? `${step.state}${step.state_step ? " " + step.state_step : ""}: ` : "") + step.title;
    const note = el("td", "muted", [step.outcome === "done" ? "" : step.outcome + ".", step.note || ""].join(" "));
    note.colSpan = 2;
    body.append(el("tr", step.outcome + (step.state ? " in-state" : ""), el("td", "", step.step || ""), el("td", "", title), note));
    for (const check of step.checks || []) {
      const cells = [check.ok ? "✓" : "✗", check.path || check.subject, shown(check.expected), shown(check.actual)];
      body.append(el("tr", check.ok ? "check" : "check bad", ...cells.map((text) => el("td", "", text))));
    }
  }
  const head = el("thead", "", el("tr", "", ...["Step", "What", "Expected", "Actual"].map((text) => el("th", "", text))));
  return el("table", "steps", head, body);
}

// Pretty JSON, with the values at `paths` marked, and a line for each marked field that is missing.
function json(value, path, paths, indent) {
  const out = el(paths.includes(path) ? "mark" : "span");
  if (value === null || typeof value !== "object" || indent.length > 130) {
    out.append(escaped(JSON.stringify(value)));
    return out;
  }
  const isList = Array.isArray(value);
  const pathOf = (key) => (isList ? `${path}[${key}]` : path ? `${path}.${key}` : key);
  const keys = Object.keys(value);
  out.append(isList ? "[" : "{");
  keys.forEach((key, index) => {
    out.append(escaped(`\n${indent}  ${isList ? "" : JSON.stringify(key) + ": "}`));
    out.append(json(value[key], pathOf(key), paths, indent + "  "), index < keys.length - 1 ? "," : "");
  });
  for (const wanted of isList ? [] : paths) {
    const rest = path ? wanted.startsWith(path + ".") && wanted.slice(path.length + 1) : wanted;
    if (rest && !Object.hasOwn(value, rest.split(/[.[]/)[0])) out.append(`\n${indent}  `, el("mark", "", `${rest}: (absent)`));
  }
  out.append(`\n${indent}${isList ? "]" : "}"}`);
  return out;
}

function parsed(text) {
  try {
    const frame = JSON.parse(text);
    return Array.isArray(frame) ? frame : null;
  } catch {
    return null;
  }
}

function describe(entry, actions) {
  if (entry.from === "link") {
    const what = entry.refused ? "connection refused" : entry.event === "open" ? "connection opened" : "connection closed";
    return { label: what + (entry.endpoint ? ` (${entry.endpoint} endpoint)` : ""), body: entry };
  }
  if (entry.from === "operator") return { label: `operator: ${entry.action.name}`, body: entry.action };
  const frame = parsed(entry.frame);
  if (frame && frame[0] === 2 && typeof frame[2] === "string") {
    actions.set(entry.from + frame[1], frame[2]);
    const gist = ["eventType", "triggerReason", "connectorStatus", "requestedMessage", "type", "status"].map((key) => frame[3]?.[key]);
    return { label: [frame[2], ...gist.filter((each) => typeof each === "string")].join(" · "), body: frame[3], frame };
  }
  const action = frame && typeof frame[1] === "string" && actions.get((entry.from === "csms" ? "station" : "csms") + frame[1]);
  if (action && frame[0] === 3) {
    const status = frame[2]?.status ?? frame[2]?.idTokenInfo?.status;
    return { label: `${action}Response${typeof status === "string" ? " · " + status : ""}`, body: frame[2], frame, isAnswer: true };
  }
  if (action && frame[0] === 4) return { label: `CALLERROR ${shown(frame[2])} to ${action}`, isAnswer: true };
  return { label: entry.frame };
}

function sequence(data) {
  const diagram = el("div", "sequence", el("div", "lanes", el("span", "", "Station"), el("span", "", "CSMS")));
  const actions = new Map();
  for (const entry of data.trace) {
    const { label, body, frame, isAnswer } = describe(entry, actions);
    const marks = data.marks.filter(([line]) => line === entry.line);
    const classes = ["frame", entry.from, isAnswer ? "answer" : "", marks.length ? "marked " + marks[0][2] : ""];
    const arrow = el("span", "lane", el("span", "arrow", label.slice(0, 120)));
    const row = el("details", classes.join(" "), el("summary", "", el("time", "", entry.t.toFixed(2) + " s"), arrow));
    row.dataset.line = entry.line;
    row.fill = () => {
      if (row.querySelector("pre")) return;
      const paths = marks.map(([, path]) => path).filter(Boolean);
      const head = frame ? el("span", "muted", `line ${entry.line}, id ${JSON.stringify(frame[1])}\n`) : "";
      row.append(el("pre", "", head, body === undefined ? entry.frame : json(body, "", paths, "")));
    };
    row.addEventListener("toggle", row.fill);
    if (marks.length) {
      row.open = true;
      row.fill();
    }
    diagram.append(row);
  }
  if (data.omitted) diagram.append(el("p", "muted", `${data.omitted} more entries are in the trace file.`));
  return diagram;
}

function draw(item) {
  const source = item.querySelector("script");
  if (!source) return;
  const data = JSON.parse(source.textContent);
  source.remove();
  if (data.steps.length) item.append(el("h3", "", "Steps"), stepsTable(data.steps));
  if (data.trace.length) item.append(el("h3", "", "Frames"), sequence(data));
}

function open(item) {
  item.open = true;
  draw(item);
}

function filter() {
  const words = document.getElementById("search").value.toLowerCase().split(/\s+/);
  const verdicts = [...document.querySelectorAll("#filter :checked")].map((box) => box.value);
  for (const item of cases) {
    item.text ??= (item.querySelector("summary").textContent + item.querySelector(".about").textContent).toLowerCase();
    item.hidden = !verdicts.includes(item.dataset.verdict) || !words.every((word) => item.text.includes(word));
  }
  document.getElementById("no-match").hidden = cases.some((item) => !item.hidden);
}

function followLink() {
  const item = cases.find((each) => "#" + each.id === location.hash);
  if (!item) return;
  item.hidden = false;
  open(item);
  item.scrollIntoView();
}

for (const item of cases) {
  item.addEventListener("toggle", () => draw(item));
  item.addEventListener("click", (event) => {
    const line = event.target.closest("button")?.dataset.line;
    if (line) item.querySelector(`.frame[data-line="${Number(line)}"]`)?.scrollIntoView({ block: "center" });
  });
}
const troubled = cases.filter((item) => !["pass", "not_applicable"].includes(item.dataset.verdict));
if (troubled.length === 1) open(troubled[0]);
document.getElementById("filter").addEventListener("input", filter);
document.getElementById("filter").addEventListener("submit", (event) => event.preventDefault());
addEventListener("hashchange", followLink);
addEventListener("beforeprint", () => troubled.forEach(open));
followLink();
