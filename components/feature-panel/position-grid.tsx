"use client";

import { type KeyboardEvent, type ReactNode, useEffect, useState } from "react";
import { text } from "@/components/messages";
import { type Session, useResults, useSession } from "@/components/session";
import { classes } from "@/components/ui";
import { gridPosition, MOST_INSTANCES, positionPoints, spacedIn } from "@/lib/features/pattern";
import { parameterId } from "@/lib/part/fields";
import type { FeatureItem } from "@/lib/part/items";
import { spaceInstances, switchPosition } from "@/lib/part/operations/patterns";
import type { Part } from "@/lib/part/part";
import { nameOf } from "@/lib/part/paths";

const words = text.featurePanel.positions;

/** More spacings than this would bury the panel. Later instances keep the common one. */
const MOST_SPACED = 50;

interface Position {
  readonly key: string;
  readonly label: string;
  readonly isOriginal?: boolean;
}

const numberOf = (session: Session, { id }: FeatureItem, key: string): number =>
  Number(session.result(parameterId(id, key)).value ?? 0);

function rowsOf(session: Session, pattern: FeatureItem): Position[][] {
  const [sketch] = pattern.inputs.positions ?? [];
  if (sketch?.kind === "item") {
    const points = positionPoints(session.result(sketch.id).sketch?.elements ?? []).slice(0, MOST_INSTANCES);
    return [points.map(({ id }) => ({ key: id, label: nameOf(session.part, id) }))];
  }
  const each = (field: string) =>
    pattern.declaration.series!.map((name) => numberOf(session, pattern, name + field));
  const [[columns = 0, rows = 0], [column = 1, row = 1]] = [each("Count"), each("Row")];
  if (columns < 1 || columns * rows > MOST_INSTANCES) return [];
  return Array.from({ length: rows }, (_, down) =>
    Array.from({ length: columns }, (_, across) => {
      const key = gridPosition(across + 1, down + 1);
      return { key, label: words.at(across + 1, down + 1), isOriginal: key === gridPosition(column, row) };
    }),
  );
}

interface PositionGridProps {
  pattern: FeatureItem;
  onEdit: (edit: (part: Part) => void) => void;
}

/** A pattern's positions as switches. It also gives unequally spaced instances their fields. */
export function PositionGrid({ pattern, onEdit }: PositionGridProps): ReactNode {
  const session = useSession();
  useResults();
  const [focused, setFocused] = useState(0);
  const { id, declaration, options, positionsOff = [] } = pattern;

  useEffect(() => {
    for (const series of declaration.series!) {
      const count = Math.min(numberOf(session, pattern, `${series}Count`), MOST_SPACED);
      if (options[`${series}Mode`] === "unequal" && count > spacedIn(session.part.entry(id), series))
        onEdit((part) => spaceInstances(part, id, series, count));
    }
  });

  const rows = rowsOf(session, pattern);
  const [width, total] = [rows[0]?.length ?? 0, rows.flat().length];
  if (total === 0) return null;

  function onKeyDown(event: KeyboardEvent) {
    const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -width, ArrowDown: width }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    event.currentTarget.querySelectorAll("button")[focused + step]?.focus();
  }

  return (
    <div role="group" aria-label={words.title} onKeyDown={onKeyDown} className="flex flex-col gap-1.5">
      <h3 className="flex justify-between border-t pt-2 text-xs font-semibold text-muted">
        {words.title}
        <span className="font-normal text-faint">{words.hint}</span>
      </h3>
      <div className="max-h-48 overflow-auto p-0.5">
        {rows.map((row, down) => (
          <div key={down} className={classes("flex", rows.length === 1 && "flex-wrap")}>
            {row.map(({ key, label, isOriginal }, across) => {
              const isOn = isOriginal || !positionsOff.includes(key);
              const index = down * width + across;
              return (
                <button
                  key={key}
                  type="button"
                  role="checkbox"
                  aria-checked={isOn}
                  aria-disabled={isOriginal}
                  aria-label={label}
                  title={isOriginal ? words.original : label}
                  tabIndex={index === Math.min(focused, total - 1) ? 0 : -1}
                  onFocus={() => setFocused(index)}
                  onClick={() => isOriginal || onEdit((part) => switchPosition(part, id, key, !isOn))}
                  className="grid size-5 shrink-0 place-items-center rounded hover:bg-hover"
                >
                  <span
                    className={classes(
                      "size-2.5",
                      isOriginal
                        ? "rounded-xs bg-ink"
                        : isOn
                          ? "rounded-full bg-accent"
                          : "rounded-full border border-faint",
                    )}
                  />
                </button>
              );
            })}
          </div>
        ))}
      </div>
    </div>
  );
}
