import { matchUrl } from '../matchUrl';
import { type Provider, type Target, proofToken } from '../provider';
import { notOnGitHubSchema } from './githubGist';
import { readRepository, REPOSITORY_PATH } from './readRepository';

export const githubRepo: Provider<Target & { repo: string }> = {
  id: 'github-repo',
  name: 'GitHub repository',
  hosts: ['github.com'],
  place: 'the repository’s description',
  samples: ['https://github.com/alice/proof', 'https://github.com/Alice/proof.git'],
  setup: {
    post: 'Make the text the description of a public repository of yours that is not a fork.',
    text: proofToken,
    form: 'https://github.com/<owner>/<repository>',
    remove: 'Take the text out of the repository’s description.',
  },

  match(uri) {
    const { owner, repo } = matchUrl(uri, REPOSITORY_PATH)?.parts ?? {};
    if (!owner || !repo) return undefined;
    return { account: owner, repo, link: `https://github.com/${owner}/${repo}` };
  },

  async *fetch({ account, repo }, ask) {
    const accept = 'application/vnd.github+json';
    const reply = await ask(`https://api.github.com/repos/${account}/${repo}`, { accept });
    yield readRepository(reply, account, notOnGitHubSchema);
  },
};
