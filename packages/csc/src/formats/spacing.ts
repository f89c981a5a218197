import { Unreadable } from './text-source.js';

const ENDS_IN_BLANK = /[ \t]$/;
const STARTS_WITH_BLANK = /^[ \t]/;

/**
 * What an editor has added to a record: spaces and tabs around lines, and blank lines.
 *
 * Numbers and hex read the same with them. But a name or a string key may itself be empty, or have spaces at its
 * ends, so the other lines must say what was added. If they all end in the same padding, that much is cut from a
 * name or key too. If they leave it in doubt, the record is refused.
 */
export class Spacing {
  hasBlankLines = false;
  isIndented = false;
  private padding: string | undefined = undefined;
  private isPaddingUneven = false;
  /** The first line whose text each kind of addition would put in doubt, or 0. */
  private readonly firstText = { padded: 0, indented: 0, empty: 0 };

  /** Whether a line of the record has been read. */
  get hasSeenLine(): boolean {
    return this.padding !== undefined;
  }

  /** Notes the spaces and tabs at the end of a line that holds no name or string key. */
  notePadding(padding: string): void {
    this.padding ??= padding;
    if (padding !== this.padding) this.isPaddingUneven = true;
  }

  /** The name or key for which `text`, the end of line number `line`, stands. */
  unpad(text: string, line: number): string {
    const { padding = '' } = this;
    if (ENDS_IN_BLANK.test(text)) this.firstText.padded ||= line;
    if (text.endsWith(padding)) return text.slice(0, text.length - padding.length);
    if (text !== '') this.isPaddingUneven = true;
    return text;
  }

  /** Like `unpad`, for a key, which has its line to itself. */
  keyOf(text: string, line: number): string {
    const key = this.unpad(text, line);
    if (STARTS_WITH_BLANK.test(key)) this.firstText.indented ||= line;
    if (/^[ \t]*$/.test(key)) this.firstText.empty ||= line;
    this.checkCertain();
    return key;
  }

  /** Throws if the lines so far leave a name or a key in doubt. */
  checkCertain(): void {
    const { padded, indented, empty } = this.firstText;
    if (this.hasBlankLines && empty) refuse(empty, 'this is an empty key', 'blank lines');
    if (this.isIndented && indented) refuse(indented, 'the leading spaces are part of the key', 'indentation');
    if (this.isPaddingUneven && padded) {
      refuse(padded, 'the trailing spaces are part of the name or key', 'trailing spaces on other lines');
    }
  }
}

function refuse(line: number, doubt: string, addition: string): never {
  throw new Unreadable(`line ${line}: can't tell whether ${doubt}, because the table has ${addition} to remove`);
}
