import { create } from "zustand";
import { settingStorage } from "@/components/ui";
import type { Command, Group } from "./command";

const useChoices = create<Partial<Record<Group, string>>>(() => ({}));

const keyOf = (group: Group): string => `keyway.toolbar.${group}`;

export function rememberUse({ id, group }: Command): void {
  if (!group) return;
  settingStorage.setItem(keyOf(group), id);
  useChoices.setState({ [group]: id });
}

/** The id of the command of a group that was last run in this browser. */
export const useLastUsed = (group: Group): string | null =>
  useChoices((choices) => choices[group]) ?? settingStorage.getItem(keyOf(group));
