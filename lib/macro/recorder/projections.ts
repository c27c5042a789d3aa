import { storedNumbersOf } from "@/lib/macro/sketch/projections";
import type { ProjectionItem } from "@/lib/part/items";
import { elementOf } from "@/lib/part/sketches";
import { coordinate, truth } from "./literals";
import { create, objectOf } from "./objects";
import { referenceOf } from "./references";
import type { Script } from "./script";
import { writeName } from "./tree";

/** Its stored places are written too, since the solid may lie elsewhere until the macro has made its relations. */
export function writeProjection(script: Script, item: ProjectionItem, factory: () => string): void {
  const { now, listing } = script;
  const { id, mode, source, traced } = item;
  if (!now.item(id)) {
    const method = mode === "project" ? "CreateProjections" : "CreateIntersections";
    create(script, item, `${factory()}.${method}`, referenceOf(script, id, source));
    script.add(item, "", ["mode", "source"]);
  } else if (script.differs(id, "source")) {
    listing.call(`${objectOf(script, id)}.Redirect`, referenceOf(script, id, source));
    script.reach(id, "source");
  }
  writeName(script, id);
  if (!script.differs(id, "traced")) return;
  const switched = traced.filter(
    (element) => !element.construction !== !elementOf(now, element.id)?.construction,
  );
  listing.call(
    `${objectOf(script, id)}.StoreAt`,
    `Array(${traced.flatMap(storedNumbersOf).map(coordinate).join(", ")})`,
  );
  script.reach(id, "traced");
  for (const element of switched)
    listing.assign(`${objectOf(script, element.id)}.Construction`, truth(element.construction === true));
}
