import { type Forgery, type Hosts, pathOf, type Place, plain, type StandIn } from '../standIn';

const ORIGIN = 'https://git.sr.ht';

export default class SourceHutStandIn implements StandIn {
  readonly neverSaysMissing = true;
  /** Each proof.md, by "<owner>/<repository>/<revision>". */
  private readonly files = new Map<string, string>();
  private readonly moved = new Map<string, string>();

  readonly hosts: Hosts = {
    'git.sr.ht': (request) => {
      const [owner, repo, view, revision, file] = pathOf(request.url);
      const home = this.moved.get(`${owner}/${repo}`);
      if (home) {
        const location = `../../../../${home}/${view}/${revision}/${file}`;
        return new Response(null, { status: 302, headers: { location } });
      }
      const text = this.files.get(`${owner}/${repo}/${revision}`);
      if (view === 'blob' && file === 'proof.md' && text !== undefined) return plain(text);
      return new Response('<h2>404</h2>', {
        status: 404,
        headers: { 'content-type': 'text/html' },
      });
    },
  };

  post({ uri, link }: Place, text: string): string {
    const [owner, repo, , revision] = pathOf(link);
    this.files.set(`${owner}/${repo}/${revision}`, text);
    return uri;
  }

  forge(text: string): Forgery[] {
    this.moved.set('~alice/given', '~mallory/given');
    this.files.set('~mallory/given/head', text);
    this.files.set('~alice/old/1a2b3c4', text).set('~alice/old/head', 'Withdrawn.');
    return [
      [`${ORIGIN}/~alice/given`, 'was not followed'],
      [`${ORIGIN}/~alice/old/tree/1a2b3c4`, 'is not in'],
    ];
  }
}
