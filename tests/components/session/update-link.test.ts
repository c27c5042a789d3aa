import { expose } from "comlink";
import { expect, onTestFinished, test, vi } from "vitest";
import { UpdateLink } from "@/components/session/update-link";

const MEGABYTE = 2 ** 20;

/** A link whose workers report, in turn, heaps of these sizes. */
async function linked(heaps) {
  const workers = [];
  function spawn() {
    const { port1, port2 } = new MessageChannel();
    const update = () => ({ results: new Map(), meshes: [], heapBytes: heaps.shift() * MEGABYTE });
    expose({ start: (_banned, progress) => progress.close(), update }, port2);
    workers.push(Object.assign(port1, { terminate: vi.fn(() => port1.close()) }));
    return port1;
  }
  let answered;
  const reply = () => new Promise((resolve) => (answered = resolve));
  const link = new UpdateLink({
    spawn,
    keepsSpare: false,
    allKeys: () => [],
    request: () => ({ meshes: [] }),
    replied: () => answered(),
    changed() {},
  });
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => {
    link.destroy();
    vi.useRealTimers();
  });
  await Promise.all([reply(), link.restart()]);
  const edit = () => Promise.all([reply(), link.send([])]);
  return { link, workers, reply, edit };
}

test("a worker whose heap has swollen is replaced once the edits pause", async () => {
  const { link, workers, reply, edit } = await linked([100, 800, 900, 100]);
  await edit();
  vi.advanceTimersByTime(2000);
  await edit();
  vi.advanceTimersByTime(2000);
  expect(workers).toHaveLength(1);
  await Promise.all([reply(), vi.advanceTimersByTime(1000)]);
  expect(workers.map(({ terminate }) => terminate.mock.calls.length)).toEqual([1, 0]);
  expect(link.isBehind).toBe(false);
});

test("a part that needs a large heap from the start keeps its worker", async () => {
  const { workers, edit } = await linked([900, 1000]);
  await edit();
  vi.advanceTimersByTime(60_000);
  expect(workers).toHaveLength(1);
});
