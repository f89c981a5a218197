/** A file's contents, in a buffer that doubles as it fills, so that many small writes take linear time. */
export class Contents {
  size: number;

  constructor(private buffer: Uint8Array = new Uint8Array()) {
    this.size = buffer.length;
  }

  get bytes(): Uint8Array {
    return this.buffer.subarray(0, this.size);
  }

  write(bytes: Uint8Array, at: number): void {
    if (at + bytes.length > this.size) this.resize(at + bytes.length);
    this.buffer.set(bytes, at);
  }

  resize(size: number): void {
    if (size > this.buffer.length) {
      const larger = new Uint8Array(Math.max(size, 2 * this.buffer.length));
      larger.set(this.bytes);
      this.buffer = larger;
    }
    this.buffer.fill(0, size, this.size);
    this.size = size;
  }
}

/** A file or folder as a tool sees it. A folder has no contents. */
export interface Node {
  readonly inode: number;
  readonly contents?: Contents;
  /** Whether it is a standard stream, which has no size and no position. */
  readonly isStream?: boolean;
}

/** What a descriptor stands for. */
export interface OpenFile {
  readonly node: Node;
  position: number;
}
