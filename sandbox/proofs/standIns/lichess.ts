import { type Forgery, type Hosts, json, pathOf, type Place, type StandIn } from '../standIn';

type Player = { profile?: { bio?: string; links?: string }; disabled?: boolean };

export default class LichessStandIn implements StandIn {
  private readonly players = new Map<string, Player>();

  readonly hosts: Hosts = {
    'lichess.org': (request) => {
      const [api, route, id = ''] = pathOf(request.url);
      const player = api === 'api' && route === 'user' && this.players.get(id);
      return player ? json({ id, username: id, ...player }) : json({ error: 'Not found' }, 404);
    },
  };

  post({ uri, account }: Place, bio: string): string {
    this.players.set(account.toLowerCase(), { profile: { bio } });
    return uri;
  }

  forge(text: string): Forgery[] {
    const links = `https://alice.example\r\nhttps://far.example/game?${text}`;
    this.players.set('bob', { profile: { links } });
    this.players.set('carol', { disabled: true, profile: { bio: text } });
    return [
      ['https://lichess.org/@/bob', 'anyone can link'],
      ['https://lichess.org/@/carol', 'closed'],
    ];
  }
}
