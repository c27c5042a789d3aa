"use client";

import { type ReactNode, useState } from "react";
import { text } from "@/components/messages";
import { useSession } from "@/components/session";
import { Button, classes, Dialog } from "@/components/ui";
import type { Reference } from "@/lib/features/reference";
import { ownColourOf } from "@/lib/part/appearance";
import { paint } from "@/lib/part/operations/appearance";
import { useColouring } from "./commands";

const words = text.appearance;

const SWATCHES: Record<keyof typeof words.swatches, string> = {
  red: "#e5605a",
  orange: "#f0964a",
  yellow: "#ecc94b",
  green: "#68b87a",
  teal: "#4fb6b2",
  blue: "#5c95e0",
  purple: "#9d7fdb",
  white: "#eeeeee",
  grey: "#9aa0a8",
  black: "#4a4e55",
};

export function ColourDialog(): ReactNode {
  const references = useColouring((state) => state.references);
  return references && <Colours references={references} />;
}

function Colours({ references }: { references: readonly Reference[] }) {
  const session = useSession();
  const present = references.map((each) => ownColourOf(session.part, each)).find(Boolean);
  const [mixed, setMixed] = useState(present ?? SWATCHES.blue);
  const close = () => useColouring.setState({ references: undefined });

  function apply(colour: string | undefined) {
    close();
    session.attempt(() =>
      session.edit(words.colourStep, (part) => references.forEach((each) => paint(part, each, colour))),
    );
    // The selection's tint would hide the colour.
    session.select([]);
  }

  return (
    <Dialog
      title={words.colourStep}
      description={words.colourAdvice}
      onClose={close}
      actions={
        <>
          <Button disabled={present === undefined} onClick={() => apply(undefined)}>
            {words.noColour}
          </Button>
          <Button variant="primary" onClick={() => apply(mixed)}>
            {words.useMixed}
          </Button>
        </>
      }
    >
      <div className="flex justify-between p-1">
        {(Object.keys(SWATCHES) as (keyof typeof SWATCHES)[]).map((name) => (
          <button
            key={name}
            type="button"
            aria-label={words.swatches[name]}
            title={words.swatches[name]}
            onClick={() => apply(SWATCHES[name])}
            style={{ background: SWATCHES[name] }}
            className={classes(
              "size-7 rounded-full border",
              SWATCHES[name] === present && "ring-2 ring-accent",
            )}
          />
        ))}
      </div>
      <label className="mt-2 flex items-center justify-between p-1 text-muted">
        {words.mixed}
        <input
          type="color"
          value={mixed}
          onChange={({ target }) => setMixed(target.value)}
          className="h-7 w-16"
        />
      </label>
    </Dialog>
  );
}
