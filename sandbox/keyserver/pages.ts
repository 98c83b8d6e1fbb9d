import { escapeUTF8 } from 'entities/escape';
import { visibleText } from '@/lib/text/visibleText';
import type { Confirmation } from './KeyStore';

const text = (value: string): string => escapeUTF8(visibleText(value));

const NO_MAIL = 'The real keyserver mails a link to each address. This one shows the links instead';

function page(body: string, status = 200): Response {
  const html = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Sandbox keyserver</title>
<style>
  :root { color-scheme: light dark; font: 1rem/1.5 system-ui, sans-serif; }
  main { max-width: 40rem; margin: 3rem auto; padding: 0 1rem; overflow-wrap: anywhere; }
  textarea { display: block; box-sizing: border-box; width: 100%; margin: 0.5rem 0; }
</style>
<main><h1>Sandbox keyserver</h1>${body}</main>
</html>`;
  return new Response(html, { status, headers: { 'content-type': 'text/html; charset=utf-8' } });
}

export function frontPage(waiting: Confirmation[]): Response {
  const items = waiting.map(
    ({ email, fingerprint, token }) =>
      `<li><a href="/verify/${token}">Confirm ${text(email)}</a> for <code>${fingerprint}</code></li>`,
  );
  return page(`
<p>A stand-in for keys.openpgp.org. It serves a user ID only once its email address is confirmed.</p>
<h2>Waiting to be confirmed</h2>
${items.length > 0 ? `<p>${NO_MAIL}.</p><ul>${items.join('')}</ul>` : '<p>No address is waiting.</p>'}
<h2>Upload a key</h2>
<form method="post" action="/upload/submit">
  <label>Public key<textarea name="keytext" rows="8" required></textarea></label>
  <button>Upload</button>
</form>`);
}

export function messagePage(message: string, status: number): Response {
  return page(`<p>${text(message)}</p><p><a href="/">Back to the keyserver</a></p>`, status);
}

/** What `curl -T -` and `/pks/add` get back. */
export function uploadReceipt(origin: string, waiting: Confirmation[]): Response {
  const links = waiting.map(
    ({ email, token }) => `${visibleText(email)}\n${origin}/verify/${token}`,
  );
  const next = links.length > 0 ? [`${NO_MAIL}. Open one to confirm its address:`, ...links] : [];
  return new Response(`${['Key successfully uploaded.', ...next].join('\n')}\n`);
}
