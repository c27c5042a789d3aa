const TICK_MS = 1000;
const IDLE_TICKS = 4;
const STALLED_TICKS = 3;

interface Watched {
  /** Asks the other end for a sign of life. */
  probe(): void;
  /** Called when `isStalled` changes. */
  changed(): void;
  /** How many ticks of silence to bear before giving up. */
  patience(): number;
  giveUp(): void;
}

/** Notices a link that has died without closing. It counts ticks, not time, so a page that slept blames no one. */
export class Liveness {
  isStalled = false;
  private silentTicks = 0;
  /** Ticks since an answer was first due. */
  private overdueTicks: number | undefined = 0;
  private readonly timer = setInterval(() => this.tick(), TICK_MS);

  constructor(private readonly watched: Watched) {}

  expectAnswer(): void {
    this.overdueTicks ??= 0;
  }

  heard(): void {
    this.silentTicks = 0;
    this.overdueTicks = undefined;
    this.isStalled = false;
  }

  stop(): void {
    clearInterval(this.timer);
  }

  private tick(): void {
    if (++this.silentTicks >= IDLE_TICKS) this.expectAnswer();
    if (this.overdueTicks === undefined) return;
    if (this.overdueTicks++ === 0) this.watched.probe();
    if (this.overdueTicks > this.watched.patience()) return this.watched.giveUp();
    if (this.overdueTicks > STALLED_TICKS && !this.isStalled) {
      this.isStalled = true;
      this.watched.changed();
    }
  }
}
