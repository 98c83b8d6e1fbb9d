import { json, plain, type Hosts } from './standIn';

/** `note` and the fields' values are HTML. */
type Account = { note?: string; fields?: Record<string, string>; suspended?: boolean };

const HOST = 'social.example';

export class MastodonStandIn {
  private readonly accounts = new Map<string, Account>();

  readonly hosts: Hosts = {
    [HOST]: (request) => {
      const { pathname, searchParams } = new URL(request.url);
      if (pathname !== '/api/v1/accounts/lookup') return plain('Not Found', 404);
      const acct = searchParams.get('acct')?.toLowerCase() ?? '';
      const account = this.accounts.get(acct);
      if (!account) return json({ error: 'Record not found' }, 404);
      const { note = '', suspended } = account;
      const fields = Object.entries(account.fields ?? {}).map(([name, value]) => ({ name, value }));
      return json({ id: '1', username: acct.split('@')[0], acct, note, fields, suspended });
    },
  };

  /** `acct` is "name", or "name@domain" for the server's copy of a remote account. Gives its URL. */
  setAccount(acct: string, account: Account): string {
    this.accounts.set(acct, account);
    return `https://${HOST}/@${acct}`;
  }
}
