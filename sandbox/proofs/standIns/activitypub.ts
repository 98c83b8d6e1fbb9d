import { actorReply, type Profile } from '../actor';
import { type Forgery, type Hosts, json, pathOf, type Place, type StandIn } from '../standIn';

const HOST = 'fedi.example';

/** A server that speaks ActivityPub and has none of Mastodon's routes. */
export default class ActivityPubStandIn implements StandIn {
  private readonly actors = new Map<string, Profile & { id: string; name: string }>();

  readonly hosts: Hosts = {
    [HOST]: (request) => {
      const actor = this.actors.get(pathOf(request.url).join('/'));
      if (!actor) return json({ error: 'Not found' }, 404);
      return actorReply(request, actor.id, actor.name, actor);
    },
  };

  post({ uri, link }: Place, text: string): string {
    const [kind, name = ''] = pathOf(link);
    const id = `https://${HOST}/actors/${name}`;
    this.actors.set(`${kind}/${name}`, { id, name, note: `<p>${text}</p>` });
    return uri;
  }

  forge(note: string): Forgery[] {
    this.actors.set('users/bob', { id: 'https://far.example/users/bob', name: 'bob', note });
    this.actors.set('users/carol', { id: `https://${HOST}/users/mallory`, name: 'mallory', note });
    return [
      [`https://${HOST}/users/bob`, 'own account'],
      [`https://${HOST}/users/carol`, 'the account mallory'],
    ];
  }
}
