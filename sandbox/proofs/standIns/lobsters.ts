import type { Forgery, Hosts, Place, StandIn } from '../standIn';

/** It lets no page read it. */
export default class LobstersStandIn implements StandIn {
  readonly neverSaysMissing = true;
  private readonly users = new Map<string, { username: string; about: string }>();

  readonly hosts: Hosts = {
    'lobste.rs': (request) => {
      const name = /^\/~(.+)\.json$/.exec(new URL(request.url).pathname.toLowerCase())?.[1];
      const user = this.users.get(name ?? '');
      return user ? Response.json(user) : new Response('<h1>Not found</h1>', { status: 404 });
    },
  };

  post({ uri, account: username }: Place, text: string): string {
    this.users.set(username.toLowerCase(), { username, about: `<p>${text}</p>\n` });
    return uri;
  }

  forge(about: string): Forgery[] {
    this.users.set('bob', { username: 'mallory', about });
    return [['https://lobste.rs/~bob', 'the account mallory']];
  }
}
