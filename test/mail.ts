// Writes mail as RFC 2045 and RFC 3156 ask, with none of the code that reads it.
import type { Gpg } from './gpg';

export type Encoding = '8bit' | 'quoted-printable' | 'base64';

const HEADERS = 'From: Ann <ann@example.org>\r\nSubject: News\r\nMIME-Version: 1.0\r\n';

/** Mail is handled here as text with one letter for each byte. */
export const bytesOfMail = (part: string) => Buffer.from(HEADERS + part, 'latin1');

function quotedPrintable(line: string) {
  const escaped = line.replace(
    /[^\t -<>-~]|[ \t]$/g,
    (letter) => `=${Buffer.from(letter, 'latin1').toString('hex').toUpperCase()}`,
  );
  return (escaped.match(/(?:=..|[^=]){1,25}/g) ?? []).join('=\r\n');
}

export function part(
  body: Uint8Array | string,
  encoding: Encoding,
  type = 'text/plain; charset=utf-8',
) {
  const lines = Buffer.from(body).toString('latin1').split(/\r?\n/);
  const encoded = {
    '8bit': () => lines.join('\r\n'),
    'quoted-printable': () => lines.map(quotedPrintable).join('\r\n'),
    base64: () =>
      Buffer.from(body)
        .toString('base64')
        .replace(/.{1,76}/g, '$&\r\n'),
  }[encoding]();
  return `Content-Type: ${type}\r\nContent-Transfer-Encoding: ${encoding}\r\n\r\n${encoded}`;
}

export function multipart(type: string, parts: string[]) {
  const boundary = `=_(${type.slice(0, 5)}).1`;
  const body = parts.map((each) => `--${boundary}\r\n${each}\r\n`).join('');
  return `Content-Type: multipart/${type};\r\n boundary="${boundary}"\r\n\r\n${body}--${boundary}--\r\n`;
}

export const signedPart = (content: string, signature: string) =>
  multipart('signed; micalg=pgp-sha256; protocol="application/pgp-signature"', [
    content,
    part(signature, '8bit', 'application/pgp-signature; name="signature.asc"'),
  ]);

export async function signPart(
  gpg: Gpg,
  fingerprint: string,
  content: string,
  ...options: string[]
) {
  const command = [...options, '--armor', '--detach-sign', '-u', fingerprint];
  return (await gpg.run(command, Buffer.from(content, 'latin1'))).text;
}

/** A whole PGP/MIME mail round `content`. */
export const signedMail = async (gpg: Gpg, fingerprint: string, content: string) =>
  bytesOfMail(signedPart(content, await signPart(gpg, fingerprint, content)));
