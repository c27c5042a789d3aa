"use client";

import { ArrowUp, Plus, X } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { text } from "@/components/messages";
import { usePart, useResult, useSession, useSessionState } from "@/components/session";
import { Button, Dialog, IconButton, QuantityField, TextInput } from "@/components/ui";
import type { Id } from "@/lib/part/fields";
import { spliceList } from "@/lib/part/operations/lists";
import { parameterOf, storedValue } from "@/lib/part/parameters";
import type { Part } from "@/lib/part/part";
import { nameOf } from "@/lib/part/paths";
import { fitsType, formatItem, isList, parseList, type ItemData } from "@/lib/units";
import { closeParameterDialog } from "./dialogs";
import { VirtualRows } from "./virtual-rows";

const words = text.parameters.list;

/** A list parameter's items. Each change is stored at once. A driven list can only be looked at. */
export function ListDialog({ id }: { id: Id }): ReactNode {
  const session = useSession();
  const part = usePart();
  const result = useResult(id);
  const system = useSessionState((state) => state.units);
  const isLocked = useSessionState((state) => state.readOnly !== undefined) || result.driver !== undefined;
  const [typed, setTyped] = useState("");
  const parameter = parameterOf(part, id);
  const value = result.driver ? result.value : parameter && storedValue(part, parameter);
  const rows = useMemo(
    () => (isList(value) ? value : []).map((item, index) => ({ id: String(index), item })),
    [value],
  );
  if (!parameter) return null;

  const name = nameOf(part, id);
  const edit = (operation: (own: Part) => unknown) =>
    session.attempt(() => session.edit(text.parameters.steps.change(name), operation));

  function draw({ item }: { item: ItemData }, index: number) {
    const { type } = item;
    const position = index + 1;
    return (
      <div className="grid grid-cols-[2rem_minmax(0,1fr)_4.5rem_auto_auto] items-start gap-1 py-0.5 leading-7">
        <span className="text-faint tabular-nums">{position}</span>
        {fitsType(item.value, type) ? (
          <QuantityField
            {...{ type, system }}
            label={words.item(position)}
            value={item.value}
            disabled={isLocked}
            onCommit={(next) => edit((own) => spliceList(own, id, index, 1, [{ type, value: next }]))}
          />
        ) : (
          <span className="truncate px-2">{formatItem(item, system)}</span>
        )}
        <span className="truncate pl-1 text-muted">{type}</span>
        <IconButton
          icon={ArrowUp}
          label={words.up(position)}
          disabled={isLocked || index === 0}
          onClick={() => edit((own) => spliceList(own, id, index - 1, 0, spliceList(own, id, index, 1)))}
        />
        <IconButton
          icon={X}
          label={words.remove(position)}
          disabled={isLocked}
          onClick={() => edit((own) => spliceList(own, id, index, 1))}
        />
      </div>
    );
  }

  return (
    <Dialog
      title={words.open(name)}
      description={result.driver && text.ui.quantity.drivenBy(nameOf(part, result.driver))}
      onClose={closeParameterDialog}
    >
      <div className="flex h-72 flex-col gap-2">
        {!isLocked && (
          <form
            className="flex gap-2"
            onSubmit={(event) => {
              event.preventDefault();
              if (edit((own) => spliceList(own, id, rows.length, 0, parseList(typed)))) setTyped("");
            }}
          >
            <TextInput
              aria-label={words.newItem}
              placeholder={words.hint}
              value={typed}
              onChange={({ target }) => setTyped(target.value)}
              className="flex-1"
            />
            <Button type="submit" icon={Plus}>
              {words.add}
            </Button>
          </form>
        )}
        <VirtualRows rows={rows} draw={draw}>
          {rows.length === 0 && <p className="text-muted">{words.empty}</p>}
        </VirtualRows>
      </div>
    </Dialog>
  );
}
