import { type Forgery, type Hosts, json, type Place, type StandIn } from '../standIn';

export default class HackerNewsStandIn implements StandIn {
  readonly neverSaysMissing = true;
  private readonly abouts = new Map<string, string>();

  readonly hosts: Hosts = {
    'hacker-news.firebaseio.com': (request) => {
      const id = /^\/v0\/user\/(.+)\.json$/.exec(new URL(request.url).pathname)?.[1] ?? '';
      const about = this.abouts.get(id);
      return json(about === undefined ? null : { id, about, created: 1, karma: 1 });
    },
  };

  post({ uri, account }: Place, text: string): string {
    this.abouts.set(account, `Hello.<p>${text.replaceAll('/', '&#x2F;')}`);
    return uri;
  }

  forge(text: string): Forgery[] {
    this.abouts.set('mallory', text).set('alice', 'Hello.');
    return [['https://news.ycombinator.com/user?id=alice&id=mallory', 'is not in']];
  }
}
