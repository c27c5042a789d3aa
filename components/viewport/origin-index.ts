import { featureOfOrigin, originsOf, type Origin, type ShapeReference } from "@/lib/features/reference";

/** A mesh's faces or edges, by the origins in their references. */
export class OriginIndex<T extends { readonly reference: ShapeReference }> {
  private readonly byOrigin = new Map<Origin, T[]>();

  constructor(shapes: readonly T[]) {
    for (const shape of shapes) {
      for (const origin of originsOf(shape.reference)) {
        const known = this.byOrigin.get(origin);
        if (known) known.push(shape);
        else this.byOrigin.set(origin, [shape]);
      }
    }
  }

  sharing(origins: readonly Origin[]): T[] {
    return [...new Set(origins.flatMap((origin) => this.byOrigin.get(origin) ?? []))];
  }

  ofFeature(id: string): T[] {
    return this.sharing([...this.byOrigin.keys()].filter((origin) => featureOfOrigin(origin) === id));
  }
}
