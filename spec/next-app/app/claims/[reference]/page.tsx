import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { claims } from '../../database';

interface Props {
  params: Promise<{ reference: string }>;
}

export default async function ClaimPage({ params }: Props): Promise<ReactNode> {
  const claim = claims.get(decodeURIComponent((await params).reference));
  if (!claim) notFound();

  const { reference, team, claimant, expenses = [], receipt, note, urgent } = claim;
  const total = expenses.reduce((sum, { amount }) => sum + amount, 0);
  return (
    <>
      <h1>Claim {reference}</h1>
      <ul>
        <li>
          From {claimant.name} ({claimant.email}), {team}
        </li>
        {expenses.map(({ day, amount }, index) => (
          <li key={index}>
            {day.toLocaleDateString('en', { dateStyle: 'full', timeZone: 'UTC' })}:{' '}
            {amount.toFixed(2)}
          </li>
        ))}
        <li>Total: {total.toFixed(2)}</li>
        <li>
          Receipt: {receipt.name}, {receipt.size} bytes
        </li>
        {note && <li>Note: {note}</li>}
        <li>To be paid {urgent ? 'this week' : 'at the end of the month'}</li>
      </ul>
    </>
  );
}
