import { randomBytes } from 'node:crypto';
import {
  type Forgery,
  type Hosts,
  json,
  pathOf,
  type Place,
  plain,
  type StandIn,
} from '../standIn';

type Cast = { text: string; embeds?: string[]; hash?: string };
type Message = { hash: string; data: { type: string; fid: number; castAddBody?: object } };

const MAX_PAGE_SIZE = 100;

export default class FarcasterStandIn implements StandIn {
  private readonly fids = new Map<string, number>();
  private messages: Message[] = [];

  readonly hosts: Hosts = Object.fromEntries(
    ['snap.farcaster.xyz', 'crackle.farcaster.xyz', 'haatz.quilibrium.com'].map((host) => [
      host,
      (request: Request) => this.answer(new URL(request.url)),
    ]),
  );

  /** Gives the cast's URL, with its full hash. */
  addCast(user: string, { text, embeds = [], hash = newHash() }: Cast): string {
    const fid = this.fids.get(user) ?? 1000 + this.fids.size;
    this.fids.set(user, fid);
    const castAddBody = { text, mentions: [], embeds: embeds.map((url) => ({ url })) };
    this.messages.push({ hash, data: { type: 'MESSAGE_TYPE_CAST_ADD', fid, castAddBody } });
    return `https://farcaster.xyz/${user}/${hash}`;
  }

  deleteCast(url: string): void {
    this.messages = this.messages.map((message) =>
      url.endsWith(message.hash)
        ? { hash: newHash(), data: { type: 'MESSAGE_TYPE_CAST_REMOVE', fid: message.data.fid } }
        : message,
    );
  }

  post({ uri, link }: Place, text: string): string {
    const [user = '', start = ''] = pathOf(link);
    const hash = start.padEnd(42, '0');
    this.deleteCast(hash);
    this.addCast(user, { text, hash });
    return uri;
  }

  forge(text: string): Forgery[] {
    this.addCast('alice', { text: 'gm' });
    const uri = this.addCast('mallory', { text }).replace('mallory', 'alice');
    return [
      [uri, 'no such cast'],
      [uri.slice(0, -32), 'no such cast'],
    ];
  }

  private answer({ pathname, searchParams: query }: URL): Response {
    const own = this.messages.filter(({ data }) => data.fid === Number(query.get('fid')));
    if (pathname === '/v1/userNameProofByName') {
      const name = query.get('name') ?? '';
      const fid = this.fids.get(name);
      return fid ? json({ name, fid, type: 'USERNAME_TYPE_FNAME' }) : missing('username proof');
    }
    if (pathname === '/v1/castById') {
      const cast = own.find(({ hash, data }) => hash === query.get('hash') && data.castAddBody);
      return cast ? json(cast) : missing('cast');
    }
    if (pathname !== '/v1/castsByFid') return plain('Not Found', 404);
    if (query.get('reverse') === 'true') own.reverse();
    const start = Number(atob(query.get('pageToken') ?? ''));
    const end = start + Math.min(Number(query.get('pageSize') ?? MAX_PAGE_SIZE), MAX_PAGE_SIZE);
    const nextPageToken = end < own.length ? btoa(String(end)) : '';
    return json({ messages: own.slice(start, end), nextPageToken });
  }
}

function newHash(): string {
  return `0x${randomBytes(20).toString('hex')}`;
}

function missing(what: string): Response {
  const error_detail = `status: NotFound, message: "${what} not found"`;
  return json({ error: `Failed to get ${what}`, error_detail }, 400);
}
