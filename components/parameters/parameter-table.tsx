"use client";

import { Plus, X } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { runCommand } from "@/components/commands";
import { text } from "@/components/messages";
import { useOutline, useSession } from "@/components/session";
import { classes, IconButton, Select, TextInput } from "@/components/ui";
import { ParameterField } from "@/components/workbench/parameter-field";
import { NEW_PARAMETER } from "./commands";
import { FormulaCells } from "./formula-cell";
import { selectedFeature } from "./parameter-lines";
import {
  ANY,
  filterEntries,
  ownersOf,
  SCOPES,
  tableEntries,
  type TableEntry,
  type TableFilter,
} from "./table-entries";
import { useRow } from "./use-row";
import { VirtualRows } from "./virtual-rows";

const words = text.parameters;
const COLUMNS = "grid grid-cols-[minmax(0,5fr)_8.5rem_minmax(0,4fr)_3.25rem_4.5rem_1.5rem] items-start gap-1";
const SCOPE_OPTIONS = SCOPES.map((value) => ({ value, label: words.filters.scopes[value] }));

function TableRow({ entry: { id, path, type, scopes }, index }: { entry: TableEntry; index: number }) {
  const { isSelected, name, menu } = useRow(id, path);
  return (
    <div
      role="row"
      aria-rowindex={index + 2}
      className={classes(COLUMNS, "group rounded-md py-0.5", isSelected && "bg-selected")}
    >
      <div role="rowheader" className={scopes.hidden ? "text-faint italic" : undefined}>
        {name}
      </div>
      <div role="cell">
        <ParameterField compact id={id} label={path} />
      </div>
      <FormulaCells id={id} label={path} />
      <div role="cell" title={type} className="truncate leading-7 text-muted">
        {type}
      </div>
      <div role="cell">{menu}</div>
    </div>
  );
}

/** Every parameter, in the drawer. It starts with those of the selected feature, if one is selected. */
export function ParameterTable(): ReactNode {
  const session = useSession();
  const outline = useOutline();
  const [chosen, setChosen] = useState<TableFilter>(() => ({
    ...{ search: "", type: ANY, scope: "all" },
    owner: selectedFeature(session.part, session.state.selection)?.id ?? ANY,
  }));
  const change = (changes: Partial<TableFilter>) => setChosen({ ...chosen, ...changes });
  const entries = useMemo(() => tableEntries(outline.part), [outline]);
  const owners = useMemo(
    () => [{ value: ANY, label: words.filters.anyOwner }, ...ownersOf(outline.part)],
    [outline],
  );
  const owner = outline.part.item(chosen.owner) ? chosen.owner : ANY;
  const rows = useMemo(() => filterEntries(entries, { ...chosen, owner }), [entries, chosen, owner]);
  const types = useMemo(() => {
    const names = [...new Set([ANY, chosen.type, ...entries.map(({ type }) => type)])].sort();
    return names.map((value) => ({ value, label: value === ANY ? words.filters.anyType : value }));
  }, [entries, chosen.type]);

  return (
    <section aria-label={words.table.title} className="flex h-full min-h-0 flex-col bg-panel">
      <header className="flex h-10 shrink-0 items-center gap-1.5 border-b px-1.5">
        <TextInput
          autoFocus
          aria-label={words.filters.name}
          placeholder={words.filters.name}
          value={chosen.search}
          onChange={({ target }) => change({ search: target.value })}
          className="w-44"
        />
        <Select
          label={words.filters.owner}
          value={owner}
          options={owners}
          onChange={(next) => change({ owner: next })}
          className="w-30"
        />
        <Select
          label={words.filters.type}
          value={chosen.type}
          options={types}
          onChange={(type) => change({ type })}
          className="w-26"
        />
        <Select
          label={words.filters.scope}
          value={chosen.scope}
          options={SCOPE_OPTIONS}
          onChange={(scope) => change({ scope })}
          className="w-24"
        />
        <span role="status" className="ml-auto truncate text-xs text-faint tabular-nums">
          {words.count(rows.length)}
        </span>
        <IconButton
          icon={Plus}
          label={words.create.title}
          onClick={() => void runCommand(NEW_PARAMETER, session)}
        />
        <IconButton icon={X} label={words.closeTable} onClick={() => session.set({ drawer: undefined })} />
      </header>
      <div
        role="table"
        aria-label={words.title}
        aria-rowcount={rows.length + 1}
        className="flex min-h-0 flex-1 flex-col"
      >
        <div
          role="row"
          aria-rowindex={1}
          className={classes(
            COLUMNS,
            "shrink-0 overflow-hidden px-1.5 py-1 text-xs font-semibold text-faint [scrollbar-gutter:stable]",
          )}
        >
          {[words.name, words.value, words.formula, words.active, words.type].map((title) => (
            <span key={title} role="columnheader" className="not-last:pl-2">
              {title}
            </span>
          ))}
        </div>
        <VirtualRows
          rows={rows}
          draw={(entry, index) => <TableRow entry={entry} index={index} />}
          className="px-1.5 [scrollbar-gutter:stable]"
        >
          {rows.length === 0 && <p className="p-2 text-muted">{words.noMatch}</p>}
        </VirtualRows>
      </div>
    </section>
  );
}
