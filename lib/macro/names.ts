import type { Id } from "@/lib/part/fields";
import { siblingKey, type PartReader } from "@/lib/part/reader";

/** What CATIA calls things in French, German, Italian, Chinese and Japanese, by their English names. */
const TRANSLATIONS: Readonly<Record<string, readonly string[]>> = {
  PartBody: [
    "MechanicalTool.1",
    "Corps principal",
    "Hauptkörper",
    "Corpo parte",
    "零件几何体",
    "パーツ ボディー",
  ],
  Body: ["Corps de pièce", "Corps", "Körper", "Corpo", "几何体", "ボディー"],
  Sketch: ["Esquisse", "Skizze", "Schizzo", "草图", "スケッチ"],
  Pad: ["Extrusion", "Block", "Prisma", "凸台", "パッド"],
  Pocket: ["Poche", "Tasche", "Tasca", "凹槽", "ポケット"],
  Shaft: ["Révolution", "Welle", "旋转体", "シャフト"],
  Hole: ["Trou", "Bohrung", "Foro", "孔", "穴"],
  Groove: ["Gorge", "Nut", "旋转槽"],
  Rib: ["Nervure", "Rippe", "肋"],
  Slot: ["Rainure", "Rille", "开槽"],
  Stiffener: ["Raidisseur", "Versteifung", "加强肋"],
  Chamfer: ["Chanfrein", "Fase", "倒角"],
  Draft: ["Dépouille", "Auszugsschräge", "拔模"],
  Shell: ["Coque", "Schalenelement", "盒体"],
  Mirror: ["Symétrie", "Spiegeln", "镜像"],
  RectPattern: ["Répétition rectangulaire", "Rechteckmuster", "矩形阵列"],
  CircPattern: ["Répétition circulaire", "Kreismuster", "圆形阵列"],
  Point: ["Punkt", "Punto", "点"],
  Line: ["Droite", "Linie", "Linea", "直线"],
  Circle: ["Cercle", "Kreis", "Cerchio", "圆"],
  Mark: ["Empreinte", "Markierung", "标记"],
  FirstLimit: ["Première limite", "Begrenzung1", "第一限制"],
  SecondLimit: ["Seconde limite", "Begrenzung2", "第二限制"],
  Length: ["Longueur", "Länge", "Lunghezza", "长度"],
  Depth: ["Profondeur", "Tiefe", "深度"],
  Radius: ["Rayon", "Raggio", "半径"],
  Diameter: ["Diamètre", "Durchmesser", "直径"],
  Offset: ["Décalage", "偏移"],
  Angle: ["Winkel", "角度"],
  Activity: ["Activité", "Aktivität", "活动"],
  ThickThin1: ["EpaisFin1", "DickDünn1", "薄壁1"],
  ThickThin2: ["EpaisFin2", "DickDünn2", "薄壁2"],
  Relations: ["Beziehungen", "关系"],
  "Absolute Axis System": ["Repère absolu", "Absolutes Achsensystem", "绝对轴系"],
  EdgeFillet: ["Congé arête", "Kantenverrundung", "倒圆角"],
  "Geometrical Set": [
    "Set géométrique",
    "Geometrisches Set",
    "Gruppo geometrico",
    "几何图形集",
    "形状セット",
  ],
  Plane: ["Plan", "Ebene", "Piano", "平面"],
  AbsoluteAxis: ["Repère", "Absolute Achse", "绝对轴"],
  HDirection: ["Axe horizontal", "H-Richtung", "横向"],
  VDirection: ["Axe vertical", "V-Richtung", "纵向"],
  Origin: ["Origine", "Ursprung", "原点"],
  "xy plane": ["Plan xy", "xy-Ebene", "xy 平面"],
  "yz plane": ["Plan yz", "yz-Ebene", "yz 平面"],
  "zx plane": ["Plan zx", "zx-Ebene", "zx 平面"],
};

const ENGLISH = new Map(
  Object.entries(TRANSLATIONS).flatMap(([english, names]) => names.map((name) => [name, english] as const)),
);

/** `Sketch.1` for `Esquisse.1`. Any other name is given back. */
export function englishName(name: string): string {
  const dot = name.lastIndexOf(".");
  const stem = dot > 0 ? ENGLISH.get(name.slice(0, dot)) : undefined;
  return ENGLISH.get(name) ?? (stem ? stem + name.slice(dot) : name);
}

/** The name that a feature or body was made with, whatever it is called now. */
export function internalNameOf(part: PartReader, id: Id): string {
  const { madeAs } = part.entry(id);
  return typeof madeAs === "string" ? madeAs : (part.item(id)?.name ?? "");
}

/** Something else may have been given the name since, so a feature that was never renamed comes first. */
export function madeAs(part: PartReader, name: string): Id | undefined {
  const named = part.group("named", name).filter((id) => part.item(id));
  const isOriginal = (id: Id): boolean => part.item(id)?.kind === "feature" && !part.entry(id).madeAs;
  return part.group("madeAs", name)[0] ?? named.find(isOriginal) ?? named[0];
}

/** The child with this name, or else the one that a translation of it or its internal name means. */
export function childNamed(part: PartReader, parent: Id, name: string): Id | undefined {
  const english = englishName(name);
  return (
    part.group("siblings", siblingKey(parent, name))[0] ??
    part.group("siblings", siblingKey(parent, english))[0] ??
    part.group("madeAs", english).find((id) => part.item(id)?.parent === parent)
  );
}
