// One assignment in words.

/**
 * "Card[]" for "app.Shuffle$Card[]".
 * @param {string} name
 */
function simpleName(name) {
  if (name.includes("$$Lambda")) {
    return "lambda";
  }
  const inner = name.slice(name.lastIndexOf(".") + 1);
  return /\$([^$\d][^$]*)$/.exec(inner)?.[1] ?? inner;
}

/** @param {Run} run @param {Store} store @param {number} index */
function objectName(run, store, index) {
  const name = run.names[store.objects[index].name];
  return index === 0 && store.kind === "static" ? name.split(".").slice(-2).join(".") : simpleName(name);
}

/** @param {Run} run @param {number} region */
function homeName(run, region) {
  return region === HEAP && infersRegions(run) ? "regions" : regionName(region);
}

/** @param {Run} run @param {Store} store @param {Operand} operand @param {number} index @returns {Child[]} */
function objectPhrase(run, store, operand, index) {
  if (index < 0) {
    return ["null"];
  }
  const name = html("b", {}, isolated(shortened(objectName(run, store, index), 32)));
  const home = ["", "the heap", "immortal memory"][operand.region] ?? regionName(operand.region);
  if (index === 0 && store.kind === "static") {
    return ["the static ", name];
  }
  const article = run.design.hasColours ? `a ${COLOURS[operand.colour]} ` : "one ";
  const place = store.objects[index].place;
  return infersRegions(run) ? [article, name] : [article, name, ` in ${home}${place ? ` (${place})` : ""}`];
}

/** @param {Run} run @param {Store} store */
function whatHappens(run, store) {
  const slot = store.kind !== "static" && run.names[store.slot];
  return [
    "Stores ",
    ...objectPhrase(run, store, store.value, store.valueObject),
    " into ",
    ...(slot
      ? [slot.startsWith("[") ? "element " : "field ", html("code", {}, isolated(shortened(slot, 24))), " of "]
      : []),
    ...objectPhrase(run, store, store.holder, 0),
    ".",
  ];
}

/** @param {Run} run @param {Case} kind */
function workDone(run, kind) {
  if (kind.done.includes("refuse")) {
    const why = kind.value === "heap" ? "a critical task may not touch the heap" : "the holder may outlive the value";
    return `IllegalAssignmentError${kind.needed.includes("refuse") ? `, as ${why}` : ""}`;
  }
  const grey = kind.needed.includes("grey")
    ? "greys the value, which the collector could otherwise lose"
    : "greys the value, to be safe";
  /** @type {Record<string, string>} */
  const words = {
    grey: run.design.greyAction ? `has to ${run.design.greyAction}` : grey,
    root: run.design.rootAction ? `has to ${run.design.rootAction}` : "adds the holder to the root set",
    nesting: "finds that the value's scope outlives the holder's",
  };
  return kind.done.length
    ? `the handler ${kind.done.map((action) => words[action]).join(" and ")}`
    : "the handler finds nothing to do";
}

/** @param {Run} run @param {Store} store */
function outcomeOf(run, store) {
  const kind = run.cases[store.case];
  const cost = `${counted(store.cost, "cycle")}.`;
  if (store.fault) {
    return `⚠ Missed: ${store.fault}.`;
  }
  if (isDiverted(kind)) {
    return `${kind.trap ? `Trap ${kind.trap}` : "Slow path"}: ${workDone(run, kind)}. ${cost}`;
  }
  if (!run.design.seesStores) {
    return "No barrier looks at it.";
  }
  if (store.kind === "copy") {
    return `Copied by the firmware, unseen by the unit: ${workDone(run, kind)}. ${cost}`;
  }
  if (kind.deferred) {
    return `No trap: the unit takes the work on itself. ${cost}`;
  }
  const decision = run.decisions[store.decision ?? -1];
  if (decision?.referenceBased || decision?.pageBased) {
    return `No trap: the chip's unit would trap, but this one lets ${store.valueObject < 0 ? "null" : "it"} pass. ${cost}`;
  }
  if (!run.design.testsInline) {
    return `No trap: the unit lets it pass. ${cost}`;
  }
  return store.cost ? `The inline test lets it pass. ${cost}` : "The linker saw that it needs no test.";
}

/** @param {Run} run @param {Store} store */
function showStory(run, store) {
  const isCritical = run.cases[store.case].critical;
  const outcome = outcomeOf(run, store);
  fill(
    byId("story"),
    html("p", {class: "what"}, whatHappens(run, store)),
    html("p", {class: "note"}, `assignment ${grouped(store.number)} of ${grouped(run.statistics.barrier.assignments)}`),
    html("p", {class: classes({outcome: true, fault: store.fault}), title: outcome}, outcome),
    html(
      "p",
      {class: "note"},
      `cycle ${grouped(store.cycle)} · ${isCritical ? "critical " : ""}thread `,
      isolated(run.names[store.thread]),
    ),
  );
}

/** @param {Run} run */
function whyNoStores(run) {
  if (!run.runsJava) {
    return "Only a Java program has assignments to show.";
  }
  return run.cases.length
    ? "No assignment lies within the --trace limits that were given."
    : "The run made no assignment.";
}
