import { distance, subtract, turnBetween } from "@/lib/sketch/geometry/plane";
import { isFixedElement, pointsOf } from "@/lib/sketch/geometry/shapes";
import type { Vec2 } from "@/lib/sketch/space";
import { SketchRefusal } from "@/lib/sketch/tools/edits";
import type { Bench, Feedback, Tool } from "@/lib/sketch/tools/gestures";
import { type Cursor, elementAt, REACH } from "@/lib/sketch/tools/snapping";
import { roundedPlace, snap, type Snap } from "./inference";
import { LINE } from "./lines";
import { type DrawingTool, type Hand, Pen } from "./pen";
import { leadAt, TANGENT_ARC } from "./rounds";
import { faultOf, type SizeName, type TypedSize, type TypedSizes } from "./sizes";
import { changeFor } from "./stroke";

/** How many of the points and lines last touched give guides. */
const MOST_AWAKE = 10;

/** Draws with any drawing tool: by a click at each place, or by dragging from the first to the second. */
export class DrawTool implements Tool {
  private places: Snap[] = [];
  private typed: TypedSizes = {};
  private awake: string[] = [];
  private last: Cursor | undefined;
  private pressBegan = false;
  private turned = 0;
  /** Counts the places given, so that each has its own fields for sizes. */
  private turn = 0;
  /** Whether the next stroke of a chain of lines is a tangent arc. */
  private bent = false;
  private hasLeft = false;

  constructor(
    private readonly bench: Bench,
    private readonly chosen: DrawingTool,
  ) {}

  get isUnderWay(): boolean {
    return this.livePlaces().length > 0;
  }

  hover(cursor: Cursor): void {
    const { figures, elements } = this.bench.host.scene();
    const touched = elementAt(figures, cursor);
    const under = elements.find(({ id }) => id === touched);
    if (under) this.wake("centre" in under ? under.centre : under.id);
    const [first] = this.livePlaces();
    if (first && this.last)
      this.turned += turnBetween(subtract(this.last.at, first.at), subtract(cursor.at, first.at));
    this.last = cursor;
    if (!first || !this.chosen.bendsOnReturn) return;
    const pixels = distance(first.at, cursor.at) / cursor.pixel;
    if (pixels > 3 * REACH.point) this.hasLeft = true;
    else if (pixels <= REACH.point && this.hasLeft) this.bend();
  }

  press(cursor: Cursor): void {
    this.hover(cursor);
    this.pressBegan = this.livePlaces().length === 0;
    if (!this.pressBegan) return;
    this.restart([]);
    const refusal = this.tool.refuses?.(this.nextPlace(cursor), this.bench.host.scene());
    if (refusal) throw new SketchRefusal(refusal);
    if (this.tool.places === 1) this.place(cursor, false);
    else this.advance([this.nextPlace(cursor)]);
  }

  click(cursor: Cursor): void {
    if (!this.pressBegan) this.place(cursor, true);
  }

  drag(from: Cursor): void {
    const [first] = this.livePlaces();
    if (!first || !this.chosen.bendsOnReturn || this.pressBegan || this.bent) return;
    if (distance(first.at, from.at) <= REACH.point * from.pixel) this.bend();
  }

  drop(_from: Cursor, cursor: Cursor): void {
    if (this.livePlaces().length > 0)
      this.place(cursor, !this.pressBegan || this.chosen.bendsOnReturn === true);
  }

  /** Switches the next stroke of a chain of lines to a tangent arc or back, and says whether it could. */
  bend(): boolean {
    const point = this.livePlaces()[0]?.point;
    if (this.chosen.draw !== LINE.draw || !leadAt(this.bench.host.scene(), point)) return false;
    const bent = !this.bent;
    this.restart(this.places);
    this.bent = bent;
    return true;
  }

  /** `undefined` gives the size back to the pointer. */
  typeSize(name: SizeName, size: TypedSize | undefined): void {
    const fault = size && faultOf(name, size);
    this.typed = Object.fromEntries(
      Object.entries({ ...this.typed, [name]: fault ? undefined : size }).filter(([, each]) => each),
    );
    if (fault) throw new SketchRefusal(fault);
  }

  /** Takes the place that the typed sizes give, or ends a stroke of any number of places. */
  confirm(): void {
    const places = this.livePlaces();
    if (!this.last || places.length === 0) return;
    if (this.tool.places === Infinity) this.finish(places, this.last, false);
    else if (this.stroke([...places, this.nextPlace(this.last)], this.last)) this.place(this.last, true);
    else throw new SketchRefusal("These sizes make no shape here. Change them, or move the pointer.");
  }

  /** Keeps a stroke of any number of places, which Esc would otherwise throw away. */
  leave(): boolean {
    if (this.tool.places !== Infinity || this.livePlaces().length < 2) return false;
    this.confirm();
    return true;
  }

  cancel(): boolean {
    const busy = this.places.length > 0;
    this.restart([]);
    return busy;
  }

  feedback(pointer: Cursor | undefined): Feedback {
    const places = this.livePlaces();
    const stage = places.length;
    const cursor = pointer ?? (stage > 0 ? this.last : undefined);
    if (!cursor) return { stage };
    const next = this.nextPlace(cursor);
    const { pen, outcome } = this.stroke([...places, next], cursor) ?? {};
    const onPoint = next.point ? { type: "coincident", to: next.point } : undefined;
    const bearing = this.typed.angle || !outcome ? undefined : next.bearing;
    const names = this.tool.sizes?.[stage - 1] ?? [];
    return {
      stage,
      snap: next,
      hints: [bearing, outcome?.hint, onPoint, ...(next.ties ?? [])].flatMap((tie) => tie ?? []),
      ghost: pen && { added: pen.added, axis: outcome?.axis },
      sizes: { turn: this.turn, offered: names.map((name) => ({ name, value: pen?.sizes[name] })) },
    };
  }

  private get tool(): DrawingTool {
    return this.bent ? TANGENT_ARC : this.chosen;
  }

  private wake(...ids: string[]): void {
    const woken = ids.filter((id) => !isFixedElement(id));
    this.awake = [...this.awake.filter((id) => !woken.includes(id)), ...woken].slice(-MOST_AWAKE);
  }

  private advance(places: Snap[]): void {
    this.places = places;
    this.turned = 0;
    this.turn++;
  }

  private restart(places: Snap[]): void {
    this.advance(places);
    this.typed = {};
    this.bent = this.hasLeft = false;
  }

  /** An undo, or someone else, may have moved or deleted what a place caught on. */
  private livePlaces(): Snap[] {
    const { figures } = this.bench.host.scene();
    const isThere = (id: string | undefined) => id === undefined || figures.has(id);
    if (!this.places.every(({ point }) => isThere(point))) return [];
    return this.places.map(({ at, point, ties, bearing }) => {
      const figure = figures.get(point ?? "");
      return {
        at: figure?.shape === "point" ? figure.at : at,
        point,
        ties: ties?.filter(({ to }) => isThere(to)),
        bearing: isThere(bearing?.to) ? bearing : undefined,
      };
    });
  }

  private hand(cursor: Cursor): Hand {
    const { typed, turned, bench } = this;
    return { scene: bench.host.scene(), cursor, typed, turned, construction: bench.construction };
  }

  private nextPlace(cursor: Cursor): Snap {
    const { tool, awake } = this;
    const places = this.livePlaces();
    const from: Vec2 | undefined = tool.aims && places.length === 1 ? places[0]!.at : undefined;
    let place = snap(this.bench.host.scene().figures, cursor, { from, awake });
    if (tool.endsLoose && places.length === tool.places - 1 && !place.point)
      place = { at: roundedPlace(cursor) };
    const at = (places.length > 0 && tool.fit?.(places, place.at, this.hand(cursor))) || place.at;
    // A typed size outweighs what the pointer has caught on, but keeps its bearing.
    return distance(at, place.at) < 1e-9 ? place : { at, bearing: place.bearing };
  }

  private stroke(places: readonly Snap[], cursor: Cursor) {
    const hand = this.hand(cursor);
    const pen = new Pen(hand);
    const outcome = this.tool.draw(pen, places, hand);
    return outcome && { pen, outcome };
  }

  /** A click that makes no shape, as the second of a double click does, ends a chain and is otherwise ignored. */
  private place(cursor: Cursor, chains: boolean): void {
    const earlier = this.livePlaces();
    if (earlier.length === 0 && this.tool.places > 1) return;
    const places = [...earlier, this.nextPlace(cursor)];
    const stroke = this.stroke(places, cursor);
    if (!stroke && this.tool.places === Infinity) this.finish(earlier, cursor, false);
    else if (!stroke) return this.tool.places > 2 ? undefined : this.restart([]);
    else if (places.length < this.tool.places && !stroke.outcome.isClosed) this.advance(places);
    else this.finish(places, cursor, chains);
  }

  private finish(places: readonly Snap[], cursor: Cursor, chains: boolean): void {
    const { host } = this.bench;
    const stroke = this.stroke(places, cursor);
    if (!stroke) return this.restart([]);
    const ids = host.apply("draw", changeFor(host.solver, host.scene(), stroke.pen, stroke.outcome));
    const real = (id: string) => ids.get(id) ?? id;
    this.wake(...stroke.pen.added.flatMap(pointsOf).map(real));
    const next = chains && stroke.outcome.next;
    this.restart(next ? [{ at: places.at(-1)!.at, point: real(next) }] : []);
  }
}
