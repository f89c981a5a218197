import { asText, checkOptions, wrongType } from '../arguments.js';
import type { Block } from '../checked/block.js';
import type { Checker, LiveBlock } from '../checked/checker.js';
import { inCall } from '../checked/report.js';
import type { Platform } from '../plugins/contract.js';
import { type HeapProfile, heapReportPage, type Site } from './heap-report.js';

/** The timeline is halved whenever it reaches this many points. */
const MAX_POINTS = 1024;

/** With one frame, a program's own `xmalloc` would be its only site. */
const SITE_FRAMES = 2;

/** What goes on the page besides the recording. */
export interface HeapReportOptions {
  readonly title?: string;
  /** The blocks to list as leaks. The default is `platform.leaks()`. */
  readonly leaks?: readonly LiveBlock[];
}

/** A recording of a platform's heap. Dispose of it to stop recording. */
export interface HeapRecorder extends Disposable {
  /** One self-contained page: live bytes over time, the heap at its peak, the largest sites, and the leaks. */
  html(options?: HeapReportOptions): string;
}

/** Starts to record what the heap of a checked platform holds. */
export function recordHeap(platform: Platform): HeapRecorder {
  if (!platform?.heap) throw wrongType('platform', 'a Platform', platform);
  const { checker } = platform;
  if (!checker) throw new Error('recordHeap() needs createPlatform({ checked: true })');
  const recording = new Recording(checker);
  const observe = (block: Block): void => recording.note(block);
  for (const block of checker.heapBlocks.values()) if (block.live && !block.kept) observe(block);
  checker.observers.add(observe);
  return {
    html(options = {}) {
      checkOptions(options, ['title', 'leaks']);
      const { title = 'Heap report', leaks = platform.leaks() } = options;
      return heapReportPage(asText(title, 'title'), recording.profile(), leaks);
    },
    [Symbol.dispose]: () => void checker.observers.delete(observe),
  };
}

class Recording {
  private readonly live = new Set<Block>();
  private readonly sites = new Map<string, Site>();
  private readonly framesOfToken = new WeakMap<object, readonly string[]>();
  private timeline: number[] = [];
  private eventsPerPoint = 1;
  private events = 0;
  private bytes = 0;
  private peakBytes = 0;
  private peakSerial = 0;
  /** With the live blocks that are as old, these make up the heap at its peak, which therefore needs no copying. */
  private freedSincePeak: Block[] = [];

  constructor(private readonly checker: Checker) {}

  note(block: Block): void {
    // A block in a pool or the like lies inside memory that is counted already.
    if (block.base === 0 || !(block.live || this.live.has(block))) return;
    if (block.live) this.allocated(block);
    else this.freed(block);
    const point = Math.floor(this.events++ / this.eventsPerPoint);
    this.timeline[point] = Math.max(this.timeline[point] ?? 0, this.bytes);
    if (this.events === MAX_POINTS * this.eventsPerPoint) {
      const old = this.timeline;
      this.timeline = Array.from({ length: MAX_POINTS / 2 }, (_, i) => Math.max(old[2 * i], old[2 * i + 1]));
      this.eventsPerPoint *= 2;
    }
  }

  profile(): HeapProfile {
    const atPeak = [...this.live].filter((block) => block.serial <= this.peakSerial).concat(this.freedSincePeak);
    return {
      timeline: this.timeline,
      events: this.events,
      peakBytes: this.peakBytes,
      sites: [...this.sites.values()].sort((a, b) => b.bytes - a.bytes),
      blocksAtPeak: atPeak
        .sort((a, b) => a.address - b.address)
        .map((block) => ({ address: block.address, size: block.size, site: this.siteOf(block) })),
    };
  }

  private allocated(block: Block): void {
    const site = this.siteOf(block);
    site.blocks++;
    site.bytes += block.size;
    this.live.add(block);
    this.bytes += block.size;
    if (this.bytes <= this.peakBytes) return;
    this.peakBytes = this.bytes;
    this.peakSerial = Math.max(this.peakSerial, block.serial);
    this.freedSincePeak = [];
  }

  private freed(block: Block): void {
    this.live.delete(block);
    this.bytes -= block.size;
    if (block.serial <= this.peakSerial) this.freedSincePeak.push(block);
  }

  private siteOf({ allocatedAt: token, allocatedIn: call }: Block): Site {
    const [frame = 'unknown', ...callers] = this.framesOf(token);
    const name = [call ? `${frame},${inCall(call)}` : frame, ...callers].join('\n');
    const site = this.sites.get(name) ?? { name, blocks: 0, bytes: 0 };
    this.sites.set(name, site);
    return site;
  }

  private framesOf(token: unknown): readonly string[] {
    const describe = (): string[] => this.checker.origins.describe(token).slice(0, SITE_FRAMES);
    if (typeof token !== 'object' || token === null) return describe();
    const frames = this.framesOfToken.get(token) ?? describe();
    this.framesOfToken.set(token, frames);
    return frames;
  }
}
