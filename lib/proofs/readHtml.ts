import type { Posted } from './provider';

const BLOCK_TAG = /<\/?(br|p|div|li|blockquote|pre|h\d)\b[^<>]*>/gi;
const ANY_TAG = /<[^<>]*>/g;

/** A bio or a post. Mastodon cuts a link into spans, so inline tags go without leaving a gap. */
export function readHtml(html: string | null | undefined): Posted & { links: string[] } {
  const tags = html?.match(ANY_TAG) ?? [];
  const links = tags.flatMap((tag) => /^<a\s(?:.*?\s)?href="([^"]*)"/is.exec(tag)?.[1] ?? []);
  const text = (html ?? '').replace(BLOCK_TAG, '\n').replace(ANY_TAG, '');
  return { text: decode(text), links: links.map(decode) };
}

/** One of a profile's fields, whose value is HTML. */
export function readHtmlField(name: string, html: string): Posted {
  const { text, links } = readHtml(html);
  // Some servers shorten a link's text for good.
  const shown = text.trim().replace(/(…|\.\.\.)$/, '');
  const [link] = links;
  const isShortened = shown !== text.trim() && links.length === 1 && link?.includes(shown);
  return { text: `${name}\n${text}`, links, field: isShortened ? link : text };
}

/** Only these entities can stand for part of a token, and a library's table of names is 14 kB. */
function decode(text: string): string {
  return text
    .replaceAll('&nbsp;', ' ')
    .replace(/&#(\d{1,3}|x[0-9a-f]{1,2});/gi, (_, code: string) =>
      String.fromCharCode(Number(`0${code}`)),
    );
}
