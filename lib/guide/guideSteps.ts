import type { Command } from '@/lib/commands/command';
import { listFingerprints, newKey, sendKey, uploadKey } from '@/lib/commands/gpgCommands';
import { INSTALL_COMMANDS, type Install } from '@/lib/commands/installCommands';
import { addProof, listProofs, removeProof } from '@/lib/commands/proofCommands';
import { commandOf } from '@/lib/commands/quote';
import type { Settings } from '@/lib/settings/settings';
import { PAGES, type CheckId, type Page } from './check';
import { EXAMPLE_PROOF } from './examples';

/** A paragraph, and what it introduces. */
export type Passage = {
  text: string;
  commands?: Command[];
  installs?: Install[];
  page?: Page;
  /** The list of proof providers follows. */
  providers?: true;
};

export type Topic = { title: string; passages: Passage[] };
export type Step = Topic & { id: CheckId; /** For those who want more. */ topics?: Topic[] };

/** The words and commands of the guide. The page and llms.txt both show these. */
export function guideSteps(fingerprint: string, { keyserverUrl, network }: Settings): Step[] {
  const { host } = new URL(keyserverUrl);
  const send = sendKey(fingerprint, keyserverUrl);
  return [
    {
      id: 'gpg',
      title: 'Install GnuPG',
      passages: [
        {
          text: 'GnuPG, or gpg, is the program that keeps your key. Run this in a terminal: you need version 2.2 or later.',
          commands: [commandOf('gpg', '--version')],
        },
      ],
      topics: [
        {
          title: 'If it is missing or too old',
          passages: [
            {
              text: 'Run the command for your system, then open a new terminal.',
              installs: Object.values(INSTALL_COMMANDS),
            },
          ],
        },
      ],
    },
    {
      id: 'key',
      title: 'Make a key',
      passages: [
        {
          text: 'Skip this if you have one. Put in your own name and email: both will be public. It makes an Ed25519 key, which is small and so costs least to publish, and asks you for a passphrase. Nobody can reset that, so keep it safe.',
          commands: [newKey()],
        },
        {
          text: 'The key’s fingerprint is the 40 digits under the line that starts with "pub". Back up the folder that "gpg --version" names as Home: it holds the key, and a certificate that revokes it if it is ever stolen.',
          commands: [listFingerprints()],
        },
      ],
    },
    {
      id: 'keyserver',
      title: 'Upload it, and confirm your email',
      passages: [
        {
          text: `The keyserver, ${host}, is where readers learn of new proofs and revocations. This sends it the public half of your key, and prints a link. Open that, ask for the mail, and open the link in the mail. Until then it serves your key with no name and no proofs.`,
          commands: [uploadKey(fingerprint, keyserverUrl)],
        },
      ],
    },
    {
      id: 'claim',
      title: 'Claim it',
      passages: [
        {
          text: `Your wallet and your key each sign a sentence that names the other, and you publish the claim on ${network.label}. It costs a network fee and can never be erased, so the wizard first shows the fee and all that becomes public. With no ETH, someone else can pay for you.`,
          page: PAGES.wizard,
        },
      ],
    },
    {
      id: 'proofs',
      title: 'Add proofs',
      passages: [
        {
          text: 'A proof ties your key to a domain or an account. The account shows your fingerprint, and your key points back with a note that gpg calls a notation. The proof builder checks your post before the key is touched, and writes the commands for you.',
          page: PAGES.proofs,
        },
      ],
      topics: [
        {
          title: 'Add a proof by hand',
          passages: [
            {
              text: 'Keep to this order. First, post the text where only you can.',
              providers: true,
            },
            {
              text: `Second, add the notation, with your proof’s address in place of ${EXAMPLE_PROOF}. Every user ID of the key gets it.`,
              commands: [addProof(fingerprint, undefined, EXAMPLE_PROOF)],
            },
            { text: 'Third, upload the changed key.', commands: [send] },
            {
              text: 'Last, update the copy stored on chain, for readers who ask no keyserver.',
              page: PAGES.manage,
            },
          ],
        },
        {
          title: 'List your proofs',
          passages: [
            {
              text: 'Each is a line that starts with "Signature notation".',
              commands: [listProofs(fingerprint)],
            },
          ],
        },
        {
          title: 'Remove a proof',
          passages: [
            {
              text: 'Give its address exactly as it is listed, and answer "y" when gpg asks. Then upload the key.',
              commands: [removeProof(fingerprint, undefined, EXAMPLE_PROOF), send],
            },
            {
              text: 'Delete the post, and update the copy stored on chain. Earlier copies stay in the chain’s history for ever.',
              page: PAGES.manage,
            },
          ],
        },
      ],
    },
  ];
}
