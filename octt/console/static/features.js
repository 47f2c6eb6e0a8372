// The form for features. What is changed is kept here until it is saved.
const featureChanges = {};
const TRUTHS = [[true, "Yes"], [false, "No"], [null, "Open"]];

async function loadFeatures() {
  drawFeatures(await api(`features?${new URLSearchParams(picked.choice)}`));
}

function featureRow(feature, isEditable, onchange) {
  const current = () => (feature.id in featureChanges ? featureChanges[feature.id] : feature.declared);
  const reported = el("span", "reported");
  const mark = () => {
    const differs = feature.reported != null && current() != null && current() !== feature.reported;
    reported.textContent = feature.reported == null ? "" : `reported: ${feature.reported ? "yes" : "no"}${differs ? ", which differs" : ""}`;
    reported.classList.toggle("differs", differs);
    row.classList.toggle("changed", feature.id in featureChanges);
  };
  const radios = TRUTHS.map(([truth, words]) => {
    const set = () => {
      if (truth === feature.declared) delete featureChanges[feature.id];
      else featureChanges[feature.id] = truth;
      mark();
      onchange();
    };
    return el("label", "", input("radio", { name: feature.id, checked: current() === truth, disabled: !isEditable, onchange: set }), words);
  });
  const group = Object.assign(el("span", "truths", radios), { role: "radiogroup", ariaLabel: feature.name });
  const row = el("div", "feature", el("b", "", feature.id), el("span", "name", feature.name), reported, group);
  row.dataset.feature = feature.id;
  mark();
  return row;
}

function drawFeatures(form, news) {
  const save = async () => {
    const saved = await api("features", { bench: picked.choice.bench, features: featureChanges });
    for (const id of Object.keys(featureChanges)) delete featureChanges[id];
    drawFeatures(saved, `Saved to ${saved.file}. It holds from the next run on.`);
  };
  const status = el("span", "muted", news);
  const saveButton = action("primary", save, "Save");
  const count = () => {
    const changes = Object.keys(featureChanges).length;
    saveButton.disabled = !changes;
    status.textContent = changes ? `${counted(changes, "change")} not saved` : (news ?? "");
  };
  count();
  const canAsk = form.file && page.setup?.system === "CS" && !form.has_reported;
  show(
    "feature-form",
    el("h2", "", "Features"),
    el("p", "", "They decide which cases apply. Yes or No overrules what the device reports. While one is open and not reported, its cases run."),
    !form.file && el("p", "notice", "These are the simulator's. With a configuration, from ", el("code", "", "octt init"), ", they can be changed and saved."),
    canAsk && el("p", "notice", "Connect the station, above, to see what it reports."),
    el("div", "features", form.features.map((feature) => featureRow(feature, Boolean(form.file), count))),
    form.file && el("div", "controls save", saveButton, status),
  );
}
