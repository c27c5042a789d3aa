import type { ItemSelf } from "./classes";

/** Properties of an object that last for one run, with the value that each starts with. */
const DEFAULTS = { SolvesEachCall: true, AcceptsErrors: false };

export type Switch = keyof typeof DEFAULTS;

type Holder = Pick<ItemSelf, "model" | "id">;

const keyOf = ({ model, id }: Holder, name: Switch): string => `${name} ${model.serial}/${id}`;

export const isOn = (holder: Holder, name: Switch): boolean =>
  (holder.model.run.settings.get(keyOf(holder, name)) ?? DEFAULTS[name]) === true;

export function setSwitch(holder: Holder, name: Switch, value: boolean): void {
  holder.model.run.settings.set(keyOf(holder, name), value);
}
