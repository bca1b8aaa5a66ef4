// The region/car map: which car belongs to which region, and the pages of each car at one moment.

const MOST_RULED_PAGES = 160;

/** @param {number} region */
function regionFill(region) {
  return `fill-${[7, 0, 4][region] ?? [1, 2, 5, 3][region % 4]}`;
}

/**
 * The regions that live in a car.
 * @param {Moment} moment
 * @param {number} car
 */
function tenantsOf(moment, car) {
  const scopes = moment.scopes.filter((scope) => scope.car === car).map((scope) => scope.region);
  return car === 0 ? [HEAP] : car === 1 ? [IMMORTAL] : scopes.sort((a, b) => a - b);
}

/** @param {Moment} moment @param {number} car */
function carTitle(moment, car) {
  const tenants = tenantsOf(moment, car);
  const parent = moment.scopes.find((scope) => scope.region === tenants[0])?.parent ?? NO_REGION;
  if (tenants.length !== 1) {
    return tenants.length ? `shared by ${tenants.length} scopes` : "no region now";
  }
  return regionName(tenants[0]) + (parent >= FIRST_SCOPE ? `, inside ${regionName(parent)}` : "");
}

/** @param {Moment} moment */
function stripeOf(moment) {
  return html(
    "div",
    {class: "stripe"},
    moment.cars.map((_, car) => {
      const [first = NO_REGION, second] = tenantsOf(moment, car);
      const letter = second ? "S+" : (["", "H", "I"][first] ?? "S");
      return html(
        "span",
        {class: regionFill(first), title: `car ${car}: ${carTitle(moment, car)}`},
        html("b", {}, car),
        html("b", {}, letter),
      );
    }),
  );
}

/** @param {Moment} moment @param {number} pageBytes */
function pageBars(moment, pageBytes) {
  const longest = Math.max(8, ...moment.cars.map((car) => car.pages));
  return html(
    "div",
    {class: "bars"},
    moment.cars.flatMap((car, number) => {
      if (!car.pages && !tenantsOf(moment, number).length) {
        return [];
      }
      const spans = car.spans.map(([region, pages]) =>
        html(
          "span",
          {
            class: regionFill(region),
            style: `width: ${(100 * pages) / longest}%`,
            title: `${regionName(region)}: ${counted(pages, "page")}`,
          },
          pages > 1 && longest <= MOST_RULED_PAGES && html("span", {class: "rules", style: `--pages: ${pages}`}),
          pages > longest / 14 && html("b", {}, regionName(region)),
        ),
      );
      const undrawn = car.pages - sum(car.spans.map(([, pages]) => pages));
      return [
        html("span", {}, html("b", {}, `car ${number} `), carTitle(moment, number)),
        html("div", {class: "bar"}, spans, undrawn > 0 && html("i", {}, `… and ${counted(undrawn, "page")}`)),
        html("span", {}, `${grouped(car.used)} of ${counted(car.pages, "page")}, ${sizeText(car.used * pageBytes)}`),
      ];
    }),
  );
}

/** @param {Run} run @param {number} [chosen] */
function showCarMap(run, chosen) {
  const map = run.map;
  if (!map) {
    fill(byId("moment-choice"));
    fill(
      byId("car-map"),
      note(
        run.runsJava
          ? "This run has no memory areas, so its heap is not laid out in the cars of regions."
          : "Only a Java program has regions.",
      ),
    );
    return;
  }
  const index =
    chosen ??
    Math.max(
      0,
      map.moments.findIndex((one) => one.title.includes("scopes")),
    );
  const moment = map.moments[index];
  const [high, low] = [31 - Math.clz32(map.carBits), Math.log2(map.carBytes)];
  showChoice(
    "moment-choice",
    map.moments.map((one) => one.title),
    index,
    (next) => showCarMap(view.run, next),
  );
  fill(
    byId("car-map"),
    html(
      "p",
      {},
      `Memory is a row of stripes of ${sizeText(map.carBytes * moment.cars.length)}. Each holds ` +
        `${sizeText(map.carBytes)} of every car, so address bits ${high}:${low} tell an object's region ` +
        `(H heap, I immortal, S scope). One stripe at cycle ${grouped(moment.cycle)}:`,
    ),
    stripeOf(moment),
    html(
      "p",
      {},
      `The pages that each car has used so far, by rising address from ${hex(moment.cars[0].first)}. ` +
        "Blank ones are free again.",
    ),
    pageBars(moment, map.pageBytes),
    note("The image's own objects, such as statics, and the storage of large arrays lie outside these pages."),
  );
}
