// The pipeline diagram: a row for each group of instructions, a column for each cycle. A long wait in which nothing
// moves shrinks to one column.

const PIPELINE = {
  width: 640,
  label: 232,
  cycles: 26,
  row: 17,
  head: 16,
  foot: 30,
  rows: 11,
  longestWait: 2,
  mostColumns: 28,
  halfLetter: 3.3,
};
const STAGE_LETTERS = "FDRECW";

/**
 * @typedef {{step: Step, index: number, start: number, cells: string[]}} PipelineRow
 *   `cells` has a letter for each cycle.
 */

/**
 * Times count from the store's firstCycle.
 * @param {Step[]} steps
 * @returns {PipelineRow[]}
 */
function pipelineRows(steps) {
  let start = 0;
  return steps.map((step, index) => {
    start += step.after;
    const cells = step.stages.flatMap((cycles, stage) => Array(cycles).fill(STAGE_LETTERS[stage]));
    return {step, index, start, cells: step.isAbandoned ? [...cells, "✕"] : cells};
  });
}

/** @param {Run} run @param {Store} store @returns {string[]} The cause of each cycle's stall, or "". */
function stallsOf(run, store) {
  const pairs = store.stalls ?? [];
  return pairs.flatMap((cause, index) => (index % 2 ? [] : Array(pairs[index + 1]).fill(run.stallNames[cause] ?? "")));
}

/** @param {PipelineRow[]} rows @param {string[]} stalls */
function pipelineColumns(rows, stalls) {
  const end = Math.max(...rows.map((row) => row.start + row.cells.length));
  /** @param {number} cycle */
  const picture = (cycle) => `${rows.map((row) => row.cells[cycle - row.start] ?? " ").join("")}${stalls[cycle]}`;
  const columns = [];
  for (let cycle = Math.min(...rows.map((row) => row.start)), same = 1; cycle < end; cycle += same) {
    for (same = 1; cycle + same < end && picture(cycle + same) === picture(cycle);) {
      same++;
    }
    same = same > PIPELINE.longestWait ? same : 1;
    columns.push({cycle, cycles: same, stall: stalls[cycle] ?? ""});
  }
  return columns;
}

/** @typedef {ReturnType<typeof pipelineColumns>} Columns */

/**
 * @param {PipelineRow} row
 * @param {number} y
 * @param {Columns} columns
 * @param {number[]} edges
 * @param {boolean} isCurrent
 */
function drawPipelineRow({step, start, cells}, y, columns, edges, isCurrent) {
  const code = step.trap ? `trap entry: ${step.trap}` : step.code.replace(/0x0+(?=\w)/g, "0x");
  const boxes = columns.flatMap(({cycle}, index) => {
    const letter = cells[cycle - start];
    const width = edges[index + 1] - edges[index];
    return letter === undefined
      ? []
      : [
          letter !== "✕" &&
            svg("rect", {
              class: classes({cell: true, execute: letter === "E"}),
              x: edges[index],
              y,
              width,
              height: PIPELINE.row,
            }),
          svg(
            "text",
            {class: classes({cross: letter === "✕"}), x: edges[index] + width / 2, y: y + 13, "text-anchor": "middle"},
            letter,
          ),
        ];
  });
  const short = [...code].length > 29 ? `…${code.slice(-28)}` : code;
  return svg(
    "g",
    {class: classes({group: true, paid: step.cycles, abandoned: step.isAbandoned, store: step.isStore})},
    svg("title", {}, code),
    isCurrent && svg("rect", {class: "current", x: 0, y, width: PIPELINE.width, height: PIPELINE.row}),
    isCurrent && svg("text", {x: 0, y: y + 13}, "▶"),
    Boolean(step.followsGap) &&
      svg("path", {class: "rule", "stroke-dasharray": "3 3", d: `M0,${y} H${PIPELINE.width}`}),
    svg("text", {class: "code", x: 11, y: y + 13}, short),
    boxes,
    svg("text", {x: PIPELINE.width - 2, y: y + 13, "text-anchor": "end"}, step.cycles ?? ""),
  );
}

/**
 * A bracket under each stretch of one stall, named on whichever of two lines has room.
 * @param {Columns} columns
 * @param {number[]} edges
 * @param {number} y
 */
function drawStalls(columns, edges, y) {
  const starts = [...columns.keys()].filter((index) => columns[index].stall !== columns[index - 1]?.stall);
  const stretches = starts
    .map((first, index) => [first, starts[index + 1] ?? columns.length])
    .filter(([first]) => columns[first].stall);
  const lineEnds = [0, 0];
  return stretches.flatMap(([first, end]) => {
    const name = columns[first].stall.replace("_", " ");
    const [middle, half] = [(edges[first] + edges[end]) / 2, name.length * PIPELINE.halfLetter];
    const line = lineEnds.findIndex((taken) => taken < middle - half);
    if (line >= 0) {
      lineEnds[line] = middle + half;
    }
    return [
      svg(
        "path",
        {class: "rule", d: `M${edges[first] + 1},${y + 1} v3 H${edges[end] - 1} v-3`},
        svg("title", {}, name),
      ),
      line >= 0 && svg("text", {class: "small", x: middle, y: y + 15 + line * 11, "text-anchor": "middle"}, name),
    ];
  });
}

/**
 * The rows around the cursor; fewer where cold caches spread them over many columns.
 * @param {Step[]} steps @param {number} cursor @param {string[]} stalls
 */
function rowsAround(steps, cursor, stalls) {
  const first = Math.max(0, Math.min(cursor - Math.floor(PIPELINE.rows / 2), steps.length - PIPELINE.rows));
  const rows = pipelineRows(steps).slice(first, first + PIPELINE.rows);
  while (rows.length > 1 && pipelineColumns(rows, stalls).length > PIPELINE.mostColumns) {
    /* From below first, so that the store stays in sight of its trap. */
    rows.splice(rows[rows.length - 1].index > cursor ? -1 : 0, 1);
  }
  return rows;
}

/** @param {Run} run @param {Store} store @param {Step[]} steps @param {number} cursor */
function showPipeline(run, store, steps, cursor) {
  if (!steps.length) {
    fill(byId("pipeline-note"));
    fill(
      byId("pipeline"),
      note(
        store.cost
          ? `Not recorded. Run again with --trace-from ${store.cycle} to see it.`
          : "No instruction of its own was recorded for this store.",
      ),
    );
    return;
  }
  const stalls = stallsOf(run, store);
  const rows = rowsAround(steps, cursor, stalls);
  const columns = pipelineColumns(rows, stalls);
  const weights = columns.map((column) => (column.cycles > 1 ? 1.7 : 1));
  const unit = Math.min(20, (PIPELINE.width - PIPELINE.label - PIPELINE.cycles) / sum(weights));
  const edges = [...weights, 0].map((_, index) => PIPELINE.label + unit * sum(weights.slice(0, index)));
  const bottom = PIPELINE.head + rows.length * PIPELINE.row;
  const heads = columns.map(
    ({cycles}, index) =>
      cycles > 1 &&
      svg(
        "text",
        {class: "small", x: (edges[index] + edges[index + 1]) / 2, y: 12, "text-anchor": "middle"},
        `×${cycles}`,
      ),
  );
  const height = PIPELINE.head + PIPELINE.rows * PIPELINE.row + PIPELINE.foot;
  fill(
    byId("pipeline-note"),
    `group ${cursor + 1} of ${steps.length}; from cycle ${grouped((store.firstCycle ?? 0) + columns[0].cycle)}`,
  );
  fill(
    byId("pipeline"),
    svg(
      "svg",
      {viewBox: `0 0 ${PIPELINE.width} ${height}`, role: "group", "aria-label": "Stages by cycle"},
      svg("text", {class: "small", x: 11, y: 12}, "instructions, as they are folded"),
      heads,
      svg("text", {class: "small", x: PIPELINE.width - 2, y: 12, "text-anchor": "end"}, "cost"),
      rows.map((row, index) =>
        drawPipelineRow(row, PIPELINE.head + index * PIPELINE.row, columns, edges, row.index === cursor),
      ),
      svg("text", {class: "small", x: 11, y: bottom + 15}, "Fetch Decode Read Execute Cache"),
      svg("text", {class: "small", x: 11, y: bottom + 27}, "Write; ✕ thrown away; └┘ a stall"),
      drawStalls(columns, edges, bottom),
    ),
  );
}
