import { matchUrl } from '../matchUrl';
import { type Provider, type Target, proofToken } from '../provider';
import { readRepository, REPOSITORY_PATH } from './readRepository';

export const codeberg: Provider<Target & { host: string; owner: string; repo: string }> = {
  id: 'codeberg',
  name: 'Codeberg',
  place: 'the repository’s description',
  samples: ['https://codeberg.org/alice/proof', 'https://forge.example/alice/forgejo_proof/'],
  setup: {
    post: 'Make the text the description of a public repository of yours that is not a fork or a mirror. On your own Forgejo or Gitea server, name it forgejo_proof.',
    text: proofToken,
    form: 'https://codeberg.org/<owner>/<repository>',
    remove: 'Take the text out of the repository’s description.',
  },

  match(uri) {
    const url = matchUrl(uri, REPOSITORY_PATH);
    const { owner, repo } = url?.parts ?? {};
    if (!url || !owner || !repo) return undefined;
    const { host } = url;
    const target = { host, owner, repo, link: `https://${host}/${owner}/${repo}` };
    if (host === 'codeberg.org') return { ...target, account: owner };
    // Any site has paths of this shape, so something must say that it is such a forge.
    const named = /^(forgejo|gitea)_proof$/.test(repo) || /^(forgejo|gitea|git)\./.test(host);
    if (!named || repo === 'gitlab_proof' || /^(gitlab\.|github\.com$)/.test(host))
      return undefined;
    const service = 'Self-hosted Forgejo';
    return { ...target, account: `${host}/${owner}`, service, keyNamedHost: host };
  },

  async *fetch({ host, owner, repo }, ask) {
    yield readRepository(await ask(`https://${host}/api/v1/repos/${owner}/${repo}`), owner);
  },
};
