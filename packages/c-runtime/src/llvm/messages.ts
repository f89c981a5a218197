// What passes between the warm compiler and its clients: a greeting, a task and its result, each after its size.
import type { Socket } from 'node:net';
import { deserialize, serialize } from 'node:v8';

const SIZE_BYTES = 4;

export function send(socket: Socket, message: unknown): void {
  const body = serialize(message);
  socket.write(new Uint8Array(Uint32Array.of(body.length).buffer));
  socket.write(body);
}

/** The next message, or nothing if the connection ends first. The two ends take turns, so no more can follow it. */
export function receive(socket: Socket): Promise<unknown> {
  return new Promise((resolve) => {
    const chunks: Buffer[] = [];
    let size = 0;
    function take(chunk: Buffer): void {
      chunks.push(chunk);
      size += chunk.length;
      if (size < SIZE_BYTES || size < SIZE_BYTES + Buffer.concat(chunks, SIZE_BYTES).readUInt32LE()) return;
      socket.off('data', take);
      try {
        resolve(deserialize(Buffer.concat(chunks).subarray(SIZE_BYTES)));
      } catch {
        socket.destroy();
      }
    }
    socket.on('data', take).once('close', () => resolve(undefined));
  });
}
