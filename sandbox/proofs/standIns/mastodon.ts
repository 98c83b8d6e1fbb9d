import { actorReply, type Profile } from '../actor';
import {
  type Forgery,
  type Hosts,
  json,
  pathOf,
  type Place,
  plain,
  type StandIn,
} from '../standIn';

type Account = Profile & { suspended?: boolean };
/** `content` is HTML. */
type Post = { acct: string; content: string; boost?: boolean };

const HOST = 'social.example';
const MISSKEY = 'misskey.example';
const noRecord = (): Response => json({ error: 'Record not found' }, 404);

/** A Mastodon server, and a Misskey one, whose profiles have the same form of address. */
export default class MastodonStandIn implements StandIn {
  private readonly accounts = new Map<string, Account>();
  private readonly posts = new Map<string, Post>();
  private readonly onMisskey = new Map<string, Profile>();

  readonly hosts: Hosts = {
    [HOST]: (request) => {
      const { pathname, searchParams } = new URL(request.url);
      const id = /^\/api\/v1\/statuses\/(\d+)$/.exec(pathname)?.[1];
      if (id) return this.status(id);
      if (pathname !== '/api/v1/accounts/lookup') return plain('Not Found', 404);
      return this.account(searchParams.get('acct')?.toLowerCase() ?? '');
    },
    [MISSKEY]: (request) => {
      const [first = ''] = pathOf(request.url);
      if (first === 'api') return json({ error: { code: 'UNKNOWN_API_ENDPOINT' } }, 404);
      const name = first.slice(1);
      const profile = this.onMisskey.get(name);
      if (!profile) return plain('', 404);
      return actorReply(request, `https://${MISSKEY}/users/9k2x7`, name, profile);
    },
  };

  /** `acct` is "name", or "name@domain" for the server's copy of a remote account. Gives its URL. */
  setAccount(acct: string, account: Account): string {
    this.accounts.set(acct, account);
    return `https://${HOST}/@${acct}`;
  }

  post({ uri, link }: Place, text: string): string {
    const [handle = '', id] = pathOf(link);
    const acct = handle.slice(1);
    const html = `<p>${text}</p><p>cafe</p>`;
    if (id) this.posts.set(id, { acct, content: html });
    else if (new URL(link).host === MISSKEY) this.onMisskey.set(acct, { note: html });
    else this.setAccount(acct, { note: html });
    return uri;
  }

  forge(content: string): Forgery[] {
    this.posts.set('1', { acct: 'mallory', content });
    this.posts.set('2', { acct: 'alice@far.example', content });
    this.posts.set('3', { acct: 'alice', content, boost: true });
    const mention = `<a href="https://far.example/${content}" class="mention">@mallory</a>`;
    this.posts.set('4', { acct: 'alice', content: mention });
    return [
      [this.setAccount('alice@far.example', { note: content }), 'own account'],
      [`https://${HOST}/@alice/1`, 'written by mallory'],
      [`https://${HOST}/@alice/2`, 'written by alice@far.example'],
      [`https://${HOST}/@alice/3`, 'boost'],
      [`https://${HOST}/@alice/4`, 'anyone can link'],
    ];
  }

  private account(acct: string): Response {
    const account = this.accounts.get(acct);
    if (!account) return noRecord();
    const { note = '', suspended } = account;
    const fields = Object.entries(account.fields ?? {}).map(([name, value]) => ({ name, value }));
    return json({ id: '1', username: acct.split('@')[0], acct, note, fields, suspended });
  }

  private status(id: string): Response {
    const post = this.posts.get(id);
    if (!post) return noRecord();
    const { acct, content, boost } = post;
    return json({ id, account: { acct }, content, reblog: boost ? { id: '0', content } : null });
  }
}
