// The map of cases: a row a block, a cell a case. A cell has a sign as well as a colour.
const SIGNS = { fail: "✕", inconclusive: "?", error: "!", not_applicable: "–" };

function drawMap(blocks, { href = (id) => "#" + encodeURIComponent(id) } = {}) {
  const map = el("div", "map");
  const systems = [...new Set(blocks.map((block) => block.system))];
  for (const system of systems) {
    if (systems.length > 1) map.append(el("h3", "", system === "CS" ? "Station" : system));
    map.append(el("div", "blocks", blocks.filter((block) => block.system === system).map((block) => mapRow(block, href))));
  }
  const verdicts = new Set(blocks.flatMap((block) => block.cases.map((each) => each.verdict)));
  const keys = ["pass", "fail", "inconclusive", "error", "not_applicable", "running", "not_run"].filter((each) => verdicts.has(each));
  map.append(el("p", "legend", keys.map((each) => el("span", "", el("span", `cell ${each}`, SIGNS[each]), verdictWords(each)))));
  return map;
}

function mapRow(block, href) {
  const cells = block.cases.map(({ id, name, verdict }) => {
    const target = href(id, verdict);
    const cell = target ? link(target, `cell ${verdict}`, SIGNS[verdict]) : el("span", `cell ${verdict}`, SIGNS[verdict]);
    cell.title = cell.ariaLabel = escaped(`${id} ${name || ""}: ${verdictWords(verdict)}`);
    cell.dataset.case = id;
    return cell;
  });
  const count = (verdict) => block.cases.filter((each) => each.verdict === verdict).length;
  const due = block.cases.length - count("not_applicable");
  const tally = el("span", "tally", due ? `${count("pass")}/${due}` : "–");
  tally.title = "Passed, of those that apply";
  return el("div", "block", el("span", "title", block.letter && el("b", "", block.letter), block.name), el("span", "cells", cells), tally);
}
