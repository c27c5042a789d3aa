import { destination, pino } from "pino";

/** JSON lines on standard error. A part's id opens the part, so none is ever logged. */
export const log = pino({ base: undefined }, destination({ fd: 2, sync: true }));
