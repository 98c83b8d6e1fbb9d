import type { ReactNode } from 'react';
import { ClaimLine } from '@/components/claim/ClaimLine';
import { KeyserverWatch } from '@/components/key/KeyserverWatch';
import { CommandBlock } from '@/components/ui/CommandBlock';
import { NumberedStep, NumberedSteps } from '@/components/ui/NumberedSteps';
import { PageHeading } from '@/components/ui/PageHeading';
import { useSettings } from '@/components/ui/SettingsProvider';
import { sendKey } from '@/lib/commands/gpgCommands';
import { revokeKey } from '@/lib/commands/proofCommands';
import { BackToClaims, type TaskProps } from './claimTask';

export function RevokeKey({ claim }: TaskProps): ReactNode {
  const { fingerprint } = claim;
  const { keyserverUrl } = useSettings();
  return (
    <>
      <PageHeading title="Revoke the PGP key itself" takesFocus>
        Ending a claim does not end the key. Until you revoke the key too, whoever holds it can go
        on signing as you. Revoking is free, and cannot be undone.
      </PageHeading>
      <ClaimLine claim={claim} />
      <NumberedSteps>
        <NumberedStep title="Revoke it in gpg">
          {revokeKey(fingerprint).map((command) => (
            <CommandBlock key={command.sh} command={command} />
          ))}
          <p className="muted small">
            If the private key is lost, import the certificate that gpg saved when it made the key.
            It is in the <code>openpgp-revocs.d</code> folder of gpg’s home, and says how to use it.
          </p>
        </NumberedStep>
        <NumberedStep title="Tell the keyserver, where others look for your key">
          <CommandBlock command={sendKey(fingerprint, keyserverUrl)} />
          <KeyserverWatch
            fingerprint={fingerprint}
            until={(key) => key.revoked}
            done="The keyserver has the revocation."
          />
        </NumberedStep>
      </NumberedSteps>
      <div className="row">
        <BackToClaims />
      </div>
    </>
  );
}
