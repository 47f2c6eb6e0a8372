// What every part of the page uses. The server holds all state; a page only keeps what its reader has picked.
const TOKEN = new URLSearchParams(location.search).get("token");
const VERDICTS = ["pass", "fail", "inconclusive", "error", "not_applicable"];
const page = { setup: null, state: null };
const picked = { cases: [], choice: {}, options: {}, ...JSON.parse(sessionStorage.getItem("octt-picked")) };

function remember() {
  sessionStorage.setItem("octt-picked", JSON.stringify(picked));
}

function byId(id) {
  return document.getElementById(id);
}

async function api(route, body) {
  const post = body && { method: "POST", body: JSON.stringify(body) };
  const response = await fetch(`api/${route}`, { headers: { Authorization: `Bearer ${TOKEN}` }, ...post });
  if (response.ok) return response.json();
  const refusal = await response.json().catch(() => ({ error: `The console answered ${response.status}.` }));
  throw Object.assign(new Error(refusal.error), { status: response.status });
}

function show(id, ...children) {
  const node = byId(id);
  node.replaceChildren();
  filled(node, children);
  node.hidden = !node.hasChildNodes();
}

// Draws only when `data` has changed, so that a button is not replaced under a finger.
const lastShown = new Map();
function showChanged(id, data, draw) {
  const key = JSON.stringify(data);
  if (lastShown.get(id) !== key) show(id, draw());
  lastShown.set(id, key);
}

async function orTrouble(work) {
  show("trouble");
  try {
    await work();
  } catch (error) {
    show("trouble", error.message, " ", button("", () => show("trouble"), "Dismiss"));
  }
}

// A button that is off while its work goes on.
function action(className, work, label) {
  const node = button(`control ${className}`, null, label);
  node.onclick = async () => {
    node.disabled = true;
    await orTrouble(work);
    node.disabled = false;
  };
  return node;
}

function input(type, properties) {
  return Object.assign(el("input"), { type }, properties);
}

function dropDown(label, entries, value, onchange) {
  const options = entries.map(([name, text]) => Object.assign(el("option", "", text), { value: name, selected: name === value }));
  const select = Object.assign(el("select", "control", options), { ariaLabel: label, onchange: () => onchange(select.value) });
  return el("label", "field", el("span", "muted", label), select);
}

function span(seconds) {
  const minutes = Math.floor(seconds / 60);
  if (minutes >= 60) return `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
  return minutes >= 10 ? `${minutes} min` : `${minutes ? minutes + " min " : ""}${Math.floor(seconds % 60)} s`;
}

function tally({ verdicts, run_findings: outside }) {
  const badges = VERDICTS.filter((each) => verdicts[each]).map((each) => el("span", `badge ${each}`, `${verdicts[each]} ${verdictWords(each)}`));
  return el("span", "badges", badges, outside > 0 && el("span", "badge warning", `${counted(outside, "finding")} outside the cases`));
}

function deviceWords(device) {
  if (device.simulator) return `Simulator “${device.simulator}”`;
  const name = [device.vendor, device.model].filter(Boolean).join(" ") || device.identity;
  return device.firmware_version ? `${name}, firmware ${device.firmware_version}` : name;
}

function reportLink(run, className, text, caseId) {
  const href = `reports/${encodeURIComponent(run)}/index.html${caseId ? "#" + encodeURIComponent(caseId) : ""}`;
  return Object.assign(link(href, className, text), { target: "_blank", rel: "noopener" });
}

function isRunning() {
  return Boolean(page.state?.run && page.state.run.status !== "finished");
}
