const WIDTH = 120;

/** A table, which Prettier will align. */
export function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  return [headings, headings.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');
}

/** Text in lines as long as the manual's, with `indent` before all but the first. */
export function paragraph(text: string, indent = ''): string {
  const [first, ...words] = text.split(' ');
  const lines = [first];
  for (const word of words) {
    if (lines[lines.length - 1].length + 1 + word.length <= WIDTH) lines[lines.length - 1] += ` ${word}`;
    else lines.push(indent + word);
  }
  return lines.join('\n');
}

/** A list with bullets. */
export function bullets(items: readonly string[]): string {
  return items.map((item) => paragraph(`- ${item}`, '  ')).join('\n');
}

/** `a, b and c`. */
export function listed(items: readonly string[]): string {
  return new Intl.ListFormat('en-GB').format(items);
}
