import { create } from "zustand";
import type { Session } from "@/components/session";
import type { CodePlace } from "@/lib/update/event";

/** The line that an editor is to show, until it has. */
export const useWantedPlace = create<{ place?: CodePlace }>(() => ({}));

export function showPlace(session: Session, place: CodePlace): void {
  session.open(place.id);
  useWantedPlace.setState({ place });
}
