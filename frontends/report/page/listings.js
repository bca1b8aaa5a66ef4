// Source lines: the Java that makes an assignment, and the C that its barrier runs, with the cycles of each line.

/** @param {Record<string, unknown>} conditions @param {Child[]} cells */
function listingRow(conditions, cells) {
  return html("tr", {class: classes(conditions)}, html("td", {class: "pointer"}, conditions.current ? "▶" : ""), cells);
}

/** @param {string} text */
function textCell(text) {
  return html("td", {class: "text", title: text.trim()}, text);
}

/** @param {Place} place */
function whyNoSource(place) {
  if (place.line) {
    return "The source was not found among the classes, beside them or in src.";
  }
  return place.method.includes("$$Lambda")
    ? "A lambda captures a variable. The linker makes this code, so it has no line."
    : "This code has no line numbers.";
}

/** @param {Run} run @param {Store} store */
function showJava(run, store) {
  const place = run.places[store.place];
  const lines = [-2, -1, 0, 1, 2].map((offset) => place.line + offset);
  const texts = lines.map((line) => sourceLine(run, place.file, line));
  const indent = Math.min(...texts.map((text) => (text?.trim() ? text.search(/\S/) : Infinity)));
  const rows = lines.map(
    (line, index) =>
      texts[index] !== undefined &&
      listingRow({ran: true, current: line === place.line}, [
        html("td", {class: "number"}, line),
        textCell(texts[index]?.slice(indent) ?? ""),
      ]),
  );
  fill(byId("java-place"), isolated(place.method), " · ", isolated(placeText(place)));
  fill(
    byId("java"),
    sourceLine(run, place.file, place.line) === undefined
      ? note(whyNoSource(place))
      : html("table", {class: "listing"}, rows),
  );
}

/** @typedef {{place: Place, cycles: number, inHandler: boolean, trap?: string, current: boolean}} CostedLine */

/**
 * In the order in which they first ran.
 * @param {Run} run
 * @param {Step[]} steps
 * @param {number} cursor
 */
function costedLines(run, steps, cursor) {
  /** @type {Map<string, CostedLine>} */
  const lines = new Map();
  steps.forEach((step, index) => {
    const key = `${step.place} ${step.trap}`;
    const line = lines.get(key) ?? {
      place: run.places[step.place],
      cycles: 0,
      inHandler: Boolean(step.inHandler),
      trap: step.trap,
      current: false,
    };
    if (step.cycles) {
      lines.set(key, {...line, cycles: line.cycles + step.cycles, current: line.current || index === cursor});
    }
  });
  return [...lines.values()];
}

/** @param {number} cycles @param {string} text @param {string} where @param {Record<string, unknown>} conditions */
function costRow(cycles, text, where, conditions) {
  return listingRow({ran: cycles, ...conditions}, [
    html("td", {class: "cycles"}, cycles || ""),
    textCell(text),
    html("td", {class: "where", title: where}, where),
  ]);
}

/**
 * A handler from its head to the last line that ran, so that the tests that failed make sense.
 * @param {Run} run
 * @param {CostedLine[]} ran
 */
function handlerRows(run, ran) {
  const {file} = ran[0].place;
  const numbers = ran.map((line) => line.place.line);
  let first = Math.min(...numbers);
  while (/^(\s|$)/.test(sourceLine(run, file, first) ?? "?") && sourceLine(run, file, first - 1) !== undefined) {
    first--;
  }
  const quoted = Object.hasOwn(run.sources, file) ? Object.keys(run.sources[file]).map(Number) : [];
  const shown = new Set([...quoted.filter((line) => line >= first && line <= Math.max(...numbers)), ...numbers]);
  return [...shown]
    .sort((a, b) => a - b)
    .map((number) => {
      const line = ran.find((one) => one.place.line === number);
      return costRow(
        line?.cycles ?? 0,
        sourceLine(run, file, number) ?? ran[0].place.method,
        placeText({...ran[0].place, line: number}),
        {own: true, current: line?.current},
      );
    });
}

/**
 * Words for code that has no line of its own: the linker or a macro makes it.
 * @param {Place} place
 */
function proseFor(place) {
  const {method} = place;
  if (isJava(place)) {
    return "The test, and any call, that the linker adds to the Java line";
  }
  return /^gc_notify.*_trap/.test(method) ? `Entry and return code, in ${method}` : undefined;
}

/** @param {Run} run @param {CostedLine[]} lines */
function lineRows(run, lines) {
  return lines.flatMap((line) => {
    const {file, line: number, method} = line.place;
    if (line.trap) {
      return costRow(line.cycles, `The core abandons the store and enters ${line.trap}`, "hardware", {
        prose: true,
        current: line.current,
      });
    }
    if (line.inHandler) {
      const ran = lines.filter((other) => other.inHandler && other.place.method === method);
      return ran[0] === line ? handlerRows(run, ran) : [];
    }
    const prose = proseFor(line.place);
    /* Of a function that takes one line, the body says enough. */
    const text = sourceLine(run, file, number)
      ?.trim()
      .replace(/^\w[^(]* \*?\w+\(.*?\) \{ (.*) \}$/, "$1");
    return costRow(line.cycles, prose ?? text ?? method, placeText(line.place), {prose, current: line.current});
  });
}

/** @param {Step[]} steps */
function partsText(steps) {
  return Object.entries(PARTS)
    .flatMap(([part, name]) => {
      const cycles = sum(steps.map((step) => (step.account === `barrier.${part}` ? (step.cycles ?? 0) : 0)));
      return cycles ? `${name.replace(/ and return|finding the | the store/, "")} ${cycles}` : [];
    })
    .join(" · ");
}

/** @param {Run} run @param {Store} store @param {Step[]} steps @param {number} cursor */
function showHandler(run, store, steps, cursor) {
  const kind = run.cases[store.case];
  const lines = costedLines(run, steps, cursor);
  const unit = store.unitCycles ?? 0;
  const example = run.design.defersWork ? ", such as emptying the log" : "";
  const unlisted = store.cost - unit - sum(lines.map((line) => line.cycles));
  const rows = [
    unit > 0 && costRow(unit, "The unit's own reads, writes and stalls", "hardware", {prose: true}),
    ...lineRows(run, lines),
    unlisted > 0 && costRow(unlisted, `Barrier code outside the part recorded${example}`, "", {prose: true}),
  ];
  const title = kind.trap ? `Trap ${kind.trap}` : kind.slowPath ? "The slow path" : "No trap";
  fill(byId("handler-title"), `${title}: ${counted(store.cost, "cycle")}`);
  fill(byId("handler-parts"), partsText(steps));
  const isEmulated = store.kind === "element" && steps.some((step) => step.isStore && !isJava(run.places[step.place]));
  const panel = fill(
    byId("handler"),
    Boolean(store.cacheCycles) &&
      note(`${grouped(store.cacheCycles ?? 0)} of these cycles are spent waiting for a cache.`),
    store.cost ? html("table", {class: "listing"}, rows) : note("No barrier code runs for this store."),
    isEmulated &&
      note("Firmware makes this array store, after its own checks. Those count as emulation, not as barrier."),
  );
  const current = panel.querySelector(".current");
  panel.scrollTop = current instanceof HTMLElement ? current.offsetTop - panel.clientHeight / 2 : 0;
}
