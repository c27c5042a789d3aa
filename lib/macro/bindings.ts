import { ANY_OBJECT, ITEM } from "./any-object";
import { Library } from "./library";

/** The whole object model. */
export const LIBRARY = new Library([{ classes: [ANY_OBJECT, ITEM] }]);
