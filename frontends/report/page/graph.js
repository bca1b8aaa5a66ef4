// The objects around an assignment: a band for each region, with references running from left to right.

const GRAPH = {nameWidth: 28, box: 108, gap: 72, height: 38, pitch: 56, padding: 5};

/**
 * @typedef {{x: number, y: number}} Point
 * @typedef {{from: number, to: number, label: string, kind: string}} Edge
 */

/**
 * Null is drawn as one more node, where the store has it at either end.
 * @param {Store} store
 */
function graphNodes(store) {
  const nodes = store.objects.map(({region, column}) => ({region, column}));
  return store.valueObject < 0 ? [...nodes, {region: store.holder.region, column: 2}] : nodes;
}

/**
 * The top left corner of each node, and the extent of each band.
 * @param {Store} store
 */
function layOutGraph(store) {
  const nodes = graphNodes(store);
  const columns = [...new Set(nodes.map((node) => node.column))].sort();
  /** @param {number} region */
  const rank = (region) => (region === HEAP ? Infinity : region);
  const regions = [...new Set(nodes.map((node) => node.region))].sort((a, b) => rank(a) - rank(b));
  /** @type {Point[]} */
  const corners = [];
  let top = 0;
  const bands = regions.map((region) => {
    const stacks = columns.map((column) =>
      [...nodes.keys()].filter((index) => nodes[index].region === region && nodes[index].column === column),
    );
    const height = Math.max(...stacks.map((stack) => stack.length)) * GRAPH.pitch + GRAPH.padding;
    stacks.forEach((stack, column) =>
      stack.forEach((index, row) => {
        corners[index] = {
          x: GRAPH.nameWidth + column * (GRAPH.box + GRAPH.gap),
          y: top + (height - stack.length * GRAPH.pitch) / 2 + row * GRAPH.pitch + 14,
        };
      }),
    );
    top += height + 3;
    return {region, top: top - height - 3, height};
  });
  return {
    corners,
    bands,
    width: GRAPH.nameWidth + Math.max(columns.length, 3) * (GRAPH.box + GRAPH.gap) - GRAPH.gap + 14,
    height: top,
  };
}

/**
 * References with the same two ends become one arrow.
 * @param {Run} run
 * @param {Store} store
 * @param {boolean} isAfter
 */
function graphEdges(run, store, isAfter) {
  /** @type {Edge[]} */
  const edges = [];
  const slot = shortened(run.names[store.slot], 9);
  const value = store.valueObject < 0 ? store.objects.length : store.valueObject;
  const isReplaced = isAfter && store.made;
  /** @param {Edge} edge */
  const add = (edge) => edges.some(({from, to}) => from === edge.from && to === edge.to) || edges.push(edge);
  add({
    from: 0,
    to: value,
    label: isAfter && !store.made ? `✕ ${slot}` : isAfter ? slot : `${slot}?`,
    kind: isReplaced ? "new" : isAfter ? "refused absent" : "new absent",
  });
  if (store.oldObject >= 0) {
    add({from: 0, to: store.oldObject, label: isReplaced ? "was" : slot, kind: isReplaced ? "absent" : ""});
  }
  /* Arrows that do not run to the right cross the rest, so only those that matter to this store are drawn. */
  /** @param {number[]} reference */
  const isDrawn = ([from, to]) => {
    const distance = store.objects[to].column - store.objects[from].column;
    return distance === 1 || (distance === 0 && to === value) || (from === value && to === 0);
  };
  store.references
    .filter(isDrawn)
    .forEach(([from, to, name]) => add({from, to, label: shortened(run.names[name], 9), kind: ""}));
  return edges.reverse();
}

/** @param {Edge} edge @param {Point[]} corners */
function drawEdge({from, to, label, kind}, corners) {
  const [a, b] = [corners[from], corners[to]];
  const middle = GRAPH.height / 2;
  const goesRight = b.x > a.x;
  /* One that goes back, or stays in its column, meets the right side below the middle, clear of those that leave. */
  const start = {
    x: b.x < a.x ? a.x : a.x + GRAPH.box,
    y: a.y + (goesRight ? middle : b.x < a.x ? middle + 12 : middle - 10),
  };
  const tip = {x: goesRight ? b.x : b.x + GRAPH.box, y: b.y + (goesRight ? middle : middle + 12)};
  const side = goesRight ? -1 : 1;
  const base = tip.x + side * 11;
  const [leave, arrive] = goesRight ? [30, -55] : b.x < a.x ? [-35, 25] : [38, 28];
  const wing = kind.includes("new") || kind.includes("refused") ? 7 : 5;
  return svg(
    "g",
    {class: `edge ${kind}`},
    svg("path", {
      d: `M${start.x},${start.y} C${start.x + leave},${start.y} ${base + arrive},${tip.y} ${base},${tip.y}`,
    }),
    svg("polygon", {points: `${tip.x},${tip.y} ${base},${tip.y - wing} ${base},${tip.y + wing}`}),
    svg(
      "text",
      {x: tip.x + side * 4, y: tip.y + (goesRight ? -9 : 17), "text-anchor": goesRight ? "end" : "start"},
      label,
    ),
  );
}

/** @param {Run} run @param {Store} store @param {number} index @param {Point} corner @param {boolean} isAfter */
function drawObject(run, store, index, {x, y}, isAfter) {
  const object = store.objects[index];
  const before = index === store.valueObject ? store.value.colour : object.colour;
  const colour = COLOURS[isAfter ? object.colour : before];
  const isNewRoot = index === 0 && !run.design.rootAction && run.cases[store.case].done.includes("root");
  const root = isNewRoot ? (isAfter ? ", new root" : "") : object.root ? ", a root" : "";
  const steady = (run.design.hasColours ? colour : (object.place ?? regionName(object.region))) + root;
  const state = run.design.hasColours && isAfter && before !== object.colour ? `${COLOURS[before]} → ${colour}` : steady;
  const roles = [index === 0 && "holder", index === store.valueObject && "value"].filter(Boolean).join(" and ");
  const name = object.text === undefined ? objectName(run, store, index) : `"${object.text}"`;
  const centre = {x: x + GRAPH.box / 2, "text-anchor": "middle"};
  const label = shortened(name, 16);
  const number = object.identity ? `, object ${object.identity},` : "";
  return svg(
    "g",
    {},
    svg("text", {class: "role", x: x + 2, y: y - 3}, roles),
    svg(
      "g",
      {class: `object ${run.design.hasColours ? colour : "white"}`},
      svg("title", {}, `${run.names[object.name]}${number} at ${hex(object.address)}`),
      svg("rect", {x, y, width: GRAPH.box, height: GRAPH.height, rx: 6}),
      svg(
        "text",
        {
          class: "name",
          ...centre,
          y: y + 16,
          lengthAdjust: "spacingAndGlyphs",
          textLength: label.length > 11 ? GRAPH.box - 8 : undefined,
        },
        label,
      ),
      svg("text", {class: "small", ...centre, y: y + 32}, infersRegions(run) ? hex(object.address) : state),
    ),
  );
}

/** @param {Run} run @param {Store} store @param {boolean} isAfter */
function showGraph(run, store, isAfter) {
  const {corners, bands, width, height} = layOutGraph(store);
  const nothing = corners[store.objects.length];
  const shown = Math.max(height, 200);
  const picture = svg(
    "svg",
    {
      viewBox: `0 ${(height - shown) / 2} ${width} ${shown}`,
      role: "group",
      "aria-label": `The objects ${isAfter ? "after" : "before"} the store`,
    },
    bands.flatMap((one) => [
      svg("rect", {class: "band", x: 1, y: one.top + 1, width: width - 2, height: one.height, rx: 5}),
      svg(
        "text",
        {
          class: "band-name",
          transform: `translate(16 ${one.top + one.height / 2}) rotate(-90)`,
          "text-anchor": "middle",
          textLength: homeName(run, one.region).length > 7 ? GRAPH.pitch - 4 : undefined,
          lengthAdjust: "spacingAndGlyphs",
        },
        homeName(run, one.region),
      ),
    ]),
    graphEdges(run, store, isAfter).map((edge) => drawEdge(edge, corners)),
    store.objects.map((_, index) => drawObject(run, store, index, corners[index], isAfter)),
    nothing && svg("text", {class: "null", x: nothing.x + 6, y: nothing.y + GRAPH.height / 2 + 5}, "null"),
  );
  const greyed = !isAfter && run.cases[store.case].done.includes("grey") ? 1 : 0;
  const greyList =
    PHASES[store.phase] === "marking" ? `, grey list ${grouped(Math.max(store.greyList - greyed, 0))}` : "";
  fill(byId("graph"), picture);
  fill(byId("collector"), infersRegions(run) ? "" : `collector ${PHASES[store.phase]}${greyList}`);
}
