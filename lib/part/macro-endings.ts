export const MACRO_ENDINGS = [".CATScript", ".catvbs", ".vbs", ".bas"] as const;

const endingOf = (name: string): string | undefined =>
  MACRO_ENDINGS.find((ending) => name.toLowerCase().endsWith(ending.toLowerCase()));

export const isMacroFile = (name: string): boolean => endingOf(name) !== undefined;

export const withoutEnding = (name: string): string =>
  name.slice(0, name.length - (endingOf(name)?.length ?? 0));

export const withEnding = (name: string): string => (isMacroFile(name) ? name : name + MACRO_ENDINGS[0]);
