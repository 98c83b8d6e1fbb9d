import {
  listFingerprints,
  newKey,
  sendKey,
  uploadKey,
  INSTALL_COMMANDS,
  type Install,
} from '@/lib/commands/gpgCommands';
import { addProof, listNotations, removeProof } from '@/lib/commands/proofCommands';
import { commandOf } from '@/lib/commands/quote';
import type { Settings } from '@/lib/settings/settings';
import type { Command } from '@/lib/text/advice';
import { PAGES, type CheckId, type Page } from './check';

// What stands in a command until the person puts in their own.
export const EXAMPLE_FINGERPRINT = 'YOUR_FINGERPRINT';
export const EXAMPLE_ADDRESS = '0xYOUR_ADDRESS';
export const EXAMPLE_PROOF = 'dns:example.org?type=TXT';

export function addEmail(fingerprint: string): Command {
  return commandOf('gpg', '--quick-add-uid', fingerprint, 'Your Name <you@example.org>');
}

export function claimKey(fingerprint: string, address: string = EXAMPLE_ADDRESS): Command {
  return commandOf('signet', 'claim', '--address', address, '--fingerprint', fingerprint);
}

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
export type GuideStep = Topic & { id: CheckId; /** For those who want more. */ topics?: Topic[] };

/** The words and commands of the guide. The page and llms.txt both show these. */
export function guideSteps(fingerprint: string, { keyserverUrl, network }: Settings): GuideStep[] {
  const { host } = new URL(keyserverUrl);
  const send = sendKey(fingerprint, keyserverUrl);
  return [
    {
      id: 'gpg',
      title: 'Install GnuPG',
      passages: [
        {
          text: 'GnuPG, or gpg, is the free program that makes and keeps your key. To see if you have it, open a terminal (the Terminal app, or PowerShell on Windows) and run this. You need version 2.2 or later.',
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
          text: 'If you have no key yet, run this with your own name and email. Both will be public. gpg asks you to choose a passphrase: nobody can reset it, so keep it safe.',
          commands: [newKey()],
        },
        {
          text: 'A key is known by its fingerprint. This shows yours: the 40 letters and digits under the line that starts with “sec”.',
          commands: [listFingerprints()],
        },
        {
          text: 'Back up the folder that "gpg --version" calls Home. It holds your key, and a file that revokes (cancels) the key if it is ever stolen.',
        },
      ],
    },
    {
      id: 'keyserver',
      title: 'Upload the key',
      passages: [
        {
          text: `The keyserver, ${host}, is a public directory where others fetch your key. This sends it the public half. The private half stays on your computer.`,
          commands: [uploadKey(fingerprint, keyserverUrl)],
        },
        {
          text: 'It prints a link. Open that, ask for the confirmation email, and open the link in the email. Until then the keyserver hides your name and your proofs.',
        },
      ],
    },
    {
      id: 'claim',
      title: 'Claim the key',
      passages: [
        {
          text: `A claim says that your key and your Ethereum address have one owner. You need a wallet, which is an app such as MetaMask that holds the address. The wallet and the key each sign a sentence that names the other.`,
        },
        {
          text: `Publishing the claim on ${network.label} costs a fee and can never be erased, so you first see the fee and all that becomes public. If you have no ETH, someone else can pay for you.`,
          page: PAGES.wizard,
        },
      ],
      topics: [
        {
          title: 'Claim from the terminal, with no pasting',
          passages: [
            {
              text: `If you have installed Signet’s own command, run this with your address in place of ${EXAMPLE_ADDRESS}. It has gpg sign, shows what becomes public and the fee, and then gives you a link for your browser’s wallet. Run it again whenever the key changes, to update the stored copy.${network.name === 'mainnet' ? '' : ` First set SIGNET_NETWORK to ${network.name}.`}`,
              commands: [claimKey(fingerprint)],
            },
          ],
        },
      ],
    },
    {
      id: 'proofs',
      title: 'Add proofs',
      passages: [
        {
          text: 'A proof shows that a website or an account is yours. You post your fingerprint there, and add a note to your key that points to the post. The proof builder checks the post, and writes the commands for you.',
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
              text: `Second, add the note, which gpg calls a notation. Put your proof’s address in place of ${EXAMPLE_PROOF}.`,
              commands: [addProof(fingerprint, undefined, EXAMPLE_PROOF)],
            },
            { text: 'Third, upload the changed key.', commands: [send] },
            {
              text: 'Last, update the copy stored on chain, since some sites read only that. It costs a fee.',
              page: PAGES.manage,
            },
          ],
        },
        {
          title: 'List your proofs',
          passages: [
            {
              text: 'Each is a line that starts with “Signature notation”.',
              commands: [listNotations(fingerprint)],
            },
          ],
        },
        {
          title: 'Remove a proof',
          passages: [
            {
              text: 'Give its address exactly as it is listed, and answer “y” when gpg asks. Then upload the key.',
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
