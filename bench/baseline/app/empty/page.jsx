'use client';

// The floor: Next and React with one button.
import { useState } from 'react';

export default function Page() {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button onClick={() => setOpen(true)}>Connect Wallet</button>
      {open && <p role="dialog">Open</p>}
    </>
  );
}
