function download(href, text) {
  return Object.assign(link(href, "", text), { download: "" });
}

// `showFrame`, if given, is called when the reader asks where in the diagram the finding is.
function drawFinding(finding, showFrame) {
  const hasValues = finding.expected != null || finding.actual != null;
  const code = (value) => el("code", "", shown(value));
  const where = finding.missing ? "where it was due" : `line ${finding.line} of the trace`;
  const frame = finding.trace
    ? download(finding.trace, `line ${finding.line} of the trace of ${finding.case}`)
    : showFrame && (finding.line || finding.missing) && button("", showFrame, where);
  return el(
    "div",
    `finding ${finding.severity}`,
    el("p", "", el("b", "", finding.severity, finding.place && `, ${finding.place}`), " ", finding.message),
    facts([
      ["Field", finding.path && code(finding.path)],
      ["Expected", hasValues && code(finding.expected)],
      ["Actual", hasValues && code(finding.actual)],
      ["Rule", finding.rule && [finding.rule, finding.reference && ` (${finding.reference})`]],
      ["Basis", finding.basis],
      ["Frame", frame],
    ]),
  );
}
