import { ORIGIN_ELEMENTS } from "@/lib/features/origin-planes";
import { itemReference, type FaceReference, type Reference } from "@/lib/features/reference";
import { objectIdOf } from "@/lib/macro/sketch/state";
import type { Id } from "@/lib/part/fields";
import { edit, refuse } from "./editing";
import type { Part } from "@/lib/part/part";
import type { Edge, Face, Vertex } from "./types";

/** What each object that one part has handed out stands for. The objects themselves show no ids. */
export class Handles {
  private readonly references = new WeakMap<object, Reference>();
  private readonly elements = new WeakMap<object, { readonly sketch: Id; readonly id: string }>();

  constructor(private readonly part: Part) {}

  item<T extends object>(handle: T, id: Id): T {
    this.references.set(handle, itemReference(id));
    return handle;
  }

  element<T extends object>(handle: T, sketch: Id, id: string): T {
    this.elements.set(handle, { sketch, id });
    this.references.set(handle, itemReference(objectIdOf(sketch, id)));
    return handle;
  }

  face(reference: FaceReference): Face {
    const face: Face = {
      kind: "face",
      edge: (other) =>
        edit(this.part, "edge", () => {
          const edge: Edge = { kind: "edge" };
          this.references.set(edge, { kind: "edge", faces: [reference.origins, this.faceOf(other).origins] });
          return edge;
        }),
      vertex: (...others) =>
        edit(this.part, "vertex", () => {
          if (others.length < 2) refuse("A vertex needs three faces or more.");
          const vertex: Vertex = { kind: "vertex" };
          const faces = [reference, ...others.map((other) => this.faceOf(other))];
          this.references.set(vertex, { kind: "vertex", faces: faces.map(({ origins }) => origins) });
          return vertex;
        }),
    };
    this.references.set(face, reference);
    return face;
  }

  referenceOf(handle: unknown): Reference {
    if (typeof handle === "string")
      return ORIGIN_ELEMENTS.has(handle)
        ? itemReference(handle)
        : refuse(`The origin planes are xy, yz and zx, not ${handle}.`);
    return (
      this.references.get(handle as object) ?? refuse("A sketch, a face or an edge of this part is needed.")
    );
  }

  bodyOf(handle: unknown): Id {
    const reference = this.references.get(handle as object);
    return reference?.kind === "item" && this.part.item(reference.id)?.kind === "body"
      ? reference.id
      : refuse("A body of this part is needed.");
  }

  faceOf(handle: unknown): FaceReference {
    const reference = this.referenceOf(handle);
    return reference.kind === "face" ? reference : refuse("A face is needed.");
  }

  elementOf(handle: unknown, sketches: readonly Id[]): string {
    const element = this.elements.get(handle as object);
    return element && sketches.includes(element.sketch)
      ? element.id
      : refuse("That is not an element of its sketch.");
  }
}
