/** The server cannot start. The message tells its administrator why, and what to try. */
export class StartError extends Error {}
