import type { ReactNode } from "react";

/** The face of a handle. It points right, from the middle of its left side. */
export function DragArrow(): ReactNode {
  return (
    <svg aria-hidden width={38} height={24}>
      <path
        d="M1 10H21V5L37 12L21 19V14H1Z"
        fill="currentColor"
        strokeLinejoin="round"
        className="stroke-panel"
      />
    </svg>
  );
}
