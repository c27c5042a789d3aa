import { ANY_OBJECT, collection } from "@/lib/macro/any-object";
import { ARRAY, BOOLEAN, constantOf, DOUBLE, LONG, numbers, STRING } from "@/lib/macro/arguments";
import { defineClass, method, property, readOnly } from "@/lib/macro/classes";
import type { ArgumentType, MacroClass, MemberDeclaration, Self } from "@/lib/macro/classes";
import { MacroObject } from "@/lib/macro/object";
import type { Variant } from "@/lib/vbscript";

const ONLY_WINDOW = "Only concerns CATIA's window, and changes nothing.";

/** A property of the window, which reads back what the macro gave it. */
export const setting = <T extends Variant>(
  key: string,
  type: ArgumentType<T>,
  initial: T,
): MemberDeclaration<Self> =>
  property(
    type,
    ONLY_WINDOW,
    ({ run }: Self) => run.settings.get(key) ?? initial,
    ({ run }, value) => void run.settings.set(key, value),
  );

const windowCall = method({}, "", ONLY_WINDOW, () => undefined);
const withVector = method({ iVector: numbers(3) }, "", ONLY_WINDOW, () => undefined);
const giving = (...values: number[]) =>
  method({ oVector: ARRAY }, "", ONLY_WINDOW, (_self: Self, { oVector }) => oVector.fill(values));

export const objectOf = (type: MacroClass<Self>, help: string): MemberDeclaration<Self> =>
  readOnly(type.name, help, ({ run }) => new MacroObject(type, { run, id: type.name }));

const VIEWPOINT = defineClass<Self>({
  name: "Viewpoint3D",
  base: ANY_OBJECT,
  help: "A viewer's camera.",
  members: {
    Zoom: setting("zoom", DOUBLE, 1),
    FocusDistance: setting("focus", DOUBLE, 1000),
    ProjectionMode: setting("projection", constantOf("CatProjectionMode"), "catProjectionCylindric"),
    PutOrigin: withVector,
    PutSightDirection: withVector,
    PutUpDirection: withVector,
    GetOrigin: giving(0, 0, 1000),
    GetSightDirection: giving(0, 0, -1),
    GetUpDirection: giving(0, 1, 0),
  },
});

const VIEWER = defineClass<Self>({
  name: "Viewer3D",
  base: ANY_OBJECT,
  help: "A window's 3D view.",
  members: {
    Reframe: windowCall,
    Update: windowCall,
    Activate: windowCall,
    ZoomIn: windowCall,
    ZoomOut: windowCall,
    PutBackgroundColor: withVector,
    FullScreen: setting("fullScreen", BOOLEAN, false),
    RenderingMode: setting("rendering", constantOf("CatRenderingMode"), "catRenderShadingWithEdges"),
    Viewpoint3D: { ...objectOf(VIEWPOINT, "Its camera."), set: () => undefined },
  },
});

export const WINDOW = defineClass<Self>({
  name: "SpecsAndGeomWindow",
  base: ANY_OBJECT,
  help: "A document's window.",
  members: {
    ActiveViewer: objectOf(VIEWER, "Its 3D view."),
    Activate: windowCall,
    Name: setting("windowName", STRING, "Part1"),
    Caption: setting("windowName", STRING, "Part1"),
    Layout: setting("layout", constantOf("CatSpecsAndGeomWindowLayout"), "catWindowSpecsAndGeom"),
    WindowState: setting("windowState", constantOf("CatWindowState"), "catWindowStateMaximized"),
    Width: setting("windowWidth", LONG, 1280),
    Height: setting("windowHeight", LONG, 800),
    Left: setting("windowLeft", LONG, 0),
    Top: setting("windowTop", LONG, 0),
  },
});

export const WINDOWS = collection<Self, unknown>({
  name: "Windows",
  help: "One window for each document.",
  of: WINDOW.name,
  items: ({ run }) => run.models,
  object: ({ run }) => new MacroObject(WINDOW, { run, id: WINDOW.name }),
});

export const WINDOW_CLASSES = [WINDOWS, WINDOW, VIEWER, VIEWPOINT];
