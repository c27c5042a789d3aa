import CameraControls from "camera-controls";
import type { Vec2, Vec3 } from "@/lib/sketch/space";
import type { Camera } from "./camera";

const { ACTION } = CameraControls;
/** In pixels. A press that strays no further is a click. */
const CLICK_SLACK = { mouse: 4, touch: 10 };
const CONTROLS = "button, input, textarea, select, a, [role=button], [data-control]";

export interface PointerListener {
  /** The pointer rests on a pixel, or on none that can be picked. */
  hover(at: Vec2 | undefined): void;
  click(at: Vec2, event: MouseEvent): void;
  doubleClick(at: Vec2): void;
  /** The right button was clicked there, or else the keyboard asks for the menu. */
  menu(at: Vec2, isPointed: boolean): void;
  pivotAt(at: Vec2): Vec3 | undefined;
}

/** Tells clicks from drags, and decides what each drag does to the camera. */
export class Pointer {
  private press: { at: Vec2; orbits: boolean; slack: number; free: boolean } | undefined;
  private dragged = false;
  private claims = 0;
  private readonly listening = new AbortController();

  constructor(
    private readonly element: HTMLElement,
    canvas: HTMLCanvasElement,
    private readonly camera: Camera,
    private readonly listener: PointerListener,
  ) {
    const { signal } = this.listening;
    // Capturing puts these before the camera's own listeners.
    const early = { signal, capture: true };
    element.addEventListener("pointerdown", (event) => this.down(event), early);
    window.addEventListener("pointermove", (event) => this.drag(event), early);
    window.addEventListener("pointerup", () => this.up(), early);
    window.addEventListener("pointercancel", () => this.up(), early);

    element.addEventListener("wheel", (event) => this.focus(this.locate(event)), { ...early, passive: true });
    element.addEventListener("keydown", (event) => this.key(event), { signal });

    const picks = (): boolean => this.claims === 0 && !this.dragged;
    const hover = (event: PointerEvent): void => {
      if (this.claims === 0 && event.buttons === 0) listener.hover(this.locate(event));
    };
    canvas.addEventListener(
      "pointerup",
      (event) => event.button === 2 && picks() && listener.menu(this.locate(event), true),
      { signal },
    );
    canvas.addEventListener("pointermove", hover, { signal });
    canvas.addEventListener("pointerleave", () => listener.hover(undefined), { signal });
    canvas.addEventListener("click", (event) => picks() && listener.click(this.locate(event), event), {
      signal,
    });
    canvas.addEventListener("dblclick", (event) => picks() && listener.doubleClick(this.locate(event)), {
      signal,
    });
  }

  claimLeftButton(): () => void {
    let held = true;
    this.claims++;
    this.listener.hover(undefined);
    return () => {
      if (held) this.claims--;
      held = false;
    };
  }

  dispose(): void {
    this.listening.abort();
  }

  private locate({ clientX, clientY }: MouseEvent): Vec2 {
    const { left, top } = this.element.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  private focus(at: Vec2): void {
    const point = this.camera.lens.perspective ? this.listener.pivotAt(at) : undefined;
    if (point) this.camera.focusOn(point);
  }

  private key(event: KeyboardEvent): void {
    const asksForMenu = event.key === "ContextMenu" || (event.key === "F10" && event.shiftKey);
    if (!asksForMenu || event.target !== this.element) return;
    event.preventDefault();
    this.listener.menu([this.element.clientWidth / 2, this.element.clientHeight / 2], false);
  }

  private down(event: PointerEvent): void {
    const { mouseButtons, touches } = this.camera.controls;
    const pans = event.button === 1 || event.shiftKey || event.ctrlKey || event.metaKey || !event.isPrimary;
    const onControl = event.target instanceof Element && event.target.closest(CONTROLS) !== null;
    this.press = {
      at: this.locate(event),
      orbits: !pans,
      slack: event.pointerType === "mouse" ? CLICK_SLACK.mouse : CLICK_SLACK.touch,
      free: event.button !== 0 || (this.claims === 0 && !onControl),
    };
    this.dragged = false;
    if (pans) this.focus(this.press.at);
    this.camera.pivot = event.button === 2 && !pans ? this.listener.pivotAt(this.press.at) : undefined;
    mouseButtons.left = ACTION.NONE;
    mouseButtons.middle = ACTION.TRUCK;
    mouseButtons.right = pans ? ACTION.TRUCK : ACTION.ROTATE;
    touches.one = ACTION.NONE;
  }

  private drag(event: PointerEvent): void {
    if (!this.press?.free || this.dragged) return;
    const { at, orbits, slack } = this.press;
    const [x, y] = this.locate(event);
    if (Math.hypot(x - at[0], y - at[1]) <= slack) return;
    this.dragged = true;
    this.listener.hover(undefined);
    if (orbits) this.camera.pivot ??= this.listener.pivotAt(at);
    this.camera.controls.mouseButtons.left = orbits ? ACTION.ROTATE : ACTION.TRUCK;
    if (orbits) this.camera.controls.touches.one = ACTION.TOUCH_ROTATE;
  }

  private up(): void {
    this.press = undefined;
    this.camera.pivot = undefined;
  }
}
