import { useEffect, useMemo } from "react";
import { useSession } from "@/components/session";
import type { Id } from "@/lib/part/fields";
import { setValue } from "@/lib/part/operations/parameters";
import { exists } from "@/lib/part/parameters";
import type { Scalar } from "@/lib/units";

/** Spares the kernel the first digits of a number that is typed quickly. */
const DELAY_MS = 90;

/** Returns a function that shows a value for a parameter without storing it, or given `undefined` ends that. */
export function useValuePreview(id: Id): (value: Scalar | undefined) => void {
  const session = useSession();
  const show = useMemo(() => {
    const preview = session.document.startPreview();
    let timer: ReturnType<typeof setTimeout> | undefined;
    let wanted: Scalar | undefined;
    let isShown = false;
    function apply() {
      const value = wanted;
      timer = undefined;
      if (value === undefined || !exists(session.part, id)) return;
      isShown = true;
      session.attempt(() => preview.edit(id, (part) => setValue(part, id, value)));
    }
    return (value: Scalar | undefined) => {
      wanted = value;
      if (value !== undefined) {
        timer ??= setTimeout(apply, DELAY_MS);
      } else if (isShown) {
        isShown = false;
        preview.cancel();
      }
    };
  }, [session, id]);
  useEffect(() => () => show(undefined), [show]);
  return show;
}
