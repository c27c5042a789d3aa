import { expect, type Page } from "@playwright/test";
import type { ViewportElement } from "@/components/viewport/probe";
import type { Vec3 } from "@/lib/sketch/space";

export const viewOf = (page: Page) => page.locator("[data-viewport]");

/** Waits until a solid is on screen, other than the one with the key `previous`, and returns its key. */
export async function solidDrawn(page: Page, previous?: string) {
  await expect(viewOf(page)).toHaveAttribute("data-solid");
  if (previous) await expect(viewOf(page)).not.toHaveAttribute("data-solid", previous);
  return (await viewOf(page).getAttribute("data-solid"))!;
}

/** Waits until the camera rests and the last change has been drawn. */
export const viewSettled = (page: Page) =>
  page.waitForFunction(() => document.querySelector<ViewportElement>("[data-viewport]")?.viewer?.settled);

/** Where a point of the part, in millimetres, is on the page. */
export async function screenPointOf(page: Page, point: Vec3): Promise<[number, number]> {
  await viewSettled(page);
  return viewOf(page).evaluate((element: ViewportElement, point) => {
    const [x, y] = element.viewer!.project(point);
    const { left, top } = element.getBoundingClientRect();
    return [left + x, top + y];
  }, point);
}

export async function hoverAt3d(page: Page, point: Vec3) {
  await page.mouse.move(...(await screenPointOf(page, point)));
}

/** `hold` is a key such as Control or Shift. */
export async function clickAt3d(page: Page, point: Vec3, { hold = "", double = false } = {}) {
  const [x, y] = await screenPointOf(page, point);
  if (hold) await page.keyboard.down(hold);
  await page.mouse.click(x, y, { clickCount: double ? 2 : 1 });
  if (hold) await page.keyboard.up(hold);
}

/** The red, green and blue that the canvas shows at a point of the part. */
export async function colourAt3d(page: Page, point: Vec3): Promise<number[]> {
  await viewSettled(page);
  return viewOf(page).evaluate(
    ({ viewer }: ViewportElement, point) =>
      new Promise((resolve) => {
        // A WebGL canvas can be read only in the frame in which it was drawn.
        const stop = viewer!.onDraw(() => {
          stop();
          const [x, y] = viewer!.project(point).map((part) => part * viewer!.renderer.getPixelRatio());
          const context = viewer!.renderer.getContext();
          const pixel = new Uint8Array(4);
          context.readPixels(
            x,
            context.drawingBufferHeight - y,
            1,
            1,
            context.RGBA,
            context.UNSIGNED_BYTE,
            pixel,
          );
          resolve([...pixel.subarray(0, 3)]);
        });
        viewer!.invalidate();
      }),
    point,
  );
}

/** The unit vector from the part toward the viewer. */
export async function viewDirection(page: Page) {
  await viewSettled(page);
  return viewOf(page).evaluate(({ viewer }: ViewportElement) => viewer!.lens.frame.normal);
}
