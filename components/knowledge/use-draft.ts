import { useCallback, useEffect, useMemo, useSyncExternalStore } from "react";
import * as Y from "yjs";
import { useSession, useSessionState } from "@/components/session";
import type { Id } from "@/lib/part/fields";
import { Draft, type DraftState } from "./draft";

/** A relation's draft, kept in step with its applied text. Someone who may not write gets a copy of their own. */
export function useDraft(id: Id, applied: string): [Draft, DraftState | undefined] {
  const { doc } = useSession().document;
  const readOnly = useSessionState((state) => state.readOnly !== undefined);
  const draft = useMemo(() => new Draft(readOnly ? new Y.Doc() : doc, id), [doc, id, readOnly]);
  const watch = useCallback((changed: () => void) => draft.watch(changed), [draft]);
  const state = useSyncExternalStore(watch, () => draft.state);
  const isUntouched = state && state.text === state.base;
  useEffect(() => draft.follow(applied), [draft, applied, isUntouched]);
  return [draft, state];
}
