import { PART } from "@/lib/part/fields";
import { VIEW_FIELD, type NamedView } from "@/lib/part/named-views";
import type { Part } from "@/lib/part/part";
import { checkedName } from "./items";

/** Replaces any view of that name. */
export const saveView = (part: Part, name: string, view: NamedView): void =>
  part.write(PART, { [VIEW_FIELD + checkedName(name)]: view });

export const removeView = (part: Part, name: string): void =>
  part.write(PART, { [VIEW_FIELD + name]: undefined });
