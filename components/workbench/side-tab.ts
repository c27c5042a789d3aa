import { create } from "zustand";

/** The id of the chosen side tab. The first one shows until there is a choice. */
export const useSideTab = create<{ id?: string }>(() => ({}));

export const showSideTab = (id: string): void => useSideTab.setState({ id });
