import type { Contact } from './contact.js';

export type Reply = { contact: Contact; errors?: undefined } | { errors: Record<string, string> };

export async function getContact(id: number): Promise<Contact> {
  const response = await fetch(`/api/contact?id=${id}`, { cache: 'no-store' });
  if (!response.ok) throw new Error('The contact could not be loaded.');
  return response.json();
}

/** Resolves to the server's copy or its refusal, and rejects if the server is down. */
export async function putContact(id: number, values: Omit<Contact, 'id'>): Promise<Reply> {
  const body = JSON.stringify(values);
  const response = await fetch(`/api/contact?id=${id}`, { method: 'PUT', body });
  if (!response.ok && response.status !== 422) throw new Error('The server is down.');
  return response.json();
}
