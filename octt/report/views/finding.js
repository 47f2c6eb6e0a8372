function download(href, text) {
  return Object.assign(link(href, "", text), { download: "" });
}

// `showFrame`, if given, is called when the reader asks where in the diagram the finding is.
function drawFinding(finding, showFrame) {
  const hasValues = finding.expected != null || finding.actual != null;
  const code = (value) => el("code", "", shown(value));
  const where = finding.missing ? "Show where it was due" : `Show the frame (line ${finding.line})`;
  const frame = finding.trace
    ? download(finding.trace, `Line ${finding.line} of the trace of ${finding.case}`)
    : showFrame && (finding.line || finding.missing) && button("", showFrame, where);
  return el(
    "div",
    `finding ${finding.severity}`,
    el("p", "", el("b", "", finding.severity, finding.place && `, ${finding.place}`), " ", finding.message),
    (finding.path || hasValues) &&
      facts([
        ["Field", finding.path && code(finding.path)],
        ["Expected", hasValues && code(finding.expected)],
        ["Actual", hasValues && code(finding.actual)],
      ]),
    el(
      "p",
      "source muted",
      finding.basis && el("span", "", `Basis: ${finding.basis}`),
      finding.rule && el("span", "", `Rule: ${finding.rule}`, finding.reference && ` (${finding.reference})`),
      finding.seen_at && el("span", "", `Seen at ${counted(finding.seen_at.length, "case")}`),
      frame,
    ),
  );
}
