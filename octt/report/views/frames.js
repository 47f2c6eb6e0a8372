// What an entry of a trace says: its label in the diagram, and its content.
const GIST = ["eventType", "triggerReason", "connectorStatus", "operationalStatus", "requestedMessage", "reason", "type", "key", "status"];

function parsedFrame(text) {
  try {
    const frame = JSON.parse(text);
    return Array.isArray(frame) ? frame : null;
  } catch {
    return null;
  }
}

function gistOf(values) {
  return values.filter((each) => typeof each === "string").join(" · ");
}

// Of a payload that is one list: the variables that it names, or what became of them.
function listGist(payload, isAnswer) {
  const [list, ...others] = Object.values(payload ?? {});
  if (!Array.isArray(list) || others.length) return "";
  const words = [...new Set(list.map((each) => (isAnswer ? each?.attributeStatus : each?.variable?.name)))];
  return gistOf(words.length > 2 ? [...words.slice(0, 2), "…"] : words);
}

function linkGist({ by, refused, endpoint }) {
  const who = by && !refused && `by the ${by === "csms" ? "CSMS" : by}`;
  return gistOf([who, endpoint && endpoint !== "first" && `at the ${endpoint} endpoint`]);
}

// Each entry with `label`, `gist` and `body`. A request and its answer know each other's line as `partner`.
function describeTrace(trace) {
  const calls = new Map();
  return trace.map((entry) => {
    const item = { ...entry };
    if (entry.from === "link") {
      const what = entry.refused ? "refused" : entry.event === "open" ? "opened" : "closed";
      const { line, t, from, format, ...body } = entry;
      return { ...item, label: `Connection ${what}`, gist: linkGist(entry), body };
    }
    if (entry.from === "operator") {
      return { ...item, label: `Operator: ${String(entry.action.name).replaceAll("_", " ")}`, body: entry.action.args ?? {} };
    }
    const frame = parsedFrame(entry.frame);
    if (typeof frame?.[1] !== "string") return { ...item, label: entry.frame };
    if (frame[0] === 2 && typeof frame[2] === "string") {
      calls.set(entry.from + frame[1], item);
      const gist = gistOf(GIST.map((key) => frame[3]?.[key])) || listGist(frame[3], false);
      return Object.assign(item, { label: frame[2], gist, body: frame[3], id: frame[1] });
    }
    const call = calls.get((entry.from === "csms" ? "station" : "csms") + frame[1]);
    if (frame[0] !== 3 && frame[0] !== 4) return { ...item, label: entry.frame };
    if (call) call.partner = entry.line;
    Object.assign(item, { isAnswer: true, id: frame[1], partner: call?.line, probe: call?.probe });
    if (frame[0] === 4) return { ...item, label: "CALLERROR", gist: shown(frame[2]) };
    const body = frame[2];
    const gist = gistOf([body?.status, body?.idTokenInfo?.status, body?.idTagInfo?.status]) || listGist(body, true);
    return { ...item, label: call ? `${call.label}Response` : "CALLRESULT", gist, body };
  });
}

function inOneLine(value) {
  return JSON.stringify(value).replace(/("(?:[^"\\]|\\.)*")|([,:])/g, (_, text, sign) => text ?? `${sign} `);
}

// Pretty JSON, with the values at `paths` marked, and a line for each marked field that is missing.
function drawJson(value, paths, path = "", indent = "") {
  const out = el(paths.includes(path) ? "mark" : "span");
  if (value === null || typeof value !== "object") return filled(out, [JSON.stringify(value)]);
  if (indent.length > 130) return filled(out, ["…"]);
  // Where a field is marked, the rest takes less room, so that the mark is in sight.
  const isAside = path && !paths.some((wanted) => wanted.startsWith(path));
  if (isAside && (paths.length || JSON.stringify(value).length < 50)) return filled(out, [inOneLine(value)]);
  const isList = Array.isArray(value);
  const pathOf = (key) => (isList ? `${path}[${key}]` : path ? `${path}.${key}` : key);
  const keys = Object.keys(value);
  out.append(isList ? "[" : "{");
  keys.forEach((key, index) => {
    out.append(escaped(`\n${indent}  ${isList ? "" : JSON.stringify(key) + ": "}`));
    out.append(drawJson(value[key], paths, pathOf(key), indent + "  "), index < keys.length - 1 ? "," : "");
  });
  for (const wanted of isList ? [] : paths) {
    const rest = path ? wanted.startsWith(path + ".") && wanted.slice(path.length + 1) : wanted;
    if (rest && !Object.hasOwn(value, rest.split(/[.[]/)[0])) out.append(`\n${indent}  `, el("mark", "", `${rest}: (absent)`));
  }
  out.append(`${out.childNodes.length > 1 ? "\n" + indent : ""}${isList ? "]" : "}"}`);
  return out;
}
