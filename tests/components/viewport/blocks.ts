import { frameOfPose, orientationFrom } from "@/components/viewport/lens";
import { add3, scale3 } from "@/lib/sketch/space";

const SIDES = {
  left: [-1, 0, 0],
  right: [1, 0, 0],
  front: [0, -1, 0],
  back: [0, 1, 0],
  bottom: [0, 0, -1],
  top: [0, 0, 1],
};

/** A mesh of 20 mm cubes, given their centres by feature id. A face is named like `pad:top`. */
export function blocks(centres) {
  const [positions, normals, triangles, segments, faces, edges] = [[], [], [], [], [], []];
  for (const [id, centre] of Object.entries(centres)) {
    const at = (...directions) =>
      directions.reduce((point, direction) => add3(point, scale3(direction, 10)), centre);
    Object.entries(SIDES).forEach(([side, normal], index, sides) => {
      const { h, v } = frameOfPose({ ...orientationFrom(normal), target: centre });
      const first = positions.length / 3;
      for (const [across, up] of [
        [-1, -1],
        [1, -1],
        [1, 1],
        [-1, 1],
      ]) {
        positions.push(...at(normal, scale3(h, across), scale3(v, up)));
        normals.push(...normal);
      }
      const reference = { kind: "face", origins: [`${id}:${side}`] };
      faces.push({ start: triangles.length / 3, count: 2, reference, plane: { point: at(normal), normal } });
      triangles.push(...[0, 1, 2, 0, 2, 3].map((corner) => first + corner));
      for (const [other, second] of sides.slice(index + 2 - (index % 2))) {
        const along = normal.map((part, axis) => (part === 0 && second[axis] === 0 ? 1 : 0));
        const between = [[`${id}:${side}`], [`${id}:${other}`]];
        edges.push({ start: segments.length / 6, count: 1, reference: { kind: "edge", faces: between } });
        segments.push(...at(normal, second, along), ...at(normal, second, scale3(along, -1)));
      }
    });
  }
  return {
    key: Object.keys(centres).join(),
    positions: new Float32Array(positions),
    normals: new Float32Array(normals),
    triangles: new Uint32Array(triangles),
    segments: new Float32Array(segments),
    vertices: [],
    faces,
    edges,
  };
}

export const lensFrom = (direction, zoom = 10) => ({
  frame: frameOfPose({ ...orientationFrom(direction), target: [0, 0, 0] }),
  zoom,
  width: 800,
  height: 600,
});
