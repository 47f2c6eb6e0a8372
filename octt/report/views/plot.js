// A Plot record as SVG: its series over each other, the earlier ones wider so that none hides another.
function svg(tag, attributes, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  return filled(node, children);
}

// Round numbers that cover `values` and zero.
function ticksOf(values) {
  const low = values.reduce((a, b) => Math.min(a, b), 0);
  const high = values.reduce((a, b) => Math.max(a, b), 0);
  const rough = (high - low || 1) / 5;
  const unit = 10 ** Math.floor(Math.log10(rough));
  const least = values.every(Number.isInteger) ? 1 : 0;
  const step = Math.max(least, unit * ([1, 2, 5].find((factor) => factor * unit >= rough) ?? 10));
  const first = Math.floor(low / step);
  const length = Math.max(2, Math.ceil(high / step) - first + 1);
  return Array.from({ length }, (_, index) => Number(((first + index) * step).toPrecision(12)));
}

function drawPlot(plot) {
  const [width, height, left, right, top, bottom] = [480, 240, 56, 22, 32, 44];
  const series = plot.series.map((each) => ({ ...each, points: each.points.filter((point) => point.every((n) => Math.abs(n ?? NaN) < 1e15)) }));
  const [xs, ys] = [0, 1].map((axis) => ticksOf(series.flatMap((each) => each.points.map((point) => point[axis]))));
  const x = (value) => left + ((value - xs[0]) / (xs.at(-1) - xs[0])) * (width - left - right);
  const y = (value) => height - bottom - ((value - ys[0]) / (ys.at(-1) - ys[0])) * (height - top - bottom);
  const text = (across, down, anchor, content) => svg("text", { x: across, y: down, "text-anchor": anchor }, content);
  const names = [...new Set(series.map((each) => each.name))]; // a series with gaps comes in pieces of one name
  const kind = (name) => `series s${Math.min(names.length - 1 - names.indexOf(name), 2)}`;
  const drawn = ({ name, points, drawn_as }) => {
    const dots = () => points.map(([a, b]) => svg("circle", { cx: x(a), cy: y(b), r: 4 }, svg("title", {}, `${name}: ${b} at ${a}`)));
    const line = () => svg("path", { d: points.map(([a, b], at) => (at ? `H${x(a)}V${y(b)}` : `M${x(a)} ${y(b)}`)).join("") });
    return svg("g", { class: kind(name) }, drawn_as === "points" ? dots() : line());
  };
  const picture = svg(
    "svg",
    { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": plot.title },
    ys.map((tick) => [svg("path", { class: "grid", d: `M${left} ${y(tick)}H${width - right}` }), text(left - 8, y(tick) + 4, "end", tick)]),
    xs.map((tick) => text(x(tick), height - bottom + 19, "middle", tick)),
    text(4, 13, "start", plot.y_label),
    text((left + width) / 2, height - 5, "middle", plot.x_label),
    series.map(drawn),
  );
  const keys = names.map((name) => el("span", "", el("i", `${kind(name)} as-${series.find((each) => each.name === name).drawn_as}`), name));
  return el("figure", "plot", el("figcaption", "", plot.title), picture, el("p", "legend", keys));
}
