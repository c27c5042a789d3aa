"use client";

import type { ReactNode } from "react";
import { text } from "@/components/messages";
import { useSession, useSessionState } from "@/components/session";
import { formatEvidence } from "@/lib/ekl/evidence";
import { itemReference } from "@/lib/features/reference";
import { nameOf } from "@/lib/part/paths";
import type { CheckFailure } from "@/lib/update/result";

const MOST_LISTED = 100;

/** The features that fail a check over all of a type, each with its values. */
export function Offenders({ failures }: { failures: readonly CheckFailure[] }): ReactNode {
  const session = useSession();
  const units = useSessionState((state) => state.units);
  return (
    <ul aria-label={text.knowledge.offenders} className="mb-1 ml-6">
      {failures.slice(0, MOST_LISTED).map(({ feature = "", evidence }) => (
        <li key={feature}>
          <button
            type="button"
            onClick={() => session.select([itemReference(feature)])}
            onDoubleClick={() => session.state.readOnly ?? session.open(feature)}
            onPointerEnter={() => session.set({ hover: itemReference(feature) })}
            onPointerLeave={() => session.set({ hover: undefined })}
            className="w-full rounded-md px-2 py-1 text-left hover:bg-hover"
          >
            <span className="block truncate font-medium">{nameOf(session.part, feature)}</span>
            <code className="block text-xs wrap-break-word text-muted">
              {formatEvidence(evidence, units)}
            </code>
          </button>
        </li>
      ))}
      {failures.length > MOST_LISTED && (
        <li className="px-2 py-1 text-xs text-faint">
          {text.knowledge.andMore(failures.length - MOST_LISTED)}
        </li>
      )}
    </ul>
  );
}
