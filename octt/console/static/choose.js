// Picking cases and options, and the plan for them.
const OPTIONS = {
  unattended: "Only cases that need nobody",
  exit_first: "Stop at the first failure",
  lenient: "Lenient: what only the specification demands is a warning",
  no_prerequisites: "Leave out prerequisites",
};
const DEVICE_OPTIONS = {
  allow_irreversible: "Allow cases that cannot be undone",
  allow_mixed: "Resume although the firmware has changed",
};
const WORKINGS = [
  ["by_hand", "I do them on this page"],
  ["itself", "The simulator does them"],
  ["fast", "The simulator, on virtual time"],
];

async function loadSetup() {
  const load = () => api(`setup?${new URLSearchParams(picked.choice)}`);
  page.setup = await load().catch(() => {
    picked.choice = {}; // it may be from another configuration
    return load();
  });
  const { cases, simulator, system } = page.setup;
  picked.cases = picked.cases.filter((id) => cases.some((each) => each.id === id));
  if (!simulator?.faults.some((each) => each.name === picked.fault && each.system === system)) picked.fault = "";
  drawPicker();
  drawOptions();
  if (page.state) drawConnection();
}

// All of a request but its cases.
function chosenSettings() {
  const { simulator } = page.setup;
  const working = picked.working ?? "by_hand";
  const simulated = simulator && { faults: picked.fault ? [picked.fault] : [], by_hand: working === "by_hand", fast: working === "fast" };
  return { ...picked.choice, ...picked.options, ...simulated };
}

// A profile is asked for by its name, so that the report says whether the device is ready for it.
function chosenRun() {
  const { cases, simulator } = page.setup;
  const profiles = picked.profiles ?? [];
  const isAll = picked.cases.length === cases.length;
  const named = profiles.length || isAll ? [] : picked.cases;
  const ofItsSystem = simulator && !named.length && { simulator: simulator.name };
  return { ...chosenSettings(), ...ofItsSystem, cases: named, profiles };
}

function pick(ids, profiles = []) {
  Object.assign(picked, { cases: ids, profiles });
  remember();
  show("plan");
  markPicked();
}

function pickMore(ids, isOn) {
  const rest = picked.cases.filter((id) => !ids.includes(id));
  const wanted = new Set(isOn ? [...rest, ...ids] : rest);
  pick(page.setup.cases.map((each) => each.id).filter((id) => wanted.has(id)));
}

function markPicked() {
  const chosen = new Set(picked.cases);
  for (const group of byId("picker").querySelectorAll(".group")) {
    const boxes = [...group.querySelectorAll(".choice input")];
    for (const box of boxes) box.checked = chosen.has(box.value);
    const count = boxes.filter((box) => box.checked).length;
    Object.assign(group.querySelector("summary input"), { checked: count === boxes.length, indeterminate: count > 0 && count < boxes.length });
    group.querySelector(".count").textContent = count ? `${count} of ${boxes.length}` : boxes.length;
  }
  for (const node of byId("picker").querySelectorAll("[data-profile]")) node.ariaPressed = (picked.profiles ?? []).includes(node.dataset.profile);
  drawStart();
}

function profileButton(name, title) {
  const toggle = () => {
    const before = picked.profiles ?? [];
    const profiles = before.includes(name) ? before.filter((each) => each !== name) : [...before, name];
    pick(page.setup.cases.filter((each) => each.profiles.some((one) => profiles.includes(one))).map((each) => each.id), profiles);
  };
  const node = button("control", toggle, title);
  node.dataset.profile = name;
  return node;
}

function caseGroup(block, cases) {
  const rows = cases.map(({ id, name, needs_person }) => {
    const box = input("checkbox", { value: id, onchange: () => pickMore([id], box.checked) });
    return el("label", "choice", box, el("b", "", id), el("span", "", name, needs_person && el("small", "muted", " · manual")));
  });
  const visible = () => cases.filter((_, index) => !rows[index].hidden).map((each) => each.id);
  const all = input("checkbox", { ariaLabel: `All of ${block}`, onchange: () => pickMore(visible(), all.checked) });
  return el("details", "group", el("summary", "", all, el("b", "", block), el("span", "count muted")), rows);
}

function filterCases(text) {
  const words = text.toLowerCase().split(/\s+/).filter(Boolean);
  for (const group of byId("picker").querySelectorAll(".group")) {
    const rows = [...group.querySelectorAll(".choice")];
    for (const row of rows) row.hidden = !words.every((word) => row.textContent.toLowerCase().includes(word));
    group.hidden = rows.every((row) => row.hidden);
    group.open = words.length > 0;
  }
}

function drawPicker() {
  const { cases, profiles } = page.setup;
  const search = input("search", { className: "control", placeholder: "Find a case", ariaLabel: "Find a case", oninput: () => filterCases(search.value) });
  show(
    "picker",
    el("h2", "", "Pick profiles or cases"),
    el(
      "div",
      "controls",
      Object.entries(profiles).map(([name, title]) => profileButton(name, title)),
      button("control", () => pick(cases.map((each) => each.id)), "All"),
      button("control", () => pick([]), "None"),
    ),
    search,
    [...new Set(cases.map((each) => each.block))].map((block) => caseGroup(block, cases.filter((each) => each.block === block))),
  );
}

function systemFields() {
  const { simulator, configuration, ocpp, system } = page.setup;
  const choose = (choice) => {
    picked.choice = choice;
    pick([]);
    orTrouble(loadSetup);
  };
  const set = (key) => (value) => {
    picked[key] = value;
    remember();
  };
  const plain = (names) => names.map((name) => [name, name]);
  if (configuration) return configuration.benches.length > 0 && dropDown("Bench", plain(configuration.benches), configuration.bench, (bench) => choose({ bench }));
  const kinds = simulator.personalities.map((each) => [each.name, `${each.system === "CS" ? "Station" : "CSMS"}: ${each.name}`]);
  const faults = simulator.faults.filter((each) => each.system === system).map((each) => each.name);
  return [
    dropDown("OCPP", plain(simulator.versions), ocpp, (version) => choose({ ocpp: version })),
    dropDown("Simulator", kinds, simulator.name, (name) => choose({ ocpp, simulator: name })),
    dropDown("Planted fault", [["", "None"], ...plain(faults)], picked.fault, set("fault")),
    dropDown("Manual actions", WORKINGS, picked.working ?? "by_hand", set("working")),
  ];
}

function drawOptions() {
  const boxes = Object.entries({ ...OPTIONS, ...(page.setup.configuration && DEVICE_OPTIONS) }).map(([name, words]) => {
    const onchange = () => {
      picked.options[name] = box.checked;
      remember();
      show("plan");
    };
    const box = input("checkbox", { checked: Boolean(picked.options[name]), onchange });
    return el("label", "option", box, words);
  });
  const more = Object.assign(el("details", "", el("summary", "", "Options"), boxes), { open: Object.values(picked.options).includes(true) });
  show("options", systemFields(), more, Object.assign(el("div", "controls"), { id: "start" }));
  lastShown.delete("start");
  markPicked();
}

function drawStart() {
  if (!byId("start")) return;
  const count = picked.cases.length;
  showChanged("start", [count, isRunning()], () => [
    Object.assign(action("primary", () => startRun(chosenRun()), count ? `Start ${counted(count, "case")}` : "Start"), { disabled: !count || isRunning() }),
    Object.assign(action("", showPlan, "Show the plan"), { disabled: !count }),
    isRunning() && link("#run", "", "A run is going on"),
  ]);
}

async function showPlan() {
  const plan = await api("plan", chosenRun());
  const due = plan.cases.filter((each) => !each.exclusion);
  const excluded = plan.cases.filter((each) => each.exclusion);
  const actionsOf = (each) => Object.entries(each.actions).map(([name, times]) => name.replaceAll("_", " ") + (times > 1 ? ` ×${times}` : ""));
  const actions = due.flatMap((each) => Object.values(each.actions)).reduce((sum, times) => sum + times, 0);
  const row = (each, ...remarks) => el("li", "", el("b", "", each.id), " ", each.name, el("div", "muted", remarks.flat().filter(Boolean).join(" · ")));
  show(
    "plan",
    el("h2", "", "The plan"),
    el("p", "", `${counted(due.length, "case")} and ${counted(actions, "manual action")}; about ${span(plan.seconds)} on real hardware.`),
    plan.unwritten.length > 0 && el("p", "remark", `Part 5 also lists ${plan.unwritten.join(", ")}, for which there is no script.`),
    excluded.length > 0 && el("details", "", el("summary", "", `${excluded.length} excluded`), el("ul", "", excluded.map((each) => row(each, each.exclusion)))),
    el("ol", "", due.map((each) => row(each, span(each.seconds), each.doubt, actionsOf(each)))),
  );
  byId("plan").scrollIntoView({ block: "nearest" });
}
