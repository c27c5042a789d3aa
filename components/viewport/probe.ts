import type { Viewer } from "./viewer";

/** The `performance.mark` set when a new solid has been drawn. Its `detail` is the solid's key. */
export const SOLID_DRAWN = "keyway:solid-drawn";

/** The element with `data-viewport`. Its `data-solid` holds the keys of the solids last drawn. */
export interface ViewportElement extends HTMLElement {
  viewer?: Viewer;
}

/** WebGL calls return before their pixels exist. */
function whenDrawn(context: WebGL2RenderingContext, done: () => void): void {
  const fence = context.fenceSync(context.SYNC_GPU_COMMANDS_COMPLETE, 0);
  if (!fence) return;
  context.flush();
  const poll = (): void => {
    if (context.isContextLost()) return;
    if (context.getSyncParameter(fence, context.SYNC_STATUS) !== context.SIGNALED)
      return void setTimeout(poll, 1);
    context.deleteSync(fence);
    done();
  };
  setTimeout(poll);
}

/** Lets tests and benchmarks see what is on screen, and reach the viewer from its element. */
export function attachProbe(viewer: Viewer): () => void {
  const element: ViewportElement = viewer.element;
  element.viewer = viewer;
  let awaited = "";
  const stop = viewer.onDraw(() => {
    const key = viewer.stage.content.solids.map(({ mesh }) => mesh.key).join(" ");
    if (key === (element.dataset.solid ?? "") && key === awaited) return;
    awaited = key;
    whenDrawn(viewer.renderer.getContext() as WebGL2RenderingContext, () => {
      if (key !== awaited || key === (element.dataset.solid ?? "")) return;
      if (key === "") return element.removeAttribute("data-solid");
      performance.clearMarks(SOLID_DRAWN);
      performance.mark(SOLID_DRAWN, { detail: key });
      element.dataset.solid = key;
    });
  });
  return () => {
    stop();
    delete element.viewer;
    delete element.dataset.solid;
  };
}
