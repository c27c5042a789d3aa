import { Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { text } from "@/components/messages";
import { useSession } from "@/components/session";
import { Button } from "@/components/ui";
import { nameOf } from "@/lib/part/paths";
import { CONSTRAINT_TYPES } from "@/lib/sketch/constraint-types";
import type { Scene } from "@/lib/sketch/tools/edits";
import { withEditor } from "./open-sketch";

/** Each constraint of a conflict, with the ways in which it can yield. Pointing at one selects it. */
export function ConflictOffers({
  scene,
  culprits,
}: {
  scene: Scene;
  culprits: readonly string[];
}): ReactNode {
  const { part } = useSession();
  const words = text.sketcher;
  // Dimensions come first: they are what people usually mean to give up.
  const rows = culprits
    .map((id) => {
      const type = scene.constraints.find((each) => each.id === id)?.type ?? "";
      return { id, name: nameOf(part, id), isDimension: CONSTRAINT_TYPES.get(type)?.dimension !== undefined };
    })
    .sort((a, b) => Number(b.isDimension) - Number(a.isDimension));
  return (
    <ul
      className="-ml-1.5 max-h-48 overflow-y-auto"
      onPointerLeave={() => withEditor((editor) => editor.select([]))}
    >
      {rows.map(({ id, name, isDimension }) => (
        <li
          key={id}
          className="flex items-center gap-1 rounded-md pl-1.5 hover:bg-hover"
          onPointerEnter={() => withEditor((editor) => editor.select([id]))}
        >
          <span className="flex-1 truncate pr-3">{name}</span>
          {isDimension && (
            <Button
              variant="ghost"
              aria-label={words.driveCulprit(name)}
              onClick={() => withEditor((editor) => editor.resolve(id, "driven"))}
            >
              {words.makeDriven}
            </Button>
          )}
          <Button
            variant="ghost"
            icon={Trash2}
            aria-label={words.deleteCulprit(name)}
            onClick={() => withEditor((editor) => editor.resolve(id, "delete"))}
          >
            {words.remove.title}
          </Button>
        </li>
      ))}
    </ul>
  );
}
