import { type Forgery, type Hosts, json, type Place, type StandIn } from '../standIn';

type Repository = { description: string; fork?: boolean; mirror?: boolean; movedTo?: string };

/** Codeberg, and a self-hosted Forgejo. */
export default class ForgejoStandIn implements StandIn {
  private readonly repositories = new Map<string, Repository>();

  readonly hosts: Hosts = {
    'codeberg.org': (request) => this.answer(new URL(request.url)),
    'forge.example': (request) => this.answer(new URL(request.url)),
  };

  post({ uri, link }: Place, description: string): string {
    this.add(link, { description });
    return uri;
  }

  forge(description: string): Forgery[] {
    const add = (name: string, more: Partial<Repository>): string =>
      this.add(`https://codeberg.org/alice/${name}`, { description, ...more });
    return [
      [add('x', { fork: true }), 'is a fork'],
      [add('y', { mirror: true }), 'is a mirror'],
      [add('z', { movedTo: 'bob/z' }), 'belongs to bob'],
    ];
  }

  private add(url: string, repository: Repository): string {
    this.repositories.set(url.toLowerCase(), repository);
    return url;
  }

  private answer({ origin, pathname }: URL): Response {
    const path = /^\/api\/v1\/repos\/(.+)$/.exec(pathname)?.[1];
    const repository = this.repositories.get(`${origin}/${path}`.toLowerCase());
    if (!path || !repository) {
      return json({ message: "The target couldn't be found.", url: `${origin}/api/swagger` }, 404);
    }
    const { description, fork = false, mirror = false, movedTo: full_name = path } = repository;
    const owner = { login: full_name.split('/')[0] };
    return json({ id: 1, owner, full_name, description, private: false, fork, mirror });
  }
}
