/** A closed polygon with corners `${name}p0`... and sides `${name}0`... */
export function polygon(name, corners) {
  return corners.flatMap((at, index) => [
    { id: `${name}p${index}`, shape: "point", at },
    {
      id: `${name}${index}`,
      shape: "line",
      start: `${name}p${index}`,
      end: `${name}p${(index + 1) % corners.length}`,
    },
  ]);
}

export const rectangle = (name, left, bottom, right, top) =>
  polygon(name, [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ]);

export const line = (id, start, end, fields = {}) => [
  { id: `${id}s`, shape: "point", at: start },
  { id: `${id}e`, shape: "point", at: end },
  { id, shape: "line", start: `${id}s`, end: `${id}e`, ...fields },
];

export const circle = (id, centre, radius) => [
  { id: `${id}c`, shape: "point", at: centre },
  { id, shape: "circle", centre: `${id}c`, radius },
];

export const arc = (id, centre, start, end) => [
  { id: `${id}c`, shape: "point", at: centre },
  { id: `${id}s`, shape: "point", at: start },
  { id: `${id}e`, shape: "point", at: end },
  { id, shape: "arc", centre: `${id}c`, start: `${id}s`, end: `${id}e` },
];

/** Each row is a type, the elements that it holds and perhaps a value. They are named `type.1`, `type.2`... */
export const constraints = (...rows) =>
  rows.map(([type, on, value, fields], index) => ({
    id: `c${index + 1}`,
    name: `${type}.${index + 1}`,
    type,
    on: on.split(" "),
    value,
    ...fields,
  }));
