import { type Forgery, type Hosts, json, type Place, plain, type StandIn } from '../standIn';

/** `keyword` was added by an organisation. `mergedInto` is the iD that now answers for this one. */
type Person = { biography?: string; keyword?: string; mergedInto?: string };

export default class OrcidStandIn implements StandIn {
  private readonly people = new Map<string, Person>();

  readonly hosts: Hosts = {
    'pub.orcid.org': (request) => {
      if (request.headers.get('accept') !== 'application/json') return plain('<?xml?>');
      const id = /^\/v3\.0\/([\dX-]+)\/person$/.exec(new URL(request.url).pathname)?.[1] ?? '';
      const person = this.people.get(id);
      if (!person) return json({ 'response-code': 404, 'error-code': 9016 }, 404);
      const { biography, keyword, mergedInto } = person;
      if (mergedInto) return json({}, 301, { location: `../${mergedInto}/person` });
      const source = { 'source-orcid': null, 'source-client-id': { path: 'APP-0123456789ABCDEF' } };
      return json({
        path: `/${id}/person`,
        biography: biography === undefined ? null : { content: biography },
        'researcher-urls': { 'researcher-url': [] },
        keywords: { keyword: keyword ? [{ content: keyword, source }] : [] },
      });
    },
  };

  post({ uri, account }: Place, biography: string): string {
    this.people.set(account, { biography });
    return uri;
  }

  forge(text: string): Forgery[] {
    const id = (last: number): string => `0000-0000-0000-010${last}`;
    this.people.set(id(1), { keyword: text });
    this.people.set(id(2), { mergedInto: id(3) }).set(id(3), { biography: text });
    return [
      [`https://orcid.org/${id(1)}`, 'is not in'],
      [`https://orcid.org/${id(2)}`, `the record ${id(3)}`],
    ];
  }
}
