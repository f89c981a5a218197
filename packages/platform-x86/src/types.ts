/** An address: an unsigned 32-bit number, 0 for NULL. */
export type Ptr = number;

/** A read-only string argument: the address of NUL-terminated bytes, or JavaScript text to be passed as UTF-8. */
export type Str = Ptr | string;

/** Binary data: the bytes of any typed array, `DataView` or `ArrayBuffer`, or a plain array of bytes. */
export type Bytes = ArrayLike<number> | ArrayBufferView | ArrayBufferLike;

/** A byte argument: its number, or one ASCII character. */
export type Char = number | string;
