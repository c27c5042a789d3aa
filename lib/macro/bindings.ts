import { ANY_OBJECT, ITEM } from "./any-object";
import { KNOWLEDGE_BINDING } from "./knowledge";
import { Library } from "./library";
import { SKETCH_BINDING } from "./sketch";

/** The whole object model. */
export const LIBRARY = new Library([{ classes: [ANY_OBJECT, ITEM] }, SKETCH_BINDING, KNOWLEDGE_BINDING]);
