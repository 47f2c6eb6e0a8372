// The report's own page: the overview, or the case that the address names.
{
  const RELOAD_MS = 15000;
  const part = (id) => document.getElementById(id);
  const run = JSON.parse(part("run").textContent);
  const sources = new Map([...document.querySelectorAll("script[data-case]")].map((node) => [node.dataset.case, node]));
  const viewOf = (id) => JSON.parse(sources.get(id).textContent);
  const rows = [...document.querySelectorAll(".row")];
  const isTroubled = (row) => !["pass", "not_applicable"].includes(row.dataset.verdict);
  let overviewScroll = 0;

  function caseNavigation(id) {
    const index = rows.findIndex((row) => row.dataset.case === id);
    const to = (row, words) => row && link(row.hash, "control", words);
    const nextTroubled = [...rows.slice(index + 1), ...rows.slice(0, index)].find(isTroubled);
    return el("nav", "", link("#", "control", "← Summary"), to(rows[index - 1], "Previous"), to(rows[index + 1], "Next"), to(nextTroubled, "Next not passed"));
  }

  function route() {
    const id = [...sources.keys()].find((each) => [each, encodeURIComponent(each)].includes(location.hash.slice(1)));
    const wasCase = part("overview").hidden;
    if (!wasCase) overviewScroll = scrollY;
    part("overview").hidden = Boolean(id);
    part("case").hidden = !id;
    part("case").replaceChildren(...(id ? [caseNavigation(id), drawCase(viewOf(id))] : []));
    if (id || wasCase) scrollTo(0, id ? 0 : overviewScroll);
  }

  function filter() {
    const words = part("search").value.toLowerCase().split(/\s+/);
    const verdicts = [...document.querySelectorAll("#filter :checked")].map((box) => box.value);
    for (const row of rows) {
      const text = (row.textContent + row.dataset.words).toLowerCase();
      row.hidden = !verdicts.includes(row.dataset.verdict) || !words.every((word) => text.includes(word));
    }
    part("no-match").hidden = rows.some((row) => !row.hidden);
  }

  function drawFailures() {
    const failure = (view) => el("article", "", el("h3", "", view.id, " ", view.name, " ", badge(view.verdict)), printedFindings(view));
    const views = rows.filter(isTroubled).map((row) => viewOf(row.dataset.case));
    part("failures").replaceChildren(...(views.length ? [el("h2", "", "Cases that did not pass"), ...views.map(failure)] : []));
  }

  function printedFindings(view) {
    const serious = (view.findings ?? []).filter((finding) => finding.severity !== "warning");
    const findings = [...new Map(serious.map((each) => [JSON.stringify([each.place, each.message, each.actual]), each])).values()];
    const rest = findings.splice(FINDINGS_UNFOLDED);
    return [findings.map((finding) => drawFinding(finding)), rest.length > 0 && el("p", "muted", `and ${counted(rest.length, "more finding")}`)];
  }

  // A reload would close what the reader has opened, and empty the filter.
  function reloadUnlessInUse() {
    const isInUse = part("overview").hidden || part("search").value || document.querySelector("details[open]:not(.profile), #filter [type=checkbox]:not(:checked)");
    if (!isInUse && !document.hidden) location.reload();
  }

  document.querySelector("#top nav").append(button("control", () => print(), "Print"), themeButton());
  part("map").append(drawMap(run.map, { href: (id) => sources.has(id) && "#" + encodeURIComponent(id) }));
  if (rows.length === 1 && !run.is_running) part("outcome").after(el("section", "card only", drawCase(viewOf(rows[0].dataset.case))));
  part("run-findings")?.append(...run.findings.map((finding) => drawFinding(finding)));
  part("filter").addEventListener("input", filter);
  part("filter").addEventListener("submit", (event) => event.preventDefault());
  addEventListener("hashchange", route);
  addEventListener("beforeprint", drawFailures);
  if (run.is_running) setInterval(reloadUnlessInUse, RELOAD_MS);
  route();
}
