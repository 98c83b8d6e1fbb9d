import { actorReply } from '../actor';
import {
  type Forgery,
  type Hosts,
  json,
  pathOf,
  type Place,
  plain,
  type StandIn,
} from '../standIn';

const FORUM = 'forum.example';
const LEMMY = 'lemmy.example';

/** A Discourse forum, which lets no page read it, and a Lemmy server, which does. */
export default class DiscourseStandIn implements StandIn {
  private readonly members = new Map<string, object>();
  private readonly onLemmy = new Map<string, string>();

  readonly hosts: Hosts = {
    [FORUM]: (request) => {
      const name = /^\/u\/(.+)\.json$/.exec(new URL(request.url).pathname.toLowerCase())?.[1];
      if (!name) return new Response('', { status: 406 });
      const user = this.members.get(name);
      if (user) return Response.json({ user });
      return Response.json({ errors: ['Not found.'], error_type: 'not_found' }, { status: 404 });
    },
    [LEMMY]: (request) => {
      const [, name = ''] = pathOf(request.url);
      if (name.includes('.')) return plain('Not Found', 404);
      const note = this.onLemmy.get(name);
      if (note === undefined) return json({ error: 'not_found' }, 404);
      return actorReply(request, `https://${LEMMY}/u/${name}`, name, { note });
    },
  };

  post({ uri, link }: Place, text: string): string {
    const [, username = ''] = pathOf(link);
    if (new URL(link).host === LEMMY) this.onLemmy.set(username, `<p>${text}</p>`);
    else this.members.set(username, { username, bio_raw: text, trust_level: 1 });
    return uri;
  }

  forge(text: string): Forgery[] {
    this.members.set('bob', { username: 'mallory', bio_raw: text });
    this.members.set('carol', { username: 'carol', invited_by: { name: text } });
    this.members.set('dan', { username: 'dan', profile_hidden: true });
    return [
      [`https://${FORUM}/u/bob`, 'the account mallory'],
      [`https://${FORUM}/u/carol`, 'is not in'],
      [`https://${FORUM}/u/dan`, 'does not show'],
    ];
  }
}
