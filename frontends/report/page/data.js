// What frontends/report/*.c writes into the page, and small questions about it. Numbers such as `place` and `thread` are
// rows of the run's tables.

/**
 * @typedef {"seesStores" | "testsInline" | "defersWork" | "infersRegions" | "hasColours"} DesignTrait
 * @typedef {{file: string, line: number, method: string}} Place
 * @typedef {{reference: number, tag: number, region: number, colour: number}} Operand As it was before the store.
 *
 * @typedef {object} GraphObject As it is after the store.
 * @property {number} address
 * @property {string} [place] Its generation, or its train and car.
 * @property {number} [identity] Stays the same wherever the object is moved.
 * @property {number} name
 * @property {number} region
 * @property {number} colour
 * @property {number} column 0 refers to the holder, 1 is the holder, 2 and 3 are reached from it.
 * @property {string} [text] A string's first characters.
 * @property {boolean} [root]
 *
 * @typedef {object} Decision What the barrier unit made of a store.
 * @property {number} config
 * @property {number} carBits
 * @property {number} spaceBits
 * @property {number} vectorBit
 * @property {boolean} referenceBased
 * @property {boolean} pageBased
 * @property {string} referenceReason
 * @property {string} pageReason
 *
 * @typedef {object} Step A group of folded instructions, or a trap entry.
 * @property {string} code
 * @property {number} place
 * @property {number[]} stages Its cycles in F, D, R, E, C and W.
 * @property {number} after The cycles from the start of the step before.
 * @property {number} [cycles] What it adds to the assignment's cost.
 * @property {string} [account]
 * @property {string} [trap]
 * @property {boolean} [inHandler]
 * @property {number} [isStore]
 * @property {number} [isAbandoned]
 * @property {number} [followsGap]
 *
 * @typedef {object} Store
 * @property {number} number Among all of the run's assignments, from 1.
 * @property {number} cycle
 * @property {number} thread
 * @property {number} place
 * @property {number} case
 * @property {string} kind
 * @property {boolean} inLibrary
 * @property {Operand} holder
 * @property {Operand} value
 * @property {number} slot
 * @property {number} cost
 * @property {boolean} made
 * @property {string} [fault]
 * @property {number} phase
 * @property {number} greyList
 * @property {number} [markedTag]
 * @property {number} [decision]
 * @property {number} [mask] Of the software barrier.
 * @property {GraphObject[]} objects The holder comes first.
 * @property {number[][]} references From, to and name.
 * @property {number} valueObject -1 for null, as is oldObject.
 * @property {number} oldObject
 * @property {number[]} [steps]
 * @property {number} [firstCycle]
 * @property {number[]} [stalls] Pairs of a cause and its cycles, from firstCycle on.
 * @property {number} [unitCycles] Of its cost, as is the next.
 * @property {number} [cacheCycles]
 *
 * @typedef {object} Case
 * @property {string} holder
 * @property {string} value
 * @property {?string} trap
 * @property {boolean} slowPath
 * @property {boolean} deferred
 * @property {boolean} critical
 * @property {string[]} needed
 * @property {string[]} done
 * @property {number} stores
 * @property {number} cycles
 *
 * @typedef {{place: number, stores: number, diverted: number, idle: number, cycles: number}} Site
 * @typedef {{first: number, pages: number, used: number, spans: number[][]}} Car A span is a region and its pages.
 * @typedef {{region: number, car: number, parent: number}} Scope
 * @typedef {{title: string, cycle: number, cars: Car[], scopes: Scope[]}} Moment
 * @typedef {{pageBytes: number, carBytes: number, carBits: number, moments: Moment[]}} CarMap
 *
 * @typedef {object} Run
 * @property {string} name
 * @property {any} statistics As --stats writes them.
 * @property {?string} ending
 * @property {boolean} runsJava
 * @property {Record<DesignTrait, boolean> & {rootAction: ?string, greyAction: ?string}} design
 * @property {number[][]} history See samplesOf.
 * @property {?CarMap} map
 * @property {Site[]} sites
 * @property {Case[]} cases
 * @property {Store[]} stores
 * @property {Place[]} places
 * @property {string[]} names
 * @property {Step[]} steps
 * @property {Decision[]} decisions
 * @property {string[]} tagNames
 * @property {string[]} stallNames
 * @property {Record<string, Record<number, string>>} sources The quoted lines of each file.
 *
 * @typedef {{label: string, isHeadline: boolean, cells: string[]}} Figure
 *
 * @typedef {object} Results
 * @property {string} version
 * @property {string} program
 * @property {string} arguments
 * @property {string} options
 * @property {Figure[]} figures
 * @property {{verdict: string, warnings: string[], notes: string[]}} [conclusions] Of a comparison.
 * @property {Run[]} runs
 */

/** @type {Results} */
const report = JSON.parse(document.getElementById("data")?.textContent ?? "");

const COLOURS = ["white", "red", "grey", "black"];
const PHASES = ["idle", "marking", "sweeping"];
const [NO_REGION, HEAP, IMMORTAL, FIRST_SCOPE] = [0, 1, 2, 3];

/** The barrier's accounts. */
const PARTS = {
  entry: "entry and return",
  cause: "finding the cause",
  region: "region check",
  roots: "root set or remembered set",
  grey: "greying",
  store: "finishing the store",
  unit: "barrier unit",
  read: "read barrier",
};

/** @param {number} region */
function regionName(region) {
  return ["free", "heap", "immortal"][region] ?? `scope ${region - FIRST_SCOPE + 1}`;
}

/** @param {Run} run */
function infersRegions(run) {
  return run.design.infersRegions;
}

/** @param {Case} kind */
function isDiverted(kind) {
  return kind.trap !== null || kind.slowPath;
}

/** @param {Run} run @param {string} file @param {number} line @returns {string | undefined} */
function sourceLine(run, file, line) {
  return Object.hasOwn(run.sources, file) ? run.sources[file][line] : undefined;
}

/** @param {Place} place */
function isJava(place) {
  return place.method.includes(".");
}

/**
 * "Shuffle.java:31"
 * @param {Place} place
 */
function placeText(place) {
  return place.line ? `${place.file.split("/").pop()}:${place.line}` : place.method;
}

/**
 * How much a store has to teach.
 * @param {Run} run
 * @param {Store} store
 */
function interestOf(run, store) {
  const kind = run.cases[store.case];
  const worth = {grey: 40, nesting: 30, root: 20, refuse: 50};
  const work = Object.entries(worth).map(([action, points]) => (kind.done.includes(action) ? points : 0));
  const isWarm = store.cost <= kind.cycles / kind.stores;
  return (
    (store.fault ? 1000 : 0) +
    (store.inLibrary || !run.places[store.place].line ? 0 : 15) +
    Math.max(...work) +
    (isDiverted(kind) ? 20 : 0) +
    (kind.needed.length ? 12 : 0) +
    (isWarm ? 4 : 0) +
    (store.steps ? 10 : 0) +
    Math.min(store.objects.length, 6)
  );
}

/**
 * The index of the most instructive store that passes a test, or -1.
 * @param {Run} run
 * @param {(store: Store) => boolean} test
 */
function bestStore(run, test) {
  let best = -1;
  run.stores.forEach((store, index) => {
    if (test(store) && (best < 0 || interestOf(run, store) > interestOf(run, run.stores[best]))) {
      best = index;
    }
  });
  return best;
}

/** @param {Run} run @param {"number" | "cycle"} key @param {number} wanted */
function nearestStore(run, key, wanted) {
  const distances = run.stores.map((store) => Math.abs(store[key] - wanted));
  return distances.indexOf(Math.min(...distances));
}

/**
 * The stretches of consecutive assignments, as indices of `stores`.
 * @param {Run} run
 */
function excerptsOf(run) {
  /** @type {{first: number, last: number}[]} */
  const excerpts = [];
  run.stores.forEach((store, index) => {
    if (index === 0 || run.stores[index - 1].number !== store.number - 1) {
      excerpts.push({first: index, last: index});
    }
    excerpts[excerpts.length - 1].last = index;
  });
  return excerpts;
}
