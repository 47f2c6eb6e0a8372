// The current or latest run: its progress, the running case, and a finished case that the reader picks on the map.
const live = { key: null, isLoading: false };

async function startRun(request) {
  render(await api("run", request));
  location.hash = "run";
}

// `settings` are those that the run goes on with.
function continuations(report, { missing, verdicts }, settings) {
  const troubled = ["fail", "inconclusive", "error"].some((each) => verdicts[each]);
  const again = (key) => () => startRun({ ...settings(), cases: [], profiles: [], resume: false, rerun: false, report, [key]: true });
  return [missing > 0 && action("", again("resume"), "Resume"), troubled && action("", again("rerun"), "Repeat what did not pass")];
}

function runHeadline(run) {
  if (run.status !== "finished") return run.status === "stopping" ? "Stopping, after the clean-up" : `Case ${Math.min(run.done + 1, run.total)} of ${run.total}`;
  if (!run.report) return "The run did not start";
  return run.missing ? `Stopped, with ${counted(run.missing, "case")} to go` : "Finished";
}

function drawProgress(run) {
  const times = [`${span(run.seconds_used)} used`, run.seconds_left != null && `about ${span(run.seconds_left)} left`];
  const waiting = run.case?.waits_up_to > 0 && !page.state.prompt && ` · waits up to ${span(run.case.waits_up_to)}`;
  return [
    el("div", "headline", el("h2", "", run.status === "running" && !run.report ? "Starting" : runHeadline(run)), tally(run), el("span", "times muted", times.filter(Boolean).join(", "))),
    run.status !== "finished" && Object.assign(el("progress"), { max: run.total || 1, value: run.done }),
    run.status !== "finished" && el("p", "doing", run.case?.step || "…", el("span", "muted", waiting)),
    run.error && el("p", "trouble", run.error),
  ];
}

function runControls(run) {
  const post = (route, body) => async () => render(await api(route, body));
  const hasPage = run.report && (run.status === "finished" || !run.request.fast); // on virtual time it is written last
  const report = hasPage && reportLink(run.report, run.status === "finished" ? "control primary" : "control", "Open the report");
  if (run.status === "running") return [action("", post("run/stop", {}), "Stop"), action("", post("run/skip", {}), "Skip this case"), report];
  const leave = () => confirm("The device may be left changed, until the next run puts it back.") && post("run/stop", { at_once: true })();
  if (run.status === "stopping") return [action("", leave, "Stop without the clean-up"), report];
  const settings = () => ({ ...run.request, allow_mixed: Boolean(picked.options.allow_mixed) });
  return [report, run.report && continuations(run.report, run, settings), !run.request.report && action("", () => startRun(run.request), "Run again")];
}

function drawRun() {
  const { run } = page.state;
  if (!run) {
    showChanged("progress", null, () => el("p", "", "Nothing has run since the console started. ", link("#choose", "", "Pick cases"), ", or see ", link("#history", "", "earlier runs"), "."));
    return;
  }
  byId("run-tab").dataset.status = run.status;
  showChanged("progress", { ...run, map: null }, () => drawProgress(run));
  showChanged("run-controls", [run.status, run.report, run.request], () => runControls(run));
  showChanged("messages", run.messages, () => run.messages.slice(-4).map((text) => el("p", "remark", text)));
  const href = (id, verdict) => (verdict === "not_run" ? null : verdict === "running" ? "#run" : `#run/${encodeURIComponent(id)}`);
  showChanged("map", run.map, () => drawMap(run.map, { href }));
  followCase(run);
}

// The case in the address, or else the running one, or else the first that did not pass.
async function followCase(run) {
  const cells = run.map.flatMap((block) => block.cases).filter((each) => !["not_run", "running"].includes(each.verdict));
  const named = cells.find((each) => location.hash === `#run/${encodeURIComponent(each.id)}`);
  const troubled = cells.find((each) => !["pass", "not_applicable"].includes(each.verdict));
  const finished = run.report && (named ?? (run.status === "finished" && (troubled ?? (cells.length === 1 && cells[0]))));
  const key = JSON.stringify([run.report, run.status, finished || run.case?.revision]);
  if (live.isLoading || live.key === key || byId("run-tab").hidden) return;
  live.isLoading = true;
  try {
    if (finished) {
      const view = await api(`runs/${encodeURIComponent(run.report)}/cases/${encodeURIComponent(finished.id)}`);
      show("case", isRunning() && el("p", "", link("#run", "", "← Back to the running case")), drawCase(view));
      if (named) byId("case").scrollIntoView();
    } else {
      const view = await api("run/case");
      if (view) showRunningCase(view);
      else if (!isRunning() || !byId("case").querySelector(".live")) show("case");
    }
    live.key = key;
  } catch {
    live.key = null; // the next poll tries again, and says so if the console is gone
  }
  live.isLoading = false;
}

// Keeps what the reader has opened, and follows the end unless they have scrolled away from it.
function showRunningCase(view) {
  const old = byId("case").querySelector(`.live[data-case="${CSS.escape(view.id)}"]`);
  const node = drawCase(view);
  node.classList.add("live");
  node.dataset.case = view.id;
  const phase = view.steps?.at(-1)?.phase;
  node.dataset.now = phase;
  for (const fold of node.querySelectorAll(".fold")) fold.open ||= fold.dataset.phase === phase;
  [...node.querySelectorAll(".step")].at(-1)?.classList.add("current");
  const panes = [".steps", ".sequence"].map((selector) => {
    const pane = old?.querySelector(selector);
    for (const open of pane?.querySelectorAll("details[open]") ?? []) {
      const { line, phase: folded } = open.dataset;
      if (line || old.dataset.now === phase) node.querySelector(`${selector} ${line ? `[data-line="${line}"]` : `[data-phase="${folded}"]`}`)?.setAttribute("open", "");
    }
    return [selector, pane && pane.scrollTop + pane.clientHeight < pane.scrollHeight - 40 ? pane.scrollTop : null];
  });
  const step = old?.querySelector(".step.picked")?.dataset.step;
  if (step) node.querySelector(`[data-step="${step}"] > button`)?.click();
  show("case", node);
  for (const [selector, top] of panes) {
    const pane = node.querySelector(selector);
    if (pane) pane.scrollTop = top ?? pane.scrollHeight;
  }
}
