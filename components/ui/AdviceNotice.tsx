import { Children, type ReactNode } from 'react';
import type { Advice } from '@/lib/text/advice';
import { CommandBlock } from './CommandBlock';
import { Notice, type Tone } from './Notice';
import { Sentence } from './Sentence';

type Props = { advice: Advice; tone?: Tone; /** Buttons that lead on. */ children?: ReactNode };

export function AdviceNotice({ advice, tone = 'error', children }: Props): ReactNode {
  return (
    <Notice tone={tone} title={<Sentence text={advice.cause} />}>
      <p>
        <Sentence text={advice.cure} />
      </p>
      {advice.commands?.map((command) => (
        <CommandBlock key={command.sh} command={command} label={command.label} />
      ))}
      {Children.toArray(children).length > 0 && <div className="row">{children}</div>}
    </Notice>
  );
}
