import { matchUrl } from '../matchUrl';
import { type Provider, type Target, proofToken } from '../provider';

const PATH =
  /^\/(?<owner>~[\w-]+)\/(?<repo>[\w.-]+)(\/(tree|blob)(\/(?<ref>\w[\w.-]*)((\/item)?\/proof\.md)?)?)?$/;
const NAMES_A_COMMIT = /(^|-g)[0-9a-f]{4,}$/i;

export const sourceHut: Provider<Target & { file: string }> = {
  id: 'sourcehut',
  name: 'SourceHut',
  hosts: ['git.sr.ht'],
  place: 'the repository’s file proof.md',
  samples: [
    'https://git.sr.ht/~alice/proof',
    'https://git.sr.ht/~alice/proof/tree/keys',
    'https://git.sr.ht/~alice/keyoxide_proof/tree/main/item/proof.md',
  ],
  setup: {
    post: 'Commit the text as the file proof.md, on the default branch of a public repository of yours.',
    text: proofToken,
    form: 'https://git.sr.ht/~<user>/<repository>',
    remove: 'Commit a change that takes the text out of proof.md.',
  },

  match(uri) {
    const { owner, repo, ref } = matchUrl(uri, PATH)?.parts ?? {};
    if (!owner || !repo) return undefined;
    // An old commit would keep a withdrawn proof alive.
    const branch = ref && !NAMES_A_COMMIT.test(ref) ? ref : 'HEAD';
    const home = `https://git.sr.ht/${owner}/${repo}`;
    const link = `${home}/tree/${branch}/item/proof.md`;
    return { account: owner, link, file: `${home}/blob/${branch}/proof.md` };
  },

  async *fetch({ file }, ask) {
    // The address is all that names the owner, and a moved repository redirects to its new one.
    const reply = await ask(file, { followRedirects: false });
    if (reply.status !== 200 || !/^text\/(plain|(x-)?markdown)/.test(reply.type)) {
      throw reply.unreadable();
    }
    yield { text: reply.text };
  },
};
