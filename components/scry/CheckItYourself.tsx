import { useEffect, useState, type ReactNode } from 'react';
import { pgp } from '@/components/pgp/pgp';
import { CodeBlock } from '@/components/ui/CodeBlock';
import { CommandBlock } from '@/components/ui/CommandBlock';
import { Disclosure } from '@/components/ui/Disclosure';
import { commandOf } from '@/lib/commands/quote';
import type { CheckedClaim, ClaimDetails } from '@/lib/identity/identity';

type Props = { claim: CheckedClaim; details: ClaimDetails };

export function CheckItYourself({
  claim: { owner, index, fingerprint },
  details,
}: Props): ReactNode {
  const { signature } = details.stored;
  const [statement, setStatement] = useState<string>();
  useEffect(() => {
    pgp.toClearsigned(signature, owner).then(setStatement, () => undefined);
  }, [signature, owner]);

  // Named for the claim, so that a browser does not rename a second download.
  const keyFile = `key-${fingerprint.slice(-16)}.asc`;
  const statementFile = `statement-${owner.slice(2, 10).toLowerCase()}-${index}.asc`;
  if (!statement || !details.merged) return null;
  return (
    <Disclosure summary="Check it yourself">
      <p>
        You need not trust this page. Download these two files, then run the commands in their
        folder.
      </p>
      <CodeBlock label="Public key" text={details.merged.armored} fileName={keyFile} />
      <CodeBlock label="Signed statement" text={statement} fileName={statementFile} />
      <CommandBlock label="Import the key" command={commandOf('gpg', '--import', keyFile)} />
      <CommandBlock
        label="Verify the statement"
        command={commandOf('gpg', '--verify', statementFile)}
      />
      <p>
        gpg should say “Good signature” and show the fingerprint above, with no word of expiry or
        revocation. It will add that the key is not certified, since you have not signed it.
      </p>
      <p>
        To see that the address published this, call the registry’s <code>claimsOf</code> with{' '}
        <code>{owner}</code> in a block explorer, and read entry {index}.
      </p>
    </Disclosure>
  );
}
