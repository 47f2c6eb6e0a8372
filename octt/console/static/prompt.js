// The manual action or question. It goes away by itself when the server has seen the action's effect.
const ANSWERS = { done: "Done", yes: "Yes", no: "No", skip: "Cannot", stop: "Stop the run" };
const GUARD_MS = 400; // a double tap must not answer the next prompt as well

function answerButton(prompt, answer) {
  const send = async () => {
    try {
      render(await api("answer", { prompt: prompt.id, answer }));
    } catch (error) {
      if (error.status !== 409) throw error; // the wire, or another page, was quicker
    }
  };
  const node = action(`answer-${answer}`, send, ANSWERS[answer]);
  node.disabled = true;
  setTimeout(() => (node.disabled = false), GUARD_MS);
  return node;
}

function promptHint(prompt) {
  const cannot = prompt.is_cleanup ? "Cannot leaves this undone." : "Cannot makes the case inconclusive.";
  if (!prompt.answers.includes("done")) return cannot;
  return `${prompt.is_simulated ? "Done does it on the simulator." : "Where a message shows it, the run goes on by itself."} ${cannot}`;
}

function drawPrompt() {
  const { prompt } = page.state;
  showChanged("prompt", prompt?.id ?? null, () => {
    if (!prompt) return null;
    if (navigator.userActivation?.hasBeenActive) navigator.vibrate?.(200);
    return [
      el("p", "place", el("b", "", prompt.place), el("span", "countdown")),
      el("p", prompt.text.length > 160 ? "text long" : "text", prompt.text),
      el("div", "answers", prompt.answers.map((answer) => answerButton(prompt, answer))),
      el("p", "hint muted", promptHint(prompt)),
    ];
  });
  if (prompt) byId("prompt").querySelector(".countdown").textContent = `${span(prompt.seconds_left)} left`;
  document.title = prompt ? "▶ Your turn · open-octt" : "open-octt console";
}
