import { type Forgery, type Hosts, json, type Place, type StandIn } from '../standIn';

export default class StackExchangeStandIn implements StandIn {
  /** By "<site>/users/<number>": each site counts its own users. */
  private readonly abouts = new Map<string, string>();

  readonly hosts: Hosts = {
    'api.stackexchange.com': (request) => {
      const { pathname, searchParams } = new URL(request.url);
      const id = /^\/2\.3\/users\/(\d+)$/.exec(pathname)?.[1];
      const site = searchParams.get('site');
      if (!id || !site) return json({ error_id: 400, error_name: 'bad_parameter' }, 400);
      const about = this.abouts.get(`${site}/users/${id}`);
      const about_me = searchParams.has('filter') ? about : undefined;
      const items = about === undefined ? [] : [{ user_id: Number(id), about_me }];
      return json({ items, has_more: false, quota_max: 300, quota_remaining: 299 });
    },
  };

  post({ uri, account }: Place, text: string): string {
    this.abouts.set(account, `<p>${text}</p>\n`);
    return uri;
  }

  forge(text: string): Forgery[] {
    this.abouts.set('stackoverflow.com/users/7', '<p>Hello.</p>');
    this.abouts.set('superuser.com/users/7', text).set('stackoverflow.com/users/8', text);
    return [
      ['https://stackoverflow.com/users/7?site=superuser.com', 'is not in'],
      ['https://stackoverflow.com/users/7/;8', 'is not in'],
    ];
  }
}
