import { expect, type Page } from "@playwright/test";
import { ORIGIN_PLANES } from "@/lib/features/origin-planes";
import { type Frame, toWorld, type Vec2 } from "@/lib/sketch/space";
import { chooseTool } from "./toolbar-steps";

export const XY = ORIGIN_PLANES.get("xy")!.frame;

/** The axes of a sketch on a level face. */
export const levelAt = (z: number): Frame => ({ ...XY, origin: [0, 0, z] });

/** Drives the sketcher by mouse and keys. Places are in the sketch's millimetres, and must be in view. */
export class SketchSteps {
  readonly card;
  readonly status;

  constructor(
    private readonly page: Page,
    private readonly frame: Frame = XY,
  ) {
    this.card = page.getByRole("region", { name: "Sketch", exact: true });
    this.status = this.card.getByRole("status");
  }

  /** Starts a sketch on what is selected, or on the origin plane named. */
  async start(plane?: string) {
    await this.page.getByRole("button", { name: "Sketch", exact: true }).click();
    if (plane) await this.page.getByRole("treeitem", { name: plane, exact: true }).click();
    await expect(this.card).toBeVisible();
  }

  async reopen(name: string) {
    await this.page.getByRole("treeitem", { name, exact: true }).dblclick();
    await expect(this.card).toContainText(name);
  }

  async finish() {
    await this.card.getByRole("button", { name: "Finish" }).click();
    await expect(this.card).toBeHidden();
  }

  /** Where a place is in the page, once the camera has come to rest. */
  async pixelOf(place: Vec2): Promise<[number, number]> {
    const found = await this.page.waitForFunction(
      (point) => {
        const view = document.querySelector("[data-viewport]");
        if (!view?.viewer?.settled) return undefined;
        const { left, top } = view.getBoundingClientRect();
        const [x, y] = view.viewer.project(point);
        return [left + x, top + y];
      },
      toWorld(this.frame, place),
    );
    return found.jsonValue();
  }

  async hover(place: Vec2) {
    await this.page.mouse.move(...(await this.pixelOf(place)));
  }

  async click(...places: Vec2[]) {
    for (const place of places) await this.page.mouse.click(...(await this.pixelOf(place)));
  }

  async drag(from: Vec2, to: Vec2) {
    await this.hover(from);
    await this.page.mouse.down();
    await this.page.mouse.move(...(await this.pixelOf(to)), { steps: 3 });
    await this.page.mouse.up();
  }

  /** Takes a tool from the toolbar, clicks each place, and puts the tool down. */
  async use(tool: string, ...places: Vec2[]) {
    await chooseTool(this.page, tool);
    await this.click(...places);
    await chooseTool(this.page, tool);
  }

  /** Clicks the elements and then the text's place, and types a value or a formula. */
  async dimension(places: Vec2[], typed: string) {
    await chooseTool(this.page, "Dimension");
    await this.click(...places);
    await this.type(typed);
    await chooseTool(this.page, "Dimension");
  }

  /** Fills the field of the dimension that is open. */
  async type(typed: string) {
    const field = this.page.locator("[data-viewport]").getByRole("textbox");
    await expect(field).toBeFocused();
    await field.fill(typed);
    await field.press("Enter");
  }

  /** The text of the dimension that shows a size, such as `Ø10`. */
  size(shown: string) {
    return this.page.locator("[data-dimension]").getByText(shown, { exact: true });
  }

  shapes(shape: string) {
    return this.page.locator(`[data-sketcher] > svg [data-shape=${shape}]`);
  }
}
