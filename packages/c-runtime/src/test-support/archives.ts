/** An archive with no index, as GNU ar makes of objects that it does not know. */
export function archiveOf(members) {
  const parts = Object.entries(members).flatMap(([name, bytes]) => [
    Buffer.from(`${`${name}/`.padEnd(48)}${String(bytes.length).padEnd(10)}\`\n`),
    bytes,
    Buffer.from(bytes.length % 2 ? '\n' : ''),
  ]);
  return Buffer.concat([Buffer.from('!<arch>\n'), ...parts]);
}
