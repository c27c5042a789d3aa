import { expect } from "vitest";
import { ORIGIN_PLANES } from "@/lib/features/origin-planes";
import { toWorld } from "@/lib/sketch/space";

export const XY = ORIGIN_PLANES.get("xy").frame;
export const YZ = ORIGIN_PLANES.get("yz").frame;
export const ZX = ORIGIN_PLANES.get("zx").frame;
export const atHeight = (z) => ({ ...XY, origin: [0, 0, z] });

const point = (id, at) => ({ id, shape: "point", at });

/** Lines named `${name}0`, `${name}1`... from each corner to the next. */
export function polygon(corners, name = "l") {
  return corners.flatMap((at, index) => [
    point(`${name}p${index}`, at),
    {
      id: `${name}${index}`,
      shape: "line",
      start: `${name}p${index}`,
      end: `${name}p${(index + 1) % corners.length}`,
    },
  ]);
}

/** Its sides are front (0), right (1), back (2) and left (3). */
export const rectangle = (x0, y0, x1, y1, name = "l") =>
  polygon(
    [
      [x0, y0],
      [x1, y0],
      [x1, y1],
      [x0, y1],
    ],
    name,
  );

export const circle = (x, y, radius, id = "c") => [
  point(`${id}p`, [x, y]),
  { id, shape: "circle", centre: `${id}p`, radius },
];

/** Two lines (l0, l2) and two half circles (l1, l3) about (0, 0) and (length, 0). */
export function slot(length, radius) {
  const centres = { l1: "right", l3: "left" };
  return [
    point("left", [0, 0]),
    point("right", [length, 0]),
    ...rectangle(0, -radius, length, radius).map((element) =>
      centres[element.id] ? { ...element, shape: "arc", centre: centres[element.id] } : element,
    ),
  ];
}

const sketch = (frame, elements) => ({ id: "sketch", frame, elements });
const PRISM = {
  limit: "dimension",
  secondLimit: "dimension",
  secondLength: 0,
  symmetric: false,
  reversed: false,
};

export const pad = (id, elements, length, { on = XY, ...more } = {}) => ({
  type: "pad",
  id,
  values: { profile: sketch(on, elements), length, ...PRISM, ...more },
});

export const pocket = (id, elements, length, { on = XY, ...more } = {}) => ({
  type: "pocket",
  id,
  values: { profile: sketch(on, elements), length, ...PRISM, ...more },
});

export const hole = (id, support, at, diameter, depth?) => ({
  type: "hole",
  id,
  values: {
    sites: [{ frame: { ...support, origin: toWorld(support, at) }, lead: 0 }],
    ...{ style: "simple", headAngle: 1, taperAngle: 1, bottomAngle: 1, offset: 0 },
    diameter,
    depth: depth ?? 0,
    limit: depth === undefined ? "upToLast" : "dimension",
  },
});

/** About Z, unless told otherwise. */
export const shaft = (id, elements, { line = undefined, ...more } = {}) => ({
  type: "shaft",
  id,
  values: {
    profile: { ...sketch(YZ, elements), axis: line },
    axis: line ? "sketch" : "v",
    firstAngle: 2 * Math.PI,
    secondAngle: 0,
    ...more,
  },
});

export const fillet = (id, edges, radius, more = {}) => ({
  type: "edgeFillet",
  id,
  values: { edges, radius, ...more },
});

export const face = (origin) => ({ kind: "face", origins: [origin] });
export const edge = (left, right) => ({ kind: "edge", faces: [[left], [right]] });

export const block = (height = 20) => pad("block", rectangle(0, 0, 100, 60), height);

/** A disc with a hub, a bore, six bolt holes and two fillets. */
export function flange(radius = 60, round = 3) {
  const bolts = [0, 1, 2, 3, 4, 5].flatMap((n) =>
    circle(45 * Math.cos((n * Math.PI) / 3), 45 * Math.sin((n * Math.PI) / 3), 4.5, `b${n}`),
  );
  return [
    pad("disc", circle(0, 0, radius), 12),
    pad("hub", circle(0, 0, 28), 20, { on: atHeight(12) }),
    hole("bore", atHeight(32), [0, 0], 30),
    pocket("bolts", bolts, 0, { on: atHeight(12), limit: "upToLast" }),
    fillet("root", [edge("disc:end", "hub:side(c)")], round),
    fillet("rim", [edge("disc:end", "disc:side(c)")], 2),
  ];
}

/** The outcome of the last feature, or of the first that fails. */
export function attempt(kernel, ...features) {
  let outcome;
  for (const feature of features) {
    outcome = kernel.build({ ...feature, before: outcome?.value });
    if (!outcome.ok) break;
  }
  return outcome;
}

export function build(kernel, ...features) {
  const outcome = attempt(kernel, ...features);
  expect(outcome.problem).toBeUndefined();
  return outcome.value;
}

export function expectClose(actual, expected, error = 1e-9) {
  expect(Math.abs(actual - expected), `${actual} against ${expected}`).toBeLessThan(
    error * Math.max(1, Math.abs(expected)),
  );
}

/** The area that a fillet takes from a square corner, and how far its centre is from either face. */
export const spandrel = (radius) => ({
  area: radius ** 2 * (1 - Math.PI / 4),
  inset: (radius * (10 - 3 * Math.PI)) / (12 - 3 * Math.PI),
});
