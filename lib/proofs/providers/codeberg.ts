import * as z from 'zod/mini';
import { matchUrl } from '../matchUrl';
import { type Provider, type Target, proofToken } from '../provider';
import { readRepository, REPOSITORY_PATH } from './readRepository';

// Forgejo's errors link to its API's manual. GitLab, at a host named git.…, says 404 without that.
const noRepositorySchema = z.object({ message: z.string(), url: z.string() });

export const codeberg: Provider<Target & { host: string; owner: string; repo: string }> = {
  id: 'codeberg',
  name: 'Codeberg',
  hosts: ['codeberg.org'],
  selfHosted: true,
  place: 'the repository’s description',
  samples: [
    'https://codeberg.org/alice/proof',
    'https://forge.example/alice/forgejo_proof/',
    'https://forge.example/alice/keyoxide_proof',
  ],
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
    const named =
      /^(forgejo|gitea|keyoxide)_proof$/.test(repo) || /^(forgejo|gitea|git)\./.test(host);
    if (!named || repo === 'gitlab_proof' || host.startsWith('gitlab.')) return undefined;
    const service = 'Self-hosted Forgejo';
    return { ...target, account: `${host}/${owner}`, service, keyNamedHost: host };
  },

  async *fetch({ host, owner, repo }, ask) {
    const reply = await ask(`https://${host}/api/v1/repos/${owner}/${repo}`);
    yield readRepository(reply, owner, noRepositorySchema);
  },
};
