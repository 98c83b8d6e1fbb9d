import * as z from 'zod/mini';
import { saysNotFound } from '../createAsk';
import { matchUrl, sameName } from '../matchUrl';
import { CouldNotCheck, ProofFailed } from '../proofErrors';
import { type Provider, type Target, proofToken } from '../provider';

// Whatever follows the ID is dropped: an old revision would keep a withdrawn proof alive.
const PATH = /^\/(?<user>[\w-]+)\/(?<id>[0-9a-f]{1,32})(\.git|\/.*)?$/i;
const RAW_FILES = 'https://gist.githubusercontent.com/';

export const notOnGitHubSchema = z.object({ message: z.literal('Not Found') });

const gistSchema = z.object({
  public: z.boolean(),
  owner: z.nullish(z.object({ login: z.string() })),
  fork_of: z.optional(z.unknown()),
  truncated: z.optional(z.boolean()),
  files: z.record(
    z.string(),
    z.object({
      size: z.optional(z.number()),
      content: z.optional(z.string()),
      truncated: z.optional(z.boolean()),
      raw_url: z.optional(z.string()),
    }),
  ),
});

export const githubGist: Provider<Target & { id: string }> = {
  id: 'github-gist',
  name: 'GitHub gist',
  hosts: ['gist.github.com'],
  place: 'any file of the gist',
  samples: [
    'https://gist.github.com/alice/0123456789abcdef0123456789abcdef',
    'https://gist.github.com/Alice/0123456789abcdef0123456789abcdef/#file-proof-md',
    'https://gist.github.com/alice/0123456789abcdef0123456789abcdef/revisions',
  ],
  setup: {
    post: 'At https://gist.github.com, put the text in a new file and choose "Create public gist".',
    text: proofToken,
    form: 'https://gist.github.com/<user>/<id>',
    remove: 'Open the gist and choose "Delete".',
  },

  match(uri) {
    const { user, id } = matchUrl(uri, PATH)?.parts ?? {};
    if (!user || !id) return undefined;
    return { account: user, id, link: `https://gist.github.com/${user}/${id}` };
  },

  async *fetch({ account, id }, ask) {
    const accept = 'application/vnd.github+json';
    const reply = await ask(`https://api.github.com/gists/${id}`, { accept });
    if (saysNotFound(reply, notOnGitHubSchema))
      throw new ProofFailed('The gist does not exist, or was deleted.');
    const gist = reply.read(gistSchema);
    if (!gist.owner || !sameName(gist.owner.login, account)) {
      throw new ProofFailed(
        `The gist belongs to ${gist.owner?.login ?? 'nobody'}, not ${account}.`,
      );
    }
    if (!gist.public) throw new ProofFailed('The gist is secret. A proof must be a public gist.');
    if (gist.fork_of) throw new ProofFailed('The gist is a fork, so someone else wrote it.');

    // Smallest first: a huge file, which cannot be read, may have crowded out a small one.
    const files = Object.values(gist.files).sort((a, b) => (a.size ?? 0) - (b.size ?? 0));
    // Where a file is cut off, a hex digit may follow.
    for (const { content = '', truncated } of files)
      yield { text: truncated ? `${content}0` : content };
    for (const { raw_url } of files.filter((file) => file.truncated)) {
      const raw = raw_url?.startsWith(RAW_FILES) ? await ask(raw_url) : undefined;
      if (raw?.status !== 200)
        throw new CouldNotCheck('A long file of the gist could not be read.');
      yield { text: raw.text };
    }
    if (gist.truncated) throw new CouldNotCheck('The gist has more files than GitHub will list.');
  },
};
