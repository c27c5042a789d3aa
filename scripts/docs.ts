import { writeFileSync } from "node:fs";
import { functionReference, REFERENCE_FILE } from "./function-reference";
import { MACRO_REFERENCE_FILE, macroReference } from "./macro-reference";

writeFileSync(REFERENCE_FILE, await functionReference());
writeFileSync(MACRO_REFERENCE_FILE, await macroReference());
