// The steps of a case. `pick` is called with the index of the step that the reader picks, and its node.
const OUTCOMES = { done: "✓", failed: "✕", skipped: "–" };

function checkRow(check) {
  const [expected, actual] = [shown(check.expected), shown(check.actual)];
  return el(
    "li",
    check.ok ? "check" : "check bad",
    el("span", "sign", check.ok ? "✓" : "✕"),
    el("span", "", check.path || check.subject, ": ", el("b", "", actual), (!check.ok || expected !== actual) && el("span", "muted", ` expected ${expected}`)),
  );
}

function stepRow(step, index, pick) {
  const checks = step.checks ?? [];
  const isBad = checks.some((check) => !check.ok);
  const sign = step.outcome === "done" && !checks.length ? "" : step.outcome === "done" && isBad ? "!" : OUTCOMES[step.outcome];
  const row = el("div", `step ${step.outcome}${step.state ? " in-state" : ""}${isBad ? " has-bad" : ""}`);
  row.dataset.step = index;
  const head = button("", () => pick(index, row), el("span", "number", step.number), el("span", "title", step.title), el("span", "sign", sign));
  return filled(row, [head, step.note && el("p", "note muted", step.note), checks.length > 0 && el("ul", "", checks.map(checkRow))]);
}

function drawSteps(view, pick = () => {}) {
  const steps = view.steps ?? [];
  const part = (phase) => steps.flatMap((step, index) => (step.phase === phase ? [stepRow(step, index, pick)] : []));
  const folded = (phase, isOpen) => {
    const rows = part(phase);
    const hasFailed = rows.some((row) => row.classList.contains("failed"));
    return rows.length > 0 && fold(phase, counted(rows.length, "step"), rows, isOpen || hasFailed);
  };
  const [main, post] = [part("main"), part("post")];
  return el(
    "div",
    "steps",
    el("div", "lanes", el("b", "", "Steps"), el("small", "muted", "Pick one to see its frames and checks")),
    folded("before", main.length === 0),
    main,
    post.length > 0 && [el("p", "phase", "After the scenario"), post],
    folded("cleanup", false),
  );
}
