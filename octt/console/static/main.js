// The tabs, and the poll that keeps the page true.
const POLL_MS = { busy: 300, idle: 1000 };
const TABS = { choose: () => {}, run: () => page.state && drawRun(), features: loadFeatures, history: loadHistory };
let renderings = 0;

function currentTab() {
  const name = location.hash.slice(1).split("/")[0];
  return Object.hasOwn(TABS, name) ? name : page.state?.run ? "run" : "choose";
}

function openTab() {
  const tab = currentTab();
  for (const name of Object.keys(TABS)) byId(`${name}-tab`).hidden = name !== tab;
  for (const node of document.querySelectorAll("nav a")) node.ariaCurrent = node.hash === `#${tab}` ? "page" : null;
  return TABS[tab]();
}

function render(state) {
  const before = page.state;
  page.state = state;
  renderings += 1;
  drawConnection();
  drawPrompt();
  drawStart();
  drawRun();
  const milestones = (each) => JSON.stringify([each?.run?.status, each?.contact?.has_features]);
  if (!before || milestones(before) !== milestones(state)) Promise.resolve(openTab()).catch((error) => show("trouble", error.message));
}

async function poll() {
  const seen = renderings;
  let state = null;
  try {
    state = await api("state");
    show("lost");
  } catch (error) {
    show("lost", error.status ? error.message : "The console does not answer, so this page is out of date. It keeps trying.");
  }
  setTimeout(poll, state?.run && state.run.status !== "finished" ? POLL_MS.busy : POLL_MS.idle);
  if (state && seen === renderings) render(state); // or else a button has brought a later one
}

byId("top").append(themeButton());
addEventListener("hashchange", () => orTrouble(openTab));
poll();
orTrouble(async () => {
  await loadSetup();
  if (currentTab() === "features") await loadFeatures();
});
