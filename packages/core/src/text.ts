import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { readFileSync } from 'node:fs';
import { messageOf } from './describe';
import { ConfigurationError } from './errors';

/** A text file's content and how it was saved. */
export interface TextFile {
  text: string;
  encoding: 'utf-8' | 'utf-16le' | 'utf-16be';
  /** Whether the file starts with a byte-order mark, which `text` leaves out. */
  bom: boolean;
}

const lineAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length;

// Without a mark, UTF-16 shows by the zero half of its first character.
function encodingOf([first, second]: Buffer): TextFile['encoding'] {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}

/** Reads UTF-8 or UTF-16. Only a file that does not exist gives `undefined`. */
export function readTextFile(file: string): TextFile | undefined {
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (cause) {
    if (['ENOENT', 'ENOTDIR'].includes((cause as NodeJS.ErrnoException).code ?? '')) return;
    throw new ConfigurationError(`${file} cannot be read: ${messageOf(cause)}`, { cause });
  }
  const encoding = encodingOf(bytes);
  const raw = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const invalid = raw.indexOf('\uFFFD');
  if (invalid >= 0 && encoding === 'utf-8' && !Buffer.from(raw).equals(bytes)) {
    throw new ConfigurationError(
      `${file}:${lineAt(raw, invalid)}: this line is not valid UTF-8. Save the file as UTF-8.`,
    );
  }
  const bom = raw.startsWith('\uFEFF');
  return { text: bom ? raw.slice(1) : raw, encoding, bom };
}

/** The bytes of a text file, saved the way it was read. */
export function encodeTextFile({ text, encoding, bom }: TextFile): Buffer {
  const bytes = Buffer.from(
    bom ? `\uFEFF${text}` : text,
    encoding === 'utf-8' ? 'utf8' : 'utf16le',
  );
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}

/** Reads JSON; `comments` also allows trailing commas. A missing file gives `undefined`. */
export function readJson<T = Record<string, unknown>>(
  file: string,
  { comments = false }: { comments?: boolean } = {},
): T | undefined {
  const text = readTextFile(file)?.text;
  if (text === undefined) return undefined;
  try {
    return JSON.parse(text) as T;
  } catch (cause) {
    const errors: ParseError[] = [];
    const value = parse(text, errors, {
      disallowComments: !comments,
      allowTrailingComma: comments,
    });
    if (comments && errors.length === 0) return value as T;
    const [first] = errors;
    const reason = first
      ? printParseErrorCode(first.error)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase()
      : messageOf(cause);
    throw new ConfigurationError(
      `${file}:${lineAt(text, first?.offset ?? 0)}: invalid JSON (${reason}). Correct that line.`,
      { cause },
    );
  }
}
