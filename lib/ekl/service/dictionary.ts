import { formsOf } from "@/lib/ekl/check-call";
import type { Scope } from "@/lib/ekl/host";
import type { Entry } from "./answers";
import { matching, nameEntry, namesOf } from "./names";
import type { Source } from "./source";
import {
  CONSTANT_ENTRIES,
  functionCategories,
  functionEntries,
  KEYWORD_ENTRIES,
  OPERATOR_ENTRIES,
  typeEntries,
  UNIT_ENTRIES,
} from "./vocabulary";

/** A heading of the dictionary. `find` gives its entries that match a search, the best first. */
export interface Chapter {
  readonly title: string;
  find(search: string, most: number): Entry[];
}

function wordChapter(title: string, entries: readonly Entry[]): Chapter {
  return {
    title,
    find(search, most) {
      const sought = search.toLowerCase();
      const byHelp = entries.filter(({ help, detail }) => `${help} ${detail}`.toLowerCase().includes(sought));
      return [...new Set([...matching(entries, search, most), ...(search.length > 2 ? byHelp : [])])].slice(
        0,
        most,
      );
    },
  };
}

/** `folder` is a start that the paths share, which their labels leave out. */
export function pathChapter(source: Source, title: string, paths: readonly string[], folder = ""): Chapter {
  return {
    title,
    find: (search, most) =>
      matching(
        paths.map((path) => ({ label: path.startsWith(folder) ? path.slice(folder.length) : path, path })),
        search,
        most,
      ).map((name) => nameEntry(source, name)),
  };
}

const grouped = new WeakMap<Scope, Map<string, string[]>>();

function pathsByType(scope: Scope): Map<string, string[]> {
  const known = grouped.get(scope);
  if (known) return known;
  const groups = new Map<string, string[]>();
  for (const { path } of namesOf(scope).all) {
    const binding = scope.lookup(path);
    if (!binding || binding.kind === "deleted") continue;
    const title = binding.kind === "parameter" ? `${binding.type} parameters` : "Features and relations";
    const group = groups.get(title) ?? [];
    groups.set(title, group);
    group.push(path);
  }
  grouped.set(scope, groups);
  return groups;
}

const functionChapters = (scope: Scope): Chapter[] =>
  Array.from(functionCategories(scope), ([title, declarations]) => {
    const isMember = declarations.some(({ method, attribute }) => method || attribute);
    const entries = functionEntries(formsOf(declarations));
    return wordChapter(
      title,
      isMember ? entries.map((entry) => ({ ...entry, insert: `.${entry.insert}` })) : entries,
    );
  });

/** Everything that a program can be written with. */
export function dictionaryOf(source: Source): Chapter[] {
  return [
    ...Array.from(pathsByType(source.scope), ([title, paths]) => pathChapter(source, title, paths)),
    wordChapter("Keywords", KEYWORD_ENTRIES),
    wordChapter("Operators", OPERATOR_ENTRIES),
    ...functionChapters(source.scope),
    wordChapter("Types", typeEntries(source.scope)),
    wordChapter("Units", UNIT_ENTRIES),
    wordChapter("Constants", CONSTANT_ENTRIES),
  ];
}
