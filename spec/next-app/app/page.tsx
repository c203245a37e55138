import type { ReactNode } from 'react';
import { ClaimForm } from './claim-form';

export default function NewClaimPage(): ReactNode {
  return (
    <>
      <h1>Claim expenses</h1>
      <ClaimForm />
    </>
  );
}
