"use client";

import { Check } from "lucide-react";
import { Checkbox as Radix } from "radix-ui";
import type { ReactNode } from "react";

interface CheckboxProps {
  label: string;
  /** Leaves the label to screen readers. */
  hideLabel?: boolean;
  checked: boolean;
  onChange: (checked: boolean) => void;
  disabled?: boolean;
}

export function Checkbox({ label, hideLabel, checked, onChange, disabled }: CheckboxProps): ReactNode {
  return (
    <label className="relative flex h-7 items-center gap-2 select-none has-disabled:opacity-50">
      <Radix.Root
        checked={checked}
        disabled={disabled}
        onCheckedChange={(next) => onChange(next === true)}
        className="flex size-4 shrink-0 items-center justify-center rounded border border-line-strong bg-panel text-white focus-visible:outline-offset-1 data-[state=checked]:border-accent data-[state=checked]:bg-accent"
      >
        <Radix.Indicator>
          <Check size={12} className="stroke-3!" />
        </Radix.Indicator>
      </Radix.Root>
      <span className={hideLabel ? "sr-only" : undefined}>{label}</span>
    </label>
  );
}
