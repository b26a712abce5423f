'use server';

import { redirect } from 'next/navigation';

// To the same page, so that what the rejection leaves on screen stays to be seen.
export async function leave() {
  redirect('/actions?done');
}

export async function crash() {
  throw new Error('The pool is exhausted');
}
