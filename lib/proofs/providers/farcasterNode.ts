import * as z from 'zod/mini';
import { askInTurn } from '../askInTurn';
import type { Ask, Reply } from '../createAsk';
import { CouldNotCheck, ProofFailed } from '../proofErrors';

// Snapchain first: the last runs a fork whose names can differ, but is known to answer browsers.
const NODES = [
  'https://snap.farcaster.xyz:3381',
  'https://crackle.farcaster.xyz:3381',
  'https://haatz.quilibrium.com',
];
const PAGE_SIZE = 500;
const MAX_PAGES = 20;
const LAST_PAGE_TOKEN = btoa('[null,null]');

const fid = z.pipe(z.union([z.int(), z.string().check(z.regex(/^\d+$/))]), z.transform(String));
const castSchema = z.object({
  hash: z.string().check(z.regex(/^0x[0-9a-f]{40}$/i)),
  data: z.object({
    fid,
    // A removal has no body.
    castAddBody: z.nullish(
      z.object({
        text: z.string(),
        embeds: z.nullish(z.array(z.object({ url: z.nullish(z.string()) }))),
      }),
    ),
  }),
});
const pageSchema = z.object({
  messages: z.array(castSchema),
  nextPageToken: z.nullish(z.string()),
});

export type Cast = z.infer<typeof castSchema>;
export type Author = { node: string; fid: string };

/** The account that holds a name, and the node that said so, which is asked first for its casts. */
export function findAuthor(ask: Ask, user: string): Promise<Author> {
  return askInTurn(NODES, async (node, timeoutMs) => {
    const reply = await ask(`${node}/v1/userNameProofByName?name=${user}`, { timeoutMs });
    if (isMissing(reply)) throw new ProofFailed(`No Farcaster account is named ${user}.`);
    return { node, fid: reply.read(z.object({ fid })).fid };
  });
}

/** The author's casts whose hash starts with `hash`. */
export async function* findCasts(ask: Ask, author: Author, hash: string): AsyncIterable<Cast> {
  const whole = hash.length === 42;
  for await (const cast of whole ? castById(ask, author, hash) : castsByAuthor(ask, author)) {
    if (cast.data.fid === author.fid && cast.hash.toLowerCase().startsWith(hash)) yield cast;
  }
}

/** Those before the author's node have just failed. */
const nodesFor = ({ node }: Author): string[] => NODES.slice(NODES.indexOf(node));

async function* castById(ask: Ask, author: Author, hash: string): AsyncIterable<Cast> {
  yield* await askInTurn(nodesFor(author), async (node, timeoutMs) => {
    const reply = await ask(`${node}/v1/castById?fid=${author.fid}&hash=${hash}`, { timeoutMs });
    return isMissing(reply) ? [] : [reply.read(castSchema)];
  });
}

async function* castsByAuthor(ask: Ask, author: Author): AsyncIterable<Cast> {
  const query = new URLSearchParams({
    fid: author.fid,
    pageSize: String(PAGE_SIZE),
    reverse: 'true',
  });
  let nodes = nodesFor(author);
  for (let page = 0; page < MAX_PAGES; page++) {
    const { messages, nextPageToken } = await askInTurn(nodes, async (node) => {
      const body = (await ask(`${node}/v1/castsByFid?${query}`)).read(pageSchema);
      // A page token means something only to the node that gave it.
      nodes = [node];
      return body;
    });
    yield* messages;
    // A short page is not taken for the end, since a node may cap the page size.
    if (!messages.length || !nextPageToken || nextPageToken === LAST_PAGE_TOKEN) return;
    if (nextPageToken === query.get('pageToken')) break;
    query.set('pageToken', nextPageToken);
  }
  throw new CouldNotCheck(
    'The search of the account’s casts did not reach the end. A proof with the cast’s full hash needs no search.',
  );
}

/** A node says "not found" with status 400; its 404 means an unknown route. */
function isMissing({ status, text }: Reply): boolean {
  return status === 400 && /NotFound|not_found/.test(text);
}
