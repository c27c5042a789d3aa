"use client";

import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { text } from "@/components/messages";
import { classes, IconButton } from "@/components/ui";
import { ParameterField } from "@/components/workbench/parameter-field";
import type { Id } from "@/lib/part/fields";
import { useRow } from "./use-row";

const ROW = "group grid items-start gap-1 rounded-md py-0.5";
const INDENT = 12;

interface RowProps {
  id: Id;
  label: string;
  /** How many sets it lies in. */
  depth: number;
}

export function ParameterRow({ id, label, depth }: RowProps): ReactNode {
  const { isSelected, name, menu } = useRow(id, label);
  return (
    <div
      className={classes(ROW, "grid-cols-[minmax(0,1fr)_minmax(0,1fr)_auto]", isSelected && "bg-selected")}
    >
      <div style={{ paddingLeft: depth > 0 ? depth * INDENT + INDENT : 0 }}>{name}</div>
      <ParameterField id={id} label={label} />
      {menu}
    </div>
  );
}

export function SetRow(props: RowProps & { isOpen: boolean; onToggle: () => void }): ReactNode {
  const { id, label, depth, isOpen, onToggle } = props;
  const { isSelected, name, menu } = useRow(id, label);
  return (
    <div
      style={{ paddingLeft: depth * INDENT }}
      className={classes(
        ROW,
        "grid-cols-[auto_minmax(0,1fr)_auto] gap-0! font-medium",
        isSelected && "bg-selected",
      )}
    >
      <IconButton
        icon={ChevronRight}
        size="small"
        label={(isOpen ? text.parameters.collapse : text.parameters.expand)(label)}
        onClick={onToggle}
        className={classes("mt-0.5", isOpen && "rotate-90")}
      />
      {name}
      {menu}
    </div>
  );
}
