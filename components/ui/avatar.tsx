import type { ReactNode } from "react";
import { classes } from "./classes";

interface AvatarProps {
  person: { name: string; colour: string };
  /** Is the person's name unless given. An empty one marks the avatar as decoration. */
  label?: string;
  small?: boolean;
}

export function Avatar({ person, label = person.name, small }: AvatarProps): ReactNode {
  const initials = person.name
    .trim()
    .split(/\s+/, small ? 1 : 2)
    .map((word) => [...word][0]);
  return (
    <span
      {...(label ? { role: "img", "aria-label": label, title: label } : { "aria-hidden": true })}
      style={{ background: person.colour }}
      className={classes(
        "flex shrink-0 items-center justify-center rounded-full font-semibold text-white uppercase select-none",
        small ? "size-4 text-[9px]" : "size-6 text-[10px] ring-2 ring-panel",
      )}
    >
      {initials.join("")}
    </span>
  );
}
