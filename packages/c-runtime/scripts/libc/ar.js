// The archive format, in GNU's form and without the index, which the linker does not need.

const MAGIC = '!<arch>\n';
const HEADER_BYTES = 60;

/** The members, as pairs of name and contents. */
export function readArchive(bytes) {
  const archive = Buffer.from(bytes);
  const members = [];
  let longNames = '';
  for (let at = MAGIC.length; at < archive.length;) {
    const [name, size] = [
      archive.toString('latin1', at, at + 16).trim(),
      Number(archive.toString('latin1', at + 48, at + 58)),
    ];
    const contents = archive.subarray(at + HEADER_BYTES, at + HEADER_BYTES + size);
    if (name === '//') longNames = contents.toString();
    else if (name !== '/')
      members.push([(name[0] === '/' ? longNames.slice(name.slice(1)) : name).split('/')[0], contents]);
    at += HEADER_BYTES + size + (size % 2);
  }
  return members;
}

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
