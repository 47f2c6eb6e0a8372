// A case: what it is, what was found, its plots, and its steps beside its frames.
const FINDINGS_UNFOLDED = 4;

function caseHead(view) {
  const remark = (...words) => el("p", "remark", words);
  const attempt = (each) =>
    remark(each.label, ": ", el("b", "", verdictWords(each.verdict)), each.why && `; ${each.why}`, each.trace && [" (", download(each.trace, "trace"), ")"]);
  return el(
    "header",
    "",
    el("h2", "", badge(view.verdict), " ", el("span", "id", view.id), " ", view.name),
    view.purpose && el("p", "purpose", view.purpose),
    el("p", "about muted", (view.about ?? []).join(" · "), (view.files ?? []).map((file) => [" · ", download(file.href, file.name)])),
    view.reason && remark(view.reason),
    view.known_failure && remark(`Listed as a known failure: ${view.known_failure}`),
    (view.attempts ?? []).map(attempt),
  );
}

function caseFindings(view, showFrame) {
  const nodes = (view.findings ?? []).map((finding, index) => drawFinding(finding, showFrame && (() => showFrame(finding, index))));
  const rest = nodes.splice(FINDINGS_UNFOLDED);
  return [nodes, rest.length > 0 && el("details", "more", el("summary", "", counted(rest.length, "more finding")), rest)];
}

// The frames that a step checked and their partners; or else what passed while it ran and is no other step's.
function linesOfStep(view, index, items) {
  const checked = (step) => items.filter((item) => step.checks?.some(({ line }) => line && (line === item.line || line === item.partner)));
  const step = view.steps[index];
  const own = checked(step);
  const taken = new Set(own.length || step.is_state ? [] : view.steps.flatMap(checked));
  const during = (item) => item.line > step.began && item.line <= (step.ended ?? Infinity) && !item.probe && !taken.has(item);
  return (own.length ? own : items.filter(during)).map((item) => item.line);
}

function lightUp(sequence, rows) {
  for (const row of sequence.querySelectorAll(".lit")) row.classList.remove("lit");
  for (const row of rows) {
    row.classList.add("lit");
    row.closest(".fold")?.setAttribute("open", "");
  }
}

function drawCase(view, { head = true } = {}) {
  const items = describeTrace(view.trace ?? []);
  const sequence = drawSequence(view, items);
  const rowsOf = (key, numbers) => numbers.flatMap((number) => sequence.querySelector(`[data-${key}="${Number(number)}"]`) ?? []);
  const pick = (index, row) => {
    const wasPicked = row.classList.contains("picked");
    steps.querySelector(".picked")?.classList.remove("picked");
    row.classList.toggle("picked", !wasPicked);
    const missing = rowsOf("due", view.steps[index].missing ?? []);
    const rows = wasPicked ? [] : missing.length ? missing : rowsOf("line", linesOfStep(view, index, items));
    lightUp(sequence, rows);
    // On a phone the frames are under the steps, and scrolling there would hide the checks.
    if (getComputedStyle(steps).position === "sticky") rows[0]?.scrollIntoView({ block: "nearest" });
  };
  const showFrame = (finding, index) => {
    const rows = [...rowsOf("due", [index]), ...rowsOf("line", [finding.line])];
    lightUp(sequence, rows);
    rows[0]?.scrollIntoView({ block: "center" });
  };
  const steps = drawSteps(view, pick);
  return el(
    "article",
    "case",
    head && caseHead(view),
    el("div", "found", view.findings && el("div", "findings", caseFindings(view, showFrame)), view.plots?.map(drawPlot)),
    el("div", "beside", view.steps && steps, sequence.querySelector(".frame") && sequence),
  );
}
