"use client";

import { Slider } from "radix-ui";
import { type ReactNode, useRef, useState } from "react";
import { displayUnit, displayValue, withoutNoise } from "@/lib/units";
import type { QuantityRules } from "./quantity-entry";

interface QuantitySliderProps extends QuantityRules {
  label: string;
  value: number;
  min: number;
  max: number;
  disabled?: boolean;
  /** Called all through a drag, and with `undefined` when Esc ends it. */
  onPreview: (value: number | undefined) => void;
  /** Called once, when the pointer or the key is released. */
  onCommit: (value: number) => void;
}

/** Without a step of its own, a slider has at least this many round stops. */
const STOPS = 30;

export function QuantitySlider(props: QuantitySliderProps): ReactNode {
  const { label, value, min, max, type, system, disabled, onPreview, onCommit } = props;
  const [held, setHeld] = useState<number>();
  // A click may move and release before React has drawn the move.
  const gesture = useRef<{ value?: number; isCancelled?: boolean }>({});
  const { factor } = displayUnit(type, system);
  const shown = (si: number) => withoutNoise(si / factor);
  const round = 10 ** Math.floor(Math.log10(shown(max - min) / STOPS));
  const step = props.step ? shown(props.step) : type === "Integer" ? Math.max(1, round) : round;

  function move([position = 0]: number[]) {
    if (gesture.current.isCancelled) return;
    const next = Math.min(max, Math.max(min, withoutNoise(position * factor)));
    gesture.current.value = next;
    setHeld(next);
    onPreview(next);
  }

  function end(isCancelled = false) {
    const last = gesture.current.value;
    gesture.current = { isCancelled };
    setHeld(undefined);
    if (last === undefined) return;
    if (isCancelled) onPreview(undefined);
    else onCommit(last);
  }

  return (
    <Slider.Root
      {...{ step, disabled }}
      min={shown(min)}
      max={shown(max)}
      value={[shown(Math.min(max, Math.max(min, held ?? value)))]}
      onValueChange={move}
      onPointerDown={() => (gesture.current = {})}
      onPointerUp={() => end()}
      onPointerCancel={() => end(true)}
      onBlur={() => end()}
      onKeyUp={({ key }) => key !== "Escape" && end()}
      onKeyDown={(event) => {
        if (event.key !== "Escape") gesture.current.isCancelled = false;
        else if (held !== undefined) {
          event.stopPropagation();
          end(true);
        }
      }}
      className="relative mx-0.5 flex h-4 touch-none items-center select-none data-disabled:opacity-50"
    >
      <Slider.Track className="relative h-0.75 grow rounded-full bg-line-strong/60">
        <Slider.Range className="absolute h-full rounded-full bg-accent" />
      </Slider.Track>
      <Slider.Thumb
        aria-label={label}
        aria-valuetext={displayValue(held ?? value, type, system)}
        className="block size-3 rounded-full border-2 border-accent bg-panel outline-offset-1"
      />
    </Slider.Root>
  );
}
