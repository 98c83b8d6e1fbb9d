import { type Forgery, type Hosts, json, pathOf, type Place, type StandIn } from '../standIn';

export default class LiberapayStandIn implements StandIn {
  private readonly statements = new Map<string, string>();
  private readonly renamed = new Map<string, string>();

  readonly hosts: Hosts = {
    'liberapay.com': (request) => {
      const [username = '', page] = pathOf(request.url);
      const now = this.renamed.get(username);
      if (now) return json({}, 302, { location: `../${now}/${page}` });
      const content = this.statements.get(username);
      if (page !== 'public.json' || content === undefined) {
        return json({ error_code: 404, error_message_short: 'Not Found' }, 404);
      }
      const statements = [
        { lang: 'fr', content: 'Bonjour.' },
        { lang: 'en', content },
      ];
      return json({ id: 1, username, kind: 'individual', statements });
    },
  };

  post({ uri, account }: Place, text: string): string {
    this.statements.set(account.toLowerCase(), text);
    return uri;
  }

  forge(text: string): Forgery[] {
    this.statements.set('mallory', text);
    this.renamed.set('bob', 'mallory');
    return [['https://liberapay.com/bob', 'the account mallory']];
  }
}
