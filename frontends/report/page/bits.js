// The bits that decide whether a store traps: the two references, the fields that are compared, and WB_VECTOR.

const TAG_BITS = 0xc0000000;
const BIT_NUMBERS = Array.from({length: 32}, (_, index) => 31 - index);

/** @param {number} word @param {number} bit */
function bitOf(word, bit) {
  return (word >>> bit) & 1;
}

/**
 * The reference with the tag that the unit saw, which may come from the header.
 * @param {Operand} operand
 */
function asSeen(operand) {
  return ((operand.reference & ~TAG_BITS) | (operand.tag << 30)) >>> 0;
}

/** @param {Store} store @param {Record<string, number>} fields The bits of each, by its name. */
function wordTable(store, fields) {
  const [holder, value] = [asSeen(store.holder), asSeen(store.value)];
  const names = BIT_NUMBERS.map((bit) => Object.keys(fields).find((name) => bitOf(fields[name], bit)) ?? "");
  const starts = [...names.keys()].filter((index) => names[index] !== names[index - 1]);
  /** @param {number} index */
  const isTag = (index) => bitOf(TAG_BITS, BIT_NUMBERS[index]);
  /** @param {string} title @param {number} word */
  const row = (title, word) =>
    html(
      "tr",
      {title: hex(word)},
      html("th", {scope: "row"}, title),
      BIT_NUMBERS.map((bit, index) =>
        html("td", {class: classes({compared: names[index], tag: isTag(index)})}, bitOf(word, bit)),
      ),
    );
  /** @param {number} index */
  const isEdge = (index) =>
    index === 31 ||
    (names[index] && (names[index] !== names[index - 1] || (names[index] !== names[index + 1] && !isTag(index))));
  return html(
    "table",
    {class: "word"},
    html("colgroup", {}, html("col"), html("col", {span: 32})),
    html(
      "tr",
      {},
      html("td"),
      starts.map((start, index) =>
        html("th", {colspan: (starts[index + 1] ?? 32) - start, scope: "colgroup"}, names[start]),
      ),
    ),
    html(
      "tr",
      {class: "index"},
      html("td"),
      BIT_NUMBERS.map((bit, index) => html("td", {}, isEdge(index) ? bit : "")),
    ),
    row("holder", holder),
    row("value", value),
    html(
      "tr",
      {},
      html("td"),
      BIT_NUMBERS.map((bit, index) => {
        const differs = bitOf(holder ^ value, bit);
        return html("td", {class: classes({differs})}, names[index] && !isTag(index) ? (differs ? "≠" : "=") : "");
      }),
    ),
  );
}

/** @param {Run} run @param {Store} store @param {Decision} decision */
function vectorTable(run, store, decision) {
  const names = run.tagNames.map((name, tag) =>
    store.markedTag === undefined || !name.startsWith("heap") ? name : tag === store.markedTag ? "marked" : "unsure",
  );
  /** @param {number} tag */
  const code = (tag) => tag.toString(2).padStart(2, "0");
  return html(
    "table",
    {class: "vector", "aria-label": "WB_VECTOR, by the holder's tag and the value's"},
    html(
      "tr",
      {},
      html("th", {class: "note"}, "holder ╲ value"),
      names.map((_, tag) =>
        html(
          "th",
          {scope: "col", style: "text-align: center", class: classes({chosen: tag === store.value.tag})},
          code(tag),
        ),
      ),
    ),
    names.map((name, holder) =>
      html(
        "tr",
        {},
        html("th", {scope: "row", class: classes({chosen: holder === store.holder.tag})}, `${code(holder)} ${name}`),
        names.map((_, value) => {
          const bit = holder * 4 + value;
          const set = bitOf(decision.config, bit);
          return html(
            "td",
            {class: classes({set, chosen: bit === decision.vectorBit}), title: `bit ${bit}`},
            set ? "trap" : "·",
          );
        }),
      ),
    ),
  );
}

/**
 * The tags' names of the moment, in place of those that never change.
 * @param {Run} run
 * @param {Store} store
 * @param {string} text
 */
function withPresentTags(run, store, text) {
  const marked = store.markedTag === undefined ? undefined : run.tagNames[store.markedTag];
  return marked ? text.replace(/heap-\w/g, (name) => (name === marked ? "marked" : "unsure")) : text;
}

/** @param {string} test @param {boolean} fires @param {string} why */
function reasonLine(test, fires, why) {
  return html(
    "p",
    {class: classes({reason: true, fires}), title: why},
    html("b", {}, `${fires ? "●" : "○"} ${test} ${fires ? "fires" : "passes"}`),
    why,
  );
}

/** @param {Run} run @param {Store} store @param {Decision} decision */
function unitPanel(run, store, decision) {
  const tag = run.statistics.config.tags === "header" ? "colour" : "tag";
  return [
    wordTable(store, {[tag]: TAG_BITS, space: decision.spaceBits, car: decision.carBits}),
    vectorTable(run, store, decision),
    reasonLine("Reference-based", decision.referenceBased, withPresentTags(run, store, decision.referenceReason)),
    reasonLine("Page-based", decision.pageBased, decision.pageReason),
  ];
}

/** @param {Run} run @param {Store} store @param {number} mask */
function softwarePanel(run, store, mask) {
  const otherCar = (store.holder.reference ^ store.value.reference) & mask & ~TAG_BITS;
  const tagged = store.value.reference & mask & TAG_BITS;
  const why = otherCar
    ? "the two are in different cars"
    : tagged
      ? "the value's tag has a bit of the mask"
      : "the holder's tag has a bit of the mask";
  const fires = run.cases[store.case].slowPath;
  return [
    wordTable(store, {tag: mask & TAG_BITS, car: mask & ~TAG_BITS}),
    html("span"),
    store.cost > 0 && reasonLine("The inline test", fires, fires ? why : "no bit under the mask calls for the handler"),
  ];
}

/** @param {Run} run @param {Store} store */
function showBits(run, store) {
  const decision = store.decision === undefined ? undefined : run.decisions[store.decision];
  fill(
    byId("bits-title"),
    decision ? "The barrier unit" : store.mask === undefined ? "The two references" : "The software test",
  );
  if (decision) {
    const source =
      run.statistics.config.tags === "header"
        ? "; bits 31:30 are read from the headers"
        : store.markedTag === undefined
          ? ""
          : "; a heap tag says “known marked” or “unsure”";
    fill(byId("bits-note"), `GC_CONFIG ${hex(decision.config)}${source}`);
    fill(byId("bits"), unitPanel(run, store, decision));
  } else if (store.mask !== undefined) {
    fill(byId("bits-note"), `mask ${hex(store.mask)}, in GLOBAL3`);
    fill(byId("bits"), softwarePanel(run, store, store.mask));
  } else {
    fill(byId("bits-note"), "no hardware compares them");
    fill(byId("bits"), wordTable(store, {}));
  }
}
