import { ANY_OBJECT, fixedName } from "@/lib/macro/any-object";
import { BOOLEAN, LONG, STRING } from "@/lib/macro/arguments";
import {
  defineClass,
  extend,
  method,
  readOnly,
  type Binding,
  type ItemSelf,
  type Self,
} from "@/lib/macro/classes";
import { fail, refuse } from "@/lib/macro/failure";
import { DOCUMENT, documentOf, DOCUMENTS, PRODUCT } from "./documents";
import { FILE_CLASSES, FILE_SYSTEM } from "./file-system";
import { objectOf, setting, WINDOW, WINDOW_CLASSES, WINDOWS } from "./window";

const VIEW_COMMANDS =
  /^(fit all in|reframe on|collapse all|expand all|center graph|compass|specifications|\* ?\w+)$/i;

const SYSTEM_SERVICE = defineClass<Self>({
  name: "SystemService",
  base: ANY_OBJECT,
  help: "What a macro may ask of the system.",
  members: {
    Print: method({ iString: STRING }, "", "Writes a line, as `Debug.Print` does.", ({ run }, { iString }) =>
      run.print(iString),
    ),
    Environ: method({ iEnvString: STRING }, "String", "Always empty: a macro sees no environment.", () => ""),
  },
});

export const APPLICATION = defineClass<Self>({
  name: "Application",
  base: ANY_OBJECT,
  help: "The object `CATIA`.",
  members: {
    ...fixedName("CNEXT"),
    Documents: objectOf(DOCUMENTS, "The open documents."),
    ActiveDocument: readOnly("PartDocument", "The document last opened or activated.", ({ run }) =>
      documentOf(run.active ?? fail("No document is open.")),
    ),
    ActiveWindow: objectOf(WINDOW, "Its window."),
    Windows: objectOf(WINDOWS, "The windows."),
    FileSystem: objectOf(FILE_SYSTEM, "Reads the macro's files."),
    SystemService: objectOf(SYSTEM_SERVICE, "Prints lines."),
    Caption: setting("caption", STRING, "Keyway"),
    StatusBar: setting("statusBar", STRING, ""),
    DisplayFileAlerts: setting("fileAlerts", BOOLEAN, true),
    RefreshDisplay: setting("refresh", BOOLEAN, true),
    HSOSynchronized: setting("synchronized", BOOLEAN, true),
    Interactive: setting("interactive", BOOLEAN, true),
    Visible: setting("visible", BOOLEAN, true),
    Width: setting("width", LONG, 1280),
    Height: setting("height", LONG, 800),
    Left: setting("left", LONG, 0),
    Top: setting("top", LONG, 0),
    GetWorkbenchId: method(
      {},
      "String",
      "The workbench last started.",
      ({ run }) => run.settings.get("workbench") ?? "PrtCfg",
    ),
    StartWorkbench: method(
      { iWorkbenchId: STRING },
      "",
      "Only concerns CATIA's toolbars, and changes nothing.",
      ({ run }, { iWorkbenchId }) => void run.settings.set("workbench", iWorkbenchId),
    ),
    StartCommand: method(
      { iCommandId: STRING },
      "",
      "Accepts commands of the view, such as `Fit All In`, and refuses the rest.",
      (_self, { iCommandId }) => {
        if (!VIEW_COMMANDS.test(iCommandId.trim())) refuse(`StartCommand "${iCommandId}"`);
      },
    ),
  },
});

export const APPLICATION_BINDING: Binding = {
  classes: [APPLICATION, DOCUMENTS, DOCUMENT, PRODUCT, SYSTEM_SERVICE, ...FILE_CLASSES, ...WINDOW_CLASSES],
  extensions: [
    extend<ItemSelf>("Part", {
      Parent: readOnly("PartDocument", "Its document.", ({ model }) => documentOf(model)),
    }),
  ],
};
