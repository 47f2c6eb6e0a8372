// The sequence diagram of a case. Its rows have `data-line`; a missing message's has `data-due`.
const PHASES = { before: "Preparation", cleanup: "Clean-up" };

function timeOfDay(started, seconds) {
  const moment = new Date(Date.parse(started) + seconds * 1000);
  return Number.isNaN(moment.getTime()) ? `${seconds.toFixed(3)} s` : moment.toISOString().slice(11, 23);
}

function fold(phase, what, children, isOpen) {
  const node = el("details", "fold", el("summary", "", PHASES[phase], " ", el("span", "muted", what)), children);
  node.dataset.phase = phase;
  node.open = isOpen;
  return node;
}

function arrow(label, gist) {
  return el("span", "lane", el("span", "arrow", el("span", "", label.slice(0, 120)), gist && el("span", "gist", " ", gist.slice(0, 120))));
}

function frameRow(item, view) {
  const findings = (view.findings ?? []).filter((finding) => finding.line === item.line);
  const worst = findings.find((finding) => finding.severity !== "warning") ?? findings[0];
  const kinds = ["frame", item.from, item.isAnswer && "answer", item.probe && "probe", worst && `marked ${worst.severity}`];
  const time = el("time", "", timeOfDay(view.started, item.t));
  if (view.started) time.title = `${new Date(Date.parse(view.started) + item.t * 1000).toLocaleString()} in this browser's time zone`;
  const gist = item.probe ? !item.isAnswer && "(the harness's probe)" : item.gist;
  const row = el("details", kinds.filter(Boolean).join(" "), el("summary", "", time, arrow(item.label, gist)));
  row.dataset.line = item.line;
  const fill = () => {
    if (row.querySelector("pre")) return;
    const paths = findings.map((finding) => finding.path).filter(Boolean);
    const head = `line ${item.line}, ${item.t} s into the case${item.id ? `, id ${JSON.stringify(item.id)}` : ""}\n`;
    row.append(el("pre", "", el("span", "muted", head), item.body === undefined ? item.frame : drawJson(item.body, paths)));
  };
  row.addEventListener("toggle", fill);
  if (worst && (item.frame?.length < 400 || findings.some((finding) => finding.path))) {
    row.open = true;
    fill();
  }
  return row;
}

function missingRow(finding, index, view) {
  const sender = view.system === "CSMS" ? "csms" : "station";
  const row = el("div", `frame missing marked ${sender} ${finding.severity}`, el("time", "", "never came"), arrow(finding.missing));
  row.dataset.due = index;
  return row;
}

function drawSequence(view, items = describeTrace(view.trace ?? [])) {
  const rows = items.map((item) => ({ at: item.line, node: frameRow(item, view) }));
  (view.findings ?? []).forEach((finding, index) => {
    if (finding.missing) rows.push({ at: (finding.due ?? 0) + 0.5, node: missingRow(finding, index, view), phase: finding.phase });
  });
  rows.sort((a, b) => a.at - b.at);
  const phaseOf = ({ at, phase }) => phase ?? (at <= (view.prepared ?? 0) ? "before" : at > (view.ended ?? Infinity) ? "cleanup" : "main");
  const part = (phase) => rows.filter((row) => phaseOf(row) === phase).map((row) => row.node);
  const folded = (phase, isOpen) => {
    const nodes = part(phase);
    const isMarked = nodes.some((node) => node.classList.contains("marked"));
    return nodes.length > 0 && fold(phase, counted(nodes.length, "event"), nodes, isOpen || isMarked);
  };
  const role = (system) => view.steps && el("small", "muted", view.system === system ? " under test" : " harness");
  return el(
    "div",
    "sequence",
    el("div", "lanes", el("time", "", view.started ? "UTC" : ""), el("b", "", "Station", role("CS")), el("b", "", "CSMS", role("CSMS"))),
    folded("before", part("main").length === 0),
    part("main"),
    folded("cleanup", false),
    view.omitted && el("p", "muted", `${view.omitted} more entries are in the trace file.`) || null,
  );
}
