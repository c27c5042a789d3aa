import type { chamfer } from "@/lib/features/chamfer";
import type { Resolved } from "@/lib/features/declaration";
import { add, dot, scale } from "@/lib/sketch/geometry/plane";
import type { Body } from "@/kernel/modelling/body";
import { oneByOne, sharpAmong, suspectAmong } from "@/kernel/modelling/fillet";
import { pickedEdges } from "@/kernel/naming/locate";
import { oc, own } from "@/kernel/occt/scope";
import { refuse } from "@/kernel/refusal";
import { blendOrigins, cornerAt, spandrelOf, withStrips, type Ball, type Corner, type Strip } from "./corner";
import { continuedEdges, rolled, usesUpFace } from "./rolling";
import { Survey } from "./survey";
import { trial } from "./trial";

type Values = Resolved<typeof chamfer>;

interface Bevel extends Values {
  readonly feature: string;
  readonly survey: Survey;
  /** For each edge, the face on which the first length is measured. */
  readonly references: ReadonlyMap<number, number>;
  /** The edges that must not be followed past their ends. */
  readonly cutShort: readonly number[];
}

/** The picked face; or else the face with more of the picked edges, so that they all lean alike; or else the first. */
function referenceFaces(survey: Survey, { edges: picks, reversed }: Values): Map<number, number> {
  const { body, names } = survey;
  const all = pickedEdges(body, names, picks);
  const share = (face: number) => all.filter((edge) => survey.edge(edge).faces.includes(face)).length;
  const found = new Map<number, number>();
  for (const pick of picks) {
    for (const edge of pickedEdges(body, names, [pick]).filter((each) => !found.has(each))) {
      const { faces } = survey.edge(edge);
      const first =
        pick.kind === "face"
          ? names.matches(pick)[0]!
          : faces.find((face) => body.origins[face]!.some((origin) => pick.faces[0].includes(origin)))!;
      const other = survey.across(edge, first);
      const isOther = pick.kind === "edge" && share(other) > share(first);
      found.set(edge, isOther === reversed ? first : other);
    }
  }
  return found;
}

function contactsIn(bevel: Bevel, { apex, walls }: Corner): Ball["contacts"] {
  const { mode, length1, length2, angle, references } = bevel;
  const opening = Math.acos(dot(walls[0].inward, walls[1].inward));
  const second = mode === "twoLengths" ? length2 : (length1 * Math.sin(angle)) / Math.sin(angle + opening);
  const [left, right] = walls.map(({ face, edge, inward }) =>
    add(apex, scale(inward, references.get(edge) === face ? length1 : second)),
  );
  return [left!, right!];
}

function stripAlong(bevel: Bevel, edge: number): Strip | undefined {
  const { survey, feature } = bevel;
  const corner = cornerAt(survey, edge);
  if (!corner) return undefined;
  const [left, right] = corner.walls.map(({ face }) => survey.body.origins[face]!);
  const contacts = contactsIn(bevel, corner);
  return spandrelOf(survey, corner, { contacts }, blendOrigins(feature, left!, right!));
}

function planed(bevel: Bevel, edges: readonly number[]): Body | undefined {
  const { survey, references, mode, length1, length2, angle } = bevel;
  const maker = own(new oc.BRepFilletAPI_MakeChamfer(survey.body.shape));
  for (const edge of edges) {
    const face = own(oc.TopoDS.Face(survey.names.face(references.get(edge)!)));
    for (const piece of survey.names.piecesOfEdge(edge).map((each) => own(oc.TopoDS.Edge(each)))) {
      if (maker.Contour(piece) > 0) continue;
      if (mode === "twoLengths") maker.Add(length1, length2, piece, face);
      else maker.AddDA(length1, angle, piece, face);
    }
  }
  return rolled(survey, maker, bevel.feature);
}

function bevelled(bevel: Bevel, edges: readonly number[]): Body | undefined {
  const { survey, cutShort } = bevel;
  const plain = edges.filter((edge) => !cutShort.includes(edge));
  const together = () => {
    if (usesUpFace(survey, plain, (corner) => contactsIn(bevel, corner))) return undefined;
    const strips = edges.filter((edge) => cutShort.includes(edge)).map((edge) => stripAlong(bevel, edge));
    if (!strips.every((strip) => strip !== undefined)) return undefined;
    const body = plain.length > 0 ? planed(bevel, plain) : survey.body;
    return body && withStrips(body, strips);
  };
  return trial(together) ?? trial(() => oneByOne(survey, edges, (edge) => stripAlong(bevel, edge)));
}

function blame(bevel: Bevel, edges: readonly number[]): never {
  const culprit = suspectAmong(edges, (edge) => bevelled(bevel, [edge]));
  const subjects = (culprit === undefined ? edges : [culprit]).map((edge) =>
    bevel.survey.names.edgeReference(edge),
  );
  if (culprit === undefined)
    refuse("Chamfers of this size do not fit on {0} and the other edges together. Try a shorter length.", {
      subjects,
    });
  const advice = bevel.cutShort.includes(culprit) ? ", or tangency propagation" : "";
  refuse(`A chamfer of this size does not fit on {0}. Try a shorter length${advice}.`, { subjects });
}

/** Bevels the picked edges and, unless it is minimal, those that continue them tangentially. */
export function bevelEdges(body: Body, values: Values, feature: string): Body {
  const survey = new Survey(body);
  const references = referenceFaces(survey, values);
  const edges = sharpAmong(survey, [...references.keys()]);
  if (edges.length === 0)
    refuse("There is no sharp corner to bevel at {0}. Pick a sharp edge.", { subjects: values.edges });
  const cutShort = values.propagation === "minimal" ? continuedEdges(survey, edges) : [];
  const bevel = { ...values, feature, survey, references, cutShort };
  return bevelled(bevel, edges) ?? blame(bevel, edges);
}
