"use client";

import { Command } from "cmdk";
import { type ReactNode, useState } from "react";
import { text } from "@/components/messages";
import { classes, FIELD, Select } from "@/components/ui";
import type { Chapter, Entry } from "@/lib/ekl/service";

const words = text.editor;
const MOST_IN_A_CHAPTER = 200;
const MOST_IN_OVERVIEW = 6;

interface DictionaryProps {
  chapters: readonly Chapter[];
  /** Comes first, in full. */
  featured?: Chapter;
  onInsert: (entry: Entry) => void;
  /** Buttons beside the search field. */
  children?: ReactNode;
}

/** Lists what can be written, by chapter or by search, and explains the entry in hand. */
export function Dictionary({ chapters, featured, onInsert, children }: DictionaryProps): ReactNode {
  const [search, setSearch] = useState("");
  const [title, setTitle] = useState<string>();
  const [current, setCurrent] = useState("");
  const chosen = chapters.find((chapter) => chapter.title === title);
  const sections = [...(featured ? [featured] : []), ...(chosen ? [chosen] : chapters)].flatMap(
    (chapter, at) => {
      const most = chapter === chosen || chapter === featured ? MOST_IN_A_CHAPTER : MOST_IN_OVERVIEW;
      const found = chapter.find(search.trim(), most + 1);
      const rows = found.slice(0, most).map((entry, index) => ({ entry, key: `${at}.${index}` }));
      return rows.length > 0 ? [{ chapter, rows, key: String(at), hasMore: found.length > most }] : [];
    },
  );
  const entry = sections.flatMap(({ rows }) => rows).find(({ key }) => key === current)?.entry;
  const options = [words.everything, ...chapters.map((chapter) => chapter.title)];

  return (
    <section aria-label={words.dictionary} className="flex w-64 max-w-2/5 shrink-0 flex-col border-l">
      <div className="flex h-10 shrink-0 items-center gap-1 border-b px-1.5">
        <Select
          label={words.chapter}
          value={chosen?.title ?? words.everything}
          options={options.map((value) => ({ value, label: value }))}
          onChange={setTitle}
          className="flex-1"
        />
        {children}
      </div>
      <Command
        label={words.search}
        shouldFilter={false}
        vimBindings={false}
        value={current}
        onValueChange={setCurrent}
        className="flex min-h-0 flex-1 flex-col outline-none"
      >
        <Command.Input
          value={search}
          onValueChange={setSearch}
          placeholder={words.search}
          className={classes(FIELD, "m-1.5 mb-0 shrink-0")}
        />
        <Command.List className="min-h-0 flex-1 overflow-y-auto px-1.5 pb-1.5">
          {sections.length === 0 && <p className="p-2 text-muted">{words.noMatch}</p>}
          {sections.map(({ chapter, rows, key, hasMore }) => (
            <Command.Group
              key={key}
              value={key}
              heading={
                <div className="truncate px-1.5 pt-1.5 text-xs font-medium text-muted">{chapter.title}</div>
              }
            >
              {rows.map((row) => (
                <Row key={row.key} value={row.key} onSelect={() => onInsert(row.entry)}>
                  <span className="truncate font-mono text-xs">{row.entry.label}</span>
                  <span
                    className={classes(
                      "flex-1 truncate text-right text-xs text-faint",
                      // A value that is cut short reads as another number.
                      row.entry.kind === "parameter" ? "min-w-16" : "min-w-0",
                    )}
                  >
                    {summaryOf(row.entry)}
                  </span>
                </Row>
              ))}
              {hasMore && chapter === chosen && (
                <p className="px-1.5 text-xs text-faint">{words.searchForMore}</p>
              )}
              {hasMore && chapter !== chosen && chapter !== featured && (
                <Row value={`${key}.more`} onSelect={() => setTitle(chapter.title)}>
                  <span className="text-xs text-accent-ink">{words.showAll}</span>
                </Row>
              )}
            </Command.Group>
          ))}
        </Command.List>
      </Command>
      <div
        aria-live="polite"
        className="h-16 shrink-0 overflow-y-auto border-t px-3 py-1 text-xs wrap-anywhere"
      >
        {entry && <p className="font-mono">{headlineOf(entry)}</p>}
        <p className="text-muted">{entry ? entry.help : words.dictionaryAdvice}</p>
      </div>
    </section>
  );
}

const isSpeltInFull = ({ kind }: Entry): boolean => kind === "function" || kind === "attribute";

/** A value without its type, or a function without its name. */
const summaryOf = (entry: Entry): string | undefined =>
  entry.detail?.replace(isSpeltInFull(entry) ? /^[^(:]*:?/ : /^\w+ = /, "");

const headlineOf = (entry: Entry): string =>
  [!isSpeltInFull(entry) && entry.label, entry.detail].filter(Boolean).join(": ");

function Row(props: { value: string; onSelect: () => void; children: ReactNode }) {
  return (
    <Command.Item
      {...props}
      className="flex h-6 cursor-default items-center gap-2 rounded-md px-1.5 aria-selected:bg-hover"
    />
  );
}
