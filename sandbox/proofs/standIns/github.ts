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

type Gist = { owner?: string; files: Record<string, string>; secret?: boolean; fork?: boolean };
type Repository = { description: string | null; fork?: boolean; movedTo?: string };

const MAX_INLINE_BYTES = 1_000_000;
const notFound = (): Response => json({ message: 'Not Found', status: '404' }, 404);

export default class GitHubStandIn implements StandIn {
  /** While set, the API answers as it does once the hour's 60 requests are spent. */
  rateLimited = false;
  private readonly gists = new Map<string, Gist>();
  private readonly repositories = new Map<string, Repository>();

  readonly hosts: Hosts = {
    'api.github.com': (request) => this.api(new URL(request.url).pathname),
    'gist.githubusercontent.com': (request) => {
      const [, , id = '', , , name = ''] = new URL(request.url).pathname.split('/');
      const content = this.gists.get(id)?.files[name];
      return content === undefined ? plain('404: Not Found', 404) : plain(content);
    },
  };

  /** Gives the gist's URL. */
  addGist(gist: Gist, id = randomBytes(16).toString('hex')): string {
    this.gists.set(id, gist);
    return `https://gist.github.com/${gist.owner ?? 'anonymous'}/${id}`;
  }

  deleteGist(url: string): void {
    this.gists.delete(url.split('/').at(-1) ?? '');
  }

  /** `path` is "owner/name". Gives the repository's URL. */
  addRepository(path: string, repository: Repository): string {
    this.repositories.set(path.toLowerCase(), repository);
    return `https://github.com/${path}`;
  }

  post({ uri, link }: Place, text: string): string {
    const [owner, name] = pathOf(link);
    if (link.startsWith('https://gist.')) this.addGist({ owner, files: { proof: text } }, name);
    else this.addRepository(`${owner}/${name}`, { description: text });
    return uri;
  }

  forge(description: string): Forgery[] {
    const files = { proof: description };
    return [
      [this.addGist({ owner: 'alice', files, fork: true }), 'is a fork'],
      [this.addGist({ owner: 'alice', files, secret: true }), 'is secret'],
      [
        this.addGist({ owner: 'alice', files }).replace('alice', 'bob'),
        'belongs to alice, not bob',
      ],
      [this.addGist({ files }), 'belongs to nobody'],
      [this.addRepository('alice/x', { description, fork: true }), 'is a fork'],
      [this.addRepository('alice/y', { description, movedTo: 'bob/y' }), 'belongs to bob'],
    ];
  }

  private api(path: string): Response {
    if (this.rateLimited) {
      return json({ message: 'API rate limit exceeded for 203.0.113.9.' }, 403, {
        'x-ratelimit-remaining': '0',
        'access-control-expose-headers': 'x-ratelimit-remaining',
      });
    }
    const [, kind, ...rest] = path.split('/');
    const name = rest.join('/').toLowerCase();
    if (kind === 'gists') return this.gist(name);
    const all = [...this.repositories];
    const id = kind === 'repos' ? all.findIndex(([known]) => known === name) : Number(name);
    const [known, repository] = all[id] ?? [];
    if (!known || !repository || (kind !== 'repos' && kind !== 'repositories')) return notFound();
    const { description, fork = false, movedTo } = repository;
    if (movedTo && kind === 'repos') {
      return json({ message: 'Moved Permanently' }, 301, { location: `../../repositories/${id}` });
    }
    const full_name = movedTo ?? known;
    return json({ full_name, owner: { login: full_name.split('/')[0] }, description, fork });
  }

  private gist(id: string): Response {
    const gist = this.gists.get(id);
    if (!gist) return notFound();
    // Once a huge file has used up the room, even a small one comes with no content.
    let room = MAX_INLINE_BYTES;
    const files = Object.entries(gist.files).map(([filename, whole]) => {
      const content = whole.slice(0, room);
      room -= content.length;
      const raw_url = `https://gist.githubusercontent.com/${gist.owner}/${id}/raw/0/${filename}`;
      return { filename, size: whole.length, truncated: content !== whole, content, raw_url };
    });
    return json({
      id,
      public: !gist.secret,
      description: null,
      truncated: false,
      owner: gist.owner && { login: gist.owner, id: 42 },
      fork_of: gist.fork ? { id: 'f'.repeat(32) } : undefined,
      files: Object.fromEntries(files.map((file) => [file.filename, file])),
    });
  }
}
