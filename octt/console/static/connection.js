// Whether the system under test is connected, and where.
function connectButton(label) {
  return action("", async () => render(await api("connect", picked.choice)), label);
}

// A bench that listens on every address is reached at the one by which this page reached it.
function reachable(url) {
  const isLocal = /^(localhost|127\.|\[::1\])/.test(location.hostname);
  return isLocal ? url : url.replace(/^(wss?:\/\/)(?:0\.0\.0\.0|\[::\])(\S+).*/, (_, scheme, rest) => scheme + location.hostname + rest);
}

function drawConnection() {
  const { setup, state } = page;
  const { connection, contact } = state;
  const configured = setup?.configuration;
  const isStation = setup?.system === "CS";
  showChanged("connection", [configured, setup?.ocpp, isStation, connection, contact, isRunning()], () => {
    if (!setup) return [el("p", "muted", "The configuration is not read yet.")];
    const [tone, words] = {
      connected: ["pass", "Connected"],
      waiting: ["inconclusive", isStation ? "Waiting for the station" : "Not connected"],
      closed: ["neutral", setup.simulator ? "Simulator" : isStation ? "Not listening" : "Not connected"],
    }[connection.state];
    const isUnaccepted = connection.state === "connected" && connection.registration && connection.registration !== "Accepted";
    const name = connection.device ? deviceWords(connection.device) : configured?.identity;
    const where = configured
      ? [isStation ? "Point it at " : "The CSMS is at ", el("code", "url", reachable(connection.url ?? configured.url))]
      : "No configuration: runs go against the embedded simulator, and say nothing about a real device.";
    const disconnect = action("", async () => render(await api("disconnect", {})), "Disconnect");
    return [
      el("p", "", el("span", `badge ${tone}`, words, isUnaccepted && `, ${connection.registration}`), " ", el("b", "", name), el("span", "muted", ` OCPP ${setup.ocpp}`)),
      el("p", "where", where),
      configured && isStation && !isRunning() && (contact?.is_active ? disconnect : connectButton("Connect")),
      !isRunning() && contact?.error && el("p", "trouble", contact.error),
      contact?.is_active && contact.messages.length > 0 && el("p", "said muted", contact.messages.at(-1)),
    ];
  });
}
