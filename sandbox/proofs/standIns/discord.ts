import type { Forgery, Hosts, Place, StandIn } from '../standIn';

/** It lets no page read it. */
export default class DiscordStandIn implements StandIn {
  private readonly invites = new Map<string, object>();

  readonly hosts: Hosts = {
    'discord.com': (request) => {
      const code = /^\/api\/v10\/invites\/(.+)$/.exec(new URL(request.url).pathname)?.[1];
      const invite = this.invites.get(code ?? '');
      if (invite) return Response.json({ code, ...invite });
      return Response.json({ message: 'Unknown Invite', code: 10006 }, { status: 404 });
    },
  };

  post({ uri, link }: Place, description: string): string {
    this.invites.set(new URL(link).pathname.slice(1), { guild: { name: 'Alice', description } });
    return uri;
  }

  forge(text: string): Forgery[] {
    const guild = { name: 'A famous project', description: null };
    this.invites.set('member', { guild, inviter: { username: 'mallory', global_name: text } });
    return [['https://discord.gg/member', 'is not in']];
  }
}
