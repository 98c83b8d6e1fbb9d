// postal-mime reads headers and undoes encodings. It keeps no part's own bytes, which are what a
// PGP/MIME signature covers, so the parts are cut apart here (RFC 2046, 5.1.1).
import PostalMime from 'postal-mime';
import { encodingsOf, type Source } from './source';

/** A mail or one of its parts. `text` is all of it as it stands, headers included. */
export type MailPart = Source & {
  body: string;
  /** In lower case, such as "text/plain". */
  type: string;
  /** Those of the type, by their names in lower case. */
  parameters: Map<string, string>;
  encoding: string;
};

/** `outside` is what stands before the first part and after the last, which mail programs hide. */
export type Multipart = { parts: Source[]; outside: string; isClosed: boolean };

const PARAMETER = /;\s*([\w-]+)\s*=\s*(?:"([^"]*)"|([^\s;]*))/g;

export async function readMailPart(source: Source): Promise<MailPart> {
  const { text, form } = source;
  const gap = /(?:^|\n)\r*\n/.exec(text);
  const bodyStart = gap ? gap.index + gap[0].length : text.length;
  const { headers } = await PostalMime.parse(bytesOf({ text: text.slice(0, bodyStart), form }));
  const header = (name: string): string | undefined =>
    headers.find(({ key }) => key === name)?.value;
  const contentType = header('content-type') ?? 'text/plain';
  const parameters = [...contentType.matchAll(PARAMETER)].map(
    ([, name = '', quoted, bare = '']) => [name.toLowerCase(), quoted ?? bare] as const,
  );
  return {
    ...source,
    body: text.slice(bodyStart),
    type: (contentType.split(';', 1)[0] ?? '').trim().toLowerCase(),
    parameters: new Map(parameters),
    encoding: header('content-transfer-encoding')?.toLowerCase() ?? '7bit',
  };
}

/** The line break before a boundary belongs to the boundary, and not to the part above it. */
export function splitMultipart({ body, form, parameters }: MailPart): Multipart {
  const boundary = (parameters.get('boundary') ?? '').replace(/\W/g, '\\$&');
  const pieces = body.split(new RegExp(`(?:^|\\r?\\n)--${boundary}(--)?[ \\t]*(?:\\r?\\n|$)`));
  // Each piece but the first follows a boundary's closing dashes, or their absence.
  const closing = pieces.findIndex((piece, at) => at % 2 === 1 && piece === '--');
  const end = closing < 0 ? pieces.length : closing;
  return {
    parts: pieces.slice(1, end).flatMap((text, at) => (at % 2 === 1 ? { text, form } : [])),
    outside: [pieces[0], ...pieces.slice(end + 1)].join('\n'),
    isClosed: closing >= 0,
  };
}

export const isEncoded = ({ encoding }: MailPart): boolean =>
  /quoted-printable|base64/.test(encoding);

/** A part's bytes without their transfer encoding. Called text, they would lose their charset too. */
export async function decodedBodyOf({ body, form, encoding }: MailPart): Promise<Uint8Array> {
  const headers = `Content-Type: application/octet-stream\nContent-Transfer-Encoding: ${encoding}`;
  const { attachments } = await PostalMime.parse(bytesOf({ text: `${headers}\n\n${body}`, form }));
  const content = attachments[0]?.content ?? '';
  return typeof content === 'string' ? new Uint8Array() : new Uint8Array(content);
}

/** As a mail program would show it, and then a line for each attachment. */
export async function mailTextOf(part: Uint8Array): Promise<string> {
  const { text, html, attachments } = await PostalMime.parse(part);
  const attached = attachments.map(
    ({ filename, mimeType }) => `[Attached, and signed too: ${filename ?? mimeType}]`,
  );
  return [(text ?? html)?.trimEnd() ?? [], attached].flat().join('\n');
}

export function bytesOf({ text, form }: Source): Uint8Array {
  return encodingsOf(text, form)[0]?.bytes ?? new Uint8Array();
}
