// The archive format, in GNU's form and without the index, which the linker does not need.

const MAGIC = '!<arch>\n';

/** `members` are pairs of name and contents. */
export function writeArchive(members) {
  const entry = (name, contents) => [
    Buffer.from(`${name.padEnd(16)}${'0'.padEnd(12)}0     0     644     ${String(contents.length).padEnd(10)}\`\n`),
    contents,
    Buffer.from(contents.length % 2 ? '\n' : ''),
  ];
  let longNames = '';
  const entries = members.flatMap(([name, contents]) => {
    const place = `/${longNames.length}`;
    longNames += `${name}/\n`;
    return entry(place, contents);
  });
  return Buffer.concat([Buffer.from(MAGIC), ...entry('//', Buffer.from(longNames)), ...entries]);
}
