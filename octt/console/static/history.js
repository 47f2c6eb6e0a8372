// Earlier runs, and what changed between two.
async function loadHistory() {
  const runs = await api("runs");
  const boxes = new Map();
  const ticked = () => [...boxes].filter(([, box]) => box.checked).map(([name]) => name);
  const compare = Object.assign(action("", () => showDifference(...ticked().reverse()), "Compare two"), { disabled: true });
  const row = (run) => {
    if (run.error) return el("div", "earlier", el("span"), el("div", "", el("b", "", run.name), el("p", "muted", run.error)));
    boxes.set(run.name, input("checkbox", { ariaLabel: `Compare ${run.name}`, onchange: () => (compare.disabled = ticked().length !== 2) }));
    const isLive = isRunning() && page.state.run.report === run.name;
    const about = [...run.devices.map(deviceWords), `OCPP ${run.ocpp}`, isLive ? "running" : run.missing > 0 && `${counted(run.missing, "case")} to go`];
    const settings = () => {
      const chosen = chosenSettings();
      if (!page.setup.simulator || !run.simulation) return chosen;
      return { ...chosen, ...run.simulation, ocpp: run.ocpp, by_hand: chosen.by_hand && !run.simulation.fast };
    };
    return el(
      "div",
      "earlier",
      boxes.get(run.name),
      el("div", "", reportLink(run.name, "name", run.name), " ", tally(run), el("p", "muted", about.filter(Boolean).join(" · "))),
      el("div", "controls", !isRunning() && continuations(run.name, run, settings)),
    );
  };
  show("runs", el("div", "headline", el("h2", "", "Earlier runs"), runs.length > 1 && compare), runs.length ? runs.map(row) : el("p", "muted", "There are none under reports/ yet."));
}

async function showDifference(earlier, later) {
  const found = await api(`runs/${encodeURIComponent(earlier)}/diff/${encodeURIComponent(later)}`);
  const row = ({ id, before, after, message }) =>
    el("div", "change", reportLink(after ? later : earlier, "", id, id), el("span", "", badge(before ?? "not_run"), " → ", badge(after ?? "not_run")), el("span", "", message));
  const part = (title, changes, isOpen) =>
    Object.assign(el("details", "", el("summary", "", el("b", "", `${title}: ${changes.length}`)), changes.map(row)), { open: isOpen });
  show("difference", el("h2", "", `From ${earlier} to ${later}`), part("Regressions", found.regressions, true), part("Fixes", found.fixes, true), part("Other changes", found.other, false));
  scrollTo(0, 0);
}
