import { writeFileSync } from "node:fs";
import { functionReference, REFERENCE_FILE } from "./function-reference";

writeFileSync(REFERENCE_FILE, await functionReference());
