import * as Y from "yjs";
import { z } from "zod";
import { draftsOf } from "@/lib/part/binding";
import type { Id } from "@/lib/part/fields";
import { SEVERITIES } from "@/lib/part/items";

const settingsSchema = z.object({
  target: z.string().optional().catch(undefined),
  severity: z.enum(SEVERITIES).optional().catch(undefined),
  forEvery: z.string().optional().catch(undefined),
  message: z.string().optional().catch(undefined),
  arguments: z.string().optional().catch(undefined),
  returns: z.string().optional().catch(undefined),
});

/** What has been chosen beside the code and is not applied yet. */
export type DraftSettings = z.infer<typeof settingsSchema>;

export interface DraftState {
  readonly shared: Y.Text;
  readonly text: string;
  /** The applied text that the draft started from. The draft is untouched while its text is the same. */
  readonly base: string;
  readonly settings: DraftSettings;
}

function stateOf(shared: Y.Text): DraftState {
  const { base, ...settings } = shared.getAttributes() as Record<string, unknown>;
  const text = shared.toString();
  return {
    shared,
    text,
    base: typeof base === "string" ? base : "",
    settings: settingsSchema.parse(settings),
  };
}

/**
 * The text being typed for one relation, shared by all who have it open.
 *
 * It is started, refreshed and reverted by putting a new `Y.Text` in its place, because two people who both inserted the
 * applied text would have it twice.
 */
export class Draft {
  state: DraftState | undefined;
  private readonly drafts: Y.Map<unknown>;

  constructor(
    private readonly doc: Y.Doc,
    private readonly id: Id,
  ) {
    this.drafts = draftsOf(doc);
    this.state = this.read();
  }

  /** Keeps `state` current until the returned function is called. */
  watch(changed: () => void): () => void {
    const refresh = () => {
      const [old, next] = [this.state, this.read()];
      this.state = next;
      // Someone who had not yet seen the typing has put a fresh draft in its place.
      const isOverrun =
        old && next && old.shared !== next.shared && old.text !== old.base && next.text === next.base;
      const isReverted = old?.text === next?.shared.getAttribute("discarded");
      if (isOverrun && !isReverted && old.text !== next.text) this.replace(old.text, old.base, old.settings);
      changed();
    };
    this.state = this.read();
    this.drafts.observeDeep(refresh);
    return () => this.drafts.unobserveDeep(refresh);
  }

  /** Starts the draft, or brings an untouched one up to date. */
  follow(applied: string): void {
    const state = this.read();
    if (!state || (state.text === state.base && state.text !== applied)) {
      this.replace(applied, applied, state?.settings ?? {});
    }
  }

  choose(settings: DraftSettings): void {
    const shared = this.read()?.shared;
    for (const [key, value] of Object.entries(settings)) shared?.setAttribute(key, value);
  }

  /** Makes the draft an untouched copy of the applied text, after Apply or to revert. */
  reset(applied: string): void {
    const state = this.read();
    if (!state) return;
    this.doc.transact(() => {
      if (state.text !== applied) {
        this.replace(applied, applied, {});
        this.read()?.shared.setAttribute("discarded", state.text);
        return;
      }
      for (const key of Object.keys(settingsSchema.shape)) state.shared.removeAttribute(key);
      state.shared.setAttribute("base", applied);
    });
  }

  private read(): DraftState | undefined {
    const shared = this.drafts.get(this.id);
    return shared instanceof Y.Text ? stateOf(shared) : undefined;
  }

  private replace(text: string, base: string, settings: DraftSettings): void {
    this.doc.transact(() => {
      this.drafts.set(this.id, new Y.Text(text)).setAttribute("base", base);
      this.choose(settings);
    });
  }
}
