"use client";

import type { ReactNode } from "react";
import { text } from "@/components/messages";
import { useResult, useSession } from "@/components/session";
import { Notice } from "@/components/ui";
import type { Reference } from "@/lib/features/reference";
import { describeReference } from "@/lib/part/describe";
import { parameterId } from "@/lib/part/fields";
import type { FeatureItem } from "@/lib/part/items";
import type { FeatureChanges } from "@/lib/part/operations/features";
import { fromModel } from "@/lib/units";
import { locatedIn } from "./input-picking";

interface ProblemsProps {
  feature: FeatureItem;
  /** Whether OK was tried and refused. */
  isRefused: boolean;
  onChange: (changes: FeatureChanges) => void;
}

/** Why the open feature does not update, with what a lost reference may have meant. */
export function Problems({ feature, isRefused, onChange }: ProblemsProps): ReactNode {
  const session = useSession();
  const { status, diagnostics } = useResult(feature.id);

  function replaceFirstLost(candidate: Reference) {
    session.set({ hover: undefined });
    for (const [key, references] of Object.entries(feature.inputs)) {
      const index = locatedIn(session.state, feature, key)?.indexOf(null) ?? -1;
      if (index >= 0) return onChange({ inputs: { [key]: references.with(index, candidate) } });
    }
  }

  if (status === "inactive") return <Notice tone="accent">{text.featurePanel.inactive}</Notice>;
  return diagnostics.map(({ severity, message, candidates = [], remedy }, index) => (
    <Notice key={index} tone={severity === "error" ? "danger" : "warning"}>
      {severity === "error" && <p className="font-semibold">{text.featurePanel.failed(feature.name)}</p>}
      <p>{message}</p>
      {remedy && !session.result(parameterId(feature.id, remedy.parameter)).driver && (
        <button
          type="button"
          onClick={() => onChange({ values: { [remedy.parameter]: fromModel(remedy.value, "Length") } })}
          className="mt-1.5 rounded bg-panel px-2 py-1 font-medium text-ink hover:bg-hover"
        >
          {text.featurePanel.remedy(`${remedy.value} mm`)}
        </button>
      )}
      {candidates.length > 0 && <p className="mt-1.5 font-medium">{text.featurePanel.candidates}</p>}
      {candidates.map((candidate, place) => (
        <button
          key={place}
          type="button"
          onClick={() => replaceFirstLost(candidate)}
          onPointerEnter={() => session.set({ hover: candidate })}
          onPointerLeave={() => session.set({ hover: undefined })}
          className="mt-1 block w-full rounded bg-panel px-2 py-1 text-left text-ink first-letter:uppercase hover:bg-hover"
        >
          {describeReference(session.part, candidate)}
        </button>
      ))}
      {isRefused && severity === "error" && (
        <p className="mt-1.5 text-ink">{text.featurePanel.notAccepted}</p>
      )}
    </Notice>
  ));
}
