import * as english from "./en";

/** The type of every language's catalog: one entry for each area, with functions where a sentence has blanks. */
export type Messages = typeof english;

export const text: Messages = english;
